package org.paretolab.front;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.paretolab.internal.Vectors;

/** A front of dimension one, as a polyline in pieces, on which targets are spaced by arc length. */
final class Curve {
  private final Scale scale;
  private final List<Node> chain;

  private Curve(Scale scale, List<Node> chain) {
    this.scale = scale;
    this.chain = chain;
  }

  /**
   * The nodes in the order of one objective, if that makes a curve. A monotone curve across the
   * unit cube is no longer than the cube's dimension, and a zigzag over a surface is far longer.
   */
  static Optional<Curve> through(List<Node> nodes, Scale scale) {
    int count = scale.range().length;
    var curves = new ArrayList<Curve>();
    for (int j = 0; j < count; j++) {
      int objective = j;
      var order = Comparator.<Node>comparingDouble(node -> node.y()[objective]);
      curves.add(new Curve(scale, nodes.stream().sorted(order).toList()));
    }
    return Optional.of(Rows.least(curves, Curve::length))
        .filter(curve -> count == 2 || curve.length() <= count);
  }

  List<Node> ends() {
    return List.of(chain.get(0), chain.get(chain.size() - 1));
  }

  /** So many targets beside the two ends. Nodes farther apart than the reach are not joined. */
  List<Target> targets(int count, double reach) {
    List<Curve> pieces = pieces(reach);
    int last = pieces.size() - 1;
    double[] lengths = pieces.stream().mapToDouble(Curve::length).toArray();
    // Each target serves one cell of its piece, and an end of the front serves half a cell.
    double[] cells = new double[pieces.size()];
    cells[0] += 0.5;
    cells[last] += 0.5;
    for (int placed = 0; placed < count; placed++) {
      int neediest = 0;
      for (int p = 1; p <= last; p++) {
        if (gain(lengths[p], cells[p]) > gain(lengths[neediest], cells[neediest])) {
          neediest = p;
        }
      }
      if (gain(lengths[neediest], cells[neediest]) > 0) {
        cells[neediest]++;
      }
    }
    var targets = new ArrayList<Target>();
    for (int p = 0; p <= last; p++) {
      for (double cell = p == 0 ? 1 : 0.5; cell < cells[p]; cell++) {
        targets.add(pieces.get(p).at(lengths[p] * cell / cells[p]));
      }
    }
    return targets;
  }

  /** How much one more cell lowers the summed distance from a piece to its targets. */
  private static double gain(double length, double cells) {
    return cells == 0 ? 10 + length : length * length / (cells * (cells + 1));
  }

  private List<Curve> pieces(double reach) {
    var pieces = new ArrayList<Curve>();
    int start = 0;
    for (int i = 1; i <= chain.size(); i++) {
      if (i == chain.size() || edge(i) > reach) {
        pieces.add(new Curve(scale, chain.subList(start, i)));
        start = i;
      }
    }
    return pieces;
  }

  private Target at(double distance) {
    double rest = distance;
    for (int i = 1; i < chain.size(); i++) {
      double edge = edge(i);
      if (rest < edge) {
        return Target.between(chain.get(i - 1), chain.get(i), rest / edge);
      }
      rest -= edge;
    }
    return Target.between(ends().get(1), ends().get(1), 0);
  }

  private double length() {
    double length = 0;
    for (int i = 1; i < chain.size(); i++) {
      length += edge(i);
    }
    return length;
  }

  private double edge(int i) {
    return Vectors.distance(scale.apply(chain.get(i - 1).y()), scale.apply(chain.get(i).y()));
  }
}

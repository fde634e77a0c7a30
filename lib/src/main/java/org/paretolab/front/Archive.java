package org.paretolab.front;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The nondominated nodes found so far, and the scale that takes their values onto [0, 1]. */
final class Archive {
  /**
   * A node also falls to one that gains much and loses less than this share of the gain. Otherwise
   * a point that is best in one objective by a rounding error would stay, however bad in the rest.
   */
  static final double LEAST_TRADE_OFF = 1e-7;

  private final List<Node> nodes = new ArrayList<>();
  private Scale scale;

  Archive(Scale scale) {
    this.scale = scale;
  }

  List<Node> nodes() {
    return List.copyOf(nodes);
  }

  int size() {
    return nodes.size();
  }

  Scale scale() {
    return scale;
  }

  /** The nodes' scaled values. */
  List<double[]> sites() {
    var sites = new ArrayList<double[]>(nodes.size());
    for (Node node : nodes) {
      sites.add(scale.apply(node.y()));
    }
    return sites;
  }

  Node best(Goal goal) {
    return Rows.least(nodes, node -> goal.at(node.sample()));
  }

  /** Whether no node is as good as y. */
  boolean admits(double[] y) {
    for (Node node : nodes) {
      if (covers(node.y(), y)) {
        return false;
      }
    }
    return true;
  }

  /** Adds the node, in place of those that it beats, unless one is as good. */
  boolean add(@Nullable Node node) {
    if (node == null || !admits(node.y())) {
      return false;
    }
    nodes.removeIf(other -> covers(node.y(), other.y()));
    return nodes.add(node);
  }

  /** Fits the scale to the nodes, and returns the largest factor by which it changed. */
  double rescale(Domain domain) {
    Scale before = scale;
    scale = fitted(nodes, before, domain);
    return scale.change(before);
  }

  /** A range that a negligible move in x would cover is noise, and keeps its earlier value. */
  static Scale fitted(List<Node> nodes, Scale earlier, Domain domain) {
    double[] least = earlier.least().clone();
    double[] range = earlier.range().clone();
    for (int j = 0; j < range.length; j++) {
      least[j] = Double.POSITIVE_INFINITY;
      double most = Double.NEGATIVE_INFINITY;
      double gentlest = Double.POSITIVE_INFINITY;
      for (Node node : nodes) {
        least[j] = Math.min(least[j], node.y()[j]);
        most = Math.max(most, node.y()[j]);
        gentlest = Math.min(gentlest, domain.slope(node.gradients()[j]));
      }
      double noise = 1e-9 * gentlest + 1e-13 * Math.abs(most) + 1e-20 * range[j];
      range[j] = most - least[j] > noise ? most - least[j] : range[j];
    }
    return new Scale(least, range);
  }

  private boolean covers(double[] a, double[] b) {
    double[] range = scale.range();
    double gain = 0;
    double loss = 0;
    for (int j = 0; j < a.length; j++) {
      double change = (b[j] - a[j]) / range[j];
      gain += change > 0 ? change : 0;
      loss -= change < 0 ? change : 0;
    }
    return loss <= LEAST_TRADE_OFF * gain;
  }
}

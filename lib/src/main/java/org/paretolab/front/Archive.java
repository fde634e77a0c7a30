package org.paretolab.front;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import org.paretolab.internal.Vectors;

/**
 * The nondominated nodes found so far, and the scale that takes their y onto [0, 1]. All distances
 * on the front are between scaled values, called sites.
 */
final class Archive {
  /**
   * A node also falls to one that gains much and loses less than this share of the gain. Otherwise
   * a point that is best in one objective by a rounding error would stay, however bad in the rest.
   */
  static final double LEAST_TRADE_OFF = 1e-7;

  private final List<Node> nodes = new ArrayList<>();
  private final List<double[]> sites = new ArrayList<>();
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

  Node best(Goal goal) {
    return Rows.least(nodes, node -> goal.at(node.sample()));
  }

  boolean holds(Node node) {
    return nodes.stream().anyMatch(other -> Arrays.equals(other.y(), node.y()));
  }

  double distance(double[] y, double[] other) {
    return Vectors.distance(scale.apply(y), scale.apply(other));
  }

  /** The distance from y to the nearest node. */
  double clearance(double[] y) {
    return Rows.clearance(scale.apply(y), sites);
  }

  /** The nodes around this one, nearest first. */
  List<Node> neighbours(Node node) {
    return Geometry.neighbours(scale.apply(node.y()), sites).stream().map(nodes::get).toList();
  }

  /** The number of nodes, with those closer together than the separation counted once. */
  int sizeAt(double separation) {
    var apart = new ArrayList<double[]>();
    for (double[] site : sites) {
      if (Rows.clearance(site, apart) > separation) {
        apart.add(site);
      }
    }
    return apart.size();
  }

  /** The number of nodes no farther than this from y. */
  long sizeWithin(double[] y, double radius) {
    double[] site = scale.apply(y);
    return sites.stream().filter(other -> Vectors.distance(site, other) <= radius).count();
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

  /** Whether y beats some node by this margin in every scaled objective. */
  boolean isBeatenBy(double[] y, double margin) {
    double[] worse = Rows.along(y, margin, scale.range());
    return nodes.stream().anyMatch(node -> covers(worse, node.y()));
  }

  /** Adds the node, in place of those that it beats, unless one is as good. */
  boolean add(@Nullable Node node) {
    if (node == null || !admits(node.y())) {
      return false;
    }
    for (int i = nodes.size() - 1; i >= 0; i--) {
      if (covers(node.y(), nodes.get(i).y())) {
        nodes.remove(i);
        sites.remove(i);
      }
    }
    sites.add(scale.apply(node.y()));
    return nodes.add(node);
  }

  /** A new archive of some of the nodes, at this scale. */
  Archive only(Predicate<Node> kept) {
    var part = new Archive(scale);
    for (int i = 0; i < nodes.size(); i++) {
      if (kept.test(nodes.get(i))) {
        part.nodes.add(nodes.get(i));
        part.sites.add(sites.get(i));
      }
    }
    return part;
  }

  /** Fits the scale to the nodes, and returns the largest factor by which it changed. */
  double rescale(Domain domain) {
    Scale before = scale;
    scale = before.fittedTo(nodes, domain);
    sites.clear();
    nodes.forEach(node -> sites.add(scale.apply(node.y())));
    return scale.change(before);
  }

  /** Whether a is as good as b. A gain counts for at most 1, in case its range is far too small. */
  boolean covers(double[] a, double[] b) {
    double[] range = scale.range();
    double gain = 0;
    double loss = 0;
    for (int j = 0; j < a.length; j++) {
      double change = b[j] - a[j];
      if (change < -a.length * LEAST_TRADE_OFF * range[j]) {
        return false;
      }
      gain += change > 0 ? Math.min(1, change / range[j]) : 0;
      loss -= change < 0 ? change / range[j] : 0;
    }
    return loss <= LEAST_TRADE_OFF * gain;
  }
}

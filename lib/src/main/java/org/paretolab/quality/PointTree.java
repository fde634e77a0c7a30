package org.paretolab.quality;

import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** A k-d tree whose nodes know their bounding boxes, so that searches can skip most points. */
final class PointTree {
  private static final int LEAF_SIZE = 12;

  final double[][] points;

  /** The indices of the points, each node's in one run. */
  final int[] order;

  final Node root;

  /** The points order[from] to order[to - 1]. A leaf has no children. */
  static final class Node {
    final int from;
    final int to;
    final double[] lower;
    final double[] upper;
    @Nullable Node left;
    @Nullable Node right;

    private Node(int from, int to, double[] first) {
      this.from = from;
      this.to = to;
      this.lower = first.clone();
      this.upper = first.clone();
    }

    private void include(double[] point) {
      for (int k = 0; k < point.length; k++) {
        lower[k] = Math.min(lower[k], point[k]);
        upper[k] = Math.max(upper[k], point[k]);
      }
    }
  }

  /** The tree of at least one point. */
  PointTree(double[][] points) {
    this.points = points;
    this.order = IntStream.range(0, points.length).toArray();
    this.root = build(0, points.length, 0);
  }

  /** Whether one of the points dominates this one. */
  boolean dominates(double[] point) {
    return dominates(root, point);
  }

  private boolean dominates(Node node, double[] point) {
    if (!Dominance.dominates(node.lower, point)) {
      return false;
    }
    if (node.left != null && node.right != null) {
      return dominates(node.left, point) || dominates(node.right, point);
    }
    for (int i = node.from; i < node.to; i++) {
      if (Dominance.dominates(points[order[i]], point)) {
        return true;
      }
    }
    return false;
  }

  /** The least distance from the target to a point. */
  double nearest(double[] target, Distance distance) {
    return nearest(root, target, distance, -1, Double.POSITIVE_INFINITY);
  }

  /** The least distance from the i-th point to another. */
  double nearestOther(int i, Distance distance) {
    return nearest(root, points[i], distance, i, Double.POSITIVE_INFINITY);
  }

  private double nearest(Node node, double[] target, Distance distance, int skipped, double best) {
    if (node.left == null || node.right == null) {
      for (int i = node.from; i < node.to; i++) {
        if (order[i] != skipped) {
          best = Math.min(best, distance.between(target, points[order[i]]));
        }
      }
      return best;
    }
    double left = distance.toBox(target, node.left.lower, node.left.upper);
    double right = distance.toBox(target, node.right.lower, node.right.upper);
    if (Math.min(left, right) < best) {
      best = nearest(left <= right ? node.left : node.right, target, distance, skipped, best);
    }
    if (Math.max(left, right) < best) {
      best = nearest(left <= right ? node.right : node.left, target, distance, skipped, best);
    }
    return best;
  }

  /** Splits at the median of each objective in turn, so that their units do not matter. */
  private Node build(int from, int to, int depth) {
    var node = new Node(from, to, points[order[from]]);
    if (to - from <= LEAF_SIZE) {
      for (int i = from + 1; i < to; i++) {
        node.include(points[order[i]]);
      }
      return node;
    }
    int middle = (from + to) >>> 1;
    select(from, to - 1, middle, depth % node.lower.length);
    Node left = build(from, middle, depth + 1);
    Node right = build(middle, to, depth + 1);
    node.include(left.lower);
    node.include(left.upper);
    node.include(right.lower);
    node.include(right.upper);
    node.left = left;
    node.right = right;
    return node;
  }

  /** Hoare's selection: no greater value is left before the position, and no smaller after it. */
  private void select(int first, int last, int position, int column) {
    while (first < last) {
      // A scattered pivot, since fronts often come sorted or in regular patterns.
      int scattered = first + Math.floorMod(((31 * first + last) * 0x9E3779B9) >>> 1, last - first);
      double pivot = points[order[scattered]][column];
      int i = first;
      int j = last;
      while (i <= j) {
        while (points[order[i]][column] < pivot) {
          i++;
        }
        while (points[order[j]][column] > pivot) {
          j--;
        }
        if (i <= j) {
          int index = order[i];
          order[i++] = order[j];
          order[j--] = index;
        }
      }
      first = j < position ? i : first;
      last = position < i ? j : last;
    }
  }
}

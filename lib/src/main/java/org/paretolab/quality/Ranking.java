package org.paretolab.quality;

import java.util.Arrays;
import org.paretolab.quality.PointTree.Node;

/**
 * Nondominated sorting. A point's rank is one more than the highest among its dominators, and in
 * lexicographic order those are ranked before it.
 */
final class Ranking {
  private static final int UNRANKED = -1;

  private final PointTree tree;
  private final int[] ranks;

  /** The highest rank so far under each inner node, stored at the position where it splits. */
  private final int[] highest;

  private Ranking(double[][] points) {
    tree = new PointTree(points);
    ranks = new int[points.length];
    Arrays.fill(ranks, UNRANKED);
    highest = ranks.clone();
  }

  static int[] of(double[][] points) {
    var ranking = new Ranking(points);
    int[] positions = new int[points.length];
    for (int position = 0; position < points.length; position++) {
      positions[ranking.tree.order[position]] = position;
    }
    for (int i : Order.lexicographic(points)) {
      ranking.assign(positions[i], 1 + ranking.highestOver(points[i], ranking.tree.root, UNRANKED));
    }
    return ranking.ranks;
  }

  private void assign(int position, int rank) {
    ranks[tree.order[position]] = rank;
    Node node = tree.root;
    while (node.left != null && node.right != null) {
      int split = node.right.from;
      highest[split] = Math.max(highest[split], rank);
      node = position < split ? node.left : node.right;
    }
  }

  /** The highest rank among the point's dominators in the node, or the one found if higher. */
  private int highestOver(double[] point, Node node, int found) {
    if (!Dominance.dominates(node.lower, point)) {
      return found;
    }
    if (node.left == null || node.right == null) {
      for (int position = node.from; position < node.to; position++) {
        int i = tree.order[position];
        if (ranks[i] > found && Dominance.dominates(tree.points[i], point)) {
          found = ranks[i];
        }
      }
      return found;
    }
    if (highest[node.right.from] <= found) {
      return found;
    }
    return highestOver(point, node.left, highestOver(point, node.right, found));
  }
}

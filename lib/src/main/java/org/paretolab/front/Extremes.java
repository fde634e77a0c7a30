package org.paretolab.front;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.paretolab.front.Corrector.Accuracy;

/** Finds the corners of the front, which fix its scale. */
final class Extremes {
  /**
   * The weights of the other objectives, in turn. Lowering them by stages keeps a solve on the
   * front, where a bare objective would let the others drift.
   */
  private static final double[] STAGES = {0.1, 1e-3, Archive.LEAST_TRADE_OFF};

  private static final int MOST_RESCALINGS = 5;

  private Extremes() {}

  /** The weights of each corner: one objective alone and, beyond two, all but one. */
  static List<double[]> corners(int count, double others) {
    var corners = new ArrayList<double[]>();
    for (int corner = 0; corner < (count > 2 ? 2 * count : count); corner++) {
      double[] weights = new double[count];
      Arrays.fill(weights, corner < count ? others : 1);
      weights[corner % count] = corner < count ? 1 : others;
      corners.add(weights);
    }
    return corners;
  }

  /** Solves for every corner, and again for as long as that changes the scale much. */
  static void find(Evaluator evaluator, Archive archive) {
    int count = evaluator.coordinates();
    int corners = corners(count, 0).size();
    for (int round = 0; round < MOST_RESCALINGS; round++) {
      for (int corner = 0; corner < corners; corner++) {
        int index = corner;
        evaluator.spending(
            (double) evaluator.remaining() / (corners - corner),
            () -> approach(evaluator, archive, index));
      }
      if (archive.rescale(evaluator.domain()) < 3 || archive.size() == 1) {
        return;
      }
    }
  }

  private static void approach(Evaluator evaluator, Archive archive, int corner) {
    Node node = null;
    for (double others : STAGES) {
      Goal goal = Goal.sum(archive.scale(), corners(evaluator.coordinates(), others).get(corner));
      Accuracy accuracy = others == Archive.LEAST_TRADE_OFF ? Accuracy.FULL : Accuracy.ROUGH;
      var corrector = new Corrector(evaluator, goal, accuracy);
      node = corrector.from(node == null ? archive.best(goal) : node);
      archive.add(node);
      // A node that was already nearer the corner may be in a better basin, or in a worse.
      Node rival = archive.best(goal);
      if (goal.at(rival.sample()) < goal.at(node.sample())) {
        archive.add(corrector.from(rival));
      }
    }
  }
}

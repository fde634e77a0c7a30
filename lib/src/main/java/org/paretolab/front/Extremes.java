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

  static void find(Evaluator evaluator, Archive archive) {
    for (int round = 0; round < MOST_RESCALINGS; round++) {
      for (double others : STAGES) {
        Accuracy accuracy = others == Archive.LEAST_TRADE_OFF ? Accuracy.FULL : Accuracy.ROUGH;
        List<double[]> corners = corners(evaluator.coordinates(), others);
        for (double[] weights : corners) {
          Goal goal = Goal.sum(archive.scale(), weights);
          var corrector = new Corrector(evaluator, goal, accuracy);
          evaluator.spending(
              (double) evaluator.remaining() / corners.size(),
              () -> archive.add(corrector.from(archive.best(goal))));
        }
      }
      if (archive.rescale(evaluator.domain()) < 3 || archive.size() == 1) {
        return;
      }
    }
  }
}

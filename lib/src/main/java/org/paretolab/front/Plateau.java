package org.paretolab.front;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import org.paretolab.front.Corrector.Accuracy;

/**
 * A step along the front may fall short at an edge, or on a plateau of F that no gradient leads
 * off. To leave a plateau, the variables without effect move towards those of the farthest node on
 * the aim's side, and a bisection by values finds where that starts to tell.
 */
final class Plateau {
  private static final int MOST_BISECTIONS = 12;

  private Plateau() {}

  /** A new node about the spacing h from this one, or null if no plateau hides one. */
  static @Nullable Node leave(
      Evaluator evaluator, Archive archive, Node node, double[] aim, double h) {
    Scale scale = archive.scale();
    double[] back = Rows.difference(scale.apply(node.y()), scale.apply(aim));
    double[] way = Rows.difference(archive.best(Goal.sum(scale, back)).x(), node.x());
    Arrays.setAll(way, i -> hasEffect(node, i, h / evaluator.domain().unit[i], scale) ? 0 : way[i]);
    if (evaluator.domain().length(way) < 0.01) {
      return null;
    }
    double t = 1;
    for (int count = 1; count <= MOST_BISECTIONS; count++) {
      Sample sample = evaluator.sample(Rows.along(node.x(), t, way));
      if (sample == null) {
        return null;
      }
      double distance = archive.distance(sample.y(), node.y()) / h;
      if (count == 1
          && (distance < 0.5 || !archive.admits(Rows.along(sample.y(), -0.5 * h, scale.range())))) {
        return null; // the whole way changes nothing, or leads far from the front
      }
      if (0.5 <= distance && distance <= 1.5) {
        Goal goal = Goal.near(scale, sample.y(), node.normal(), 0.1 * h);
        return archive.clearance(sample.y()) > 0.3 * h
            ? new Corrector(evaluator, goal, Accuracy.ROUGH).from(sample, Curvature.NONE)
            : null;
      }
      t += Math.scalb(distance < 0.5 ? 1.0 : -1.0, -count);
    }
    return null;
  }

  /** Whether some scaled objective has at least this slope along the variable. */
  private static boolean hasEffect(Node node, int variable, double slope, Scale scale) {
    for (int j = 0; j < node.y().length; j++) {
      if (Math.abs(node.gradients()[j][variable]) >= slope * scale.range()[j]) {
        return true;
      }
    }
    return false;
  }
}

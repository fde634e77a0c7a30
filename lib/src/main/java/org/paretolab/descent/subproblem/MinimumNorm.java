package org.paretolab.descent.subproblem;

import java.util.Arrays;
import org.paretolab.internal.Vectors;

/**
 * The steepest direction v, minus the minimum-norm point of the gradients' hull, and θ = -|v|²/2.
 * The value is NaN if the squared length of a gradient is not finite.
 */
public final class MinimumNorm implements Subproblem {
  private static final double EPSILON = Math.ulp(1.0);
  private static final double RELATIVE_GAP = 1e-11;
  private static final int REFINEMENTS = 3;

  private final double[][] gram;
  private final HullWeights hull;

  public MinimumNorm(int m) {
    gram = new double[m][m];
    hull = new HullWeights(m);
  }

  @Override
  public double solve(
      double[] x, double[][] gradients, double[] v, double[] weights, double[] slopes) {
    for (int i = 0; i < gram.length; i++) {
      for (int j = 0; j <= i; j++) {
        gram[i][j] = Vectors.dot(gradients[i], gradients[j]);
        gram[j][i] = gram[i][j];
      }
      if (!Double.isFinite(4 * gram[i][i])) {
        return Double.NaN;
      }
    }
    hull.solve(gram, weights);
    Arrays.fill(v, 0);
    double squaredNorm = subtract(weights, gradients, v, slopes);
    for (int round = 0; round < REFINEMENTS && !closesGap(slopes, squaredNorm); round++) {
      // Rounding hides a slope once ε |g_i| exceeds |v|: aim that much lower, so that v descends.
      for (int i = 0; i < slopes.length; i++) {
        slopes[i] = -slopes[i] - 4 * EPSILON * Math.sqrt(gram[i][i]) * Math.sqrt(squaredNorm);
      }
      squaredNorm =
          subtract(hull.improve(gram, slopes, squaredNorm, weights), gradients, v, slopes);
    }
    if (!closesGap(slopes, squaredNorm) && isRoundingError(squaredNorm, weights)) {
      Arrays.fill(v, 0);
      Arrays.fill(slopes, 0);
      return 0;
    }
    return 0 - squaredNorm / 2;
  }

  /** The duality gap is max_i ⟨g_i, v⟩ + |v|². */
  private static boolean closesGap(double[] slopes, double squaredNorm) {
    return squaredNorm == 0 || Vectors.max(slopes) + squaredNorm <= RELATIVE_GAP * squaredNorm;
  }

  /** Subtracts Σ c_i g_i from v, measures the slopes, and returns |v|². */
  private static double subtract(double[] c, double[][] gradients, double[] v, double[] slopes) {
    for (int i = 0; i < c.length; i++) {
      if (c[i] != 0) {
        Vectors.addScaled(-c[i], gradients[i], v);
      }
    }
    Vectors.multiply(gradients, v, slopes);
    return Vectors.dot(v, v);
  }

  private boolean isRoundingError(double squaredNorm, double[] weights) {
    double cancelled = 0;
    for (int i = 0; i < gram.length; i++) {
      cancelled += weights[i] * Math.sqrt(gram[i][i]);
    }
    return Math.sqrt(squaredNorm) <= 16 * EPSILON * cancelled;
  }
}

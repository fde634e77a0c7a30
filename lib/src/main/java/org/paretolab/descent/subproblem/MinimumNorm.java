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

  /** A product taken from the Gram matrix may lose this factor of accuracy to cancellation. */
  private static final double MOST_CANCELLATION = 1000;

  private final double[][] gram;
  private final double[] lengths;
  private final double[] products;
  private final HullWeights hull;

  public MinimumNorm(int m) {
    gram = Vectors.zeros(m, m);
    lengths = new double[m];
    products = new double[m];
    hull = new HullWeights(m);
  }

  @Override
  public double solve(
      double[] x, double[][] gradients, double[] v, double[] weights, double[] slopes) {
    Vectors.gram(gradients, gram);
    for (int i = 0; i < gram.length; i++) {
      if (!Double.isFinite(4 * gram[i][i])) {
        return Double.NaN;
      }
      lengths[i] = Math.sqrt(gram[i][i]);
    }
    hull.solve(gram, weights);
    Vectors.weightedSum(-1, weights, gradients, v);
    Arrays.fill(slopes, 0);
    double squaredNorm = predict(weights, slopes, 0);
    if (!(terms(weights) * Vectors.max(lengths) < MOST_CANCELLATION * squaredNorm)) {
      squaredNorm = measure(gradients, v, slopes);
    }
    for (int round = 0; round < REFINEMENTS && mayImprove(slopes, squaredNorm, weights); round++) {
      squaredNorm = refine(gradients, v, weights, slopes, squaredNorm);
    }
    if (isUnresolved(slopes, squaredNorm, weights)
        && ExtendedPrecision.isAffordable(gram.length, v.length)) {
      ExtendedPrecision.solve(gradients, v, weights);
      squaredNorm = measure(gradients, v, slopes);
    }
    if (gap(slopes, squaredNorm) > 0 && isRoundingError(squaredNorm, weights)) {
      Arrays.fill(v, 0);
      Arrays.fill(slopes, 0);
      return 0;
    }
    return 0 - squaredNorm / 2;
  }

  /** Corrects v from its own slopes, which have the digits that the Gram matrix lost. */
  private double refine(
      double[][] gradients, double[] v, double[] weights, double[] slopes, double squaredNorm) {
    double norm = Math.sqrt(squaredNorm);
    // Rounding hides a slope once ε |g_i| exceeds |v|: aim that much lower, so that v descends.
    Vectors.combine(-1, slopes, -4 * EPSILON * norm, lengths, products);
    double[] change = hull.improve(gram, products, squaredNorm, weights);
    for (int i = 0; i < change.length; i++) {
      if (change[i] != 0) {
        Vectors.addScaled(-change[i], gradients[i], v);
      }
    }
    return terms(change) < norm / 4
        ? predict(change, slopes, squaredNorm)
        : measure(gradients, v, slopes);
  }

  /** Writes the slopes ⟨g_i, v⟩, and returns |v|². */
  private static double measure(double[][] gradients, double[] v, double[] slopes) {
    Vectors.multiply(gradients, v, slopes);
    return Vectors.dot(v, v);
  }

  /** The same after Σ c_i g_i has been taken from v, with no pass over the variables. */
  private double predict(double[] c, double[] slopes, double squaredNorm) {
    Vectors.multiply(gram, c, products);
    double change = Vectors.dot(c, products) - 2 * Vectors.dot(c, slopes);
    Vectors.addScaled(-1, products, slopes);
    return squaredNorm + change;
  }

  /** Whether rounding could hide an ascent, or the gap exceeds what it leaves in such a sum. */
  private boolean mayImprove(double[] slopes, double squaredNorm, double[] weights) {
    double rounding = EPSILON * Math.sqrt(squaredNorm);
    for (int i = 0; i < slopes.length; i++) {
      if (slopes[i] + 2 * rounding * lengths[i] > 0) {
        return true;
      }
    }
    return gap(slopes, squaredNorm) > 8 * rounding * terms(weights);
  }

  /** Whether some slope is too high by more than its own rounding, although v is not noise. */
  private boolean isUnresolved(double[] slopes, double squaredNorm, double[] weights) {
    double rounding = 64 * EPSILON * Math.sqrt(squaredNorm);
    for (int i = 0; i < slopes.length; i++) {
      if (slopes[i] + (1 - 1e-9) * squaredNorm > rounding * lengths[i]) {
        return !isRoundingError(squaredNorm, weights);
      }
    }
    return false;
  }

  private boolean isRoundingError(double squaredNorm, double[] weights) {
    return Math.sqrt(squaredNorm) <= 16 * EPSILON * terms(weights);
  }

  /** The duality gap max_i ⟨g_i, v⟩ + |v|², less its tolerance. */
  private static double gap(double[] slopes, double squaredNorm) {
    return squaredNorm == 0 ? 0 : Vectors.max(slopes) + (1 - RELATIVE_GAP) * squaredNorm;
  }

  /** Σ |c_i| |g_i|, the scale of the rounding error in Σ c_i g_i. */
  private double terms(double[] c) {
    double sum = 0;
    for (int i = 0; i < c.length; i++) {
      sum += Math.abs(c[i]) * lengths[i];
    }
    return sum;
  }
}

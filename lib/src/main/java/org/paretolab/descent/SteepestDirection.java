package org.paretolab.descent;

import java.util.Arrays;
import java.util.Locale;
import org.paretolab.descent.subproblem.MinimumNorm;
import org.paretolab.internal.Check;
import org.paretolab.internal.Vectors;

/**
 * The direction v that minimises max_i ⟨g_i, d⟩ + |d|²/2 (Fliege and Svaiter, Math. Methods Oper.
 * Res. 51, 2000): minus the minimum-norm point of the hull of the gradients g_i.
 */
public final class SteepestDirection {
  private final double[] direction;
  private final double[] weights;
  private final double theta;

  private SteepestDirection(double[] direction, double[] weights, double theta) {
    this.direction = direction;
    this.weights = weights;
    this.theta = theta;
  }

  /** The steepest direction for these gradients, one per row, at any scale. */
  public static SteepestDirection of(double[][] jacobian) {
    int m = Check.matrix("jacobian", jacobian).length;
    double[] v = new double[jacobian[0].length];
    double[] weights = new double[m];
    double[] slopes = new double[m];
    var subproblem = new MinimumNorm(m);
    double theta = subproblem.solve(v, jacobian, v, weights, slopes);
    if (!(theta < -1e-200)) {
      // The squares may have overflowed or underflowed: repeat near unit scale, by a power of 2.
      double largest = Arrays.stream(jacobian).mapToDouble(Vectors::maxNorm).max().orElseThrow();
      double unit = Math.scalb(1.0, Math.max(-1000, Math.getExponent(largest)));
      double[][] scaled = Vectors.copy(jacobian);
      for (double[] gradient : scaled) {
        Vectors.scale(1 / unit, gradient, gradient);
      }
      theta = subproblem.solve(v, scaled, v, weights, slopes) * unit * unit;
      Vectors.scale(unit, v, v);
    }
    return new SteepestDirection(v, weights, theta);
  }

  /** v, which is zero exactly at a critical point. */
  public double[] direction() {
    return direction.clone();
  }

  /** The weights λ on the simplex with v = -Σ λ_i g_i. */
  public double[] weights() {
    return weights.clone();
  }

  /** The optimal value θ = -|v|²/2. */
  public double theta() {
    return theta;
  }

  @Override
  public String toString() {
    return String.format(
        Locale.ROOT,
        "direction %s, weights %s, theta %.6g",
        Check.show(direction),
        Check.show(weights),
        theta);
  }
}

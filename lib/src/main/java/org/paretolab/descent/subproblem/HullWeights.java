package org.paretolab.descent.subproblem;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * The weights λ on the simplex that minimise λ'Gλ = |Σ λ_i g_i|², from the Gram matrix G: in closed
 * form on a segment or a triangle, and otherwise by an active-set method.
 */
public final class HullWeights {
  /** A triangle whose angle has a smaller squared sine is too thin for the closed form. */
  private static final double THIN = 1e-4;

  private final int m;
  private @Nullable HullActiveSet activeSet;

  public HullWeights(int m) {
    this.m = m;
  }

  /** Writes the optimal weights for a finite, symmetric, positive semidefinite G. */
  public void solve(double[][] gram, double[] weights) {
    int shortest = shortest(gram);
    if (m == 2) {
      onSegment(gram, shortest, 1 - shortest, weights);
      return;
    }
    if (m == 3 && (insideTriangle(gram, shortest, weights) || onSide(gram, shortest, weights))) {
      return;
    }
    Arrays.fill(weights, 0);
    weights[shortest] = 1;
    if (m > 1 && gram[shortest][shortest] > 0) {
      improve(gram, gram[shortest], gram[shortest][shortest], weights);
    }
  }

  /** As {@link HullActiveSet#improve}. */
  double[] improve(double[][] gram, double[] products, double squaredNorm, double[] weights) {
    if (activeSet == null) {
      activeSet = new HullActiveSet(m);
    }
    return activeSet.improve(gram, products, squaredNorm, weights);
  }

  static int shortest(double[][] gram) {
    int shortest = 0;
    for (int i = 1; i < gram.length; i++) {
      if (gram[i][i] < gram[shortest][shortest]) {
        shortest = i;
      }
    }
    return shortest;
  }

  /** The optimum between g_a and g_b, of which g_a is the shorter. */
  private static void onSegment(double[][] gram, int a, int b, double[] weights) {
    double towardsA = gram[b][b] - gram[a][b];
    double towardsB = gram[a][a] - gram[a][b];
    boolean inside = towardsA > 0 && towardsB > 0;
    // Each weight has its own quotient, since 1 - λ would lose a tiny one.
    weights[a] = inside ? towardsA / (towardsA + towardsB) : 1;
    weights[b] = inside ? towardsB / (towardsA + towardsB) : 0;
  }

  /** Tries the foot of the perpendicular on the plane g_a + λ_b u + λ_c w. */
  private static boolean insideTriangle(double[][] gram, int a, double[] weights) {
    int b = (a + 1) % 3;
    int c = (a + 2) % 3;
    double au = gram[a][b] - gram[a][a]; // u = g_b - g_a
    double aw = gram[a][c] - gram[a][a]; // w = g_c - g_a
    double uu = gram[b][b] - gram[a][b] - au;
    double ww = gram[c][c] - gram[a][c] - aw;
    double uw = gram[b][c] - gram[a][b] - aw;
    double squaredSine = 1 - (uw / uu) * (uw / ww);
    weights[b] = (aw / ww * uw - au) / (uu * squaredSine);
    weights[c] = (au / uu * uw - aw) / (ww * squaredSine);
    weights[a] = 1 - weights[b] - weights[c];
    boolean wellShaped = squaredSine > THIN && uu > THIN * gram[b][b] && ww > THIN * gram[c][c];
    return wellShaped && weights[a] > THIN && weights[b] > 0 && weights[c] > 0;
  }

  /** Tries each side at g_a: its optimum p is the triangle's if ⟨g_c, p⟩ ≥ ⟨g_a, p⟩ = |p|². */
  private static boolean onSide(double[][] gram, int a, double[] weights) {
    for (int turn = 1; turn <= 2; turn++) {
      int b = (a + turn) % 3;
      int c = 3 - a - b;
      onSegment(gram, a, b, weights);
      weights[c] = 0;
      if (weights[a] * (gram[c][a] - gram[a][a]) + weights[b] * (gram[c][b] - gram[a][b]) >= 0) {
        return true;
      }
    }
    return false;
  }
}

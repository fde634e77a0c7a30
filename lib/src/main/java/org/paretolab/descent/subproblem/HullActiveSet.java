package org.paretolab.descent.subproblem;

import org.paretolab.internal.Vectors;

/**
 * Finds {@link HullWeights} for any number of gradients.
 *
 * <p>With γ the shortest |g_i|, λ is proportional to the u ≥ 0 that minimises |Σ u_i g_i / γ|² + (1
 * - Σ u_i)². That is a nonnegative least-squares problem with columns (g_i / γ, 1), solved by
 * Lawson and Hanson's active-set method. Its columns may be normalised, so no tolerance depends on
 * the lengths of the gradients.
 */
final class HullActiveSet {
  private static final double ROUNDING = 4 * Math.ulp(1.0);

  private final int m;
  private final double[][] cosines;
  private final GrowingCholesky support;
  private final double[] inverseNorm;
  private final double[] start;
  private final double[] startResidual;
  private final double[] move;
  private final double[] step;
  private double shortestSquared;

  HullActiveSet(int m) {
    this.m = m;
    cosines = Vectors.zeros(m, m);
    support = new GrowingCholesky(cosines);
    inverseNorm = new double[m];
    start = new double[m];
    startResidual = new double[m];
    move = new double[m];
    step = new double[m];
  }

  /**
   * Moves the weights to the optimum, given ⟨g_i, p⟩ and |p|² for p = Σ λ_i g_i. Products measured
   * on p itself recover the digits that G has lost. No gradient may be zero.
   *
   * @return the change in the weights, exact beyond their last digit; valid until the next call
   */
  double[] improve(double[][] gram, double[] products, double squaredNorm, double[] weights) {
    normalise(gram);
    double total = 1 / (1 + squaredNorm / shortestSquared); // the best Σ u_i for these weights
    support.clear();
    for (int i = 0; i < m; i++) {
      start[i] = total * weights[i] / inverseNorm[i];
      startResidual[i] = total * inverseNorm[i] * (squaredNorm - products[i]) / shortestSquared;
      move[i] = 0;
      if (weights[i] > 0) {
        support.add(i);
      }
    }
    minimiseOnSupport();
    for (int round = 0; round < 10 * m; round++) {
      int entering = mostPromising();
      if (entering < 0) {
        break;
      }
      support.add(entering);
      minimiseOnSupport();
      if (start[entering] + move[entering] == 0) {
        break; // its promise was rounding error
      }
    }
    return applyMove(total, weights);
  }

  private void normalise(double[][] gram) {
    int shortest = HullWeights.shortest(gram);
    shortestSquared = gram[shortest][shortest];
    double gamma = Math.sqrt(shortestSquared);
    for (int i = 0; i < m; i++) {
      step[i] = 1 / Math.sqrt(gram[i][i] + shortestSquared);
      inverseNorm[i] = gamma * step[i];
      for (int j = 0; j <= i; j++) {
        cosines[i][j] = (gram[i][j] + shortestSquared) * step[i] * step[j];
        cosines[j][i] = cosines[i][j];
      }
    }
  }

  private double residual(int i) {
    return startResidual[i] - Vectors.dot(cosines[i], move);
  }

  /** The column outside the support along which the objective falls fastest, or -1. */
  private int mostPromising() {
    double largest = 0;
    for (double entry : move) {
      largest += ROUNDING * Math.abs(entry);
    }
    int best = -1;
    for (int i = 0; i < m; i++) {
      double residual = start[i] + move[i] == 0 ? residual(i) : 0;
      if (residual > largest) {
        largest = residual;
        best = i;
      }
    }
    return best;
  }

  /** Newton steps on the support, each cut where a weight reaches zero, which then leaves. */
  private void minimiseOnSupport() {
    int leaving;
    do {
      for (int p = 0; p < support.size(); p++) {
        step[p] = residual(support.index(p));
      }
      support.solve(step);
      double length = 1;
      leaving = -1;
      for (int p = 0; p < support.size(); p++) {
        double room = Math.max(0, start[support.index(p)] + move[support.index(p)]);
        if (room + length * step[p] <= 0) {
          length = room == 0 ? 0 : Math.min(length, room / -step[p]);
          leaving = p;
        }
      }
      for (int p = 0; p < support.size(); p++) {
        move[support.index(p)] += length * step[p];
      }
      if (leaving >= 0) {
        move[support.index(leaving)] = -start[support.index(leaving)];
        support.remove(leaving);
      }
    } while (leaving >= 0);
  }

  private double[] applyMove(double total, double[] weights) {
    double added = Vectors.dot(move, inverseNorm);
    for (int i = 0; i < m; i++) {
      step[i] = (move[i] * inverseNorm[i] - weights[i] * added) / (total + added);
      weights[i] = Math.max(0, start[i] + move[i]) * inverseNorm[i] / (total + added);
    }
    return step;
  }
}

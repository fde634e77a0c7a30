package org.paretolab.descent;

import java.util.ArrayList;
import java.util.List;
import org.paretolab.descent.subproblem.HullWeights;
import org.paretolab.internal.Vectors;

/**
 * The last few steps s with each gradient's change y_i, and the L-BFGS matrix H that they give for
 * any weighted sum of the objectives (after Lapucci and Mansueto, Comput. Optim. Appl. 85, 2023).
 */
final class SecantMemory {
  private static final int CAPACITY = 5;

  /** One step. Its weighted change y, s'y and y'y are set anew for each direction. */
  static final class Pair {
    final double[] s;
    final double[][] changes;
    private final double[] y;
    private final double[] alpha;
    double length;
    private double sy;
    private double yy;

    private Pair(int n, int m) {
      s = new double[n];
      changes = Vectors.zeros(m, n);
      y = new double[n];
      alpha = new double[m];
    }
  }

  private final List<Pair> newestFirst = new ArrayList<>();
  private final List<Pair> used = new ArrayList<>();
  private final double[][] gram;
  private final HullWeights hull;

  SecantMemory(int m) {
    gram = Vectors.zeros(m, m);
    hull = new HullWeights(m);
  }

  Pair remember(Point from, Point to) {
    Pair pair =
        newestFirst.size() == CAPACITY
            ? newestFirst.remove(CAPACITY - 1)
            : new Pair(to.x.length, gram.length);
    Vectors.combine(1, to.x, -1, from.x, pair.s);
    pair.length = Vectors.norm(pair.s);
    for (int i = 0; i < gram.length; i++) {
      Vectors.combine(1, to.gradients[i], -1, from.gradients[i], pair.changes[i]);
    }
    newestFirst.add(0, pair);
    return pair;
  }

  /**
   * Builds H for Σ c_i F_i over the variables that are not held, from the pairs of positive
   * curvature; false if there is none.
   */
  boolean fit(double[] c, HeldVariables held) {
    used.clear();
    for (Pair pair : newestFirst) {
      Vectors.weightedSum(1, c, pair.changes, pair.y);
      held.clear(pair.y);
      pair.sy = Vectors.dot(pair.s, pair.y);
      pair.yy = Vectors.dot(pair.y, pair.y);
      if (pair.sy > 1e-8 * pair.length * Math.sqrt(pair.yy)) {
        used.add(pair);
      }
    }
    return !used.isEmpty();
  }

  /** Writes d = -H Σ λ_i g_i for the λ that minimises λ'JHJ'λ. The gradients are overwritten. */
  void direction(double[][] q, double[] weights, double[] d) {
    // The first loop of the recursion, on each gradient, is enough for JHJ'.
    for (Pair pair : used) {
      Vectors.multiply(q, pair.s, pair.alpha);
      for (int i = 0; i < q.length; i++) {
        pair.alpha[i] /= pair.sy;
        Vectors.addScaled(-pair.alpha[i], pair.y, q[i]);
      }
    }
    Pair newest = used.get(0);
    double gamma = newest.sy / newest.yy;
    Vectors.gram(q, gram);
    for (int i = 0; i < q.length; i++) {
      for (int j = 0; j <= i; j++) {
        gram[i][j] *= gamma;
        for (Pair pair : used) {
          gram[i][j] += pair.alpha[i] * pair.alpha[j] * pair.sy;
        }
        gram[j][i] = gram[i][j];
      }
    }
    hull.solve(gram, weights);
    Vectors.weightedSum(-gamma, weights, q, d);
    for (int p = used.size() - 1; p >= 0; p--) {
      Pair pair = used.get(p);
      Vectors.addScaled(
          -Vectors.dot(weights, pair.alpha) - Vectors.dot(pair.y, d) / pair.sy, pair.s, d);
    }
  }
}

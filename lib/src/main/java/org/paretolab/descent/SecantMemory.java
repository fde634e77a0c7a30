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

  /** One step. Its α_i and s'y are set anew for each direction. */
  static final class Pair {
    final double[] s;
    final double[][] changes;
    double length;
    private final double[] alpha;
    private double sy;

    private Pair(int n, int m) {
      s = new double[n];
      changes = Vectors.zeros(m, n);
      alpha = new double[m];
    }
  }

  private final List<Pair> newestFirst = new ArrayList<>();
  private final List<Pair> used = new ArrayList<>();
  private final HeldVariables held;
  private final HullWeights hull;
  private final double[][] gram;
  private final double[] lambda;
  private final double[] products;
  private double gamma;

  SecantMemory(int m, HeldVariables held) {
    this.held = held;
    hull = new HullWeights(m);
    gram = Vectors.zeros(m, m);
    lambda = new double[m];
    products = new double[m];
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
   * Writes d = -H Σ λ_i q_i for the λ that minimises λ'QHQ'λ, and overwrites the gradients q_i. H
   * is that of Σ c_i F_i over the variables that are not held, from the pairs of positive
   * curvature.
   *
   * @return false if there is no such pair
   */
  boolean direction(double[] c, double[][] q, double[] d) {
    firstLoop(c, q, d);
    if (used.isEmpty()) {
      return false;
    }
    // The first loop of the recursion, on each gradient, is enough for QHQ'.
    Vectors.gram(q, gram);
    for (int i = 0; i < q.length; i++) {
      Vectors.scale(gamma, gram[i], gram[i]);
      for (Pair pair : used) {
        Vectors.addScaled(pair.alpha[i] * pair.sy, pair.alpha, gram[i]);
      }
    }
    hull.solve(gram, lambda);
    Vectors.weightedSum(-gamma, lambda, q, d);
    secondLoop(c, d);
    return true;
  }

  /** Forms each y = Σ c_i y_i in the one buffer given, which spares a vector for every pair. */
  private void firstLoop(double[] c, double[][] q, double[] y) {
    used.clear();
    for (Pair pair : newestFirst) {
      Vectors.weightedSum(1, c, pair.changes, y);
      held.clear(y);
      pair.sy = Vectors.dot(pair.s, y);
      double yy = Vectors.dot(y, y);
      if (pair.sy > 1e-8 * pair.length * Math.sqrt(yy)) {
        gamma = used.isEmpty() ? pair.sy / yy : gamma;
        used.add(pair);
        Vectors.multiply(q, pair.s, pair.alpha);
        for (int i = 0; i < q.length; i++) {
          pair.alpha[i] /= pair.sy;
          Vectors.addScaled(-pair.alpha[i], y, q[i]);
        }
      }
    }
  }

  private void secondLoop(double[] c, double[] d) {
    for (int p = used.size() - 1; p >= 0; p--) {
      Pair pair = used.get(p);
      Vectors.multiply(pair.changes, d, products);
      double beta = Vectors.dot(c, products) / pair.sy;
      Vectors.addScaled(-Vectors.dot(lambda, pair.alpha) - beta, pair.s, d);
      held.clear(d);
    }
  }
}

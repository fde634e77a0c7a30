package org.paretolab.front;

import java.util.ArrayList;
import java.util.List;
import org.paretolab.internal.Vectors;

/**
 * The last few steps s with the change in every gradient. Since each objective's change is kept,
 * one memory gives the limited-memory BFGS matrix of any weighted sum, and so serves the next point
 * of the front too. Immutable.
 */
final class Curvature {
  static final Curvature NONE = new Curvature(List.of());

  private static final int MOST_PAIRS = 40;
  private static final int LEAST_PAIRS = 4;

  /** Large problems keep fewer pairs, so that a memory holds about this many numbers. */
  private static final int ROOM = 20_000;

  @SuppressWarnings("ArrayRecordComponent")
  private record Pair(double[] step, double[][] changes) {}

  private final List<Pair> newestFirst;

  private Curvature(List<Pair> newestFirst) {
    this.newestFirst = newestFirst;
  }

  boolean isEmpty() {
    return newestFirst.isEmpty();
  }

  Curvature after(double[] step, double[][] before, double[][] now) {
    double[][] changes = new double[now.length][];
    for (int j = 0; j < now.length; j++) {
      changes[j] = Rows.difference(now[j], before[j]);
    }
    int most = Math.max(LEAST_PAIRS, Math.min(MOST_PAIRS, ROOM / step.length / (now.length + 1)));
    var pairs = new ArrayList<Pair>(most);
    pairs.add(new Pair(step, changes));
    pairs.addAll(newestFirst.subList(0, Math.min(most - 1, newestFirst.size())));
    return new Curvature(pairs);
  }

  /**
   * The inverse Hessian of Σ λ_j y_j + bend ‖x‖²/2 in the free variables, each in its unit.
   *
   * @param fallback the multiple of the identity to use if no pair shows any curvature
   */
  Inverse inverse(double[] normal, double bend, int[] free, double[] unit, double fallback) {
    var inverse = new Inverse(newestFirst.size(), fallback);
    for (Pair pair : newestFirst) {
      double[] change = Rows.combination(normal, pair.changes());
      double[] s = new double[free.length];
      double[] y = new double[free.length];
      for (int p = 0; p < free.length; p++) {
        int i = free[p];
        s[p] = pair.step()[i] / unit[i];
        y[p] = (change[i] + bend * pair.step()[i]) * unit[i];
      }
      inverse.add(s, y);
    }
    return inverse;
  }

  /** The two-loop recursion (Nocedal, Math. Comp. 35, 1980). */
  static final class Inverse {
    private final double[][] steps;
    private final double[][] changes;
    private final double[] products;
    private int size;
    private double initial;

    private Inverse(int capacity, double fallback) {
      steps = new double[capacity][];
      changes = new double[capacity][];
      products = new double[capacity];
      initial = fallback;
    }

    private void add(double[] s, double[] y) {
      double sy = Vectors.dot(s, y);
      double ss = Vectors.dot(s, s);
      double yy = Vectors.dot(y, y);
      if (!(sy * sy > (sy > 0 ? 1e-16 : 1e-2) * ss * yy)) {
        return;
      }
      if (sy < 0) {
        // Along a concave front the sum curves downwards; its mirror image gives the right scale.
        Vectors.addScaled(-2 * sy / ss, s, y);
      }
      initial = size == 0 ? Math.abs(sy) / yy : initial;
      steps[size] = s;
      changes[size] = y;
      products[size++] = Math.abs(sy);
    }

    double[] times(double[] v) {
      double[] q = v.clone();
      double[] a = new double[size];
      for (int p = 0; p < size; p++) {
        a[p] = Vectors.dot(steps[p], q) / products[p];
        Vectors.addScaled(-a[p], changes[p], q);
      }
      Vectors.scale(initial, q, q);
      for (int p = size - 1; p >= 0; p--) {
        Vectors.addScaled(a[p] - Vectors.dot(changes[p], q) / products[p], steps[p], q);
      }
      return q;
    }
  }
}

package org.paretolab.internal.polyhedral;

import java.util.Arrays;
import org.paretolab.internal.Vectors;

/**
 * The projected subproblem, by an active-set Newton method on its dual.
 *
 * <p>With d(y) = clip(−R'y) the dual is concave and piecewise quadratic. Its gradient is R d − room
 * and its Hessian −R R' over the variables between their bounds, so once those are known one step
 * is exact. The prices are updated, not recomputed: further steps then refine d, and make the
 * slopes equal to within the rounding of ⟨g, d⟩, however much cancels in R'y.
 */
final class DualNewton extends PolyhedralSubproblem {
  private final NewtonSystem system;
  private final ClippedSearch search;
  private final int[] free;
  private final int[] working;
  private final double[] ascent;
  private final double[] priceRates;
  private final double[] peak;
  private double tolerance;
  private boolean converged;

  /** The objective whose weight makes up the sum to 1, and whose slope stands for t. */
  private int reference;

  DualNewton(LinearConstraints constraints, int m) {
    super(constraints, m);
    system = new NewtonSystem(rows.length, n);
    search = new ClippedSearch(lo, hi);
    free = new int[n];
    working = new int[rows.length];
    ascent = new double[rows.length];
    peak = new double[rows.length];
    priceRates = new double[n];
  }

  /** Whether the last solve met its optimality conditions without much loosening. */
  boolean converged() {
    return converged;
  }

  @Override
  double penalty() {
    return Vectors.dot(d, d) / 2;
  }

  @Override
  boolean optimize() {
    if (!converged) {
      Arrays.fill(y, 0);
      y[shortestGradient()] = 1;
    }
    price();
    tolerance = roundoff();
    for (int iteration = 1; tolerance < 1; iteration++) {
      converged = tolerance < 1e-11;
      if (dualVanishes()) {
        return false;
      }
      for (int j = 0; j < n; j++) {
        d[j] = Math.max(lo[j], Math.min(hi[j], -w[j]));
      }
      measure();
      chooseReference();
      double error = optimalityError();
      if (!(error > 1)) {
        converged &= error <= 1;
        break;
      }
      boolean moved = step();
      tolerance = loosened(!moved || error < 100 ? 2 * tolerance : tolerance, iteration);
    }
    return true;
  }

  private void price() {
    combineRows(y, w);
    for (int k = 0; k < rows.length; k++) {
      peak[k] = Math.abs(y[k]);
    }
  }

  private void chooseReference() {
    reference = 0;
    for (int i = 1; i < m; i++) {
      reference = y[i] > y[reference] ? i : reference;
    }
  }

  /** How far row k is violated. */
  private double residual(int k) {
    return activity[k] - room[k] - (k < m ? activity[reference] - room[reference] : 0);
  }

  private double noise(int k) {
    return tolerance * (magnitude[k] + (k < m ? magnitude[reference] : 0)) + Double.MIN_NORMAL;
  }

  private boolean isTight(int k) {
    return y[k] != 0 || isEquality(k);
  }

  /** The largest failure of an optimality condition, in units of its rounding error. */
  private double optimalityError() {
    double error = 0;
    for (int k = 0; k < rows.length; k++) {
      error = Math.max(error, (isTight(k) ? Math.abs(residual(k)) : residual(k)) / noise(k));
    }
    return error;
  }

  /** Steps on the tight rows, and on the most violated other row if its multiplier would rise. */
  private boolean step() {
    int count = 0;
    int entering = -1;
    double worst = 1;
    for (int k = 0; k < rows.length; k++) {
      if (isTight(k)) {
        working[count] = k;
        count += k == reference ? 0 : 1;
      } else if (residual(k) / noise(k) > worst) {
        worst = residual(k) / noise(k);
        entering = k;
      }
    }
    int freeCount = 0;
    for (int j = 0; j < n; j++) {
      free[freeCount] = j;
      freeCount += (d[j] == -w[j] && lo[j] < hi[j]) ? 1 : 0;
    }
    system.clear(freeCount);
    boolean curved = true;
    for (int c = 0; c < count && curved; c++) {
      curved = addRow(working[c], freeCount);
    }
    readAscent(count);
    if (curved && entering >= 0) {
      working[count] = entering;
      boolean stillCurved = addRow(entering, freeCount);
      if (system.solution[count] > 0) {
        curved = stillCurved;
        readAscent(count + 1);
      }
    }
    return climb(curved);
  }

  private boolean addRow(int k, int freeCount) {
    double[] row = system.nextRow();
    double[] own = rows[k];
    double[] base = rows[reference];
    double share = k < m ? 1 : 0;
    for (int c = 0; c < freeCount; c++) {
      row[c] = own[free[c]] - share * base[free[c]];
    }
    return system.add(residual(k), noise(k) / 2);
  }

  private void readAscent(int count) {
    Arrays.fill(ascent, 0);
    for (int c = 0; c < count; c++) {
      ascent[working[c]] = system.solution[c];
      ascent[reference] -= working[c] < m ? system.solution[c] : 0;
    }
  }

  /** Moves y to the highest point along the ascent direction; false if there is no progress. */
  private boolean climb(boolean curved) {
    double slope = 0;
    double slopeNoise = 0;
    double limit = Double.POSITIVE_INFINITY;
    for (int k = 0; k < rows.length; k++) {
      slope += ascent[k] * residual(k);
      slopeNoise += k == reference ? 0 : Math.abs(ascent[k]) * noise(k);
      if (ascent[k] < 0 && !isEquality(k)) {
        limit = Math.min(limit, y[k] / -ascent[k]);
      }
    }
    if (!(slope > 0)) {
      return false;
    }
    combineRows(ascent, priceRates);
    // Newton's step is 1, and few variables meet a bound that near, so look there first.
    double near = curved ? Math.min(limit, 1.25) : limit;
    double step = near == limit ? near : search.step(w, d, priceRates, slope, near);
    if (step == near) {
      // Where the dual levels off for good, rounding must not send y along the plateau.
      double rise = curved ? slope * (1 - 1e-12) : Math.max(slope / 2, slope - slopeNoise / 4);
      step = search.step(w, d, priceRates, rise, limit);
    }
    boolean collapsed = false;
    for (int k = 0; k < rows.length; k++) {
      double next = y[k] + step * ascent[k];
      y[k] = Math.abs(next) <= 16 * EPSILON * Math.abs(y[k]) ? 0 : next;
      peak[k] = Math.max(peak[k], Math.abs(y[k]));
      collapsed |= peak[k] > 64 * Math.abs(y[k]);
    }
    if (collapsed) {
      price(); // or the rounding error of the old multiplier would stay in the prices
    } else {
      Vectors.addScaled(step, priceRates, w);
    }
    return step > 0;
  }
}

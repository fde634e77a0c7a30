package org.paretolab.problem;

import java.io.Serializable;
import java.util.Arrays;
import org.paretolab.internal.Check;
import org.paretolab.internal.Vectors;
import org.paretolab.internal.polyhedral.DualSimplex;
import org.paretolab.internal.polyhedral.LinearConstraints;

/**
 * How far a polytope reaches: its smallest box, the rows that hold with equality all over it, and a
 * point that leaves room in every other row.
 */
final class PolytopeExtent implements Serializable {
  private static final long serialVersionUID = 1;
  private static final double TOLERANCE = 1e-9;
  private static final double ROUNDING = 1e-12;
  private static final double LAST_DIGITS = 1e-14;

  /** A row with less of its range than this as slack at the centre is examined on its own. */
  private static final double NARROW = 1e-6;

  private final LinearConstraints constraints;
  private final double[] allowances;
  private final double[] center;
  private final boolean[] flat;

  PolytopeExtent(LinearConstraints given) {
    LinearConstraints enclosed = PolytopeEnclosure.of(given);
    int n = given.lower().length;
    double[] start = feasiblePoint(enclosed);
    var simplex = new DualSimplex(enclosed, 1);
    double[] lower = new double[n];
    double[] upper = new double[n];
    center = start.clone();
    for (int j = 0; j < 2 * n; j++) {
      double[] objective = new double[n];
      objective[j % n] = j < n ? 1 : -1;
      double[] step = stepToMinimum(simplex, start, objective);
      (j < n ? lower : upper)[j % n] = start[j % n] + step[j % n];
      Vectors.addScaled(0.5 / n, step, center);
    }
    constraints = tidied(enclosed, lower, upper);
    constraints.clip(center);
    double[] spans = constraints.spans();
    flat = new boolean[spans.length];
    double[] mean = center.clone();
    for (int k = 0; k < flat.length; k++) {
      flat[k] = k < given.equalities();
      double noise = ROUNDING * spans[k] + LAST_DIGITS * given.terms(k, mean);
      if (!flat[k] && given.slack(k, mean) <= NARROW * spans[k] + noise) {
        double[] step = stepToMinimum(simplex, mean, given.rows()[k]);
        flat[k] = given.slack(k, mean) - Vectors.dot(given.rows()[k], step) <= noise;
        Vectors.addScaled(flat[k] ? 0 : 0.5 / flat.length, step, center);
      }
    }
    constraints.clip(center);
    allowances = new double[spans.length];
    double inherited = LAST_DIGITS * Vectors.maxNorm(center);
    for (int k = 0; k < spans.length; k++) {
      // A row of variables that are all forced to 0 has no range, yet inherits rounding from
      // others.
      allowances[k] = spans[k] > 10 * inherited ? TOLERANCE * spans[k] : inherited;
    }
    Check.that(satisfiesRows(center), PolytopeEnclosure.EMPTY);
  }

  /** The rows, within the smallest box. */
  LinearConstraints constraints() {
    return constraints;
  }

  double[] center() {
    return center.clone();
  }

  /** Whether row k is an equality, stated or forced. */
  boolean isFlat(int k) {
    return flat[k];
  }

  boolean satisfiesRows(double[] x) {
    for (int k = 0; k < allowances.length; k++) {
      double excess = constraints.violation(k, x) - allowances[k];
      if (!(excess <= 0 || excess <= ROUNDING * constraints.terms(k, x))) {
        return false;
      }
    }
    return true;
  }

  private static double[] feasiblePoint(LinearConstraints enclosed) {
    double[] x = enclosed.nearest(new double[enclosed.lower().length]);
    double[] spans = enclosed.spans();
    for (int k = 0; k < spans.length; k++) {
      Check.that(
          enclosed.violation(k, x) <= TOLERANCE * (spans[k] + enclosed.terms(k, x)),
          PolytopeEnclosure.EMPTY);
    }
    return x;
  }

  private static double[] stepToMinimum(DualSimplex simplex, double[] x, double[] objective) {
    double[] step = new double[x.length];
    simplex.solve(x, new double[][] {objective}, step, new double[1], new double[1]);
    return step;
  }

  /** Removes rounding from the limits found: fixed variables and given bounds become exact. */
  private LinearConstraints tidied(LinearConstraints enclosed, double[] lower, double[] upper) {
    double[] sizes = new double[lower.length];
    Arrays.setAll(sizes, j -> Math.max(Math.abs(lower[j]), Math.abs(upper[j])));
    double[] loose = enclosed.widths();
    double[] noise = loose.clone();
    for (int k = 0; k < enclosed.rows().length; k++) {
      double rounding = LAST_DIGITS * enclosed.terms(k, sizes);
      for (int j = 0; j < noise.length; j++) {
        double entry = Math.abs(enclosed.rows()[k][j]);
        noise[j] = entry > 0 ? Math.min(noise[j], rounding / entry) : noise[j];
      }
    }
    double inherited = LAST_DIGITS * Vectors.maxNorm(sizes);
    for (int j = 0; j < noise.length; j++) {
      noise[j] = Math.min(TOLERANCE * loose[j], Math.max(noise[j], inherited));
      boolean fixed = upper[j] - lower[j] <= noise[j];
      boolean atLower = lower[j] - enclosed.lower()[j] <= noise[j];
      lower[j] = atLower ? enclosed.lower()[j] : lower[j];
      upper[j] = enclosed.upper()[j] - upper[j] <= noise[j] ? enclosed.upper()[j] : upper[j];
      if (fixed) {
        lower[j] = atLower ? lower[j] : upper[j];
        upper[j] = lower[j];
      }
    }
    return enclosed.within(lower, upper);
  }
}

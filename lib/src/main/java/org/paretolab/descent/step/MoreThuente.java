package org.paretolab.descent.step;

import java.util.function.DoubleUnaryOperator;

/**
 * The trial steps of Moré and Thuente's scalar search, ACM Trans. Math. Softw. 20 (1994), sections
 * 2 and 4, for a function with value 0 at the step 0. The caller tests for convergence.
 */
final class MoreThuente {
  private static final double REQUIRED_SHRINKING = 0.66;
  private static final double NARROWEST = 1e-13;

  private record Knot(double step, double value, double slope) {
    Knot minusLine(double gradient) {
      return new Knot(step, value - gradient * step, slope - gradient);
    }
  }

  private final double allowance;
  private final DoubleUnaryOperator ceiling;
  private Knot best;
  private Knot other;
  private boolean bracketed;
  private boolean seekingDecrease = true;
  private double width = Double.POSITIVE_INFINITY;
  private double earlierWidth = Double.POSITIVE_INFINITY;

  /** The ceiling is the line of the decrease test, which starts at the allowance. */
  MoreThuente(double slope, double allowance, DoubleUnaryOperator ceiling) {
    this.allowance = allowance;
    this.ceiling = ceiling;
    best = new Knot(0, 0, slope);
    other = best;
  }

  /** The step to try after this one, at most the limit; NaN when the interval has collapsed. */
  double next(double step, double value, double slope, double limit) {
    boolean decreases = value <= ceiling.applyAsDouble(step);
    seekingDecrease &= !(decreases && slope >= 0);
    // Section 2: a lower value that fails the decrease test is judged with that test's line
    // removed.
    double tilt =
        seekingDecrease && !decreases && value <= best.value
            ? (ceiling.applyAsDouble(step) - allowance) / step
            : 0;
    Knot trial = new Knot(step, value, slope);
    Knot low = best.minusLine(tilt);
    Knot tried = trial.minusLine(tilt);
    double next = interpolate(low, tried, other.minusLine(tilt), limit);
    if (tried.value > low.value) {
      other = trial;
      bracketed = true;
    } else {
      if (tried.slope * low.slope < 0) {
        other = best;
        bracketed = true;
      }
      best = trial;
    }
    return bracketed ? keepInside(next) : Math.min(next, limit);
  }

  /** The step to try after one where the function is not finite. */
  double retreat(double step) {
    other = new Knot(step, Double.NaN, Double.NaN);
    bracketed = true;
    // An overflow may lie orders of magnitude beyond any good step.
    return keepInside(best.step + (best.step == 0 ? 0.25 : 0.5) * (step - best.step));
  }

  /** The four cases of section 4. */
  private double interpolate(Knot low, Knot trial, Knot far, double limit) {
    double cubic = cubicMinimum(low, trial);
    if (trial.value > low.value) {
      double quadratic = quadraticMinimum(low, trial);
      return nearer(cubic, quadratic, low.step) ? cubic : (cubic + quadratic) / 2;
    }
    double secant = trial.step + trial.slope / (trial.slope - low.slope) * (low.step - trial.step);
    if (trial.slope * low.slope < 0) {
      return nearer(secant, cubic, trial.step) ? cubic : secant;
    }
    double end = bracketed ? far.step : limit;
    if (Math.abs(trial.slope) >= Math.abs(low.slope)) {
      return bracketed ? cubicMinimum(trial, far) : end;
    }
    if (!((cubic - trial.step) * (trial.step - low.step) > 0)) {
      cubic = end; // the cubic has no minimum beyond the trial
    }
    if (!bracketed) {
      return nearer(secant, cubic, trial.step) ? cubic : secant;
    }
    double next = nearer(cubic, secant, trial.step) ? cubic : secant;
    double furthest = trial.step + REQUIRED_SHRINKING * (end - trial.step);
    return nearer(next, furthest, trial.step) ? next : furthest;
  }

  /** Bisects when interpolation leaves the interval, or has not shrunk it in two trials. */
  private double keepInside(double next) {
    double left = Math.min(best.step, other.step);
    double right = Math.max(best.step, other.step);
    boolean slow = right - left >= REQUIRED_SHRINKING * earlierWidth;
    earlierWidth = width;
    width = right - left;
    if (width <= NARROWEST * right) {
      return Double.NaN;
    }
    return !slow && left < next && next < right
        ? Math.max(next, 1e-10 * right)
        : (left + right) / 2;
  }

  private static boolean nearer(double a, double b, double to) {
    return Math.abs(a - to) < Math.abs(b - to);
  }

  /** The minimiser of the parabola with p's value and slope, and q's value. */
  private static double quadraticMinimum(Knot p, Knot q) {
    double h = q.step - p.step;
    return p.step + h / 2 * p.slope / (p.slope - (q.value - p.value) / h);
  }

  /** The minimiser of the cubic with both values and slopes; NaN if it has none. */
  private static double cubicMinimum(Knot p, Knot q) {
    double h = q.step - p.step;
    double z = p.slope + q.slope - 3 * (q.value - p.value) / h;
    double size = Math.max(Math.abs(z), Math.max(Math.abs(p.slope), Math.abs(q.slope)));
    double discriminant = (z / size) * (z / size) - (p.slope / size) * (q.slope / size);
    double root = Math.copySign(size * Math.sqrt(discriminant), h);
    return p.step + h * (root + z - p.slope) / (2 * root + q.slope - p.slope);
  }
}

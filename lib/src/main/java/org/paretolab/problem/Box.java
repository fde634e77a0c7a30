package org.paretolab.problem;

import java.util.Arrays;
import java.util.random.RandomGenerator;
import org.jspecify.annotations.Nullable;
import org.paretolab.internal.Check;

/** The points with lower ≤ x ≤ upper. Equal bounds fix a variable. */
public final class Box implements Region {
  private static final long serialVersionUID = 1;

  private final double[] lower;
  private final double[] upper;

  private Box(double[] lower, double[] upper) {
    this.lower = lower;
    this.upper = upper;
  }

  /** The box with these bounds, which must be finite. */
  public static Box of(double[] lower, double[] upper) {
    Check.atLeast("the number of bounds", Check.finite("lower", lower).length, 1);
    Check.point("upper", upper, lower.length);
    for (int i = 0; i < lower.length; i++) {
      if (lower[i] > upper[i]) {
        throw new IllegalArgumentException(
            "the box is empty: lower["
                + i
                + "] = "
                + lower[i]
                + " exceeds upper["
                + i
                + "] = "
                + upper[i]);
      }
      if (!Double.isFinite(upper[i] - lower[i])) {
        throw new IllegalArgumentException(
            "the box is unbounded: upper["
                + i
                + "] - lower["
                + i
                + "] overflows; give bounds of the size that the variable can reach");
      }
    }
    return new Box(lower.clone(), upper.clone());
  }

  /** The box [lower, upper]ⁿ. */
  public static Box cube(int n, double lower, double upper) {
    double[] lowers = new double[Check.between("n", n, 1, Check.MOST_VARIABLES)];
    double[] uppers = new double[n];
    Arrays.fill(lowers, lower);
    Arrays.fill(uppers, upper);
    return of(lowers, uppers);
  }

  /** The lower bounds. */
  public double[] lower() {
    return lower.clone();
  }

  /** The upper bounds. */
  public double[] upper() {
    return upper.clone();
  }

  @Override
  public int dimension() {
    return lower.length;
  }

  @Override
  public boolean contains(double[] x) {
    Check.length("x", x, lower.length);
    for (int i = 0; i < x.length; i++) {
      if (!(lower[i] <= x[i] && x[i] <= upper[i])) {
        return false;
      }
    }
    return true;
  }

  @Override
  public double[] sample(RandomGenerator random) {
    Check.given("random", random);
    double[] x = new double[lower.length];
    for (int i = 0; i < x.length; i++) {
      x[i] = Math.min(upper[i], lower[i] + (upper[i] - lower[i]) * random.nextDouble());
    }
    return x;
  }

  @Override
  public double[] project(double[] x) {
    double[] nearest = Check.point("x", x, lower.length).clone();
    for (int i = 0; i < nearest.length; i++) {
      nearest[i] = Math.max(lower[i], Math.min(upper[i], nearest[i]));
    }
    return nearest;
  }

  @Override
  public Box bounds() {
    return this;
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Box box
        && Arrays.equals(lower, box.lower)
        && Arrays.equals(upper, box.upper);
  }

  @Override
  public int hashCode() {
    return 31 * Arrays.hashCode(lower) + Arrays.hashCode(upper);
  }

  @Override
  public String toString() {
    return "the box from " + Check.show(lower) + " to " + Check.show(upper);
  }
}

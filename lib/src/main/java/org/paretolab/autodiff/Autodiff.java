package org.paretolab.autodiff;

import java.io.Serializable;
import org.paretolab.internal.Check;
import org.paretolab.problem.Problem;

/**
 * Problems whose objectives are Java lambdas over {@link Real}, with loops and branches, and whose
 * Jacobian is exact to rounding.
 *
 * <pre>{@code
 * Autodiff.problem(2, x -> x[0].square().plus(x[1].square()), x -> x[0].minus(x[1]).exp());
 * }</pre>
 *
 * <p>Reverse mode: a Jacobian takes one recorded evaluation of at most 20 million operations, and
 * one backward sweep per objective, whatever n. In the chain rule 0·∞ counts as 0. That is right
 * for x√x at 0, and keeps an infinite slope from spoiling other entries; it is wrong for (√x)² at
 * exactly 0. An objective whose value is NaN has a gradient of NaN.
 */
public final class Autodiff {
  /** One objective. */
  @FunctionalInterface
  public interface Objective extends Serializable {
    /** f(x). */
    Real at(Real[] x);
  }

  /** All objectives at once, so that they can share work. */
  @FunctionalInterface
  public interface Values extends Serializable {
    /** F(x), of length m. */
    Real[] at(Real[] x);
  }

  private Autodiff() {}

  /** A problem with n variables and a lambda per objective. */
  public static Problem problem(int n, Objective... objectives) {
    Objective[] each = Check.given("objectives", objectives).clone();
    Check.atLeast("the number of objectives", each.length, 1);
    for (Objective objective : each) {
      Check.given("each objective", objective);
    }
    return problem(
        n,
        each.length,
        x -> {
          Real[] values = new Real[each.length];
          for (int i = 0; i < values.length; i++) {
            values[i] = each[i].at(x.clone());
          }
          return values;
        });
  }

  /** A problem with n variables and one lambda that returns its m objectives. */
  public static Problem problem(int n, int m, Values values) {
    return Problem.of(n, m, new RecordedObjectives(Check.given("values", values)));
  }
}

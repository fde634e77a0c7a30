package org.paretolab.spark;

import org.paretolab.problem.Box;
import org.paretolab.problem.Problem;

/** Code that the driver has and the workers never get. */
public final class Stranded {
  private Stranded() {}

  public static double[] values(double[] x) {
    return new double[] {x[0] * x[0], (x[0] - 1) * (x[0] - 1)};
  }

  static Problem problem() {
    return Problem.of(1, 2, Stranded::values).startingIn(Box.cube(1, 0, 1));
  }
}

package org.paretolab.front;

import org.paretolab.descent.subproblem.MinimumNorm;
import org.paretolab.descent.subproblem.Subproblem;
import org.paretolab.problem.Problem;

/** Measures |θ(x)| of a problem as it was given, under its constraint. Serves one run. */
final class Criticality {
  private final Subproblem subproblem;

  Criticality(Problem problem) {
    int count = problem.cone().dualGenerators().length;
    subproblem =
        problem
            .constraint()
            .map(region -> org.paretolab.descent.subproblem.Subproblems.projected(region, count))
            .orElseGet(() -> new MinimumNorm(count));
  }

  /** From the gradients of the cone's coordinates. */
  double at(double[] x, double[][] gradients) {
    int count = gradients.length;
    return Math.abs(
        subproblem.solve(x, gradients, new double[x.length], new double[count], new double[count]));
  }
}

package org.paretolab.descent;

import org.paretolab.descent.subproblem.MinimumNorm;
import org.paretolab.descent.subproblem.Subproblem;
import org.paretolab.descent.subproblem.Subproblems;
import org.paretolab.internal.Check;
import org.paretolab.problem.Problem;

/** The subproblem whose solution is a method's v and whose optimal value its stop rule tests. */
enum Criticality {
  /** min f(x, d) + |d|²/2, for methods that cannot honour a constraint. */
  STEEPEST,
  /** The same, with x + d feasible if there is a constraint. */
  PROJECTED,
  /** min f(x, d) with x + d feasible. */
  LINEAR;

  void requireApplicable(String method, Problem problem) {
    boolean constrained = problem.constraint().isPresent();
    Check.that(
        this != STEEPEST || !constrained,
        "%s cannot honour the constraint of %s: use Methods.recommended(), nmcg() or projectedGradient(), or drop it with problem.unconstrained()",
        method,
        problem.name());
    Check.that(
        this != LINEAR || constrained,
        "%s needs a bounded feasible region, and %s has none: use problem.withinBox() or problem.within(region), or Methods.recommended()",
        method,
        problem.name());
  }

  Subproblem subproblem(Problem problem, int m) {
    return problem
        .constraint()
        .map(
            region ->
                this == LINEAR ? Subproblems.linear(region, m) : Subproblems.projected(region, m))
        .orElseGet(() -> new MinimumNorm(m));
  }
}

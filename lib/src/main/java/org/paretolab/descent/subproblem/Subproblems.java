package org.paretolab.descent.subproblem;

import org.paretolab.problem.Box;
import org.paretolab.problem.Region;

/** The direction subproblems of constrained methods, for m objectives and a feasible x. */
public final class Subproblems {
  private Subproblems() {}

  /** The conditional gradient subproblem: M = min over s in the region of max_i ⟨g_i, s − x⟩. */
  public static Subproblem linear(Region region, int m) {
    return new DualSimplex(LinearConstraints.of((Box) region), m);
  }

  /** The projected gradient subproblem: θ = min over feasible x + d of max_i ⟨g_i, d⟩ + |d|²/2. */
  public static Subproblem projected(Region region, int m) {
    return new ProjectedSubproblem(LinearConstraints.of((Box) region), m);
  }
}

package org.paretolab.descent.subproblem;

/** A solver for the direction at a point. One serves one run, and holds that run's workspace. */
public interface Subproblem {
  /**
   * Writes the optimal direction d, the dual weights λ and the slopes ⟨g_i, d⟩.
   *
   * @return the optimal value, which is at most 0, and is 0 exactly at a critical point
   */
  double solve(
      double[] x, double[][] gradients, double[] direction, double[] weights, double[] slopes);
}

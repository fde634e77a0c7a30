package org.paretolab.problem;

import java.io.Serializable;

/**
 * Objectives that write into the solver's own arrays, so that an iteration allocates nothing.
 *
 * <p>The arrays arrive with stale contents: write every entry, leave x as it is, and keep none of
 * them. Several threads may call at once. Outside the domain, write NaN and the step will shrink.
 */
public interface Objectives extends Serializable {
  /** Writes F(x). */
  void values(double[] x, double[] values);

  /** Writes the Jacobian at x, one row per objective. */
  void jacobian(double[] x, double[][] jacobian);

  /** Writes both. Override it where they share work. */
  default void valuesAndJacobian(double[] x, double[] values, double[][] jacobian) {
    values(x, values);
    jacobian(x, jacobian);
  }
}

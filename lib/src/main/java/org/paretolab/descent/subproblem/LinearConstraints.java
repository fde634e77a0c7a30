package org.paretolab.descent.subproblem;

import org.paretolab.problem.Box;

/**
 * A box cut by rows of unit length: first the equalities a·x = b, then the inequalities a·x ≤ b.
 */
@SuppressWarnings("ArrayRecordComponent")
record LinearConstraints(
    double[] lower, double[] upper, double[][] rows, double[] limits, int equalities) {

  static LinearConstraints of(Box box) {
    return new LinearConstraints(box.lower(), box.upper(), new double[0][], new double[0], 0);
  }
}

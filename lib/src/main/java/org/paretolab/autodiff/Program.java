package org.paretolab.autodiff;

import org.paretolab.problem.Objectives;

/**
 * Formulas as straight-line code. The nodes are the n variables, then the constants, then one per
 * operation, whose operands are the earlier nodes left[k] and right[k].
 */
record Program(
    int n, double[] constants, Operation[] operations, int[] left, int[] right, int[] outputs)
    implements Objectives {
  @Override
  public void values(double[] x, double[] values) {
    try (var tape = Tape.open(inputs())) {
      run(x, tape, values);
    }
  }

  @Override
  public void jacobian(double[] x, double[][] jacobian) {
    valuesAndJacobian(x, new double[outputs.length], jacobian);
  }

  @Override
  public void valuesAndJacobian(double[] x, double[] values, double[][] jacobian) {
    try (var tape = Tape.open(inputs())) {
      linearize(run(x, tape, values), tape);
      for (int i = 0; i < outputs.length; i++) {
        tape.gradient(outputs[i], values[i], jacobian[i]);
      }
    }
  }

  private int inputs() {
    return n + constants.length;
  }

  /** Writes the objectives' values, and returns those of all nodes. */
  private double[] run(double[] x, Tape tape, double[] values) {
    int first = inputs();
    double[] nodes = tape.numberPerNode(first + operations.length);
    System.arraycopy(x, 0, nodes, 0, n);
    System.arraycopy(constants, 0, nodes, n, constants.length);
    for (int k = 0; k < operations.length; k++) {
      nodes[first + k] = operations[k].value(nodes[left[k]], nodes[right[k]]);
    }
    for (int i = 0; i < outputs.length; i++) {
      values[i] = nodes[outputs[i]];
    }
    return nodes;
  }

  private void linearize(double[] nodes, Tape tape) {
    int first = inputs();
    for (int k = 0; k < operations.length; k++) {
      double a = nodes[left[k]];
      double b = nodes[right[k]];
      double v = nodes[first + k];
      tape.push(left[k], operations[k].byLeft(a, b, v), right[k], operations[k].byRight(a, b, v));
    }
  }
}

package org.paretolab.autodiff;

import org.paretolab.problem.Objectives;

/**
 * Formulas as straight-line code. The nodes are the n variables, then the constants, then one per
 * operation. Operation k acts on the earlier nodes operands[2k] and operands[2k + 1].
 */
record Program(int n, double[] constants, Operation[] operations, int[] operands, int[] outputs)
    implements Objectives {
  @Override
  public void values(double[] x, double[] values) {
    int first = n + constants.length;
    try (var tape = Tape.open(first)) {
      double[] nodes = inputs(x, tape);
      for (int k = 0; k < operations.length; k++) {
        nodes[first + k] = operations[k].value(nodes[operands[2 * k]], nodes[operands[2 * k + 1]]);
      }
      readOutputs(nodes, values);
    }
  }

  @Override
  public void jacobian(double[] x, double[][] jacobian) {
    valuesAndJacobian(x, new double[outputs.length], jacobian);
  }

  @Override
  public void valuesAndJacobian(double[] x, double[] values, double[][] jacobian) {
    try (var tape = Tape.open(n + constants.length)) {
      double[] nodes = inputs(x, tape);
      linearize(nodes, tape.load(operands));
      readOutputs(nodes, values);
      for (int i = 0; i < outputs.length; i++) {
        tape.gradient(outputs[i], values[i], jacobian[i]);
      }
    }
  }

  /** Space for the values of all nodes, with the variables and constants filled in. */
  private double[] inputs(double[] x, Tape tape) {
    double[] nodes = tape.numberPerNode(n + constants.length + operations.length);
    System.arraycopy(x, 0, nodes, 0, n);
    System.arraycopy(constants, 0, nodes, n, constants.length);
    return nodes;
  }

  private void linearize(double[] nodes, double[] partials) {
    int first = n + constants.length;
    for (int k = 0; k < operations.length; k++) {
      Operation operation = operations[k];
      double a = nodes[operands[2 * k]];
      double b = nodes[operands[2 * k + 1]];
      double v = operation.value(a, b);
      nodes[first + k] = v;
      partials[2 * k] = operation.byLeft(a, b, v);
      partials[2 * k + 1] = operation.byRight(a, b, v);
    }
  }

  private void readOutputs(double[] nodes, double[] values) {
    for (int i = 0; i < outputs.length; i++) {
      values[i] = nodes[outputs[i]];
    }
  }
}

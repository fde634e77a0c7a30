package org.paretolab.descent;

import org.paretolab.internal.Vectors;

/** The buffers of one point of a run. A run passes three of them around, and allocates no more. */
final class Point {
  final double[] x;

  /** F(x) as the problem gives it. */
  final double[] rawValues;

  /** The objectives that the method works on: turned by the cone, then scaled. */
  final double[] values;

  final double[][] gradients;

  /** The subproblem's direction, its dual weights, the slopes along it, and its optimal value. */
  final double[] v;

  final double[] weights;
  final double[] slopesAlongV;
  double theta = Double.NaN;

  Point(int n, int m, int workingObjectives) {
    x = new double[n];
    rawValues = new double[m];
    values = new double[workingObjectives];
    gradients = Vectors.zeros(workingObjectives, n);
    v = new double[n];
    weights = new double[workingObjectives];
    slopesAlongV = new double[workingObjectives];
  }
}

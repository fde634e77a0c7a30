package org.paretolab.front;

/**
 * Where a local solve ended, with all that a solve nearby can reuse.
 *
 * @param gradients those of the coordinates y
 * @param normal the multipliers λ of Σ λ_j ∇y_j = 0, which are normal to the front
 * @param residual the length of the scaled Lagrangian's gradient
 * @param settled whether the solve ended by itself, and not at a limit
 */
@SuppressWarnings("ArrayRecordComponent")
record Node(
    Sample sample,
    double[][] gradients,
    Curvature curvature,
    double[] normal,
    double residual,
    boolean settled) {
  double[] x() {
    return sample.x();
  }

  double[] y() {
    return sample.y();
  }
}

package org.paretolab.problem;

import org.jspecify.annotations.Nullable;

/** Objectives whose Jacobian comes from differences of their values, inside the constraint. */
record FiniteDifferences(Problem.Values function, @Nullable Region constraint)
    implements Objectives {
  private static final double RELATIVE_STEP = Math.cbrt(Math.ulp(1.0));

  @Override
  public void values(double[] x, double[] values) {
    ReturnedArrays.write(function, x, values);
  }

  @Override
  public void jacobian(double[] x, double[][] jacobian) {
    double[] ahead = new double[jacobian.length];
    double[] behind = new double[jacobian.length];
    for (int j = 0; j < x.length; j++) {
      double h = RELATIVE_STEP * Math.max(1, Math.abs(x[j]));
      double width = shifted(x, j, h, ahead) - shifted(x, j, -h, behind);
      for (int i = 0; i < jacobian.length; i++) {
        jacobian[i][j] = width == 0 ? 0 : (ahead[i] - behind[i]) / width;
      }
    }
  }

  private double shifted(double[] x, int j, double h, double[] values) {
    double[] y = x.clone();
    y[j] += h;
    y = constraint == null ? y : constraint.project(y);
    values(y, values);
    return y[j];
  }
}

package org.paretolab.front;

import java.util.Arrays;

/** The affine map that takes each coordinate of a set of vectors onto [0, 1]. */
record Scale(double[] least, double[] range) {
  /** A coordinate that is constant up to rounding keeps its own size as its unit. */
  static Scale of(double[][] rows) {
    double[] least = rows[0].clone();
    double[] range = rows[0].clone();
    for (double[] row : rows) {
      for (int i = 0; i < row.length; i++) {
        least[i] = Math.min(least[i], row[i]);
        range[i] = Math.max(range[i], row[i]);
      }
    }
    for (int i = 0; i < range.length; i++) {
      range[i] -= least[i];
      if (range[i] <= 1e-14 * Math.abs(least[i])) {
        range[i] = least[i] == 0 ? 1 : Math.abs(least[i]);
      }
    }
    return new Scale(least, range);
  }

  double[] apply(double[] y) {
    double[] scaled = new double[y.length];
    for (int i = 0; i < y.length; i++) {
      scaled[i] = (y[i] - least[i]) / range[i];
    }
    return scaled;
  }

  double[][] apply(double[][] rows) {
    return Arrays.stream(rows).map(this::apply).toArray(double[][]::new);
  }
}

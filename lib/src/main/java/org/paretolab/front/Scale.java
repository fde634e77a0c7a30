package org.paretolab.front;

import java.util.Arrays;
import java.util.List;
import org.paretolab.internal.Vectors;

/** The affine map that takes each coordinate of a set of vectors onto [0, 1]. */
@SuppressWarnings("ArrayRecordComponent")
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

  /** The nodes' scale. A range that a negligible move in x would cover is noise, and stays. */
  Scale fittedTo(List<Node> nodes, Domain domain) {
    double[] lowest = new double[least.length];
    double[] fitted = range.clone();
    for (int j = 0; j < fitted.length; j++) {
      lowest[j] = Double.POSITIVE_INFINITY;
      double highest = Double.NEGATIVE_INFINITY;
      double gentlest = Double.POSITIVE_INFINITY;
      for (Node node : nodes) {
        lowest[j] = Math.min(lowest[j], node.y()[j]);
        highest = Math.max(highest, node.y()[j]);
        gentlest = Math.min(gentlest, domain.slope(node.gradients()[j]));
      }
      if (highest - lowest[j] > 1e-9 * gentlest + 1e-13 * Math.abs(highest) + 1e-20 * range[j]) {
        fitted[j] = highest - lowest[j];
      }
    }
    return new Scale(lowest, fitted);
  }

  /** This scale, with ranges widened to reach y. */
  Scale including(double[] y) {
    double[] wider = new double[y.length];
    Arrays.setAll(wider, i -> Math.max(range[i], Math.abs(y[i] - least[i])));
    return new Scale(least, wider);
  }

  /** The y that scales to this. */
  double[] restore(double[] scaled) {
    double[] y = new double[scaled.length];
    Arrays.setAll(y, i -> least[i] + scaled[i] * range[i]);
    return y;
  }

  /** A normal to the front in scaled coordinates, as weights that sum to 1. */
  double[] weights(double[] normal) {
    double[] weights = new double[normal.length];
    Arrays.setAll(weights, i -> normal[i] * range[i]);
    Vectors.scale(1 / Rows.sum(weights), weights, weights);
    return weights;
  }

  /** The largest factor by which a range differs from the other scale's. */
  double change(Scale other) {
    double change = 1;
    for (int i = 0; i < range.length; i++) {
      change = Math.max(change, Math.max(range[i] / other.range[i], other.range[i] / range[i]));
    }
    return change;
  }

  double[][] apply(double[][] rows) {
    return Arrays.stream(rows).map(this::apply).toArray(double[][]::new);
  }
}

package org.paretolab.front;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.random.RandomGenerator;
import org.jspecify.annotations.Nullable;
import org.paretolab.problem.Box;
import org.paretolab.problem.Problem;
import org.paretolab.problem.Region;

/** Where a search may go, where it starts, and the natural unit of each variable. */
final class Domain {
  /** The condition ⟨normal, d⟩ ≤ room on a step d, whose boundary has this curvature. */
  @SuppressWarnings("ArrayRecordComponent")
  record Wall(double[] normal, double room, double curvature) {}

  final double[] lower;
  final double[] upper;
  final double[] unit;
  private final @Nullable Region constraint;
  private final Region starts;

  Domain(@Nullable Region constraint, Region starts) {
    this.constraint = constraint;
    this.starts = starts;
    int n = starts.dimension();
    lower = constraint == null ? filled(n, Double.NEGATIVE_INFINITY) : constraint.bounds().lower();
    upper = constraint == null ? filled(n, Double.POSITIVE_INFINITY) : constraint.bounds().upper();
    unit = starts.bounds().upper();
    double[] least = starts.bounds().lower();
    for (int i = 0; i < n; i++) {
      double width = Math.min(unit[i] - least[i], upper[i] - lower[i]);
      unit[i] = width > 0 ? width : Math.max(1, Math.abs(least[i]));
    }
  }

  /** A problem with no region starts in [-1, 1]ⁿ. */
  static Domain of(Problem problem) {
    return new Domain(
        problem.constraint().orElse(null),
        problem.startRegion().orElseGet(() -> Box.cube(problem.n(), -1, 1)));
  }

  boolean isConstrained() {
    return constraint != null;
  }

  Domain within(Box fence) {
    return new Domain(fence, starts);
  }

  double[] sample(RandomGenerator random) {
    return admit(starts.sample(random));
  }

  /** The point itself if it is feasible, else the nearest that is. */
  double[] admit(double[] x) {
    return constraint == null || constraint.contains(x) ? x : constraint.project(x);
  }

  /** x + t d, exactly on each bound that it meets up to rounding. */
  double[] moved(double[] x, double t, double[] d) {
    double[] moved = Rows.along(x, t, d);
    for (int i = 0; i < x.length; i++) {
      if (t * d[i] <= lower[i] - x[i]) {
        moved[i] = lower[i];
      } else if (t * d[i] >= upper[i] - x[i]) {
        moved[i] = upper[i];
      }
    }
    return moved;
  }

  /**
   * The box to search: the constraint's, or else the least that holds the starts and the points.
   */
  Box extent(List<double[]> points) {
    if (constraint != null) {
      return constraint.bounds();
    }
    double[] least = starts.bounds().lower();
    double[] most = starts.bounds().upper();
    for (double[] x : points) {
      for (int i = 0; i < x.length; i++) {
        least[i] = Math.min(least[i], x[i]);
        most[i] = Math.max(most[i], x[i]);
      }
    }
    return Box.of(least, most);
  }

  /** The largest entry of a step, in the variables' units. */
  double length(double[] step) {
    double length = 0;
    for (int i = 0; i < step.length; i++) {
      double entry = Math.abs(step[i]) / unit[i];
      length = entry <= length ? length : entry;
    }
    return length;
  }

  /** The largest entry of a gradient, per unit of its variable. */
  double slope(double[] gradient) {
    double slope = 0;
    for (int i = 0; i < gradient.length; i++) {
      double entry = Math.abs(gradient[i]) * unit[i];
      slope = entry <= slope ? slope : entry;
    }
    return slope;
  }

  /** The constraints beside the bounds, linearised at x. */
  List<Wall> walls(double[] x) {
    var walls = new ArrayList<Wall>();
    return walls;
  }

  private static double[] filled(int n, double value) {
    double[] array = new double[n];
    Arrays.fill(array, value);
    return array;
  }
}

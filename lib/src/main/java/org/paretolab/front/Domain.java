package org.paretolab.front;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.random.RandomGenerator;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.paretolab.descent.subproblem.Subproblems;
import org.paretolab.internal.Vectors;
import org.paretolab.internal.polyhedral.LinearConstraints;
import org.paretolab.problem.Ball;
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
  private final @Nullable LinearConstraints linear;
  private final Region starts;
  private final boolean fenced;

  Domain(@Nullable Region constraint, Region starts, boolean fenced) {
    this.fenced = fenced;
    this.constraint = constraint;
    this.starts = starts;
    linear =
        constraint == null || constraint instanceof Ball
            ? null
            : Subproblems.constraints(constraint);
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
        problem.startRegion().orElseGet(() -> Box.cube(problem.n(), -1, 1)),
        false);
  }

  boolean isConstrained() {
    return constraint != null;
  }

  Domain within(Box fence) {
    return new Domain(fence, starts, true);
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

  /** The box to search: the constraint's, or else the least that holds the starts and the nodes. */
  Box extent(List<Node> nodes) {
    if (constraint != null && !fenced) {
      return constraint.bounds();
    }
    double[] least = starts.bounds().lower();
    double[] most = starts.bounds().upper();
    for (Node node : nodes) {
      double[] x = node.x();
      for (int i = 0; i < x.length; i++) {
        least[i] = Math.min(least[i], x[i]);
        most[i] = Math.max(most[i], x[i]);
      }
    }
    return Box.of(least, most);
  }

  boolean touchesBound(double[] x) {
    return IntStream.range(0, x.length).anyMatch(i -> x[i] <= lower[i] || x[i] >= upper[i]);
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

  /** Whether no variable differs by as much as this many of its units. */
  boolean areWithin(double length, double[] a, double[] b) {
    for (int i = 0; i < a.length; i++) {
      if (Math.abs(a[i] - b[i]) >= length * unit[i]) {
        return false;
      }
    }
    return true;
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
    if (constraint instanceof Ball ball) {
      double[] outward = Rows.difference(x, ball.center());
      double room = (ball.radius() * ball.radius() - Vectors.dot(outward, outward)) / 2;
      walls.add(new Wall(outward, Math.max(0, room), 1));
    } else if (linear != null) {
      for (int k = 0; k < linear.rows().length; k++) {
        double[] row = linear.rows()[k];
        if (k < linear.equalities()) {
          walls.add(new Wall(row, 0, 0));
          walls.add(new Wall(Rows.along(row, -2, row), 0, 0));
        } else {
          walls.add(new Wall(row, Math.max(0, linear.slack(k, x)), 0));
        }
      }
    }
    return walls;
  }

  private static double[] filled(int n, double value) {
    double[] array = new double[n];
    Arrays.fill(array, value);
    return array;
  }
}

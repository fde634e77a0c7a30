package org.paretolab.front;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.paretolab.problem.Box;

/** Looks along a whole line through a point for other valleys of a goal, by values alone. */
final class LineScan {
  /** The grid is refined until it has this many points for each valley that it shows. */
  private static final int POINTS_PER_VALLEY = 5;

  private static final int MOST_POINTS = 256;
  private static final int PARABOLAS = 5;

  private record Probe(double t, double value, @Nullable Sample sample) {}

  private final Evaluator evaluator;
  private final Goal goal;
  private final Sample centre;
  private final double[] behind;
  private final double[] ahead;
  private final double start;

  /** The line runs along the axis across the box, with its ends projected onto the constraint. */
  LineScan(Evaluator evaluator, Goal goal, Sample centre, int axis, Box box) {
    this.evaluator = evaluator;
    this.goal = goal;
    this.centre = centre;
    double x = centre.x()[axis];
    double lower = Math.min(x, box.lower()[axis]);
    double upper = Math.max(x, box.upper()[axis]);
    behind = stepTo(axis, lower);
    ahead = stepTo(axis, upper);
    start = (x - lower) / (upper - lower);
  }

  /** The bottom of the lowest valley beside the centre's own, if the line shows one. */
  @Nullable Sample otherValley(int points) {
    if (Double.isNaN(start)) {
      return null; // the variable is fixed
    }
    List<Probe> grid = grid(points);
    var lowest = new Probe(start, Double.POSITIVE_INFINITY, null);
    List<Integer> dips = dips(grid);
    int middle = grid.stream().map(Probe::t).toList().indexOf(start);
    // A lone dip next to the centre shows only that the centre's solve was rough.
    int own = dips.size() == 1 ? 1 : 0;
    for (int i : dips) {
      Probe dip = grid.get(i);
      if (Math.abs(i - middle) > own) {
        boolean inner = i > 0 && i < grid.size() - 1;
        Probe bottom = inner ? bottom(grid.get(i - 1), dip, grid.get(i + 1)) : dip;
        lowest = bottom.value() < lowest.value() ? bottom : lowest;
      }
    }
    return lowest.sample();
  }

  private double[] stepTo(int axis, double value) {
    double[] end = centre.x().clone();
    end[axis] = value;
    return Rows.difference(evaluator.domain().admit(end), centre.x());
  }

  /** The centre and an even grid at a random offset, halved while it shows many valleys. */
  private List<Probe> grid(int points) {
    var grid = new ArrayList<Probe>(List.of(new Probe(start, goal.at(centre), centre)));
    double offset = evaluator.random.nextDouble();
    for (int count = points; ; count = grid.size() - 1) {
      for (int i = 0; i < count; i++) {
        grid.add(probe((i + offset) / count));
      }
      grid.sort(Comparator.comparingDouble(Probe::t));
      int valleys = dips(grid).size();
      if (valleys < 2
          || grid.size() > Math.min(MOST_POINTS / 2, Math.max(32, POINTS_PER_VALLEY * valleys))) {
        return grid;
      }
      offset = ((count == grid.size() - 1 ? offset : 2 * offset) + 0.5) % 1;
    }
  }

  private static List<Integer> dips(List<Probe> grid) {
    var dips = new ArrayList<Integer>();
    for (int i = 0; i < grid.size(); i++) {
      double value = grid.get(i).value();
      double clear = value + 1e-14 * (1 + Math.abs(value));
      if ((i == 0 || clear < grid.get(i - 1).value())
          && (i == grid.size() - 1 || clear < grid.get(i + 1).value())) {
        dips.add(i);
      }
    }
    return dips;
  }

  /** Successive parabolas, until the valley is known or is plainly higher than the centre. */
  private Probe bottom(Probe first, Probe middle, Probe last) {
    Probe a = first;
    Probe b = middle;
    Probe c = last;
    for (int count = 0; count < PARABOLAS; count++) {
      double left = (b.value() - a.value()) / (b.t() - a.t());
      double right = (c.value() - b.value()) / (c.t() - b.t());
      double t = (a.t() + b.t() - left * (c.t() - a.t()) / (right - left)) / 2;
      double rise = Math.max(a.value(), c.value()) - b.value();
      if (!(a.t() < t && t < c.t()) || t == b.t() || b.value() - rise > goal.at(centre)) {
        break;
      }
      Probe next = probe(t);
      if (next.value() < b.value()) {
        a = t < b.t() ? a : b;
        c = t < b.t() ? b : c;
        b = next;
      } else {
        a = t < b.t() ? next : a;
        c = t < b.t() ? c : next;
      }
    }
    return b;
  }

  private Probe probe(double t) {
    Sample sample =
        evaluator.sample(
            t < start
                ? Rows.along(centre.x(), 1 - t / start, behind)
                : Rows.along(centre.x(), (t - start) / (1 - start), ahead));
    return new Probe(t, sample == null ? Double.POSITIVE_INFINITY : goal.at(sample), sample);
  }
}

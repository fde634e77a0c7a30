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

  /** The line is cut to the box, and its ends are projected onto the constraint. */
  LineScan(Evaluator evaluator, Goal goal, Sample centre, double[] direction, Box box) {
    this.evaluator = evaluator;
    this.goal = goal;
    this.centre = centre;
    double[] x = centre.x();
    double[] lower = box.lower();
    double[] upper = box.upper();
    double back = Double.POSITIVE_INFINITY;
    double forth = Double.POSITIVE_INFINITY;
    for (int i = 0; i < x.length; i++) {
      if (direction[i] != 0) {
        double down = Math.max(0, x[i] - lower[i]) / Math.abs(direction[i]);
        double up = Math.max(0, upper[i] - x[i]) / Math.abs(direction[i]);
        back = Math.min(back, direction[i] > 0 ? down : up);
        forth = Math.min(forth, direction[i] > 0 ? up : down);
      }
    }
    behind = Rows.difference(evaluator.domain().admit(Rows.along(x, -back, direction)), x);
    ahead = Rows.difference(evaluator.domain().admit(Rows.along(x, forth, direction)), x);
    start = back / (back + forth);
  }

  /** The bottoms of the valleys other than the centre's own, best first. */
  List<Sample> valleys(int points) {
    if (Double.isNaN(start)) {
      return List.of();
    }
    var own = new Probe(start, goal.at(centre), centre);
    var grid = new ArrayList<Probe>(List.of(own));
    double offset = evaluator.random.nextDouble();
    List<Integer> dips;
    for (int count = points; ; count = grid.size() - 1) {
      for (int i = 0; i < count; i++) {
        grid.add(probe((i + offset) / count));
      }
      grid.sort(Comparator.comparingDouble(Probe::t));
      dips = dips(grid);
      if (dips.size() < 2
          || grid.size() > Math.max(32, POINTS_PER_VALLEY * dips.size())
          || grid.size() > MOST_POINTS / 2) {
        break;
      }
      offset = ((count == grid.size() - 1 ? offset : 2 * offset) + 0.5) % 1;
    }
    var bottoms = new ArrayList<Sample>();
    for (int i : dips) {
      Sample bottom = grid.get(i).sample();
      if (grid.get(i).t() == start) {
        continue;
      }
      if (i > 0 && i < grid.size() - 1) {
        bottom = bottom(grid.get(i - 1), grid.get(i), grid.get(i + 1)).sample();
      }
      if (bottom != null) {
        bottoms.add(bottom);
      }
    }
    bottoms.sort(Comparator.comparingDouble(goal::at));
    return bottoms;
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

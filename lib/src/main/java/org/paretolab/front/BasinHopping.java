package org.paretolab.front;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.paretolab.front.Corrector.Accuracy;
import org.paretolab.internal.Vectors;
import org.paretolab.problem.Box;

/**
 * The global phase: looks for lower minima of one weighted sum than the archive has.
 *
 * <p>It scans along the axes, which settles a separable problem. Where that shows many valleys, it
 * can also hop from minimum to minimum (Wales and Doye, J. Phys. Chem. A 101, 1997), by moves that
 * depend on no axes.
 */
final class BasinHopping {
  /** A sweep spends about this many values on axes that show no second valley. */
  private static final int VALUES_PER_SWEEP = 600;

  private static final int FAILURES_PER_VARIABLE = 30;
  private static final int MINIMA_KEPT = 30;
  private static final int MINIMA_AVERAGED = 5;
  private static final int TRIALS_PER_HOP = 30;
  private static final int ITERATIONS_PER_HOP = 30;

  /** Minima closer than this, in the variables' units, are the same. */
  private static final double SAME = 3e-3;

  private final Evaluator evaluator;
  private final Archive archive;
  private final Goal goal;
  private final double significant;
  private final Box box;

  /** The lowest distinct minima, best first. */
  private final List<Node> minima = new ArrayList<>();

  /** The best other valley along each axis of the last sweep that showed one. */
  private final List<Sample> valleys = new ArrayList<>();

  private int failures;

  BasinHopping(Evaluator evaluator, Archive archive, double[] weights) {
    this.evaluator = evaluator;
    this.archive = archive;
    goal = Goal.sum(archive.scale(), weights);
    significant = 1e-4 * Arrays.stream(weights).min().orElseThrow();
    box = evaluator.domain().extent(archive.nodes());
    minima.add(archive.best(goal));
  }

  /** Whether the last sweep met another valley. */
  boolean isRugged() {
    return !valleys.isEmpty();
  }

  /** Sweeps, each time followed by a few local solves, while that pays; whether it ever did. */
  boolean improvesBySweeps() {
    remember(corrector().from(best()));
    double first = lowest();
    double before;
    do {
      before = lowest();
      evaluator.spending(0.7 * evaluator.remaining(), this::sweep);
      valleys.sort(Comparator.comparingDouble(goal::at));
      for (Sample valley : valleys.subList(0, Math.min(2, valleys.size()))) {
        remember(corrector().from(valley, best().curvature()));
      }
      remember(corrector().from(evaluator.domain().sample(evaluator.random), Curvature.NONE));
    } while (lowest() < before - significant);
    return lowest() < first - significant;
  }

  /** Hops until many in a row have failed; whether any succeeded. */
  boolean improvesByHops() {
    double first = lowest();
    long patience = valleys.size() < 2 ? 0 : (long) FAILURES_PER_VARIABLE * box.dimension();

    for (int hop = 0; failures < patience && evaluator.affords(2 * TRIALS_PER_HOP); hop++) {
      double before = lowest();
      Sample start =
          hop % 6 == 0 || minima.size() < MINIMA_AVERAGED
              ? randomMove()
              : hop % 6 == 3 ? averageMove() : differentialMove();
      if (start != null) {
        remember(corrector().from(start, best().curvature()));
      }
      failures = lowest() < before - significant ? 0 : failures + 1;
    }
    return lowest() < first - significant;
  }

  /** Scans along each axis in turn, moving at once to any lower valley. */
  private void sweep() {
    int n = box.dimension();
    var axes = new ArrayList<>(IntStream.range(0, n).boxed().toList());
    Collections.shuffle(axes, new Random(evaluator.random.nextLong()));
    long values = Math.min(VALUES_PER_SWEEP, evaluator.remaining() / 2);
    int points = (int) Math.max(8, Math.min(64, values / n));
    Sample current = best().sample();
    valleys.clear();
    int idle = 0;
    for (int axis : axes) {
      if (!evaluator.affords(points) || idle > VALUES_PER_SWEEP) {
        break;
      }
      Sample valley = new LineScan(evaluator, goal, current, axis, box).otherValley(points);
      idle = valley == null ? idle + points : 0;
      if (valley != null) {
        valleys.add(valley);
        current = goal.at(valley) < goal.at(current) ? valley : current;
      }
    }
  }

  /** A step in a random direction, of 3% to 30% of the region. */
  private @Nullable Sample randomMove() {
    Domain domain = evaluator.domain();
    double[] step = new double[box.dimension()];
    Arrays.setAll(step, i -> domain.unit[i] * evaluator.random.nextGaussian());
    double length = 0.3 * Math.pow(10, -evaluator.random.nextDouble());
    return evaluator.sample(Rows.along(best().x(), length / domain.length(step), step));
  }

  /** Low minima tend to surround a lower one. */
  private @Nullable Sample averageMove() {
    double[] mean = new double[box.dimension()];
    for (int count = 0; count < MINIMA_AVERAGED; count++) {
      Vectors.addScaled(1.0 / MINIMA_AVERAGED, anyMinimum(), mean);
    }
    return evaluator.sample(mean);
  }

  /**
   * The best of several steps by the difference of two minima, which repeats the valleys' pattern
   * in whatever directions it lies (Storn and Price, J. Global Optim. 11, 1997).
   */
  private @Nullable Sample differentialMove() {
    Sample chosen = null;
    for (int trial = 0; trial < TRIALS_PER_HOP; trial++) {
      double[] x = Rows.along(best().x(), 1, Rows.difference(anyMinimum(), anyMinimum()));
      Sample sample = indexOfMinimumAt(x) < 0 ? evaluator.sample(x) : null;
      if (sample != null && (chosen == null || goal.at(sample) < goal.at(chosen))) {
        chosen = sample;
      }
    }
    return chosen;
  }

  private void remember(@Nullable Node node) {
    if (node == null) {
      return;
    }
    archive.add(node);
    int same = indexOfMinimumAt(node.x());
    if (same < 0) {
      minima.add(node);
    } else if (goal.at(node.sample()) <= goal.at(minima.get(same).sample())) {
      minima.set(same, node);
    }
    minima.sort(Comparator.comparingDouble(minimum -> goal.at(minimum.sample())));
    minima.subList(Math.min(MINIMA_KEPT, minima.size()), minima.size()).clear();
  }

  private int indexOfMinimumAt(double[] x) {
    for (int i = 0; i < minima.size(); i++) {
      if (evaluator.domain().areWithin(SAME, minima.get(i).x(), x)) {
        return i;
      }
    }
    return -1;
  }

  private Node best() {
    return minima.get(0);
  }

  private double lowest() {
    return goal.at(best().sample());
  }

  private double[] anyMinimum() {
    return minima.get(evaluator.random.nextInt(minima.size())).x();
  }

  private Corrector corrector() {
    var accuracy = new Accuracy(significant, 100 * significant, ITERATIONS_PER_HOP);
    return new Corrector(evaluator, goal, accuracy);
  }
}

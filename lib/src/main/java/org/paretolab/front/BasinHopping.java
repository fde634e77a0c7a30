package org.paretolab.front;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.paretolab.front.Corrector.Accuracy;
import org.paretolab.problem.Box;

/** The global phase: looks for better local minima of one goal than the archive has. */
final class BasinHopping {
  private static final double SIGNIFICANT = 1e-4;
  private static final int VALUES_PER_SWEEP = 600;

  private final Evaluator evaluator;
  private final Archive archive;
  private final Goal goal;
  private final Box box;
  private final List<Sample> rivals = new ArrayList<>();
  private Node best;

  BasinHopping(Evaluator evaluator, Archive archive, Goal goal) {
    this.evaluator = evaluator;
    this.archive = archive;
    this.goal = goal;
    best = new Corrector(evaluator, goal, Accuracy.ROUGH).from(archive.best(goal));
    archive.add(best);
    box = evaluator.domain().extent(archive.nodes().stream().map(Node::x).toList());
  }

  /** One sweep and a few local solves; whether they improved the goal. */
  boolean improves() {
    double before = goal.at(best.sample());
    rivals.clear();
    evaluator.spending(0.7 * evaluator.remaining(), this::sweep);
    rivals.sort(Comparator.comparingDouble(goal::at));
    for (Sample rival : rivals.subList(0, Math.min(2, rivals.size()))) {
      descendFrom(rival, best.curvature());
    }
    descendFrom(evaluator.sample(evaluator.domain().sample(evaluator.random)), Curvature.NONE);
    return goal.at(best.sample()) < before - SIGNIFICANT;
  }

  /** Scans along each axis in turn, moving at once to any lower valley. */
  private void sweep() {
    int n = best.x().length;
    var axes = new ArrayList<>(IntStream.range(0, n).boxed().toList());
    Collections.shuffle(axes, new Random(evaluator.random.nextLong()));
    int points =
        (int) Math.max(8, Math.min(64, Math.min(VALUES_PER_SWEEP, evaluator.remaining() / 2) / n));
    Sample current = best.sample();
    int idle = 0;
    for (int axis : axes) {
      if (!evaluator.affords(points + 5 * Evaluator.ITERATE_COST) || idle > VALUES_PER_SWEEP) {
        break;
      }
      double[] direction = new double[n];
      direction[axis] = 1;
      List<Sample> valleys = new LineScan(evaluator, goal, current, direction, box).valleys(points);
      idle = valleys.isEmpty() ? idle + points : 0;
      if (!valleys.isEmpty() && goal.at(valleys.get(0)) < goal.at(current)) {
        current = valleys.get(0);
      } else if (!valleys.isEmpty()) {
        rivals.add(valleys.get(0));
      }
    }
    if (goal.at(current) < goal.at(best.sample())) {
      rivals.clear();
      rivals.add(current);
    }
  }

  private void descendFrom(@Nullable Sample start, Curvature curvature) {
    Node node =
        start == null
            ? null
            : new Corrector(evaluator, goal, Accuracy.ROUGH).from(start, curvature);
    archive.add(node);
    if (node != null && goal.at(node.sample()) < goal.at(best.sample())) {
      best = node;
    }
  }
}

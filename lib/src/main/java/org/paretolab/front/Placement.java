package org.paretolab.front;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.paretolab.front.Corrector.Accuracy;
import org.paretolab.internal.Vectors;

/**
 * The last phase: spreads targets evenly over the archive's model of the front, and solves each.
 */
final class Placement {
  /** Scaled values closer than this are the same. */
  private static final double SAME = 1e-6;

  private static final int EXTRA_PASSES = 3;

  /** Weights on the last three solved points that continue a line and a parabola through them. */
  private static final double[][] EXTRAPOLATIONS = {{2, -1, 0}, {3, -3, 1}};

  private record Attempt(Corrector corrector, Node node) {}

  private final Evaluator evaluator;
  private final Archive archive;
  private final double spacing;
  private final List<Attempt> attempts = new ArrayList<>();

  Placement(Evaluator evaluator, Archive archive, double spacing) {
    this.evaluator = evaluator;
    this.archive = archive;
    this.spacing = spacing;
  }

  /** At most so many nondominated nodes, the extremes among them. */
  List<Node> place(int points) {
    Shape shape = shape();
    List<Node> extremes = shape.extremes().stream().limit(points).toList();
    long affordable =
        evaluator.affordsIterate() ? evaluator.remaining() / Evaluator.ITERATE_COST : 0;
    int count = (int) Math.min(affordable, points - extremes.size());
    List<Target> targets = count > 0 ? shape.targets(count) : List.of();
    for (int i = 0; i < targets.size(); i++) {
      Target target = targets.get(i);
      evaluator.spending(
          (double) evaluator.remaining() / (targets.size() - i), () -> solve(target));
    }
    finishUnsettled();
    var chosen = new Archive(archive.scale());
    extremes.forEach(extreme -> chosen.add(tightened(polished(extreme))));
    attempts.forEach(attempt -> offer(polished(attempt.node()), chosen));
    fillHoles(chosen, points);
    return chosen.nodes();
  }

  private Shape shape() {
    Optional<Shape> curve =
        Curve.through(archive.nodes(), archive.scale(), 1.05 * Continuation.WIDEST_GAP * spacing);
    return curve.orElseGet(
        () -> new Surface(archive.nodes(), archive.scale(), 2 * spacing, evaluator.random));
  }

  private void solve(Target target) {
    Goal goal = goalAt(target.y(), target.normal());
    var corrector = new Corrector(evaluator, goal, Accuracy.FINE);
    Node node = fromPrediction(target, goal, corrector);
    // Nodes that are close in value may be far apart in x, and then the prediction is useless.
    if (node == null
        || (node.settled() && archive.distance(node.y(), target.y()) > 0.2 * spacing)) {
      Node second = corrector.from(target.nearest());
      node = node == null || goal.at(second.sample()) < goal.at(node.sample()) ? second : node;
    }
    attempts.add(new Attempt(corrector, node));
  }

  /**
   * Solves from the target's interpolated x or, if it is better, from an extrapolation of the
   * points just solved: on a bent Pareto set those are nearer and more exact than the cover's
   * nodes.
   */
  private @Nullable Node fromPrediction(Target target, Goal goal, Corrector corrector) {
    Sample start = evaluator.affordsIterate() ? evaluator.sample(target.x()) : null;
    if (start == null) {
      return null;
    }
    List<Node> latest =
        Stream.of(1, 2, 3)
            .filter(back -> back <= attempts.size())
            .map(back -> attempts.get(attempts.size() - back).node())
            .filter(node -> archive.distance(node.y(), target.y()) < 3 * spacing)
            .toList();
    if (latest.size() < 3) {
      return corrector.from(start, target.nearest().curvature());
    }
    for (double[] weights : EXTRAPOLATIONS) {
      Sample other =
          evaluator.affordsIterate() ? evaluator.sample(Target.among(latest, weights).x()) : null;
      if (other != null && goal.at(other) < goal.at(start)) {
        start = other;
      }
    }
    return corrector.from(start, latest.get(0).curvature());
  }

  /** Shares what the easy solves have left among the hard ones. */
  private void finishUnsettled() {
    for (int pass = 0; pass < EXTRA_PASSES; pass++) {
      long left = attempts.stream().filter(attempt -> !attempt.node().settled()).count();
      for (int i = 0; i < attempts.size(); i++) {
        int index = i;
        Corrector corrector = attempts.get(i).corrector();
        Node node = attempts.get(i).node();
        if (!node.settled()) {
          evaluator.spending(
              Math.max(2 * Evaluator.ITERATE_COST, (double) evaluator.remaining() / left--),
              () -> attempts.set(index, new Attempt(corrector, corrector.from(node))));
        }
      }
    }
  }

  /** Takes the node, unless it repeats another or the archive clearly beats it. */
  private void offer(Node node, Archive chosen) {
    double[] better = Rows.along(node.y(), -1e-4, archive.scale().range());
    if (archive.admits(better) && chosen.clearance(node.y()) > SAME) {
      chosen.add(node);
    }
  }

  /** Where targets were unaffordable or failed, nodes of the archive fill the widest holes. */
  private void fillHoles(Archive chosen, int points) {
    List<Node> spare = archive.nodes();
    double[] hole = spare.stream().mapToDouble(node -> chosen.clearance(node.y())).toArray();
    while (chosen.size() < points && Vectors.max(hole) > SAME) {
      int widest = Rows.argmax(hole);
      Node node = spare.get(widest);
      offer(polished(node), chosen);
      Arrays.setAll(hole, i -> Math.min(hole[i], archive.distance(spare.get(i).y(), node.y())));
    }
  }

  private Node polished(Node node) {
    return node.residual() <= Accuracy.FINE.residual()
        ? node
        : new Corrector(evaluator, goalAt(node.y(), node.normal()), Accuracy.FINE).from(node);
  }

  /** At an extreme some objectives weigh so little that ordinary accuracy leaves them loose. */
  private Node tightened(Node node) {
    Node tight =
        new Corrector(evaluator, goalAt(node.y(), node.normal()), Accuracy.FULL).from(node);
    return archive.covers(tight.y(), node.y()) ? tight : node;
  }

  private Goal goalAt(double[] y, double[] normal) {
    return Goal.near(archive.scale(), y, normal, 0.1 * Math.min(spacing, 0.1));
  }
}

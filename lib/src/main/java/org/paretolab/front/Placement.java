package org.paretolab.front;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.paretolab.front.Corrector.Accuracy;

/**
 * The last phase: spreads targets evenly over the archive's model of the front, and solves each.
 */
final class Placement {
  private final Evaluator evaluator;
  private final Archive archive;
  private final double spacing;
  private final List<Node> chosen = new ArrayList<>();
  private final List<Goal> goals = new ArrayList<>();

  Placement(Evaluator evaluator, Archive archive, double spacing) {
    this.evaluator = evaluator;
    this.archive = archive;
    this.spacing = Math.min(spacing, 10);
  }

  /** At most so many nondominated nodes, the extremes among them. */
  List<Node> place(int points) {
    List<Node> nodes = archive.nodes();
    Optional<Curve> curve = Curve.through(nodes, archive.scale());
    List<Node> corners;
    List<Target> targets;
    long affordable = evaluator.affords(1) ? evaluator.remaining() / Evaluator.ITERATE_COST : 0;
    if (curve.isPresent()) {
      corners = curve.get().ends();
      int count = (int) Math.min(affordable, points - corners.size());
      targets = curve.get().targets(count, 1.05 * Continuation.WIDEST_GAP * spacing);
    } else {
      var surface = new Surface(nodes, archive.scale(), 2 * spacing, evaluator.random);
      corners = surface.corners();
      int count = (int) Math.min(affordable, points - corners.size());
      targets = count > 0 ? surface.targets(count, corners) : List.of();
    }
    for (Node corner : corners.subList(0, Math.min(points, corners.size()))) {
      chosen.add(corner);
      goals.add(goalAt(corner.y(), corner.normal()));
    }
    for (int i = 0; i < targets.size(); i++) {
      Target target = targets.get(i);
      evaluator.spending(
          (double) evaluator.remaining() / (targets.size() - i), () -> solve(target));
    }
    finishUnsettled();
    return completed(points);
  }

  private Goal goalAt(double[] y, double[] normal) {
    return Goal.near(archive.scale(), y, normal, 0.1 * Math.min(spacing, 0.1));
  }

  private void solve(Target target) {
    Goal goal = goalAt(target.y(), target.normal());
    var corrector = new Corrector(evaluator, goal, Accuracy.FINE);
    Node node = corrector.from(target.x(), target.nearest().curvature());
    // Nodes that are close in value may be far apart in x, and then the prediction is useless.
    if (node == null
        || (node.settled() && goal.at(node.sample()) > goal.at(target.nearest().sample()))) {
      node = corrector.from(target.nearest());
    }
    chosen.add(node);
    goals.add(goal);
  }

  /** Shares what the easy solves have left among the hard ones. */
  private void finishUnsettled() {
    for (int pass = 0; pass < 3; pass++) {
      long left = chosen.stream().filter(node -> !node.settled()).count();
      for (int i = 0; i < chosen.size(); i++) {
        if (!chosen.get(i).settled()) {
          int index = i;
          var corrector = new Corrector(evaluator, goals.get(i), Accuracy.FINE);
          evaluator.spending(
              Math.max(2 * Evaluator.ITERATE_COST, (double) evaluator.remaining() / left--),
              () -> chosen.set(index, corrector.from(chosen.get(index))));
        }
      }
    }
  }

  /** Drops what is dominated or repeated, and fills the widest holes from the archive. */
  private List<Node> completed(int points) {
    var result = new Archive(archive.scale());
    for (Node node : chosen) {
      if (Rows.clearance(archive.scale().apply(node.y()), result.sites()) > 1e-6) {
        result.add(node);
      }
    }
    var spare = new ArrayList<>(archive.nodes());
    while (result.size() < points && !spare.isEmpty()) {
      List<double[]> sites = result.sites();
      Node node =
          spare.remove(
              Rows.argmin(spare, s -> -Rows.clearance(archive.scale().apply(s.y()), sites)));
      if (Rows.clearance(archive.scale().apply(node.y()), sites) <= 1e-6) {
        break;
      }
      result.add(
          new Corrector(evaluator, goalAt(node.y(), node.normal()), Accuracy.FINE).from(node));
    }
    return result.nodes();
  }
}

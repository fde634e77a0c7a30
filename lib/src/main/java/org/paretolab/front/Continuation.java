package org.paretolab.front;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.paretolab.front.Corrector.Accuracy;

/**
 * Covers the front with nodes a spacing h apart, for ever smaller h. It fills the gaps between
 * neighbours, and steps along the tangents wherever no node lies yet; that finds the front's edges,
 * whatever its dimension (after Hillermeier, J. Optim. Theory Appl. 110, 2001). Serves one cover.
 */
final class Continuation {
  /** Neighbours more than this many spacings apart get a node between them, if there is one. */
  static final double WIDEST_GAP = 1.5;

  static final double COARSEST = 0.25;

  private static final int FIRST_NODES = 16;
  private static final double FINEST = 1e-3;
  private static final int MOST_LEVELS = 40;

  /** A place is tried if it lies this many spacings from every node and every earlier try. */
  private static final double CLEARANCE = 0.7;

  /** A level is repeated if it changed the scale by more than this factor. */
  private static final double STEADY = 1.3;

  private static final int BISECTIONS = 4;

  /**
   * What a cover achieved.
   *
   * @param spacing the finest at which no gap was left untried
   * @param complete false if the allowance ran out first
   */
  record Cover(double spacing, boolean complete) {}

  /** A step along the front that ended on a dominated part of it. */
  @SuppressWarnings("ArrayRecordComponent")
  private record Overshoot(Node from, double[] aim) {}

  private final Evaluator evaluator;
  private final Archive archive;
  private final Deque<Node> unfilled = new ArrayDeque<>();
  private final List<double[]> gapsTried = new ArrayList<>();
  private final List<double[]> stepsTried = new ArrayList<>();
  private final Deque<Overshoot> overshoots = new ArrayDeque<>();
  private final double coarsest;
  private double h;
  private double spacing = 1;

  Continuation(Evaluator evaluator, Archive archive) {
    this.evaluator = evaluator;
    this.archive = archive;
    // In many dimensions a first level at the usual spacing would be too large to finish.
    coarsest = Math.max(COARSEST, Math.pow(FIRST_NODES, -1.0 / (evaluator.coordinates() - 1)));
    h = coarsest;
  }

  /** Refines until there are about so many nodes, or the allowance is spent. */
  Cover cover(int wanted) {
    boolean complete = evaluator.succeedsWith(0.9 * evaluator.remaining(), () -> refines(wanted));
    overshoots.forEach(this::sharpenEdge);
    return new Cover(spacing, complete);
  }

  private boolean refines(int wanted) {
    // Each level should about double the number of nodes.
    double ratio = evaluator.coordinates() == 2 ? 2 : evaluator.coordinates() == 3 ? 1.5 : 1.25;
    for (int level = 0; level < MOST_LEVELS && h > FINEST; level++) {
      if (!completesLevel(archive.size() + 3 * wanted)) {
        return evaluator.affordsIterate();
      }
      double change = archive.rescale(evaluator.domain());
      spacing = Math.min(1, h * change);
      if (change > STEADY) {
        h = Math.min(coarsest, spacing / STEADY);
      } else if (archive.size() == 1 || archive.sizeAt(0.6 * h) >= wanted) {
        break;
      } else {
        h /= ratio;
      }
    }
    return true;
  }

  private boolean completesLevel(int mostNodes) {
    gapsTried.clear();
    stepsTried.clear();
    unfilled.addAll(archive.nodes());
    var filled = new ArrayDeque<Node>();
    while (evaluator.affordsIterate() && archive.size() < mostNodes) {
      // Interpolation predicts better than a tangent does, so it goes first.
      if (!unfilled.isEmpty()) {
        filled.add(unfilled.element());
        fillGaps(unfilled.remove());
      } else if (!filled.isEmpty()) {
        spacing = Math.min(spacing, h);
        stepOut(filled.remove());
      } else {
        return true;
      }
    }
    return false;
  }

  private void fillGaps(Node node) {
    for (Node other : archive.neighbours(node)) {
      double width = archive.distance(node.y(), other.y()) / h;
      double[] middle = Rows.halfway(node.y(), other.y());
      if (width <= WIDEST_GAP || !claims(middle, gapsTried)) {
        continue;
      }
      if (width > 4) {
        // A wide gap is probed somewhere new at each level, as it may hide a piece.
        probe(Target.between(node, other, evaluator.random.nextDouble(0.15, 0.85)));
        continue;
      }
      probe(Target.between(node, other, 0.5));
      // Nodes that are close in value may be far apart in x, and then only a step joins them.
      for (Node end : List.of(node, other)) {
        if (archive.clearance(middle) > CLEARANCE * h) {
          keep(step(end, middle));
        }
      }
    }
  }

  private void stepOut(Node node) {
    if (!archive.holds(node)) {
      return;
    }
    Scale scale = archive.scale();
    for (double[] tangent : Geometry.tangents(scale.weights(node.normal()), evaluator.random)) {
      for (int sign = -1; sign <= 1; sign += 2) {
        double[] aim = scale.restore(Rows.along(scale.apply(node.y()), sign * h, tangent));
        if (claims(aim, stepsTried)) {
          Node reached = step(node, aim);
          if (!archive.admits(reached.y()) && archive.distance(reached.y(), node.y()) > 0.3 * h) {
            overshoots.addFirst(new Overshoot(node, aim));
          }
          keep(reached);
          if (archive.distance(reached.y(), aim) > 0.5 * h) {
            keep(Plateau.leave(evaluator, archive, reached, aim, h));
          }
        }
      }
    }
    if (archive.sizeWithin(node.y(), 2 * h) == 1) {
      leaveStationaryPoint(node);
    }
  }

  /** At a corner of a concave front no tangent leads away, but a nudge towards a neighbour does. */
  private void leaveStationaryPoint(Node node) {
    for (Node other : archive.neighbours(node)) {
      double[] aim = Target.between(node, other, h / archive.distance(node.y(), other.y())).y();
      probe(Target.between(node, other, 0.02).movedTo(aim));
    }
  }

  /** Bisects for the place where a piece passes into the shadow of another. */
  private void sharpenEdge(Overshoot overshoot) {
    Node inside = overshoot.from();
    double[] outside = overshoot.aim();
    if (!archive.holds(inside)
        || archive.clearance(outside) < 0.99 * archive.distance(outside, inside.y())) {
      return; // the edge has moved on since
    }
    for (int count = 0; count < BISECTIONS; count++) {
      double[] middle = Rows.halfway(inside.y(), outside);
      Node reached = step(inside, middle);
      if (archive.add(reached)) {
        inside = reached;
      } else {
        outside = middle;
      }
    }
  }

  /** Solves from a prediction. One that misses by far is no place for a neighbour's curvature. */
  private void probe(Target target) {
    Sample start = evaluator.sample(target.x());
    if (start != null) {
      boolean missed = archive.distance(start.y(), target.y()) > h;
      Goal goal = Goal.near(archive.scale(), target.y(), target.normal(), 0.1 * h);
      keep(
          new Corrector(evaluator, goal, Accuracy.ROUGH)
              .from(start, missed ? Curvature.NONE : target.nearest().curvature()));
    }
  }

  /** Solves from a node. The goal is soft, since the aim may lie beyond the front's edge. */
  private Node step(Node from, double[] aim) {
    Goal goal = Goal.near(archive.scale(), aim, from.normal(), 0.5 * h);
    return new Corrector(evaluator, goal, Accuracy.ROUGH).from(from);
  }

  private boolean claims(double[] y, List<double[]> tried) {
    double[] site = archive.scale().apply(y);
    return archive.clearance(y) > CLEARANCE * h
        && Rows.clearance(site, tried) > CLEARANCE * h
        && tried.add(site);
  }

  /** A node close to another may still mark an edge, but only one on new ground is pursued. */
  private void keep(@Nullable Node node) {
    if (node != null) {
      double clearance = archive.clearance(node.y());
      if (clearance > 0.05 * h && archive.add(node) && clearance > 0.3 * h) {
        unfilled.add(node);
      }
    }
  }
}

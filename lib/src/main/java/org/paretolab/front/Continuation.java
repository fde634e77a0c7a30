package org.paretolab.front;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Deque;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.paretolab.front.Corrector.Accuracy;
import org.paretolab.internal.Vectors;

/**
 * Covers the front with nodes a spacing h apart, for ever smaller h. It fills the gaps between
 * neighbours, and steps along the tangents wherever no node lies yet; that finds the front's edges,
 * whatever its dimension (after Hillermeier, J. Optim. Theory Appl. 110, 2001).
 */
final class Continuation {
  private static final double COARSEST = 0.5;
  private static final double FINEST = 1e-3;

  /** Neighbours more than this many spacings apart get a node between them, if there is one. */
  static final double WIDEST_GAP = 1.5;

  /** A step is tried if it ends this many spacings from every node and every earlier try. */
  private static final double CLEARANCE = 0.7;

  private final Evaluator evaluator;
  private final Archive archive;
  private final Deque<Node> pending = new ArrayDeque<>();
  private final List<double[]> tried = new ArrayList<>();
  private List<Node> nodes = List.of();
  private List<double[]> sites = List.of();
  private double h = COARSEST;
  private double spacing = Double.POSITIVE_INFINITY;

  Continuation(Evaluator evaluator, Archive archive) {
    this.evaluator = evaluator;
    this.archive = archive;
  }

  /** The finest spacing at which the cover is complete. */
  double spacing() {
    return spacing;
  }

  /** Refines until there are about so many nodes, or the allowance is spent. */
  void cover(int wanted) {
    spacing = Double.POSITIVE_INFINITY;
    h = COARSEST;
    for (int level = 0; level < 40 && h > FINEST; level++) {
      if (!completesLevel(3 * wanted)) {
        return;
      }
      double change = archive.rescale(evaluator.domain());
      spacing = h * change;
      if (change > 1.3) {
        h = Math.min(COARSEST, spacing / 1.3);
      } else if (archive.size() >= wanted || archive.size() == 1) {
        return;
      } else {
        h /= evaluator.coordinates() == 2 ? 2 : evaluator.coordinates() == 3 ? 1.5 : 1.25;
      }
    }
  }

  private boolean completesLevel(int most) {
    tried.clear();
    pending.clear();
    refresh();
    pending.addAll(nodes);
    var filled = new ArrayDeque<Node>();
    while (evaluator.affords(Evaluator.ITERATE_COST) && archive.size() < most) {
      // Interpolation predicts better than a tangent does, so it goes first.
      if (!pending.isEmpty()) {
        filled.add(pending.peek());
        fillGaps(pending.remove());
      } else if (!filled.isEmpty()) {
        stepOut(filled.remove());
      } else {
        return true;
      }
    }
    return false;
  }

  private void fillGaps(Node node) {
    double[] site = archive.scale().apply(node.y());
    for (Node other : neighbours(site)) {
      double[] far = archive.scale().apply(other.y());
      double distance = Vectors.distance(site, far);
      double[] middle = Rows.along(site, 0.5, Rows.difference(far, site));
      if (distance > WIDEST_GAP * h && claims(middle)) {
        // A gap that outlasts a level is probed somewhere new each time, as it may hide a piece.
        double t = distance > 4 * h ? evaluator.random.nextDouble(0.15, 0.85) : 0.5;
        Target target = Target.between(node, other, t);
        keep(
            corrector(target.y(), target.normal(), 0.3)
                .from(target.x(), target.nearest().curvature()));
      }
    }
  }

  private void stepOut(Node node) {
    if (!nodes.contains(node)) {
      return;
    }
    double[] site = archive.scale().apply(node.y());
    for (double[] tangent : tangents(archive.scale().weights(node.normal()))) {
      for (int sign = -1; sign <= 1; sign += 2) {
        double[] aim = Rows.along(site, sign * h, tangent);
        if (claims(aim)) {
          keep(corrector(archive.scale().restore(aim), node.normal(), 1).from(node));
        }
      }
    }
  }

  private Corrector corrector(double[] y, double[] normal, double softness) {
    return new Corrector(
        evaluator, Goal.near(archive.scale(), y, normal, softness * h), Accuracy.ROUGH);
  }

  private boolean claims(double[] aim) {
    return Rows.clearance(aim, sites) > CLEARANCE * h
        && Rows.clearance(aim, tried) > CLEARANCE * h
        && tried.add(aim);
  }

  private void keep(@Nullable Node node) {
    if (node == null) {
      return;
    }
    double[] site = archive.scale().apply(node.y());
    double clearance = Rows.clearance(site, sites);
    if (clearance > 0.05 * h && archive.add(node)) {
      refresh();
      if (clearance > 0.3 * h) {
        pending.add(node);
      }
    }
  }

  private void refresh() {
    nodes = archive.nodes();
    sites = archive.sites();
  }

  /** The nodes that no nearer neighbour hides, by lying in the sphere on the edge (Gabriel). */
  private List<Node> neighbours(double[] site) {
    double[] squared = new double[sites.size()];
    Arrays.setAll(squared, i -> Rows.squaredDistance(site, sites.get(i)));
    var neighbours = new ArrayList<Node>();
    while (true) {
      int nearest = -1;
      for (int i = 0; i < squared.length; i++) {
        if (squared[i] > 0 && (nearest < 0 || squared[i] < squared[nearest])) {
          nearest = i;
        }
      }
      if (nearest < 0) {
        return neighbours;
      }
      neighbours.add(nodes.get(nearest));
      double edge = squared[nearest];
      for (int i = 0; i < squared.length; i++) {
        if (squared[i] > 0
            && edge + Rows.squaredDistance(sites.get(nearest), sites.get(i)) <= squared[i]) {
          squared[i] = 0;
        }
      }
    }
  }

  /** A random orthonormal basis of the plane with this normal. */
  private List<double[]> tangents(double[] normal) {
    var basis = new ArrayList<double[]>();
    while (basis.size() < normal.length) {
      double[] v = normal.clone();
      if (!basis.isEmpty()) {
        Arrays.setAll(v, i -> evaluator.random.nextGaussian());
      }
      for (double[] earlier : basis) {
        Vectors.addScaled(-Vectors.dot(earlier, v), earlier, v);
      }
      Vectors.scale(1 / Vectors.norm(v), v, v);
      basis.add(v);
    }
    return basis.subList(1, basis.size());
  }
}

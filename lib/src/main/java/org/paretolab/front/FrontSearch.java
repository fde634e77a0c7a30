package org.paretolab.front;

import java.util.Arrays;
import java.util.List;
import org.paretolab.front.Continuation.Cover;

/** The phases between the survey and the placement, and each one's share of the budget. */
final class FrontSearch {
  /** The global phase gets this share, or all but an ample amount per point if that is more. */
  private static final double GLOBAL_SHARE = 0.3;

  private static final double AMPLE_PER_POINT = 700;
  private static final double COVER_SHARE = 0.6;

  /** On a small budget, the placement keeps enough to predict each point and correct it once. */
  private static final double LEAST_PER_POINT = 2 * Evaluator.ITERATE_COST;

  private static final int MOST_CHALLENGES = 4;

  private final Evaluator evaluator;
  private final Archive archive;
  private final int points;
  private Cover cover = new Cover(1, false);
  private List<Node> covered = List.of();
  private double costPerNode;
  private boolean rugged;

  FrontSearch(Evaluator evaluator, Archive archive, int points) {
    this.evaluator = evaluator;
    this.archive = archive;
    this.points = points;
  }

  /** Fills the archive with a cover of the front, and leaves enough to place the points on it. */
  Cover run() {
    double budget = (double) evaluator.remaining();
    double reserve = Math.min(0.65 * budget, LEAST_PER_POINT * points);
    double global =
        Math.min(
            (budget - reserve) / 2,
            Math.max(GLOBAL_SHARE * budget, budget - AMPLE_PER_POINT * points));
    improvesMiddle(0.6 * global, 0.35 * (budget - reserve));
    double spent = budget - evaluator.remaining();
    evaluator.spending(Math.max(0.4 * global, global - spent), () -> improvesCorners(true));
    double left = (double) evaluator.remaining();
    evaluator.spending(Math.min(COVER_SHARE * left, left - reserve), this::cover);
    boolean moved = true;
    for (int round = 0; moved && round < MOST_CHALLENGES; round++) {
      double forPlacement = points * (20 + 1.5 * costPerNode);
      moved = evaluator.succeedsWith(evaluator.remaining() - forPlacement, this::challenge);
    }
    return cover;
  }

  /** Looks for a better front than the one covered; if there is one, covers it and says so. */
  private boolean challenge() {
    var scouts = new Scouts(evaluator, archive, cover.spacing());
    boolean news = evaluator.succeedsWith(0.25 * evaluator.remaining(), scouts::findNews);
    if (!news && !rugged) {
      return false;
    }
    double surplus = (double) evaluator.remaining();
    boolean changed = improvesMiddle(0.35 * surplus, 0.2 * surplus) || news;
    boolean moved =
        evaluator.succeedsWith(0.4 * evaluator.remaining(), () -> improvesCorners(changed))
            || changed;
    if (moved) {
      cover();
    }
    return moved;
  }

  /**
   * The global search for the plain sum. It comes first, so that the corners start in its basin.
   *
   * @param extension what the hops may spend on top, if they succeed where sweeps have failed
   */
  private boolean improvesMiddle(double allowance, double extension) {
    double[] even = new double[evaluator.coordinates()];
    Arrays.fill(even, 1);
    var hopping = new BasinHopping(evaluator, archive, even);
    double kept = evaluator.remaining() - allowance;
    boolean swept = evaluator.succeedsWith(allowance, hopping::improvesBySweeps);
    boolean hopped = evaluator.succeedsWith(evaluator.remaining() - kept, hopping::improvesByHops);
    if (hopped) {
      evaluator.succeedsWith(extension, hopping::improvesByHops);
    }
    rugged |= hopping.isRugged();
    return swept || hopped;
  }

  /** The global search for each corner, after a local one if the archive has changed. */
  private boolean improvesCorners(boolean changed) {
    if (changed) {
      evaluator.spending(0.4 * evaluator.remaining(), () -> Extremes.find(evaluator, archive));
    }
    List<double[]> corners = Extremes.corners(evaluator.coordinates(), Archive.LEAST_TRADE_OFF);
    boolean improved = false;
    for (int i = 0; i < corners.size(); i++) {
      var hopping = new BasinHopping(evaluator, archive, corners.get(i));
      double allowance = evaluator.remaining() / (corners.size() - i + 0.5);
      improved |= evaluator.succeedsWith(allowance, hopping::improvesBySweeps);
      rugged |= hopping.isRugged();
    }
    if (improved) {
      Extremes.find(evaluator, archive);
    }
    return improved;
  }

  /** A polyline follows a curve with few nodes; a surface needs about one per point. */
  private void cover() {
    int wanted =
        evaluator.coordinates() == 2
            ? Math.max(20, Math.min(200, 2 * points / 5))
            : Math.max(40, Math.min(600, 6 * points / 5));
    long before = evaluator.remaining();
    Cover fresh = new Continuation(evaluator, archive).cover(wanted);
    // A second cover that is cut short does not undo a first one whose nodes still stand.
    boolean firstStands =
        cover.complete() && 2 * covered.stream().filter(archive::holds).count() > covered.size();
    cover =
        !fresh.complete() && firstStands
            ? new Cover(Math.min(fresh.spacing(), cover.spacing()), false)
            : fresh;
    covered = archive.nodes();
    double spent = (double) (before - evaluator.remaining());
    costPerNode = Math.max(costPerNode, spent / Math.max(wanted / 2, archive.size()));
  }
}

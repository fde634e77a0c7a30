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
    double global = Math.max(GLOBAL_SHARE * budget, budget - AMPLE_PER_POINT * points);
    double reserve = Math.min(0.65 * budget, LEAST_PER_POINT * points);
    evaluator.spending(Math.min(global, (budget - reserve) / 2), () -> locate(true));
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
    boolean moved =
        (news || rugged) && evaluator.succeedsWith(0.6 * evaluator.remaining(), () -> locate(news));
    if (moved) {
      cover();
    }
    return moved;
  }

  /**
   * The global phase: the middle of the front first, so that the corners start in its basin.
   *
   * @param changed whether the archive has changed since its extremes were last found
   * @return whether it had, or has now
   */
  private boolean locate(boolean changed) {
    double[] even = new double[evaluator.coordinates()];
    Arrays.fill(even, 1);
    boolean moved = improves(even, 0.6, true) || changed;
    if (moved) {
      evaluator.spending(0.4 * evaluator.remaining(), () -> Extremes.find(evaluator, archive));
    }
    List<double[]> corners = Extremes.corners(even.length, Archive.LEAST_TRADE_OFF);
    boolean cornerMoved = false;
    for (int i = 0; i < corners.size(); i++) {
      cornerMoved |= improves(corners.get(i), 1 / (corners.size() - i + 0.5), false);
    }
    if (cornerMoved) {
      Extremes.find(evaluator, archive);
    }
    return moved || cornerMoved;
  }

  private boolean improves(double[] weights, double share, boolean withHops) {
    return evaluator.succeedsWith(
        share * evaluator.remaining(),
        () -> {
          var hopping = new BasinHopping(evaluator, archive, weights);
          boolean swept = hopping.improvesBySweeps();
          rugged |= hopping.isRugged();
          return (withHops && hopping.improvesByHops()) || swept;
        });
  }

  /** A polyline follows a curve with few nodes; a surface needs about one per point. */
  private void cover() {
    int wanted =
        evaluator.coordinates() == 2
            ? Math.max(20, Math.min(200, 2 * points / 5))
            : Math.max(40, Math.min(600, 6 * points / 5));
    long before = evaluator.remaining();
    cover = new Continuation(evaluator, archive).cover(wanted);
    double spent = (double) (before - evaluator.remaining());
    costPerNode = Math.max(costPerNode, spent / Math.max(wanted / 2, archive.size()));
  }
}

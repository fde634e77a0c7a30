package org.paretolab.front;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.paretolab.front.Front.Stop;

/** One run of the whole-front solver: its phases, and each one's share of the budget. */
final class FrontSearch {
  static final boolean LOG = Boolean.getBoolean("log");
  private final Evaluator evaluator;
  private final Archive archive;
  private final Continuation continuation;
  private final int points;
  private final long budget;

  private FrontSearch(Evaluator evaluator, Archive archive, int points) {
    this.evaluator = evaluator;
    this.archive = archive;
    this.points = points;
    continuation = new Continuation(evaluator, archive);
    budget = evaluator.remaining();
  }

  static Front run(Evaluator evaluator, int points) {
    var survey = new Survey(evaluator);
    Archive archive = survey.start();
    var found = new ArrayList<FrontPoint>();
    Stop stop = Stop.FINISHED;
    if (archive == null) {
      survey.samples().stream()
          .limit(points)
          .forEach(
              s -> found.add(new FrontPoint(evaluator.problem, s.x(), s.values(), Double.NaN)));
      stop =
          evaluator.affords(Evaluator.ITERATE_COST) || found.isEmpty()
              ? Stop.NON_FINITE
              : Stop.BUDGET;
    } else {
      List<Node> nodes = new FrontSearch(evaluator, archive, points).solve();
      var criticality = new Criticality(evaluator.problem);
      for (Node node : nodes) {
        double theta = criticality.at(node.x(), node.gradients());
        found.add(new FrontPoint(evaluator.problem, node.x(), node.sample().values(), theta));
      }
      if (survey.isFenced()) {
        stop = Stop.UNBOUNDED;
      } else if (!evaluator.affords(2 * Evaluator.ITERATE_COST)) {
        stop = Stop.BUDGET;
      }
    }
    return evaluator
        .account(Front.among(evaluator.problem, found))
        .withStop(Thread.currentThread().isInterrupted() ? Stop.INTERRUPTED : stop);
  }

  private void log(String what) {
    if (LOG)
      System.out.println(
          what
              + " spent "
              + evaluator.spent()
              + " nodes "
              + archive.size()
              + " h "
              + continuation.spacing()
              + " least "
              + Arrays.toString(archive.scale().least())
              + " range "
              + Arrays.toString(archive.scale().range()));
  }

  private List<Node> solve() {
    log("survey");
    int count = evaluator.coordinates();
    double[] even = new double[count];
    Arrays.fill(even, 1);
    hop(even, 0.15, 0.5);
    log("hop");
    evaluator.spending(0.15 * budget, () -> Extremes.find(evaluator, archive));
    log("extremes");
    boolean moved = false;
    List<double[]> corners = Extremes.corners(count, 1e-3);
    for (double[] corner : corners) {
      moved |= hop(corner, 0.15 / corners.size(), 0.3 / corners.size());
    }
    log("hop corners");
    if (moved) {
      evaluator.spending(0.1 * budget, () -> Extremes.find(evaluator, archive));
    }
    int wanted = count == 2 ? 50 : 150;
    evaluator.spending(0.45 * evaluator.remaining(), () -> continuation.cover(wanted));
    log("cover");
    var nodes = new Placement(evaluator, archive, continuation.spacing()).place(points);
    log("placed");
    return nodes;
  }

  private boolean improved;

  private boolean hop(double[] weights, double share, double most) {
    long start = evaluator.spent();
    boolean any = false;
    do {
      evaluator.spending(
          Math.min(share * budget, start + most * budget - evaluator.spent()),
          () ->
              improved =
                  new BasinHopping(evaluator, archive, Goal.sum(archive.scale(), weights))
                      .improves());
      any |= improved;
    } while (improved);
    return any;
  }
}

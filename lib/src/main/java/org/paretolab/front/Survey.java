package org.paretolab.front;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.paretolab.front.Corrector.Accuracy;
import org.paretolab.internal.Vectors;
import org.paretolab.problem.Box;

/**
 * The first look at a problem: random samples, and from the best of them each objective minimised
 * alone. That needs no common scale, and provides one.
 */
final class Survey {
  private static final int SAMPLES = 20;
  private static final int MOST_ATTEMPTS = 2000;

  /** A minimiser this many units away, or the square of this many spreads lower, has run off. */
  private static final double ESCAPE = 1e12;

  /**
   * An unconstrained problem is fenced in, so many widths beyond its starts and minimisers: out of
   * the way if every objective has a minimum, and else close, to show the front's interesting part.
   */
  private static final double WIDE_MARGIN = 1000;

  private static final double NARROW_MARGIN = 0.5;

  private final Evaluator evaluator;
  private final List<Sample> samples = new ArrayList<>();
  private final List<Node> minimisers = new ArrayList<>();

  Survey(Evaluator evaluator) {
    this.evaluator = evaluator;
    long wanted = Math.max(1, Math.min(SAMPLES, evaluator.remaining() / 20));
    for (int attempt = 1; attempt <= MOST_ATTEMPTS && samples.size() < wanted; attempt++) {
      Sample sample = evaluator.sample(evaluator.domain().sample(evaluator.random));
      if (sample != null) {
        samples.add(sample);
      } else if (samples.isEmpty() && attempt % SAMPLES == 0) {
        lookElsewhere(attempt / SAMPLES);
      }
    }
  }

  List<Sample> samples() {
    return samples;
  }

  /** The first archive; null if no gradient could be evaluated. */
  @Nullable Archive start() {
    if (samples.isEmpty()) {
      return null;
    }
    Scale scale = spread();
    var attained = new ArrayList<Node>();
    boolean bounded = minimisesEach(scale, attained);
    Domain domain = evaluator.domain();
    if (!domain.isConstrained()) {
      Box fence = widened(domain.extent(attained), bounded ? WIDE_MARGIN : NARROW_MARGIN);
      evaluator.moveTo(domain.within(fence));
    }
    if (!bounded) {
      minimisesEach(scale, attained);
    }
    if (minimisers.isEmpty()) {
      return null;
    }
    var archive = new Archive(scale.fittedTo(minimisers, evaluator.domain()));
    minimisers.forEach(archive::add);
    return archive;
  }

  /** Without any region, tries boxes of growing size, every other one with positive x only. */
  private void lookElsewhere(int round) {
    if (evaluator.problem.startRegion().isEmpty()) {
      double size = Math.pow(10, round / 2 % 7);
      Box box = Box.cube(evaluator.problem.n(), round % 2 == 0 ? -size : 0, size);
      evaluator.moveTo(new Domain(null, box, false));
    }
  }

  /** The spread of each objective's better samples, since the worse ones may be astronomical. */
  private Scale spread() {
    double[][] ends = new double[2][evaluator.coordinates()];
    for (int j = 0; j < ends[0].length; j++) {
      int objective = j;
      double[] sorted = samples.stream().mapToDouble(s -> s.y()[objective]).sorted().toArray();
      ends[0][j] = sorted[0];
      ends[1][j] = sorted[Math.min(sorted.length - 1, 1 + sorted.length / 4)];
    }
    return Scale.of(ends);
  }

  /** False if some minimum is not attained; those that are join the list. */
  private boolean minimisesEach(Scale scale, List<Node> attained) {
    minimisers.clear();
    List<double[]> corners = Extremes.corners(evaluator.coordinates(), 0);
    double allowance =
        Math.max(Evaluator.ITERATE_COST, 0.1 * evaluator.remaining() / corners.size());
    for (double[] weights : corners) {
      Goal goal = Goal.sum(scale, weights);
      Sample start = Rows.least(samples, goal::at);
      evaluator.spending(allowance, () -> minimise(goal, start));
    }
    int before = attained.size();
    for (Node node : minimisers) {
      if (evaluator.domain().isConstrained() || !keepsFalling(node, scale)) {
        attained.add(node);
      }
    }
    return attained.size() - before == minimisers.size();
  }

  private void minimise(Goal goal, Sample start) {
    Node node = new Corrector(evaluator, goal, Accuracy.FULL).from(start, Curvature.NONE);
    if (node != null) {
      minimisers.add(node);
    }
  }

  /** Whether the objective is no higher much farther out, on the way that its solve has come. */
  private boolean keepsFalling(Node node, Scale scale) {
    Domain domain = evaluator.domain();
    double[] way = Rows.difference(node.x(), domain.extent(List.of()).project(node.x()));
    double length = domain.length(way);
    double fall = Vectors.dot(node.normal(), Rows.difference(scale.least(), node.y()));
    if (length == 0 || length > ESCAPE || fall > ESCAPE * ESCAPE) {
      return length > 0;
    }
    Sample beyond =
        evaluator.sample(
            Rows.along(node.x(), Math.max(node.settled() ? 10 : 1000, 1 / length), way));
    return beyond != null && Vectors.dot(node.normal(), Rows.difference(beyond.y(), node.y())) <= 0;
  }

  private static Box widened(Box box, double margin) {
    double[] width = Rows.difference(box.upper(), box.lower());
    return Box.of(Rows.along(box.lower(), -margin, width), Rows.along(box.upper(), margin, width));
  }
}

package org.paretolab.front;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.paretolab.front.Corrector.Accuracy;
import org.paretolab.problem.Box;

/**
 * The first look at a problem: random samples, and from the best of them each objective minimised
 * alone. That needs no common scale, and provides one.
 */
final class Survey {
  private static final int SAMPLES = 20;
  private static final int MOST_ATTEMPTS = 2000;

  /** A minimiser this many units away from its start has run off. */
  private static final double ESCAPE = 1e12;

  private final Evaluator evaluator;
  private final List<Sample> samples = new ArrayList<>();
  private final List<Node> minimisers = new ArrayList<>();
  private boolean fenced;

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

  /** Whether an objective has no minimum, so that the search was confined to a box. */
  boolean isFenced() {
    return fenced;
  }

  /** The first archive; null if no gradient could be evaluated. */
  @Nullable Archive start() {
    if (samples.isEmpty()) {
      return null;
    }
    Scale scale = spread();
    var attained = new ArrayList<double[]>();
    if (!minimisesEach(scale, attained)) {
      fenced = true;
      evaluator.moveTo(evaluator.domain().within(widened(evaluator.domain().extent(attained))));
      minimisesEach(scale, attained);
    }
    if (minimisers.isEmpty()) {
      return null;
    }
    var archive = new Archive(Archive.fitted(minimisers, scale, evaluator.domain()));
    minimisers.forEach(archive::add);
    return archive;
  }

  /** Without any region, tries boxes of growing size, every other one with positive x only. */
  private void lookElsewhere(int round) {
    if (evaluator.problem.startRegion().isEmpty()) {
      double size = Math.pow(10, round / 2 % 7);
      Box box = Box.cube(evaluator.problem.n(), round % 2 == 0 ? -size : 0, size);
      evaluator.moveTo(new Domain(null, box));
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
  private boolean minimisesEach(Scale scale, List<double[]> attained) {
    minimisers.clear();
    int count = evaluator.coordinates();
    double allowance = Math.max(Evaluator.ITERATE_COST, 0.1 * evaluator.remaining() / count);
    for (int j = 0; j < count; j++) {
      double[] weights = new double[count];
      weights[j] = 1;
      Goal goal = Goal.sum(scale, weights);
      Sample start = Rows.least(samples, goal::at);
      evaluator.spending(allowance, () -> minimise(goal, start));
    }
    int before = attained.size();
    for (Node node : minimisers) {
      if (evaluator.domain().isConstrained() || !keepsFalling(node)) {
        attained.add(node.x());
      }
    }
    return attained.size() - before == minimisers.size();
  }

  private void minimise(Goal goal, Sample start) {
    Node node = new Corrector(evaluator, goal, Accuracy.FINE).from(start, Curvature.NONE);
    if (node != null) {
      minimisers.add(node);
    }
  }

  /** Whether the objective is no higher much farther out, on the way that its solve has come. */
  private boolean keepsFalling(Node node) {
    Domain domain = evaluator.domain();
    double[] way = Rows.difference(node.x(), domain.extent(List.of()).project(node.x()));
    double length = domain.length(way);
    if (length == 0 || length > ESCAPE) {
      return length > 0;
    }
    Sample beyond = evaluator.sample(Rows.along(node.x(), node.settled() ? 10 : 1000, way));
    return beyond != null
        && org.paretolab.internal.Vectors.dot(node.normal(), Rows.difference(beyond.y(), node.y()))
            <= 0;
  }

  private static Box widened(Box box) {
    double[] width = Rows.difference(box.upper(), box.lower());
    return Box.of(Rows.along(box.lower(), -0.5, width), Rows.along(box.upper(), 0.5, width));
  }
}

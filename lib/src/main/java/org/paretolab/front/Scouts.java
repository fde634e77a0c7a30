package org.paretolab.front;

import java.util.List;
import java.util.random.RandomGenerator;
import org.paretolab.front.Corrector.Accuracy;
import org.paretolab.problem.Box;

/** Tests a covered front against random points, in search of pieces that no extreme leads to. */
final class Scouts {
  private static final int TRIALS = 1000;
  private static final int MOST_SOLVES = 12;

  /** One trial in so many is solved from, however bad it looks. */
  private static final int BLIND_EVERY = 200;

  private final Evaluator evaluator;
  private final Archive archive;
  private final double spacing;
  private final RandomGenerator random;
  private final List<Node> nodes;

  private final Box box;

  Scouts(Evaluator evaluator, Archive archive, double spacing) {
    this.evaluator = evaluator;
    this.archive = archive;
    this.spacing = Math.min(spacing, Continuation.COARSEST);
    random = evaluator.random;
    nodes = archive.nodes();

    box = evaluator.domain().extent(nodes);
  }

  /** Whether they added anything of note to the archive. */
  boolean findNews() {
    boolean found = false;
    int solves = 0;
    for (int trial = 1; trial <= TRIALS && solves < MOST_SOLVES && evaluator.affords(20); trial++) {
      Node node = nodes.get(random.nextInt(nodes.size()));
      boolean blind = trial % BLIND_EVERY == 0;
      Sample sample =
          evaluator.sample(blind ? evaluator.domain().sample(random) : varied(node.x()));
      if (sample != null && (blind || isNews(sample.y()))) {
        solves++;
        double[] aim = blind ? node.y() : sample.y();
        Goal goal = Goal.near(archive.scale().including(aim), aim, node.normal(), spacing / 10);
        Node reached = new Corrector(evaluator, goal, Accuracy.ROUGH).from(sample, Curvature.NONE);
        if (reached != null && isNews(reached.y())) {
          found |= archive.add(reached);
        }
      }
    }
    if (found) {
      archive.rescale(evaluator.domain());
    }
    return found;
  }

  /** The point with one, two or all of its variables drawn afresh. */
  private double[] varied(double[] x) {
    double[] fresh = box.sample(random);
    int changes = random.nextInt(3);
    double[] varied = changes == 0 ? fresh : x.clone();
    for (int change = 0; change < changes; change++) {
      int i = random.nextInt(x.length);
      varied[i] = fresh[i];
    }
    return varied;
  }

  /** Whether y is nondominated, and either lies away from the known front or clearly beats it. */
  private boolean isNews(double[] y) {
    return archive.admits(y)
        && (archive.clearance(y) > 1.2 * spacing || archive.isBeatenBy(y, 1e-3));
  }
}

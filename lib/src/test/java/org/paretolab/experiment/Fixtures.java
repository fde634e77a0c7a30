package org.paretolab.experiment;

import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import org.paretolab.descent.Method;
import org.paretolab.descent.Methods;
import org.paretolab.problem.Box;
import org.paretolab.problem.Problem;

/** Small problems and views of results that the tests share. */
final class Fixtures {
  static final List<Method> METHODS = List.of(Methods.sd(), Methods.prpPlus());

  private Fixtures() {}

  /** (x² + 10y², (x - centre)² + y⁴) on starts from [-5, 5]². */
  static Problem bowls(double centre) {
    return bowls(x -> values(x, centre), x -> jacobian(x, centre));
  }

  static Problem bowls(Problem.Values values, Problem.Jacobian jacobian) {
    return Problem.of(2, 2, values, jacobian).startingIn(Box.cube(2, -5, 5)).withName("bowls");
  }

  static double[] values(double[] x, double centre) {
    double y2 = x[1] * x[1];
    return new double[] {x[0] * x[0] + 10 * y2, (x[0] - centre) * (x[0] - centre) + y2 * y2};
  }

  static double[][] jacobian(double[] x, double centre) {
    return new double[][] {{2 * x[0], 20 * x[1]}, {2 * (x[0] - centre), 4 * x[1] * x[1] * x[1]}};
  }

  static List<Run> allRuns(Results results) {
    return results.problems().stream()
        .flatMap(p -> results.methods().stream().flatMap(m -> results.runs(p, m).stream()))
        .toList();
  }

  /** Runs the experiment, and returns the number of runs that had to be done. */
  static int runsDone(Experiment experiment) {
    var done = new AtomicInteger();
    experiment
        .runOn(
            (batches, finished) -> {
              for (Batch batch : batches) {
                done.addAndGet(batch.size());
                finished.accept(batch.run());
              }
            })
        .run();
    return done.get();
  }
}

package org.paretolab.evolution;

import java.util.ArrayList;
import java.util.List;
import java.util.function.DoubleFunction;
import java.util.stream.IntStream;
import org.paretolab.internal.Vectors;
import org.paretolab.problem.Box;
import org.paretolab.problem.Problem;
import org.paretolab.quality.Dominance;
import org.paretolab.quality.Indicators;
import org.uma.jmetal.problem.doubleproblem.DoubleProblem;
import org.uma.jmetal.problem.multiobjective.dtlz.DTLZ1;
import org.uma.jmetal.problem.multiobjective.dtlz.DTLZ2;
import org.uma.jmetal.problem.multiobjective.dtlz.DTLZ3;
import org.uma.jmetal.problem.multiobjective.dtlz.DTLZ5;
import org.uma.jmetal.problem.multiobjective.zdt.ZDT1;
import org.uma.jmetal.problem.multiobjective.zdt.ZDT2;
import org.uma.jmetal.problem.multiobjective.zdt.ZDT3;
import org.uma.jmetal.problem.multiobjective.zdt.ZDT4;
import org.uma.jmetal.solution.doublesolution.DoubleSolution;
import org.uma.jmetal.util.bounds.Bounds;

/** One of jMetal's problems with its true front, so that both libraries run the same functions. */
record Benchmark(DoubleProblem theirs, double[][] front) {
  static List<Benchmark> eight() {
    double[][] convex = curve(1000, t -> new double[] {t, 1 - Math.sqrt(t)});
    double[][] broken =
        curve(4000, t -> new double[] {t, 1 - Math.sqrt(t) - t * Math.sin(10 * Math.PI * t)});
    double[][] arc =
        curve(
            1000,
            t -> {
              double side = Math.cos(t * Math.PI / 2) / Math.sqrt(2);
              return new double[] {side, side, Math.sin(t * Math.PI / 2)};
            });
    return List.of(
        new Benchmark(new ZDT1(10), convex),
        new Benchmark(new ZDT2(10), curve(1000, t -> new double[] {t, 1 - t * t})),
        new Benchmark(new ZDT3(10), Dominance.nondominated(broken)),
        new Benchmark(new ZDT4(10), convex),
        new Benchmark(new DTLZ1(5, 3), surface(false)),
        new Benchmark(new DTLZ2(5, 3), surface(true)),
        new Benchmark(new DTLZ3(5, 3), surface(true)),
        new Benchmark(new DTLZ5(5, 3), arc));
  }

  int budget() {
    return theirs.numberOfObjectives() == 2 ? 25_000 : 50_000;
  }

  /** For one thread only. */
  Problem ours() {
    DoubleSolution solution = theirs.createSolution();
    List<Bounds<Double>> bounds = theirs.variableBounds();
    return Problem.of(
            bounds.size(),
            theirs.numberOfObjectives(),
            x -> {
              for (int i = 0; i < x.length; i++) {
                solution.variables().set(i, x[i]);
              }
              return theirs.evaluate(solution).objectives();
            })
        .within(
            Box.of(
                bounds.stream().mapToDouble(Bounds::getLowerBound).toArray(),
                bounds.stream().mapToDouble(Bounds::getUpperBound).toArray()));
  }

  double igd(double[][] values) {
    return Indicators.igd(
        Indicators.normalize(Dominance.nondominated(values), front),
        Indicators.normalize(front, front));
  }

  @Override
  public String toString() {
    return theirs.name();
  }

  private static double[][] curve(int count, DoubleFunction<double[]> point) {
    return IntStream.range(0, count)
        .mapToObj(i -> point.apply(i / (count - 1.0)))
        .toArray(double[][]::new);
  }

  private static double[][] surface(boolean spherical) {
    var points = new ArrayList<double[]>();
    for (int i = 0; i <= 99; i++) {
      for (int j = 0; i + j <= 99; j++) {
        double[] point = {i, j, 99 - i - j};
        Vectors.scale(spherical ? 1 / Vectors.norm(point) : 0.5 / 99, point, point);
        points.add(point);
      }
    }
    return points.toArray(double[][]::new);
  }
}

package org.paretolab.descent.subproblem;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.ojalgo.optimisation.Expression;
import org.ojalgo.optimisation.ExpressionsBasedModel;
import org.paretolab.internal.OjAlgo;
import org.paretolab.internal.Vectors;
import org.paretolab.problem.Ball;
import org.paretolab.problem.Box;
import org.paretolab.problem.Polytope;
import org.paretolab.problem.Region;
import org.paretolab.problem.Simplex;

class SubproblemsTest {
  private final SplittableRandom random = new SplittableRandom(1);

  /** One solver, whose every answer must be feasible and consistent. */
  private static final class Solver {
    final Region region;
    final boolean projected;
    final Subproblem subproblem;
    final double[] d;
    final double[] weights;

    Solver(Region region, int m, boolean projected) {
      this.region = region;
      this.projected = projected;
      subproblem = projected ? Subproblems.projected(region, m) : Subproblems.linear(region, m);
      d = new double[region.dimension()];
      weights = new double[m];
    }

    double solve(double[] x, double[]... gradients) {
      double[] slopes = new double[weights.length];
      double value = subproblem.solve(x, gradients, d, weights, slopes);
      double[] end = x.clone();
      Vectors.addScaled(1, d, end);
      assertThat(region.contains(end)).isTrue();
      assertThat(Arrays.stream(weights).sum()).isCloseTo(1, within(1e-12));
      assertThat(Arrays.stream(weights).min().orElseThrow()).isGreaterThanOrEqualTo(0);
      assertThat(Vectors.max(slopes) + (projected ? Vectors.dot(d, d) / 2 : 0))
          .isCloseTo(value, within(1e-9 * Math.abs(value)));
      for (double[] gradient : gradients) {
        assertThat(Vectors.dot(gradient, d)).isLessThanOrEqualTo(value / 2);
      }
      return value;
    }

    /** The dual value at the weights, which no feasible direction can beat. */
    double lowerBound(double[] x, double[][] gradients) {
      double[] w = new double[x.length];
      for (int i = 0; i < weights.length; i++) {
        Vectors.addScaled(weights[i], gradients[i], w);
      }
      double[] s = new double[x.length];
      if (projected) {
        Vectors.combine(1, x, -1, w, s);
        s = region.project(s);
      } else if (region instanceof Ball ball) {
        Vectors.combine(1, ball.center(), -ball.radius() / (Vectors.norm(w) + 1e-300), w, s);
      } else {
        double[] lower = region.bounds().lower();
        double[] upper = region.bounds().upper();
        Arrays.setAll(s, j -> w[j] > 0 ? lower[j] : upper[j]);
      }
      Vectors.addScaled(-1, x, s);
      return Vectors.dot(w, s) + (projected ? Vectors.dot(s, s) / 2 : 0);
    }
  }

  private double[][] matrix(int rows, int n, boolean tied) {
    double[][] matrix = new double[rows][n];
    for (double[] row : matrix) {
      Arrays.setAll(row, j -> tied ? random.nextInt(-1, 2) : random.nextGaussian());
    }
    return matrix;
  }

  /** Small integer bounds around 0, some of them equal. */
  private Box box(int n) {
    return Box.of(
        random.ints(n, -2, 1).asDoubleStream().toArray(),
        random.ints(n, 0, 3).asDoubleStream().toArray());
  }

  private double[] point(Region region) {
    return random.nextBoolean()
        ? region.sample(random)
        : region.project(random.doubles(region.dimension(), -4, 4).toArray());
  }

  private static double byOjAlgo(Polytope polytope, double[] x, double[][] g, Solver solver) {
    ExpressionsBasedModel model = OjAlgo.model();
    int n = x.length;
    IntStream.range(0, n).forEach(j -> model.addVariable().lower(-10).upper(10));
    // The last variable is t less our own largest slope. ojAlgo's QP needs a square of it too,
    // which
    // leaves the minimum at our value if that is optimal, and below it if not.
    double ours = Stream.of(g).mapToDouble(row -> Vectors.dot(row, solver.d)).max().orElseThrow();
    model.addVariable().weight(1).lower(-1000).upper(1000);
    for (double[] gradient : g) {
      row(model, gradient).set(n, -1).upper(ours);
    }
    double[][] a = polytope.inequalities();
    for (int k = 0; k < a.length; k++) {
      row(model, a[k]).upper(Math.max(0, polytope.limits()[k] - Vectors.dot(a[k], x)));
    }
    for (double[] equality : polytope.equalities()) {
      row(model, equality).level(0);
    }
    if (solver.projected) {
      Expression penalty = model.addExpression().weight(0.5);
      IntStream.rangeClosed(0, n).forEach(j -> penalty.set(j, j, 1));
    }
    return ours + model.minimise().getValue();
  }

  private static Expression row(ExpressionsBasedModel model, double[] entries) {
    Expression row = model.addExpression();
    IntStream.range(0, entries.length).forEach(j -> row.set(j, entries[j]));
    return row;
  }

  @ParameterizedTest
  @CsvSource({"false, false", "false, true", "true, false", "true, true"})
  void agreesWithOjAlgoOnBoxesSimplicesAndPolytopes(boolean projected, boolean tied) {
    for (int trial = 0; trial < 60; trial++) {
      int n = random.nextInt(2, 9);
      int m = random.nextInt(1, 5);
      Region region = box(n);
      Polytope polytope = Polytope.of(region.bounds());
      if (trial % 3 == 1) {
        double[][] ones = new double[1][n];
        Arrays.fill(ones[0], 1);
        region = Simplex.of(n);
        polytope = Polytope.of(Box.cube(n, 0, 1)).withEqualities(ones, new double[] {1});
      } else if (trial % 3 == 2) {
        polytope =
            polytope
                .withInequalities(matrix(3, n, tied), new double[] {0, 1, 1})
                .withEqualities(matrix(1, n, tied), new double[1]);
        region = polytope;
      }
      var solver = new Solver(region, m, projected);
      for (int call = 0; call < 2; call++) {
        double[] x = point(region);
        double[][] g = matrix(m, n, tied);
        assertThat(solver.solve(x, g)).isCloseTo(byOjAlgo(polytope, x, g, solver), within(1e-6));
      }
    }
  }

  @ParameterizedTest
  @CsvSource({"2, 2, 300", "6, 4, 300", "700, 2, 10", "700, 5, 10", "150, 100, 2", "3, 100, 10"})
  void closesTheDualityGapOnBoxesAndBalls(int n, int m, int trials) {
    for (Region region : List.of(box(n), Ball.of(matrix(1, n, false)[0], 0.5))) {
      for (boolean projected : new boolean[] {false, true}) {
        var solver = new Solver(region, m, projected);
        for (int trial = 0; trial < trials; trial++) {
          double[] x = point(region);
          double[][] g = matrix(m, n, trial % 2 == 0);
          for (int i = 0; i < m; i++) {
            Vectors.scale(Math.pow(10, trial % 3 == 0 ? random.nextInt(8) : 0), g[i], g[i]);
          }
          double value = solver.solve(x, g);
          double size =
              IntStream.range(0, m).mapToDouble(i -> solver.weights[i] * Vectors.norm(g[i])).sum();
          assertThat(solver.lowerBound(x, g)).isCloseTo(value, within(1e-10 * n * size));
        }
      }
    }
  }

  @ParameterizedTest
  @ValueSource(doubles = {1e-10, 1e-5, 1, 1e5, 1e10, 1e40})
  void isRightAtEveryScale(double s) {
    Box box = Box.cube(2, -1, 1);
    double[][] g = {{2 * s, -s}, {-s, s}};
    var linear = new Solver(box, 2, false);
    assertThat(linear.solve(new double[2], g)).isCloseTo(-s / 3, withinPercentage(1e-10));
    assertThat(linear.d).containsExactly(new double[] {-2.0 / 3, -1}, within(1e-14));
    double theta = s <= 1 ? -s * s / 26 : -s / 3 + 13.0 / 18;
    assertThat(new Solver(box, 2, true).solve(new double[2], g))
        .isCloseTo(theta, withinPercentage(1e-8));
  }

  @ParameterizedTest
  @ValueSource(booleans = {false, true})
  void tellsCriticalPointsFromNearlyCriticalOnes(boolean projected) {
    for (Region region : List.of(Box.cube(2, -1, 1), Ball.of(new double[2], 1))) {
      var solver = new Solver(region, 2, projected);
      double[] g = {0.3, 0.7};
      assertThat(solver.solve(new double[2], g, new double[] {-0.6, -1.4})).isZero();
      assertThat(solver.solve(new double[2], g, new double[2])).isZero();
      assertThat(solver.solve(new double[] {1, 0}, new double[] {-1, 0}, g)).isZero();
      assertThat(solver.solve(new double[2], new double[] {1, 2e-9}, new double[] {-1, 0}))
          .isCloseTo(projected ? -5e-19 : -1e-9, withinPercentage(1e-3));
    }
  }

  @Test
  void aVeryLongGradientStillDescendsWhenTheValueIsTiny() {
    int n = 5000;
    double[][] g = matrix(3, n, false);
    Vectors.scale(1e7, g[0], g[0]);
    Vectors.combine(-1, g[1], 1e-12, g[2], g[2]);
    assertThat(new Solver(Box.cube(n, -2, 2), 3, false).solve(new double[n], g)).isNegative();
    Vectors.combine(-1, g[1], 1e-6, matrix(1, n, false)[0], g[2]);
    assertThat(new Solver(Box.cube(n, -2, 2), 3, true).solve(new double[n], g)).isNegative();
  }

  @Test
  void copesWithManyNearlyOpposedGradients() {
    int n = 25;
    int m = 24;
    var solver = new Solver(Box.cube(n, -1, 1), m, false);
    for (int trial = 0; trial < 100; trial++) {
      double[][] g = matrix(m, n, false);
      for (int i = 1; i < m; i += 2) {
        Vectors.combine(random.nextInt(-2, 3), g[i - 1], 1e-8, g[i], g[i]);
      }
      double[] x = point(solver.region);
      double value = solver.solve(x, g);
      assertThat(solver.lowerBound(x, g)).isCloseTo(value, within(1e-11));
    }
  }

  @Test
  void leavesAloneAVariableThatNoObjectiveUses() {
    var solver = new Solver(Box.cube(3, -1, 1), 2, false);
    solver.solve(new double[3], new double[] {1, 0, 0}, new double[] {0, 1, 0});
    assertThat(solver.d).containsExactly(new double[] {-1, -1, 0}, within(1e-14));
  }
}

package org.paretolab.evolution;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import java.util.Arrays;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.paretolab.front.Front;
import org.paretolab.problem.Ball;
import org.paretolab.problem.Box;
import org.paretolab.problem.Cone;
import org.paretolab.problem.Problem;
import org.paretolab.problem.Region;
import org.paretolab.problem.Simplex;

class BaselineTest {
  private static final Box LINE = Box.cube(1, -5, 5);
  private static final Problem PARABOLAS = Problem.of(1, 2, BaselineTest::parabolas).within(LINE);

  static List<Baseline> methods() {
    return List.of(
            Nsga2.standard(),
            Moead.tchebycheff(),
            Moead.weightedSum(),
            Moead.pbi(),
            Moead.paLambda())
        .stream()
        .map(method -> method.withPopulation(21).withBudget(3000))
        .toList();
  }

  /** The Pareto set is [0, 2]. */
  private static double[] parabolas(double[] x) {
    return new double[] {x[0] * x[0], (x[0] - 2) * (x[0] - 2)};
  }

  @ParameterizedTest
  @MethodSource("methods")
  void spendsExactlyItsBudget(Baseline method) {
    for (int budget : new int[] {1, 10, 11, 12, 500}) {
      var calls = new AtomicInteger();
      Problem counted =
          Problem.of(
              1,
              2,
              x -> {
                calls.incrementAndGet();
                return parabolas(x);
              });
      Front front = method.withPopulation(11).withBudget(budget).solve(counted.within(LINE));
      assertThat(calls).hasValue(budget);
      assertThat(front.cost()).isEqualTo(budget);
      assertThat(front.stop()).isEqualTo(Front.Stop.BUDGET);
      assertThat(front.size()).isBetween(1, 11);
    }
  }

  @ParameterizedTest
  @MethodSource("methods")
  void theSeedDecidesTheRun(Baseline method) {
    double[][] points = method.withSeed(7).solve(PARABOLAS).points();
    assertThat(method.withSeed(7).solve(PARABOLAS).points()).isDeepEqualTo(points);
    assertThat(method.withSeed(8).solve(PARABOLAS).points()).isNotEqualTo(points);
  }

  @ParameterizedTest
  @MethodSource("methods")
  void followsTheOrderOfTheProblem(Baseline method) {
    Problem flipped = Problem.of(1, 2, x -> new double[] {x[0] * x[0], -parabolas(x)[1]});
    Front front = assertSpans(method, flipped.maximizing(1).within(LINE), 0, 2);
    assertThat(front.values()[0][1]).isNegative();
    // The minima of 3 f1 + f2 and of f1 + 3 f2 are at 0.5 and 1.5.
    Cone wide = Cone.ofDual(new double[] {3, 1}, new double[] {1, 3});
    assertSpans(method, PARABOLAS.withCone(wide), 0.5, 1.5);
  }

  @ParameterizedTest
  @MethodSource("methods")
  void evaluatesOnlyFeasiblePoints(Baseline method) {
    for (Region region : List.of(Simplex.of(3), Ball.of(new double[3], 1), Box.cube(3, 1, 1))) {
      Problem problem =
          Problem.of(
              3,
              2,
              x -> {
                assertThat(region.contains(x)).isTrue();
                return new double[] {x[0], x[1] - x[0]};
              });
      Problem startingOutside = problem.within(region).startingIn(Box.cube(3, -9, 9));
      assertThat(method.withBudget(500).solve(startingOutside).size()).isPositive();
    }
  }

  @ParameterizedTest
  @MethodSource("methods")
  void searchesAnUnconstrainedProblemInItsStartBox(Baseline method) {
    assertSpans(method, PARABOLAS.unconstrained().startingIn(Box.cube(1, 1, 9)), 1, 2);
    assertThatIllegalArgumentException()
        .isThrownBy(() -> method.solve(Problem.of(1, 2, BaselineTest::parabolas)))
        .withMessageContaining("startingIn");
  }

  @ParameterizedTest
  @MethodSource("methods")
  void nonFiniteValuesNeverWin(Baseline method) {
    for (double bad : new double[] {Double.NaN, Double.NEGATIVE_INFINITY}) {
      Problem holed = Problem.of(1, 2, x -> x[0] < 1 ? new double[] {bad, -9} : parabolas(x));
      assertSpans(method, holed.within(LINE), 1, 2);
      Front none = method.solve(holed.within(Box.cube(1, -1, 0)));
      assertThat(none.size()).isZero();
      assertThat(none.stop()).isEqualTo(Front.Stop.NON_FINITE);
    }
  }

  @ParameterizedTest
  @MethodSource("methods")
  void solvesASingleObjective(Baseline method) {
    assertSpans(method, Problem.of(1, 1, x -> new double[] {parabolas(x)[1]}).within(LINE), 2, 2);
  }

  @ParameterizedTest
  @MethodSource("methods")
  void returnsWhatItHasWhenInterrupted(Baseline method) {
    for (int last : new int[] {1, 100}) {
      var calls = new AtomicInteger();
      Problem problem =
          Problem.of(
              1,
              2,
              x -> {
                if (calls.incrementAndGet() == last) {
                  Thread.currentThread().interrupt();
                }
                return parabolas(x);
              });
      Front front = method.solve(problem.within(LINE));
      assertThat(Thread.interrupted()).isTrue();
      assertThat(front.stop()).isEqualTo(Front.Stop.INTERRUPTED);
      assertThat(front.functionEvaluations()).isEqualTo(last);
      assertThat(front.size()).isPositive();
    }
  }

  @Test
  void refusesImpossibleSettingsAtOnce() {
    assertThatIllegalArgumentException()
        .isThrownBy(() -> Moead.tchebycheff().withPopulation(2).withNeighborhood(1))
        .withMessageContaining("neighbourhood");
    assertThatIllegalArgumentException()
        .isThrownBy(() -> Nsga2.standard().withPopulation(1))
        .withMessageContaining("population");
    assertThatIllegalArgumentException()
        .isThrownBy(() -> Nsga2.standard().withCrossover(Double.NaN, 20))
        .withMessageContaining("probability");
    assertThatIllegalArgumentException()
        .isThrownBy(
            () ->
                Moead.pbi()
                    .withPopulation(2)
                    .solve(Problem.of(3, 3, x -> x).within(Box.cube(3, 0, 1))))
        .withMessageContaining("population for 3 objectives");
  }

  private static Front assertSpans(Baseline method, Problem problem, double from, double to) {
    Front front = method.solve(problem);
    var span = Arrays.stream(front.points()).mapToDouble(x -> x[0]).summaryStatistics();
    // PBI stops where the front's slope passes its penalty of 5: at x = 1/3 and 5/3.
    double shortfall = method.name().contains("PBI") ? 0.35 : 0.05;
    assertThat(span.getMin()).isBetween(from - 0.02, from + shortfall);
    assertThat(span.getMax()).isBetween(to - shortfall, to + 0.02);
    return front;
  }
}

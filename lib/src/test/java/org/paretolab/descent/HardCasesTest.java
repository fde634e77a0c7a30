package org.paretolab.descent;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.paretolab.descent.Samples.curves;
import static org.paretolab.descent.Samples.parabolas;

import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.paretolab.descent.direction.Betas;
import org.paretolab.descent.step.Step;
import org.paretolab.descent.step.Steps;
import org.paretolab.problem.Box;
import org.paretolab.problem.Problem;

/** Inputs that break careless solvers. */
class HardCasesTest {
  static List<Method> unconstrainedMethods() {
    return Methods.names().stream()
        .filter(name -> !name.contains("CG"))
        .map(Methods::named)
        .toList();
  }

  static List<Method> constrainedMethods() {
    return Methods.names().stream().map(Methods::named).filter(Method::handlesConstraints).toList();
  }

  @ParameterizedTest
  @MethodSource("unconstrainedMethods")
  void aCriticalStartTakesNoStep(Method method) {
    Result result = method.solve(parabolas(0, 2), new double[] {1});
    assertThat(result.isCritical()).isTrue();
    assertThat(result.iterations()).isZero();
  }

  @ParameterizedTest
  @MethodSource("unconstrainedMethods")
  void aNonFiniteStartIsNoSuccess(Method method) {
    for (Problem problem :
        List.of(
            curves(x -> Double.POSITIVE_INFINITY, x -> 0),
            curves(x -> x, x -> 0, x -> x, x -> Double.NaN))) {
      assertThat(method.solve(problem, new double[] {1}).status()).isEqualTo(Status.NON_FINITE);
      assertThat(method.withScaling(true).solve(problem, new double[] {1}).unscaledTheta()).isNaN();
    }
  }

  @ParameterizedTest
  @MethodSource("unconstrainedMethods")
  void aStepOutOfTheDomainShrinks(Method method) {
    Problem problem =
        curves(x -> x - Math.log(x), x -> 1 - 1 / x, x -> (x - 0.5) * (x - 0.5), x -> 2 * x - 1);
    for (Method variant : List.of(method, method.withStep(Steps.strongWolfe().withFirstStep(10)))) {
      Result result = variant.solve(problem, new double[] {3});
      assertThat(result.isCritical()).isTrue();
      assertThat(result.x()[0]).isBetween(0.5 - 1e-3, 1 + 1e-3);
    }
  }

  @ParameterizedTest
  @MethodSource("constrainedMethods")
  void noEvaluationLeavesTheBox(Method method) {
    Problem problem =
        curves(x -> inside(x) * x, x -> 2 * inside(x), x -> (x + 1) * (x + 1), x -> 2 * x + 2)
            .within(Box.cube(1, 0.5, 1.5));
    Result result = method.solve(problem, new double[] {1});
    assertThat(result.isCritical()).isTrue();
    assertThat(result.x()[0]).isCloseTo(0.5, within(1e-12));
  }

  @ParameterizedTest
  @MethodSource("unconstrainedMethods")
  void aProblemWithoutCriticalPointsIsNeverSolved(Method method) {
    Problem vu2 =
        Problem.of(
            2,
            2,
            x -> new double[] {x[0] + x[1] + 1, x[0] * x[0] + 2 * x[1] - 1},
            x -> new double[][] {{1, 1}, {2 * x[0], 2}});
    var random = new Random(1);
    for (int run = 0; run < 3; run++) {
      assertThat(method.solve(vu2, Samples.gaussian(random, 2, 2)).status())
          .isIn(Status.UNBOUNDED, Status.ITERATION_LIMIT);
    }
  }

  @ParameterizedTest
  @MethodSource("unconstrainedMethods")
  void oneWrongSignDoesNotCreepToTheIterationLimit(Method method) {
    Problem slip =
        Problem.of(
            2,
            2,
            x -> new double[] {x[0] * x[0] + x[1] * x[1], Math.exp(-x[0]) + Math.pow(x[1] - 1, 2)},
            x -> new double[][] {{2 * x[0], 2 * x[1]}, {Math.exp(-x[0]), 2 * (x[1] - 1)}});
    for (double[] start : new double[][] {{-1, 0.5}, {0.5, 0.5}}) {
      assertThat(method.solve(slip, start).status()).isEqualTo(Status.LINE_SEARCH_FAILED);
    }
  }

  @ParameterizedTest
  @MethodSource("unconstrainedMethods")
  void aWrongJacobianFailsTheSearchAndSaysSo(Method method) {
    for (double offset : new double[] {0, 1e6}) {
      Result result = method.solve(curves(x -> offset + x * x, x -> -2 * x), new double[] {1});
      assertThat(result.status()).isEqualTo(Status.LINE_SEARCH_FAILED);
      assertThat(result.advice()).contains("Jacobian");
      assertThat(result.x()[0]).isCloseTo(1, within(1e-6));
    }
  }

  @Test
  void equalSuccessiveGradientsCauseCountedRestarts() {
    for (Method method :
        List.of(Methods.hsPlus(), Methods.dy(), Methods.hz(), Method.conjugate("HS", Betas::hs))) {
      Result result =
          method
              .withStep(Steps.armijo())
              .withMaxIterations(5)
              .solve(curves(x -> x, x -> 1), new double[] {0});
      assertThat(result.x()).containsExactly(-5);
      assertThat(result.restarts()).isEqualTo(4);
    }
  }

  @Test
  void aCappedStepIsMarkedAsShort() {
    Result result =
        Methods.sd()
            .withStep(Steps.strongWolfe().withLongestStep(0.001))
            .withMaxIterations(3)
            .withTrace(true)
            .solve(curves(a -> (a - 5) * (a - 5), a -> 2 * (a - 5)), new double[] {0});
    assertThat(result.shortSteps()).isEqualTo(3);
    assertThat(result.trace()).hasSize(3).allMatch(it -> it.step() == 0.001 && it.isShort());
  }

  @Test
  void thePrintedBacktrackingCannotReachALongWolfeStep() {
    Problem flat = curves(x -> x * x / 200, x -> x / 100, x -> x * x / 100, x -> x / 50);
    assertThat(
            Methods.hsdy()
                .withStep(Steps.backtrackingWolfe())
                .solve(flat, new double[] {1})
                .status())
        .isEqualTo(Status.LINE_SEARCH_FAILED);
    assertThat(Methods.hsdy().solve(flat, new double[] {1}).isCritical()).isTrue();
  }

  @Test
  void aDecreaseLostToRoundingDoesNotStopTheSearch() {
    Result result =
        Methods.prpPlus().solve(curves(x -> 1e20 + Math.cosh(x), Math::sinh), new double[] {2});
    assertThat(result.isCritical()).isTrue();
    assertThat(result.x()[0]).isCloseTo(0, within(1e-3));
  }

  @Test
  void anOwnStepOntoAnInfiniteSlopeIsHalved() {
    Problem root = curves(Math::sqrt, x -> 0.5 / Math.sqrt(x)).within(Box.cube(1, 0, 1));
    Result result =
        Methods.cgArm()
            .withStep(line -> Step.of(7))
            .withMaxIterations(2)
            .solve(root, new double[] {1});
    assertThat(result.x()).containsExactly(0.25);
    assertThat(result.shortSteps()).isEqualTo(2);
  }

  private static double inside(double x) {
    assertThat(x).isBetween(0.5, 1.5);
    return x;
  }

  @Test
  void aNonmonotoneRunOutlastsACycleBetweenEqualValues() {
    // Full steps swing between -1 and 1 until the average has come down from the high start.
    Problem spike =
        curves(x -> x * x + 100 * Math.pow(1 - x * x, 2), x -> 2 * x - 400 * x * (1 - x * x))
            .within(Box.cube(1, -1, 1));
    Result result = Methods.nmcg().withTrace(true).solve(spike, new double[] {0.5});
    assertThat(result.trace().subList(1, 30)).allMatch(k -> Math.abs(k.x()[0]) == 1);
    assertThat(result.isCritical()).isTrue();
  }

  @Test
  void armijoConvergesWhereChangesInFAreRoundingError() {
    Problem raised = curves(x -> 1e3 + x * x, x -> 2 * x).within(Box.cube(1, -70, 100));
    for (Method method : List.of(Methods.cgArm(), Methods.cgNon(), Methods.nmcg())) {
      Method halving = method.withStep(Steps.armijo().withShrinking(0.5, 0.5));
      assertThat(halving.solve(raised, new double[] {7}).status()).isEqualTo(Status.CRITICAL);
    }
  }
}

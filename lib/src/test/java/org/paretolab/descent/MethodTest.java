package org.paretolab.descent;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.within;
import static org.paretolab.descent.Samples.curves;
import static org.paretolab.descent.Samples.parabolas;

import java.util.List;
import java.util.Random;
import java.util.concurrent.atomic.AtomicInteger;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.paretolab.descent.direction.Betas;
import org.paretolab.descent.step.Steps;
import org.paretolab.problem.Box;
import org.paretolab.problem.Cone;
import org.paretolab.problem.Problem;

class MethodTest {
  private final Problem wavy = Samples.wavy(new Random(3), 6, 2);
  private final double[] x0 = Samples.gaussian(new Random(4), 6, 5);

  static List<String> names() {
    return Methods.names();
  }

  @ParameterizedTest
  @MethodSource("names")
  void countsAreTrueAndTheBudgetHolds(String name) {
    Method method = Methods.named(name);
    for (int budget : new int[] {6, 7, 30, 100_000}) {
      var values = new AtomicInteger();
      var jacobians = new AtomicInteger();
      Problem counted =
          Problem.of(
              6,
              2,
              x -> {
                values.incrementAndGet();
                return wavy.values(x);
              },
              x -> {
                jacobians.incrementAndGet();
                return wavy.jacobian(x);
              });
      Result result =
          method
              .withBudget(budget)
              .solve(
                  method.handlesConstraints() ? counted.within(Box.cube(6, -20, 20)) : counted, x0);
      assertThat(result.functionEvaluations()).isEqualTo(values.get());
      assertThat(result.jacobianEvaluations()).isEqualTo(jacobians.get());
      assertThat(values.get() + 5 * jacobians.get()).isLessThanOrEqualTo(budget);
      assertThat(result.values()).containsExactly(wavy.values(result.x()));
      assertThat(result.status() == Status.BUDGET).isEqualTo(budget <= 30);
    }
  }

  @Test
  void scalingReportsBothCriticalitiesAndUnscaledValues() {
    Problem steep =
        curves(
            x -> Math.pow(x, 4),
            x -> 4 * Math.pow(x, 3),
            x -> Math.pow(x - 1, 4),
            x -> 4 * Math.pow(x - 1, 3));
    Result result = Methods.wyl().withScaling(true).solve(steep, new double[] {100});
    double[][] jacobian = steep.jacobian(result.x());
    assertThat(result.isCritical()).isTrue();
    assertThat(result.values()).containsExactly(steep.values(result.x()));
    assertThat(result.unscaledTheta() / SteepestDirection.of(jacobian).theta())
        .isCloseTo(1, within(1e-12));
    jacobian[0][0] /= 4e6;
    jacobian[1][0] /= 4 * Math.pow(99, 3);
    assertThat(result.theta() / SteepestDirection.of(jacobian).theta()).isCloseTo(1, within(1e-12));
  }

  @Test
  void aWiderConeNarrowsTheCriticalSet() {
    // 3 x² + (x - 4)² is least at 1, and x² + 3 (x - 4)² at 3.
    Problem problem =
        parabolas(0, 4).withCone(Cone.ofDual(new double[] {3, 1}, new double[] {1, 3}));
    for (double start : new double[] {-5, 0.5, 3.5, 9}) {
      Result result = Methods.whsStar().withWolfe(1e-6, 1e-5).solve(problem, new double[] {start});
      assertThat(result.x()[0]).isCloseTo(start < 2 ? 1 : 3, within(1e-3));
      assertThat(problem.cone().dominates(result.values(), result.startValues())).isTrue();
    }
  }

  @Test
  void maximisingIsMinimisingTheNegative() {
    Problem gain =
        curves(x -> x * x, x -> 2 * x, x -> -(x - 2) * (x - 2), x -> -2 * (x - 2)).maximizing(1);
    Result maximised = Methods.hz().solve(gain, new double[] {7});
    Result minimised = Methods.hz().solve(parabolas(0, 2), new double[] {7});
    assertThat(maximised.x()).containsExactly(minimised.x());
    assertThat(maximised.values()[1]).isCloseTo(-minimised.values()[1], within(0.0));
  }

  @Test
  void anOwnBetaGetsWhatTheBuiltInOnesGet() {
    Result own =
        Method.conjugate("mine", k -> Math.max(0, Betas.prp(k)))
            .withStep(Steps.standardWolfe())
            .solve(wavy, x0);
    assertThat(own.x()).containsExactly(Methods.prpPlus().solve(wavy, x0).x());
    assertThat(own.repeatedSearches()).isPositive();
  }

  @Test
  void anOwnDirectionRuleMayChangeItsArrays() {
    Method own =
        Method.of(
            "mine",
            k -> {
              k.x()[0] = Double.NaN;
              k.gradients()[0][0] = Double.NaN;
              return k.along(k.steepest());
            },
            Steps.standardWolfe());
    assertThat(own.solve(wavy, x0).x()).containsExactly(Methods.sd().solve(wavy, x0).x());
  }

  @Test
  void theAdaptiveAndDiminishingStepsFollowTheirFormulas() {
    Problem problem = parabolas(0, 1).within(Box.cube(1, -4, 4));
    double[] start = {3};
    // d = -7 and M = -28, so with L = 2 the step is 28 / (2 · 49).
    assertThat(Methods.cgArm().withStep(Steps.adaptive(2)).solve(problem, start).x()[0])
        .isCloseTo(1, within(1e-14));
    assertThat(
            Methods.cgArm()
                .withStep(Steps.diminishing())
                .withTrace(true)
                .solve(problem, start)
                .trace())
        .hasSizeGreaterThan(2)
        .allMatch(it -> it.step() == 2 / (it.index() + 2.0));
  }

  @Test
  void anInterruptEndsTheRunWithItsLastPoint() {
    Thread.currentThread().interrupt();
    Result result = Methods.wyl().solve(wavy, x0);
    assertThat(Thread.interrupted()).isTrue();
    assertThat(result.status()).isEqualTo(Status.INTERRUPTED);
    assertThat(result.x()).containsExactly(x0).isNotSameAs(x0);
  }

  @Test
  void settingsTellVariantsApart() {
    Method hz = Methods.hz();
    assertThat(
            List.of(
                hz,
                Methods.hz(2),
                hz.withWolfe(1e-4, 0.5),
                hz.withScaling(true),
                hz.withTolerance(1e-3),
                hz.withBudget(99),
                hz.withMaxIterations(9),
                hz.withSufficientDescent(0.1),
                hz.withNonmonotone(Nonmonotone.maximum(3)),
                hz.withStep(Steps.armijo())))
        .extracting(Method::settings)
        .doesNotHaveDuplicates();
    assertThat(hz.withName("other").withTrace(true).settings())
        .isEqualTo(Methods.named("hz").settings());
  }

  @Test
  void refusalsNameTheCauseAndTheRemedy() {
    Problem boxed = parabolas(0, 1).within(Box.cube(1, 0, 1));
    assertThatIllegalArgumentException()
        .isThrownBy(() -> Methods.wyl().solve(boxed, new double[] {0}))
        .withMessageContaining("Methods.recommended()");
    assertThatIllegalArgumentException()
        .isThrownBy(() -> Methods.nmcg().solve(wavy, x0))
        .withMessageContaining("withinBox()");
    assertThatIllegalArgumentException()
        .isThrownBy(() -> Methods.nmcg().solve(boxed, new double[] {2}))
        .withMessageContaining("infeasible");
    assertThatIllegalArgumentException()
        .isThrownBy(() -> Methods.wyl().solve(wavy, new double[2]))
        .withMessageContaining("x0 must have length 6");
    assertThatIllegalArgumentException()
        .isThrownBy(() -> Methods.wyl().withWolfe(0.5, 0.1))
        .withMessageContaining("rho = 0.5");
    assertThatIllegalArgumentException()
        .isThrownBy(() -> Methods.named("WLY"))
        .withMessageContaining("did you mean WYL");
  }
}

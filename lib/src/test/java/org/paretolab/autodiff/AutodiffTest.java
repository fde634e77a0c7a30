package org.paretolab.autodiff;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.Random;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.lang3.SerializationUtils;
import org.hipparchus.analysis.differentiation.Gradient;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;
import org.paretolab.problem.Problem;

class AutodiffTest {
  private static final double INFINITY = Double.POSITIVE_INFINITY;
  private static final Gradient A = Gradient.variable(2, 0, 0.3);
  private static final Gradient B = Gradient.variable(2, 1, -1.7);

  private static Arguments row(String formula, Autodiff.Objective lambda, Gradient expected) {
    return Arguments.of(formula, lambda, expected);
  }

  static Stream<Arguments> functions() {
    return Stream.of(
        row("x1 + x2 + 2", x -> x[0].plus(x[1]).plus(2), A.add(B).add(2)),
        row("x1 - x2 - 2", x -> x[0].minus(x[1]).minus(2), A.subtract(B).subtract(2)),
        row("x1 * x2 * 3", x -> x[0].times(x[1]).times(3), A.multiply(B).multiply(3)),
        row("x1 / x2 / 3", x -> x[0].div(x[1]).div(3), A.divide(B).divide(3)),
        row("1 / x2", x -> Real.of(1).div(x[1]), B.reciprocal()),
        row("-x2^2", x -> x[1].square().negate(), B.square().negate()),
        row("x2^3", x -> x[1].pow(3), B.pow(3)),
        row("x2^-3", x -> x[1].pow(Real.of(-3)), B.pow(-3)),
        row("x2^11", x -> x[1].pow(11), B.pow(11)),
        row("x1^0.4", x -> x[0].pow(0.4), A.pow(0.4)),
        row("pow(x1, x2)", x -> x[0].pow(x[1]), A.pow(B)),
        row("2^-x2", x -> Real.of(2).pow(x[1].negate()), Gradient.pow(2, B.negate())),
        row("min(x1, x2, 0)", x -> x[0].min(x[1]).min(0), B),
        row("max(x2, x1, 0)", x -> x[1].max(x[0]).max(0), A),
        row("atan2(x1, x2)", x -> x[0].atan2(x[1]), A.atan2(B)),
        row("hypot(x1, x2)", x -> x[0].hypot(x[1]), A.hypot(B)),
        row("abs(x2)", x -> x[1].abs(), B.abs()),
        row("sqrt(x1)", x -> x[0].sqrt(), A.sqrt()),
        row("cbrt(x2)", x -> x[1].cbrt(), B.cbrt()),
        row("exp(x2)", x -> x[1].exp(), B.exp()),
        row("expm1(x2)", x -> x[1].expm1(), B.expm1()),
        row("ln(x1)", x -> x[0].log(), A.log()),
        row("log1p(x1)", x -> x[0].log1p(), A.log1p()),
        row("log10(x1)", x -> x[0].log10(), A.log10()),
        row("sin(x2)", x -> x[1].sin(), B.sin()),
        row("cos(x2)", x -> x[1].cos(), B.cos()),
        row("tan(x2)", x -> x[1].tan(), B.tan()),
        row("asin(x1)", x -> x[0].asin(), A.asin()),
        row("acos(x1)", x -> x[0].acos(), A.acos()),
        row("atan(x2)", x -> x[1].atan(), B.atan()),
        row("sinh(x2)", x -> x[1].sinh(), B.sinh()),
        row("cosh(x2)", x -> x[1].cosh(), B.cosh()),
        row("tanh(x2)", x -> x[1].tanh(), B.tanh()),
        row("prod(i=1..2, x[i])", x -> Real.product(0, 2, i -> x[i]), A.multiply(B)));
  }

  @ParameterizedTest(name = "{0}")
  @MethodSource("functions")
  void agreesWithForwardMode(String formula, Autodiff.Objective lambda, Gradient expected) {
    double[] x = {A.getValue(), B.getValue()};
    for (Problem p : new Problem[] {Autodiff.problem(2, lambda), Formulas.problem(2, formula)}) {
      assertThat(p.values(x)[0]).isCloseTo(expected.getValue(), within(1e-11));
      assertThat(p.jacobian(x)[0]).containsExactly(expected.getGradient(), within(1e-11));
    }
  }

  private static double[] gradient(Autodiff.Objective f, double... x) {
    return Autodiff.problem(x.length, f).jacobian(x)[0];
  }

  @Test
  void powersAtZero() {
    assertThat(gradient(x -> x[0].pow(0), 0)).containsExactly(0);
    assertThat(gradient(x -> x[0].pow(1), 0)).containsExactly(1);
    assertThat(gradient(x -> x[0].pow(2), 0)).containsExactly(0);
    assertThat(gradient(x -> x[0].pow(0.5), 0)).containsExactly(INFINITY);
    assertThat(gradient(x -> x[0].sqrt(), -0.0)).containsExactly(INFINITY);
    assertThat(gradient(x -> x[0].pow(x[1]), 0, 2)).containsExactly(0, 0);
    assertThat(gradient(x -> x[0].times(x[0].sqrt()), 0)).containsExactly(0);
  }

  @Test
  void anInfiniteSlopeSpoilsNothingElse() {
    Problem problem =
        Autodiff.problem(
            2,
            3,
            x -> {
              Real steep = x[1].minus(x[0].times(x[1]).sqrt());
              Real undefined = x[0].minus(1).sqrt();
              return new Real[] {steep, undefined, x[0].value() > 1 ? undefined : x[0].plus(x[1])};
            });
    double[][] jacobian = problem.jacobian(new double[] {0, 2});
    assertThat(jacobian[0]).containsExactly(-INFINITY, 1);
    assertThat(jacobian[1][0]).isNaN();
    assertThat(jacobian[2]).containsExactly(1, 1);
  }

  @Test
  void thereIsNoSlopeOutsideTheDomain() {
    assertThat(gradient(x -> x[0].log(), -1)[0]).isNaN();
  }

  @Test
  void followsTheBranchTaken() {
    Problem huber =
        Autodiff.problem(1, x -> x[0].value() < 1 ? x[0].square() : x[0].times(2).minus(1));
    assertThat(huber.jacobian(new double[] {0.25})[0]).containsExactly(0.5);
    assertThat(huber.jacobian(new double[] {7})[0]).containsExactly(2);
  }

  @Test
  void anObjectiveMayBeAVariableOrAConstant() {
    Problem problem = Autodiff.problem(2, x -> x[1], x -> Real.of(3).exp(), x -> x[0]);
    assertThat(problem.jacobian(new double[] {5, 6}))
        .isDeepEqualTo(new double[][] {{0, 1}, {0, 0}, {1, 0}});
  }

  @Test
  void oneCallOfTheLambdaGivesTheJacobianOnEveryThread() {
    int n = 10_000;
    var calls = new AtomicInteger();
    Problem problem =
        Autodiff.problem(
            n,
            2,
            x -> {
              calls.incrementAndGet();
              return new Real[] {
                Real.sum(0, n, i -> x[i].square()), Real.sum(0, n, i -> x[i].exp())
              };
            });
    IntStream.range(0, 16)
        .parallel()
        .forEach(
            seed -> {
              double[] x = new Random(seed).doubles(n).toArray();
              double[][] jacobian = problem.jacobian(x);
              assertThat(IntStream.range(0, n).filter(i -> jacobian[0][i] != 2 * x[i])).isEmpty();
              assertThat(jacobian[1][seed]).isCloseTo(Math.exp(x[seed]), within(1e-14));
            });
    assertThat(calls).hasValue(16);
  }

  @Test
  void anObjectiveMayEvaluateAnotherProblem() {
    Problem inner = Formulas.problem("x1^3");
    Autodiff.Objective outer = x -> x[0].square().times(inner.jacobian(new double[] {2})[0][0]);
    assertThat(gradient(outer, 5)).containsExactly(120);
  }

  @Test
  void refusesAVariableFromAnotherEvaluationOrThread() {
    var kept = new ArrayList<Real>();
    Problem leaking =
        Autodiff.problem(
            1,
            x -> {
              kept.add(x[0]);
              return x[0].times(kept.get(0));
            });
    double[] one = {1};
    leaking.values(one);
    assertThatThrownBy(() -> leaking.jacobian(one)).hasMessageContaining("another evaluation");
    assertThatThrownBy(() -> gradient(x -> kept.get(0), 1)).hasMessageContaining("was kept");
    assertThatThrownBy(() -> kept.get(0).sin()).hasMessageContaining("was kept");
    assertThatThrownBy(
            () ->
                gradient(
                    x ->
                        CompletableFuture.supplyAsync(x[0]::sin, task -> new Thread(task).start())
                            .join(),
                    1))
        .hasMessageContaining("another thread");
    assertThat(gradient(x -> x[0].square(), 3)).containsExactly(6);
  }

  @Test
  void namesWhatIsWrongWithALambda() {
    double[] one = {1};
    assertThatThrownBy(() -> Autodiff.problem(1, 2, x -> x).values(one))
        .hasMessageContaining("2 objectives were promised, but 1 were returned");
    assertThatThrownBy(() -> gradient(x -> null, 1)).hasMessageContaining("must not be null");
    assertThatThrownBy(() -> Autodiff.problem(1)).hasMessageContaining("number of objectives");
  }

  @Test
  void travelsWithItsConstants() {
    Real three = Real.of(3);
    Problem copy = SerializationUtils.roundtrip(Autodiff.problem(1, x -> three.times(x[0])));
    assertThat(copy.jacobian(new double[] {1})[0]).containsExactly(3);
  }
}

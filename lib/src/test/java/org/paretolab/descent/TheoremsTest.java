package org.paretolab.descent;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.DoubleRange;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.paretolab.descent.Samples.Traced;
import org.paretolab.descent.direction.Betas;
import org.paretolab.descent.direction.SpectralReading;
import org.paretolab.descent.step.Step;
import org.paretolab.descent.step.StepRule;
import org.paretolab.descent.step.Steps;
import org.paretolab.descent.step.Wolfe;
import org.paretolab.internal.Vectors;
import org.paretolab.problem.Box;
import org.paretolab.problem.Problem;

/** The papers' guarantees, on random nonconvex problems. */
class TheoremsTest {
  private static final double SLACK = 1e-8;

  @Property(tries = 40, seed = "1")
  void acceptedStepsSatisfyTheWolfeConditions(@ForAll long seed) {
    for (String name : Methods.names()) {
      if (Methods.named(name).stepRule() instanceof Wolfe wolfe) {
        assertWolfe(Samples.trace(Methods.named(name), seed), wolfe);
      }
    }
  }

  @Property(tries = 100, seed = "2")
  void aSlopeBoundHolds(@ForAll long seed) {
    Wolfe bounded = Steps.standardWolfe().withSlopeBound(1e-6);
    Traced run = Samples.trace(Methods.sd().withStep(bounded), seed);
    assertWolfe(run, bounded);
    assertThat(run.result().trace())
        .allSatisfy(
            it -> assertThat(run.f(run.next(it), it.direction())).isLessThanOrEqualTo(1e-6));
  }

  @Property(tries = 100, seed = "3")
  void lemmas38And310AndTheorem31(
      @ForAll long seed, @ForAll @DoubleRange(min = 0.01, max = 0.9) double sigma) {
    assertDescends(Samples.trace(Methods.whsStar().withWolfe(1e-4, sigma), seed), 1 / (1 + sigma));
    assertDescends(Samples.trace(Methods.wlsStar().withWolfe(1e-4, sigma), seed), 1 - sigma);
    assertDescends(Samples.trace(Methods.hsdy().withWolfe(1e-4, sigma), seed), 1 / (1 + sigma));
  }

  @Property(tries = 100, seed = "4")
  void theSafeguardKeepsSufficientDescent(@ForAll long seed) {
    for (Method method : List.of(Methods.fr(), Methods.prpPlus(), Methods.hz(), Methods.wyl())) {
      Traced run = Samples.trace(method, seed);
      assertThat(run.result().trace())
          .allSatisfy(it -> assertThat(run.descentConstant(it)).isGreaterThan(0.99 * 0.4 - SLACK));
    }
  }

  @Property(tries = 60, seed = "5")
  void spectralDirectionsSatisfy24UnderAnyStep(@ForAll long seed, @ForAll SpectralReading reading) {
    var random = new Random(seed);
    StepRule anyStep = line -> Step.of(random.nextDouble(0.01, 3) / line.directionNorm());
    for (Method method :
        List.of(
            Methods.sprpPlus(reading),
            Methods.shsPlus(reading),
            Methods.shzPlus(reading),
            Methods.sdlPlus(reading))) {
      assertDescends(Samples.trace(method.withStep(anyStep).withBudget(120), seed), 1);
    }
  }

  @Property(tries = 60, seed = "6")
  void theReferenceLiesBetweenValuesAndTheirMeanAndNeverRises(
      @ForAll long seed, @ForAll @DoubleRange(min = 0, max = 1) double rho) {
    var random = new Random(seed);
    Problem problem = Samples.wavy(random, 4, 3).within(Box.cube(4, -9, 9));
    double[] x0 = problem.startRegion().orElseThrow().sample(random);
    for (Method method : List.of(Methods.hsprp(), Methods.dyprp(), Methods.nmcg())) {
      List<Iteration> trace =
          method
              .withNonmonotone(Nonmonotone.average(rho))
              .withTrace(true)
              .withMaxIterations(40)
              .solve(method.handlesConstraints() ? problem : problem.unconstrained(), x0)
              .trace();
      for (int i = 0; i < problem.m(); i++) {
        assertReference(trace, i, rho);
      }
    }
  }

  @Property(tries = 30, seed = "7")
  void theMaximumReferenceIsOfTheLastFiveValues(@ForAll long seed) {
    List<Iteration> trace =
        Samples.trace(
                Methods.sd().withStep(Steps.armijo()).withNonmonotone(Nonmonotone.maximum(5)), seed)
            .result()
            .trace();
    for (Iteration it : trace) {
      List<Iteration> window = trace.subList(Math.max(0, it.index() - 4), it.index() + 1);
      assertThat(it.reference()[0])
          .isEqualTo(window.stream().mapToDouble(w -> w.values()[0]).max().orElseThrow());
    }
  }

  static List<Method> linearConjugateGradients() {
    return List.of(
        Method.conjugate("FR", Betas::fr),
        Method.conjugate("CD", Betas::cd),
        Method.conjugate("DY", Betas::dy),
        Method.conjugate("WYL", Betas::wyl),
        Method.conjugate("WHS", Betas::whs),
        Method.conjugate("WLS", Betas::wls),
        Method.conjugate("WHS*", Betas::whsStar),
        Method.conjugate("WLS*", Betas::wlsStar),
        Methods.prpPlus(),
        Methods.hsPlus(),
        Methods.lsPlus(),
        Methods.hz(),
        Methods.hzPlus(),
        Methods.hsdy(),
        Methods.hsprp(),
        Methods.dyprp(),
        Methods.sp(),
        Methods.sprpPlus(SpectralReading.PREVIOUS_DIRECTION),
        Methods.sdlPlus(SpectralReading.PREVIOUS_DIRECTION));
  }

  @ParameterizedTest
  @MethodSource("linearConjugateGradients")
  void exactStepsEndOnAQuadraticInNSteps(Method method) {
    StepRule exact =
        line ->
            Step.of(
                line.origin().slope()
                    / (line.origin().slope() - line.valuesAndSlopesAt(1).slope()));
    for (int n = 2; n <= 8; n++) {
      Result result =
          method
              .withStep(exact)
              .withTolerance(1e-18)
              .solve(quadratic(n), Samples.gaussian(new Random(n), n, 5));
      assertThat(result.isCritical()).isTrue();
      assertThat(result.iterations()).isEqualTo(n);
    }
  }

  /** Σ j x_j² / 2, with n different eigenvalues. */
  private static Problem quadratic(int n) {
    Problem.Values gradient =
        x -> {
          double[] g = new double[n];
          Arrays.setAll(g, j -> (j + 1) * x[j]);
          return g;
        };
    return Problem.of(
        n,
        1,
        x -> new double[] {Vectors.dot(x, gradient.at(x)) / 2},
        x -> new double[][] {gradient.at(x)});
  }

  private static void assertWolfe(Traced run, Wolfe wolfe) {
    assertThat(run.result().status()).isIn(Status.CRITICAL, Status.ITERATION_LIMIT);
    assertThat(run.result().shortSteps()).isZero();
    assertThat(run.result().trace()).hasSize(run.result().iterations());
    for (Iteration it : run.result().trace()) {
      double[] next = it.x();
      Vectors.addScaled(it.step(), it.direction(), next);
      assertThat(run.next(it)).containsExactly(next);
      double slope = run.f(it.x(), it.direction());
      double[] after = run.problem().values(next);
      for (int i = 0; i < after.length; i++) {
        assertThat(after[i])
            .isLessThanOrEqualTo(it.reference()[i] + wolfe.rho() * it.step() * slope + 1e-12);
      }
      assertThat(run.f(next, it.direction()) / -slope)
          .isBetween(
              -wolfe.sigma() - SLACK, wolfe.isStrong() ? wolfe.sigma() + SLACK : Double.MAX_VALUE);
    }
  }

  private static void assertDescends(Traced run, double c) {
    assertThat(run.result().restarts()).isZero();
    assertThat(run.result().repeatedSearches()).isZero();
    for (Iteration it : run.result().trace()) {
      double rounding = 1e-13 * it.directionNorm() / -it.steepestSlope();
      assertThat(run.descentConstant(it)).isGreaterThan(c - SLACK - rounding);
    }
  }

  private static void assertReference(List<Iteration> trace, int i, double rho) {
    double sum = 0;
    double weightedSum = 0;
    double weight = 0;
    double last = Double.POSITIVE_INFINITY;
    for (Iteration it : trace) {
      sum += it.values()[i];
      weightedSum = rho * weightedSum + it.values()[i];
      weight = rho * weight + 1;
      assertThat(it.reference()[i])
          .isCloseTo(weightedSum / weight, within(1e-9))
          .isBetween(it.values()[i] - 1e-11, sum / (it.index() + 1) + 1e-11)
          .isLessThanOrEqualTo(last + 1e-11);
      last = it.reference()[i];
    }
  }
}

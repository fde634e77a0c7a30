package org.paretolab.evolution;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.concurrent.CompletableFuture;
import java.util.function.LongFunction;
import java.util.stream.LongStream;
import org.hipparchus.stat.descriptive.rank.Median;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.paretolab.problem.Problem;

/**
 * The median IGD is at most 10% above jMetal's. The seeds go where the noise is: from run to run
 * the IGD varies by about 25% on ZDT4, and elsewhere by about 5% for NSGA-II and 1% for MOEA/D.
 */
class AgainstJmetalTest {
  private static final String PROBLEMS = "org.paretolab.evolution.Benchmark#eight";

  @ParameterizedTest
  @MethodSource(PROBLEMS)
  void nsga2(Benchmark benchmark) {
    compare(
        Nsga2.standard(),
        seed -> JmetalRuns.nsga2(benchmark, seed),
        benchmark,
        isNoisy(benchmark) ? 41 : 5);
  }

  @ParameterizedTest
  @MethodSource(PROBLEMS)
  void moead(Benchmark benchmark) {
    compare(
        Moead.tchebycheff(),
        seed -> JmetalRuns.moead(benchmark, seed),
        benchmark,
        isNoisy(benchmark) ? 41 : 3);
  }

  private static boolean isNoisy(Benchmark benchmark) {
    return benchmark.toString().equals("ZDT4");
  }

  private static void compare(
      Baseline method, LongFunction<double[][]> jmetal, Benchmark benchmark, int seeds) {
    Problem problem = benchmark.ours();
    Baseline budgeted = method.withBudget(benchmark.budget());
    // Our runs are cheap, so they get three times the seeds, on another thread.
    var ours =
        CompletableFuture.supplyAsync(
            () ->
                medianIgd(
                    seed -> budgeted.withSeed(seed).solve(problem).values(), benchmark, 3 * seeds));
    double theirs = medianIgd(jmetal, benchmark, seeds);
    assertThat(ours.join() / theirs).as("%s on %s", method, benchmark).isLessThanOrEqualTo(1.1);
  }

  private static double medianIgd(LongFunction<double[][]> run, Benchmark benchmark, int seeds) {
    return new Median()
        .evaluate(
            LongStream.rangeClosed(1, seeds).mapToObj(run).mapToDouble(benchmark::igd).toArray());
  }
}

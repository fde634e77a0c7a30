package org.paretolab.experiment;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

/** The expected values are those of scipy.stats 1.17.1. */
class StatisticsTest {
  private static final double INF = Double.POSITIVE_INFINITY;

  @Test
  void wilcoxonIsExactWithAZeroAndTies() {
    double[] a = {125, 115, 130, 140, 140, 115, 140, 125, 140, 135};
    double[] b = {110, 122, 125, 120, 140, 124, 123, 137, 135, 145};
    assertThat(figures(Wilcoxon.of(a, b))).containsExactly(4, 5, 1, 18, 0.6328125);
  }

  @Test
  void wilcoxonIsExactOnThirtyPairs() {
    Wilcoxon test =
        Wilcoxon.of(sample(30, i -> i + 1), sample(30, i -> i % 3 == 0 ? 2 * (i + 1) : 0));
    assertThat(test.statistic()).isEqualTo(145);
    assertThat(test.pValue()).isCloseTo(0.07324407435953617, within(1e-14));
  }

  @Test
  void wilcoxonCorrectsTheNormalApproximationForTies() {
    Wilcoxon test = Wilcoxon.of(sample(200, i -> i * 7 % 13), sample(200, i -> i * 5 % 11 + 2));
    assertThat(test.statistic()).isEqualTo(6617.5);
    assertThat(test.pValue()).isCloseTo(0.008789580407312753, within(1e-13));
  }

  @Test
  void aFailureIsTheLargestLossAndTwoFailuresTie() {
    assertThat(
            figures(
                Wilcoxon.of(
                    new double[] {1, 1, 1, INF, INF}, new double[] {2, 3, 4, 0, Double.NaN})))
        .containsExactly(3, 1, 1, 4, 0.875);
    assertThat(Wilcoxon.of(new double[] {1}, new double[] {1}).pValue()).isEqualTo(1);
  }

  @Test
  void friedmanWithTiesFailuresAndHolmsCorrection() {
    double[][] costs = new double[15][];
    for (int p = 0; p < costs.length; p++) {
      int row = p;
      costs[p] = sample(4, s -> (row * (s + 3) + s * s) % 7 + s);
    }
    costs[2][1] = INF;
    costs[2][3] = INF;
    costs[5][0] = INF;
    Friedman test = Costs.of(List.of("A", "B", "C", "D"), costs).friedman();
    assertThat(test.statistic()).isCloseTo(13.297872340425533, within(1e-12));
    assertThat(test.pValue()).isCloseTo(0.004034783099859705, within(1e-13));
    assertThat(test.meanRank("C")).isEqualTo(2.8);
    double fourth = 3 * 0.22933194239164767;
    assertThat(holm(test.pairs()))
        .containsExactly(
            new double[] {
              6 * 0.0008892670321324539,
              5 * 0.019624414976639706,
              4 * 0.028377266737987482,
              fourth,
              fourth,
              fourth
            },
            within(1e-12));
    assertThat(holm(test.pairsWith("A")))
        .containsExactly(
            new double[] {3 * 0.0008892670321324539, 2 * 0.019624414976639706, 0.2578990352923395},
            within(1e-12));
  }

  @Test
  void methodsThatAlwaysTieDoNotDiffer() {
    Costs ties = Costs.of(List.of("A", "B"), new double[][] {{1, 1}, {INF, INF}});
    assertThat(ties.friedman().pValue()).isEqualTo(1);
  }

  @Test
  void theBootstrapAgreesWithinItsSamplingError() {
    double[] sample = sample(60, i -> Math.pow(i * 37 % 101, 2) / 100);
    Interval interval = Interval.bootstrap(sample, Average.MEAN::of);
    assertThat(interval.estimate()).isCloseTo(33.0155, within(1e-12));
    assertThat(interval.lower()).isCloseTo(25.607, within(0.7));
    assertThat(interval.upper()).isCloseTo(40.716, within(0.7));
    assertThat(Interval.bootstrap(new double[] {1, 2, INF}, Average.MEDIAN::of))
        .isEqualTo(new Interval(2, 1, INF, 0.95));
  }

  private static double[] figures(Wilcoxon test) {
    return new double[] {test.wins(), test.losses(), test.ties(), test.statistic(), test.pValue()};
  }

  private static double[] holm(List<Friedman.Pair> pairs) {
    return pairs.stream().mapToDouble(Friedman.Pair::holmPValue).toArray();
  }

  private static double[] sample(int size, IntToDoubleFunction entry) {
    return IntStream.range(0, size).mapToDouble(entry).toArray();
  }
}

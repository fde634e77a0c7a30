package org.paretolab.quality;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.Random;
import java.util.function.ToDoubleBiFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.assertj.core.data.Offset;
import org.junit.jupiter.api.Test;
import org.paretolab.internal.Vectors;

class IndicatorsTest {
  private static final Offset<Double> ROUNDING = within(1e-12);
  private static final double[][] ENDS = {{0, 1}, {1, 0}};

  @Test
  void distancesOfOnePoint() {
    double[][] point = {{0, 2}};
    assertThat(Indicators.igd(point, ENDS)).isCloseTo(1.618034, within(1e-6));
    assertThat(Indicators.igdPlus(point, ENDS)).isEqualTo(1.5);
    assertThat(Indicators.igdRootSum(point, ENDS)).isCloseTo(1.224745, within(1e-6));
    assertThat(Indicators.gd(point, ENDS)).isEqualTo(1);
    assertThat(Indicators.additiveEpsilon(point, ENDS)).isEqualTo(2);
    assertThat(Indicators.additiveEpsilon(new double[][] {{-1, -3}}, ENDS)).isEqualTo(-1);
  }

  @Property(tries = 150, seed = "1")
  void distancesAgreeWithAllPairs(@ForAll long seed, @ForAll @IntRange(min = 1, max = 6) int m) {
    var random = new Random(seed);
    double[][] a = PointSets.any(random, 2 + random.nextInt(80), m);
    double[][] r = PointSets.any(random, 1 + random.nextInt(80), m);
    double[] distances = least(r, a, Vectors::distance);
    double[] shortfalls =
        least(r, a, (p, q) -> Vectors.norm(excess(q, p).map(e -> Math.max(e, 0)).toArray()));
    double[] shifts = least(r, a, (p, q) -> excess(q, p).max().orElseThrow());
    double[] gaps =
        least(a, a, (p, q) -> p == q ? Double.MAX_VALUE : excess(q, p).map(Math::abs).sum());
    double meanGap = mean(gaps);
    double squares = Arrays.stream(gaps).map(gap -> (gap - meanGap) * (gap - meanGap)).sum();

    assertThat(Indicators.igd(a, r)).isCloseTo(mean(distances), ROUNDING);
    assertThat(Indicators.igdRootSum(a, r)).isCloseTo(Vectors.norm(distances) / r.length, ROUNDING);
    assertThat(Indicators.igdPlus(a, r)).isCloseTo(mean(shortfalls), ROUNDING);
    assertThat(Indicators.gd(a, r)).isCloseTo(mean(least(a, r, Vectors::distance)), ROUNDING);
    assertThat(Indicators.additiveEpsilon(a, r)).isCloseTo(Vectors.max(shifts), ROUNDING);
    assertThat(Indicators.spacing(a)).isCloseTo(Math.sqrt(squares / (a.length - 1)), ROUNDING);
  }

  @Test
  void spreadPunishesUnevenGapsAndMissedEnds() {
    assertThat(Indicators.spread(new double[][] {{1, 0}, {0, 1}, {0.5, 0.5}}, ENDS)).isZero();
    // In units of √2: gaps 0.1 and 0.7, and 0.2 short of one end.
    assertThat(Indicators.spread(new double[][] {{0, 1}, {0.1, 0.9}, {0.8, 0.2}}, ENDS))
        .isCloseTo((0.2 + 0.6) / (0.2 + 0.8), ROUNDING);
    assertThat(Indicators.spread(new double[][] {{0, 1}, {0, 1}}, ENDS)).isEqualTo(1);

    double[][] corners = {{1, 0, 0}, {0, 1, 0}, {0, 0, 1}};
    assertThat(Indicators.spread(corners, corners)).isCloseTo(0, ROUNDING);
    assertThat(Indicators.spread(Arrays.copyOf(corners, 2), corners)).isCloseTo(1 / 3.0, ROUNDING);
  }

  @Test
  void purityCountsDistinctPointsThatNoRivalDominates() {
    double[][] own = {{0, 3}, {0, 3}, {1, 2}, {2, 1}, {3, 0}, {5, 5}};
    double[][] rival = {{0, 3}, {1, 1.5}};
    assertThat(Indicators.purity(own, rival)).isEqualTo(0.75);
    assertThat(Indicators.purity(own, own, rival, new double[][] {{2, 0}}, new double[0][]))
        .isEqualTo(0.25);
  }

  @Test
  void normalizesByTheReferenceFrontsRange() {
    double[][] reference = {{1, 300, 7}, {3, 100, 7}};
    assertThat(Indicators.normalize(new double[][] {{2, 500, 9}}, reference))
        .isDeepEqualTo(new double[][] {{0.5, 2, 2}});
  }

  @Test
  void refusesSetsThatCannotBeCompared() {
    assertThatIllegalArgumentException()
        .isThrownBy(() -> Indicators.igd(new double[0][], ENDS))
        .withMessageContaining("values must have at least one row");
    assertThatIllegalArgumentException()
        .isThrownBy(() -> Indicators.gd(new double[][] {{1, 2, 3}}, ENDS))
        .withMessage("values has 3 objectives, but referenceFront has 2");
    assertThatIllegalArgumentException()
        .isThrownBy(() -> Indicators.spacing(new double[][] {{1, 2}}))
        .withMessageContaining("at least 2");
    assertThatIllegalArgumentException()
        .isThrownBy(() -> Indicators.purity(ENDS, new double[][] {{1}}))
        .withMessageContaining("rivals[0]");
  }

  private static double[] least(
      double[][] from, double[][] to, ToDoubleBiFunction<double[], double[]> distance) {
    return Arrays.stream(from)
        .mapToDouble(
            p ->
                Arrays.stream(to)
                    .mapToDouble(q -> distance.applyAsDouble(p, q))
                    .min()
                    .orElseThrow())
        .toArray();
  }

  private static DoubleStream excess(double[] a, double[] b) {
    return IntStream.range(0, a.length).mapToDouble(k -> a[k] - b[k]);
  }

  private static double mean(double[] values) {
    return Arrays.stream(values).average().orElseThrow();
  }
}

package org.paretolab.descent;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.ojalgo.optimisation.Expression;
import org.ojalgo.optimisation.ExpressionsBasedModel;
import org.ojalgo.optimisation.Optimisation;
import org.paretolab.internal.OjAlgo;
import org.paretolab.internal.Vectors;

class SteepestDirectionTest {
  @Test
  void zeroOppositeAndEqualGradients() {
    assertThat(SteepestDirection.of(new double[][] {{0, 0}, {1, 1}}).direction())
        .containsExactly(0, 0);
    assertThat(SteepestDirection.of(new double[][] {{1, 0}, {-1, 0}}).direction())
        .containsExactly(0, 0);
    assertThat(SteepestDirection.of(new double[][] {{1, 0}, {1, 0}}).direction())
        .containsExactly(-1, 0);
    assertThat(SteepestDirection.of(new double[][] {{3, 4}}).theta()).isEqualTo(-12.5);
  }

  @ParameterizedTest
  @ValueSource(doubles = {1e-200, 1e-10, 1e-5, 1, 1e8, 1e10, 1e200})
  void weightsAtAnyScale(double s) {
    assertThat(SteepestDirection.of(new double[][] {{s, 0}, {0, 2 * s}}).weights())
        .containsExactly(new double[] {0.8, 0.2}, within(1e-14));
    var surrounded = SteepestDirection.of(new double[][] {{s, 0}, {0, s}, {-s, -s}});
    assertThat(surrounded.weights())
        .containsExactly(new double[] {1 / 3.0, 1 / 3.0, 1 / 3.0}, within(1e-14));
    assertThat(Vectors.maxNorm(surrounded.direction())).isLessThan(1e-15 * s);
  }

  @Property(tries = 150, seed = "1")
  void agreesWithOjAlgoAndScales(
      @ForAll long seed,
      @ForAll @IntRange(min = 1, max = 7) int m,
      @ForAll @IntRange(min = 1, max = 9) int n,
      @ForAll @IntRange(min = -10, max = 10) int exponent) {
    double[][] g = Samples.gaussian(new Random(seed), m, n, 1);
    double[] v = SteepestDirection.of(g).direction();
    assertThat(v).containsExactly(ojAlgoDirection(g), within(1e-6));

    double s = Math.pow(10, exponent);
    Arrays.stream(g).forEach(row -> Vectors.scale(s, row, row));
    double[] scaled = SteepestDirection.of(g).direction();
    Vectors.scale(1 / s, scaled, scaled);
    assertThat(scaled).containsExactly(v, within(1e-11));
  }

  @Property(tries = 2000, seed = "2")
  void isOptimalForGradientsOfVeryDifferentLengths(@ForAll long seed) {
    var random = new Random(seed);
    double[][] g = Samples.gaussian(random, 2 + random.nextInt(7), 1 + random.nextInt(10), 1);
    for (int i = 0; i < g.length; i++) {
      if (i > 0 && random.nextInt(4) == 0) { // parallel, or nearly so, to the one before
        Vectors.combine(1 / Vectors.norm(g[i - 1]), g[i - 1], random.nextInt(2) * 1e-8, g[i], g[i]);
      }
      Vectors.scale(Math.pow(10, random.nextInt(21) - 10), g[i], g[i]);
    }
    assertOptimal(g);
  }

  @Property(tries = 300, seed = "3")
  void longOppositeGradientsCancelBesideAShortOne(@ForAll long seed) {
    double[][] g = Samples.gaussian(new Random(seed), 3, 5, 1);
    Vectors.scale(-0x1p20, g[0], g[1]);
    Vectors.scale(0x1p30, g[0], g[0]);
    Vectors.scale(0x1p-20, g[2], g[2]);
    assertThat(Vectors.norm(SteepestDirection.of(g).direction()))
        .isLessThan(1e-12 * Vectors.norm(g[2]));
  }

  @ParameterizedTest
  @CsvSource({"300, 2, 3", "300, 40, 0", "300, 150, 0", "300, 400, 0", "300, 400, 1"})
  void isOptimalForManyObjectives(int m, int n, double shift) {
    double[][] g = Samples.gaussian(new Random(n), m, n, 1);
    Arrays.stream(g).forEach(row -> row[0] += shift);
    assertOptimal(g);
  }

  @Test
  void refusesBadJacobians() {
    assertThatIllegalArgumentException()
        .isThrownBy(() -> SteepestDirection.of(new double[][] {{1, Double.NaN}}))
        .withMessageContaining("jacobian[0][1]");
    assertThatIllegalArgumentException()
        .isThrownBy(() -> SteepestDirection.of(new double[][] {{1, 2}, {1}}))
        .withMessageContaining("length 2");
  }

  /** The optimality conditions: -v is in the hull, and ⟨g_i, v⟩ ≤ -|v|² up to rounding. */
  private static void assertOptimal(double[][] g) {
    SteepestDirection steepest = SteepestDirection.of(g);
    double[] v = steepest.direction();
    double[] weights = steepest.weights();
    assertThat(Arrays.stream(weights).sum()).isCloseTo(1, within(1e-12));
    double[] rest = v.clone();
    double size = 0;
    for (int i = 0; i < g.length; i++) {
      assertThat(weights[i]).isNotNegative();
      Vectors.addScaled(weights[i], g[i], rest);
      size += weights[i] * Vectors.norm(g[i]);
    }
    assertThat(Vectors.norm(rest)).isLessThanOrEqualTo(1e-9 * size);
    double norm = Vectors.norm(v);
    for (int i = 0; norm > 1e-13 * size && i < g.length; i++) {
      assertThat(Vectors.dot(g[i], v))
          .isNegative()
          .isLessThanOrEqualTo(-norm * norm * (1 - 1e-9) + 1e-13 * Vectors.norm(g[i]) * norm);
    }
  }

  /** The primal: minimise t + |d|²/2 subject to ⟨g_i, d⟩ ≤ t. */
  private static double[] ojAlgoDirection(double[][] g) {
    int n = g[0].length;
    ExpressionsBasedModel model = OjAlgo.model();
    Expression objective = model.addExpression().weight(1);
    for (int j = 0; j < n; j++) {
      model.addVariable();
      objective.set(j, j, 0.5);
    }
    model.addVariable().weight(1);
    for (double[] gradient : g) {
      Expression row = model.addExpression().upper(0).set(n, -1);
      for (int j = 0; j < n; j++) {
        row.set(j, gradient[j]);
      }
    }
    Optimisation.Result solution = model.minimise();
    double[] d = new double[n];
    Arrays.setAll(d, solution::doubleValue);
    return d;
  }
}

package org.paretolab.catalog;

import static java.lang.Math.PI;
import static java.lang.Math.abs;
import static java.lang.Math.cos;
import static java.lang.Math.pow;
import static java.lang.Math.sin;
import static java.lang.Math.sqrt;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.paretolab.descent.SteepestDirection;
import org.paretolab.internal.Vectors;
import org.paretolab.problem.Box;
import org.paretolab.problem.Cone;
import org.paretolab.problem.Problem;
import org.paretolab.quality.Indicators;

class KnownFrontsTest {
  /** Every problem with a known front, without and with its box, at several sizes. */
  static List<Problem> known() {
    return FormulaTest.sizes().stream()
        .filter(problem -> problem.n() != 18)
        .flatMap(problem -> Stream.of(problem.unconstrained(), problem.withinBox()))
        .filter(Problems::hasFront)
        .toList();
  }

  private static List<double[]> paretoSet(Problem problem, int points) {
    return KnownFronts.paretoSet(Problems.facts(problem).name(), problem, points).toList();
  }

  private static boolean dominates(double[] a, double[] b, double margin) {
    boolean better = false;
    for (int k = 0; k < a.length; k++) {
      if (!(a[k] <= b[k])) {
        return false;
      }
      better |= a[k] < b[k] - margin * (1 + abs(b[k]));
    }
    return better;
  }

  private static double[] feasible(Problem problem, double[] x) {
    return problem.constraint().map(region -> region.project(x)).orElse(x);
  }

  @Test
  void theCustomaryDensityFollowsTheShapeOfTheFront() {
    assertThat(Problems.front(Problems.named("ZDT1")).length).isEqualTo(1000);
    assertThat(Problems.front(Problems.named("DTLZ5")).length).isEqualTo(1000);
    assertThat(Problems.front(Problems.named("DTLZ2")).length).isEqualTo(5050);
    Problem broken = Problems.named("ZDT3");
    assertThat(Problems.front(broken)).isDeepEqualTo(Problems.front(broken, 4000));
  }

  @Test
  void mostProblemsHaveOne() {
    assertThat(known().stream().map(Problem::name).distinct()).hasSize(59);
  }

  @ParameterizedTest
  @MethodSource("known")
  void nothingNearbyOrAtRandomDominatesAPoint(Problem problem) {
    var random = new Random(1);
    List<double[]> set = paretoSet(problem, 60);
    double[][] front = Problems.front(problem, 60);
    assertThat(front.length).isEqualTo(set.size()).isBetween(1, 60);
    var rivals = new ArrayList<>(Arrays.asList(front));
    for (int i = 0; i < front.length; i++) {
      double[] x = set.get(i);
      assertThat(feasible(problem, x)).containsExactly(x, within(1e-14));
      assertThat(front[i]).containsExactly(problem.values(x), within(1e-9));
      for (int trial = 0; trial < 20; trial++) {
        double radius = pow(10, -4 * random.nextDouble());
        rivals.add(
            problem.values(
                feasible(
                    problem,
                    Arrays.stream(x).map(t -> t + radius * random.nextGaussian()).toArray())));
        rivals.add(problem.values(problem.startRegion().orElseThrow().sample(random)));
      }
    }
    for (double[] point : front) {
      assertThat(rivals.stream().filter(rival -> dominates(rival, point, 1e-9)))
          .as("better than %s", Arrays.toString(point))
          .isEmpty();
    }
  }

  /**
   * A missing piece or end would leave some value that nothing on the front comes near to beating.
   */
  @ParameterizedTest
  @MethodSource("known")
  void everyValueIsNearlyDominatedByTheFront(Problem problem) {
    var random = new Random(2);
    double[][] front = Problems.front(problem, 1000);
    double[] slack = new double[problem.m()];
    for (int k = 0; k < slack.length; k++) {
      int objective = k;
      var range = Arrays.stream(front).mapToDouble(f -> f[objective]).summaryStatistics();
      slack[k] =
          (problem.m() == 2 ? 0.005 : 0.03 * problem.m()) * (range.getMax() - range.getMin());
    }
    List<double[]> set = paretoSet(problem, 60);
    for (int trial = 0; trial < 300; trial++) {
      // Redrawing one variable of an optimal point stays on the faces where fronts lie.
      double[] x = problem.startRegion().orElseThrow().sample(random);
      if (trial % 3 > 0) {
        int i = random.nextInt(x.length);
        double drawn = x[i];
        x = set.get(random.nextInt(set.size())).clone();
        x[i] = drawn;
      }
      double[] f = problem.values(x);
      Vectors.addScaled(1, slack, f);
      assertThat(
              Arrays.stream(front)
                  .anyMatch(
                      point ->
                          IntStream.range(0, f.length).allMatch(k -> point[k] <= f[k] + 1e-12)))
          .as("at %s", Arrays.toString(x))
          .isTrue();
    }
  }

  @Test
  void unconstrainedSetsAreCritical() {
    for (Problem problem : known().stream().filter(one -> one.constraint().isEmpty()).toList()) {
      for (double[] x : paretoSet(problem, 30)) {
        double[][] jacobian = problem.jacobian(x);
        boolean cusp = problem.name().equals("LE1") && (x[0] == 0 || x[0] == 0.5);
        if (!cusp) {
          assertThat(SteepestDirection.of(jacobian).theta())
              .as("%s", problem)
              .isGreaterThan(-1e-20);
        }
      }
    }
  }

  @Test
  void yardstickFrontsAreEvenInF1OrAngleOrTheLattice() {
    double[][] zdt1 = Problems.front(Problems.named("ZDT1", 1_000_000), 1000);
    double[][] zdt6 = Problems.front(Problems.named("ZDT6"), 1000);
    double[][] dtlz5 = Problems.front(Problems.named("DTLZ5", 5), 1000);
    for (int i = 0; i < 1000; i++) {
      double t = i / 999.0;
      assertThat(zdt1[i]).containsExactly(new double[] {t, 1 - sqrt(t)}, within(1e-15));
      assertThat(zdt6[i][0]).isCloseTo(0.280775 + t * (1 - 0.280775), within(1e-6));
      double side = cos(t * PI / 2) / sqrt(2);
      assertThat(dtlz5[i])
          .containsExactly(new double[] {side, side, sin(t * PI / 2)}, within(1e-15));
    }
    for (String name : List.of("DTLZ1", "DTLZ2", "DTLZ3", "DTLZ4")) {
      var lattice = new HashSet<List<Long>>();
      for (double[] f : Problems.front(Problems.named(name, 5), 5050)) {
        double sum = f[0] + f[1] + f[2];
        assertThat(name.equals("DTLZ1") ? 2 * sum : Vectors.norm(f)).isCloseTo(1, within(1e-14));
        assertThat(
                Arrays.stream(f).map(value -> abs(Math.IEEEremainder(99 * value / sum, 1))).sum())
            .isLessThan(1e-10);
        lattice.add(Arrays.stream(f).mapToObj(value -> Math.round(99 * value / sum)).toList());
      }
      assertThat(lattice).hasSize(5050);
    }
  }

  @Test
  void zdt3IsTheNondominatedPartOfItsSample() {
    var expected = new ArrayList<Double>();
    double least = 2;
    for (int i = 0; i < 4000; i++) {
      double t = i / 3999.0;
      double f2 = 1 - sqrt(t) - t * sin(10 * PI * t);
      if (f2 < least) {
        least = f2;
        expected.add(t);
      }
    }
    assertThat(Arrays.stream(Problems.front(Problems.named("ZDT3", 10), 4000)).map(f -> f[0]))
        .containsExactlyElementsOf(expected);
  }

  /** The ceilings are 2/3, 1/3, 5/6, 1 − π/6 and 5/3 − π/2, and a numerical one for ZDT3. */
  @ParameterizedTest
  @CsvSource({
    "ZDT1, 0.666667, 1e-4",
    "ZDT2, 0.333334, 1e-4",
    "ZDT3, 0.5175, 2e-4",
    "DTLZ1, 0.833334, 3e-3",
    "DTLZ2, 0.476402, 5e-3",
    "DTLZ5, 0.095871, 1e-4"
  })
  void hypervolumesApproachTheirCeilings(String name, double ceiling, double gap) {
    Problem problem = Problems.named(name);
    double[][] front = Problems.front(problem, 20_000);
    double[] ones = Entry.padded(new double[] {1}, problem.m());
    assertThat(Indicators.hypervolume(Indicators.normalize(front, front), ones))
        .isBetween(ceiling - gap, ceiling);
  }

  @Test
  void followsTheFunctionsAndNotTheName() {
    Problem zdt1 = Problems.named("ZDT1", 2);
    assertThat(Problems.front(zdt1.withName("ZDT2"), 5)).isDeepEqualTo(Problems.front(zdt1, 5));
    Problem namesake = Problem.of(2, 2, x -> x).within(Box.cube(2, 0, 1)).withName("ZDT1");
    assertThat(Problems.hasFront(namesake)).isFalse();
    assertThatIllegalArgumentException()
        .isThrownBy(() -> Problems.front(namesake, 5))
        .withMessageContaining("does not come from the catalogue");
  }

  @Test
  void refusesAChangedRegionOrOrder() {
    Problem zdt1 = Problems.named("ZDT1", 2);
    Problem bk1 = Problems.named("BK1");
    assertThat(Problems.hasFront(bk1.within(Box.cube(2, 0, 5)))).isTrue();
    assertThat(
            List.of(
                zdt1.unconstrained(),
                zdt1.within(Box.cube(2, 0, 2)),
                zdt1.maximizing(1),
                bk1.within(Box.cube(2, 0, 4.999)),
                bk1.withCone(Cone.ofDual(new double[] {1, 0}, new double[] {1, 1})),
                Problems.named("TE1").withinBox(),
                Problems.named("Toi8", 600).withinBox(),
                Problems.named("DTLZ5", 6, 4),
                Problems.named("FDS")))
        .noneMatch(Problems::hasFront);
    assertThatIllegalArgumentException()
        .isThrownBy(() -> Problems.front(Problems.named("VU1"), 5))
        .withMessageContaining("withinBox()");
    assertThatIllegalArgumentException()
        .isThrownBy(() -> Problems.front(bk1, 1))
        .withMessageContaining("points must be from 2");
    assertThatIllegalArgumentException()
        .isThrownBy(() -> Problems.front(Problems.named("DTLZ7", 20, 12), 100))
        .withMessageContaining("2^11 pieces");
  }
}

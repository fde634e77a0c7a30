package org.paretolab.quality;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.paretolab.quality.Indicators.hypervolume;
import static org.paretolab.quality.Indicators.hypervolumeContributions;
import static org.paretolab.quality.PointSets.filled;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Random;
import java.util.concurrent.CancellationException;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;
import org.paretolab.internal.Vectors;

class HypervolumeTest {
  @Test
  void knownValues() {
    assertThat(hypervolume(new double[][] {{-1, -2, -3}, {-3, -2, -1}}, new double[3]))
        .isEqualTo(10);
    double[][] ends = {{0, 1}, {1, 0}};
    assertThat(hypervolume(ends, filled(2, 1))).isZero();
    assertThat(hypervolume(ends, filled(2, 1.1))).isCloseTo(0.21, within(1e-15));
    double[][] untidy = {{1, 3}, {2, 2}, {2, 2}, {3, 1}, {3, 3}, {5, 0}, {0, 4}};
    assertThat(hypervolume(untidy, filled(2, 4))).isEqualTo(6);
    assertThat(hypervolumeContributions(untidy, filled(2, 4))).containsExactly(1, 0, 0, 1, 0, 0, 0);
  }

  @Property(tries = 400, seed = "1")
  void countsTheDominatedCellsOfAGrid(
      @ForAll long seed,
      @ForAll @IntRange(min = 1, max = 8) int m,
      @ForAll @IntRange(max = 80) int count) {
    int side = (int) Math.pow(Math.min(3000, Math.pow(12, m)), 1.0 / m);
    // One level more than the side, so that some points lie on the reference point's faces.
    double[][] points = PointSets.grid(new Random(seed), count, m, side + 1);
    double[][] before = Vectors.copy(points);
    double covered = 0;
    double[] alone = new double[count];
    for (int cell = 0; cell < Math.pow(side, m); cell++) {
      var owners = new ArrayList<Integer>();
      for (int i = 0; i < count; i++) {
        boolean owns = true;
        for (int k = 0, rest = cell; k < m; k++, rest /= side) {
          owns &= points[i][k] <= rest % side;
        }
        if (owns) {
          owners.add(i);
        }
      }
      covered += Math.min(1, owners.size());
      if (owners.size() == 1) {
        alone[owners.get(0)]++;
      }
    }
    assertThat(hypervolume(points, filled(m, side))).isEqualTo(covered);
    assertThat(hypervolumeContributions(points, filled(m, side)))
        .containsExactly(alone, within(0.0));
    assertThat(points).isDeepEqualTo(before);
  }

  @Property(tries = 100, seed = "2")
  void agreesWithInclusionAndExclusion(
      @ForAll long seed, @ForAll @IntRange(min = 2, max = 12) int m) {
    double[][] points = PointSets.sphere(new Random(seed), 10, m);
    double expected = 0;
    for (int subset = 1; subset < 1 << points.length; subset++) {
      double shared = 1;
      for (int k = 0; k < m; k++) {
        double worst = 0;
        for (int i = 0; i < points.length; i++) {
          worst = Math.max(worst, (subset >> i & 1) * points[i][k]);
        }
        shared *= 1 - worst;
      }
      expected += Integer.bitCount(subset) % 2 == 1 ? shared : -shared;
    }
    assertThat(hypervolume(points, filled(m, 1))).isCloseTo(expected, within(1e-12));
  }

  @Property(tries = 30, seed = "3")
  void boxesAndSlicesAgree(@ForAll long seed, @ForAll @IntRange(min = 4, max = 8) int m) {
    double[][] points = PointSets.any(new Random(seed), 3000 / (m * m), m);
    double[] reference = filled(m, 13);
    double slices = new Slices(reference, points.length).volume(points, points.length, m);
    assertThat(new UpperBounds(points, reference).volume().orElseThrow())
        .isCloseTo(slices, within(1e-12 * slices));
  }

  @Test
  void largeLatticesLeaveTheCellsBelowTheirPlaneUncovered() {
    // The integer points with sum h dominate all cells of [0, h]ᵐ but C(h - 1 + m, m).
    assertThat(hypervolume(lattice(3, 400), filled(3, 400)))
        .isEqualTo(64e6 - 402 * 401 * 400 / 6.0);
    assertThat(hypervolume(lattice(4, 20), filled(4, 20))).isEqualTo(160_000 - 8855);
    assertThat(hypervolume(lattice(8, 4), filled(8, 4))).isEqualTo(65_536 - 165);
  }

  @Test
  void refusesBadInputAndSetsPastTheLimit() {
    assertThatIllegalArgumentException()
        .isThrownBy(() -> hypervolume(new double[][] {{0, Double.NaN}}, filled(2, 1)))
        .withMessageContaining("values[0][1]");
    assertThatIllegalArgumentException()
        .isThrownBy(() -> hypervolume(new double[][] {{0, 0}}, filled(3, 1)))
        .withMessageContaining("referencePoint must have length 2");
    assertThatIllegalArgumentException()
        .isThrownBy(() -> hypervolume(new double[][] {{0, 0}}, filled(2, 1e200)))
        .withMessageContaining("overflows");
    assertThatIllegalArgumentException()
        .isThrownBy(() -> hypervolume(PointSets.sphere(new Random(1), 501, 8), filled(8, 1)))
        .withMessageContaining("at most 500 nondominated points");
  }

  @Test
  void aLongComputationStopsWhenInterrupted() {
    double[][] points = PointSets.sphere(new Random(1), 500, 8);
    Thread.currentThread().interrupt();
    try {
      assertThatThrownBy(() -> hypervolume(points, filled(8, 1)))
          .isInstanceOf(CancellationException.class);
    } finally {
      assertThat(Thread.interrupted()).isTrue();
    }
  }

  private static double[][] lattice(int m, int sum) {
    if (m == 1) {
      return new double[][] {{sum}};
    }
    var points = new ArrayList<double[]>();
    for (int last = 0; last <= sum; last++) {
      for (double[] head : lattice(m - 1, sum - last)) {
        double[] point = Arrays.copyOf(head, m);
        point[m - 1] = last;
        points.add(point);
      }
    }
    Collections.shuffle(points, new Random(1));
    return points.toArray(double[][]::new);
  }
}

package org.paretolab.problem;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import java.util.Arrays;
import java.util.Random;
import org.junit.jupiter.api.Test;

class ConeTest {
  @Test
  void theSquarePyramidFromItsRays() {
    Cone cone =
        Cone.spannedBy(new double[][] {{1, 1, 1}, {1, -1, 1}, {-1, 1, 1}, {-1, -1, 1}, {0, 0, 5}});
    assertThat(cone.dualGenerators()).hasNumberOfRows(4);
    assertThat(Arrays.stream(cone.coordinates(cone.interiorPoint())))
        .allMatch(p -> 0 < p && p <= 1 + 1e-15);
    var random = new Random(1);
    for (int trial = 0; trial < 200; trial++) {
      double[] y = random.doubles(3, -1, 1).toArray();
      assertThat(cone.dominates(new double[3], y))
          .isEqualTo(Math.max(Math.abs(y[0]), Math.abs(y[1])) <= y[2]);
    }
  }

  @Test
  void theOrthantIsParetoDominance() {
    Cone cone = Cone.orthant(2);
    assertThat(cone.dominates(new double[] {1, 2}, new double[] {1, 3})).isTrue();
    assertThat(cone.dominates(new double[] {1, 2}, new double[] {1, 2})).isFalse();
    assertThat(cone.dominates(new double[] {0, Double.NaN}, new double[] {1, 2})).isFalse();
  }

  @Test
  void anOrthantIsKnownInWhateverOrderItsAxesAreGiven() {
    double[][] axes = {{0, 0, 2}, {1, 0, 0}, {0, -1, 0}};
    for (Cone cone : new Cone[] {Cone.ofDual(axes), Cone.spannedBy(axes)}) {
      Problem problem = Problem.of(3, 3, x -> x).withCone(cone);
      assertThat(cone.coordinates(new double[] {1, 2, 3})).containsExactly(1, -2, 3);
      assertThat(problem.isMaximized(1)).isTrue();
    }
  }

  @Test
  void aNearlyAxialGeneratorIsNoOrthant() {
    assertThat(Cone.ofDual(new double[][] {{1, 1e-9}, {0, 1}}).isOrthant()).isFalse();
    assertThat(Cone.ofDual(new double[][] {{49, 0}, {0, -3}}).isOrthant()).isTrue();
  }

  @Test
  void refusesConesThatOrderNothing() {
    double[][] line = {{1, 1}, {2, 2}};
    double[][] halfPlane = {{1, 0}, {-1, 0}, {0, 1}};
    assertThatIllegalArgumentException()
        .isThrownBy(() -> Cone.ofDual(line))
        .withMessageContaining("not pointed");
    assertThatIllegalArgumentException()
        .isThrownBy(() -> Cone.ofDual(halfPlane))
        .withMessageContaining("no interior");
    assertThatIllegalArgumentException()
        .isThrownBy(() -> Cone.spannedBy(line))
        .withMessageContaining("no interior");
    assertThatIllegalArgumentException()
        .isThrownBy(() -> Cone.spannedBy(halfPlane))
        .withMessageContaining("not pointed");
  }
}

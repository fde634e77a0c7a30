package org.paretolab.front;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.assertThatIllegalStateException;

import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.paretolab.problem.Cone;
import org.paretolab.problem.Problem;

class FrontTest {
  private static final Problem PLANE = Problem.of(2, 2, x -> x).withObjectiveNames("cost", "risk");

  private static Front curve(Problem problem, DoubleUnaryOperator f2) {
    double[][] rows =
        IntStream.rangeClosed(0, 100)
            .mapToObj(i -> new double[] {i / 100.0, f2.applyAsDouble(i / 100.0)})
            .toArray(double[][]::new);
    return Front.of(problem, rows, rows);
  }

  @Test
  void keepsDistinctNondominatedPointsInTheProblemsOrder() {
    double[][] rows = {{3, 1}, {2, 2}, {2, 2}, {3, 3}, {0, 2.5}};
    assertThat(Front.of(PLANE, rows, rows).values())
        .isDeepEqualTo(new double[][] {{0, 2.5}, {2, 2}, {3, 1}});
    assertThat(Front.of(PLANE.maximizing(1), rows, rows).values())
        .isDeepEqualTo(new double[][] {{0, 2.5}, {3, 3}});
    Cone wide = Cone.ofDual(new double[] {2, 1}, new double[] {1, 3});
    assertThat(Front.of(PLANE.withCone(wide), rows, rows).values())
        .isDeepEqualTo(new double[][] {{0, 2.5}, {3, 1}});
  }

  @Test
  void sharesNoArrayWithItsCaller() {
    double[][] rows = {{1, 2}};
    Front front = Front.of(PLANE, rows, rows).withEvaluations(7, 2);
    rows[0][0] = 9;
    front.points()[0][0] = 9;
    front.get(0).values()[0] = 9;
    assertThat(front.get(0)).hasToString("cost = 1.00000, risk = 2.00000 at x = [1.0, 2.0]");
    assertThat(front).hasToString("Front of Problem: 1 point, cost 17, FINISHED");
    assertThat(front.criticality()[0]).isNaN();
  }

  @Test
  void theKneeIsWhereTheSlopeIsTheChordsInAnyUnitsAndSign() {
    assertThat(curve(PLANE, t -> 1e6 * (1 - Math.sqrt(t))).knee().x()[0]).isEqualTo(0.25);
    assertThat(curve(PLANE.maximizing(1), Math::sqrt).knee().x()[0]).isEqualTo(0.25);
  }

  @Test
  void aFrontWithoutABulgeGivesItsBalancedPoint() {
    assertThat(curve(PLANE, t -> 1 - t).knee().x()[0]).isEqualTo(0.5);
    assertThat(curve(PLANE, t -> 1 - t * t).knee().x()[0]).isEqualTo(0.62);
  }

  @Test
  void nearestIgnoresUnits() {
    assertThat(curve(PLANE, t -> 1e6 * (1 - t)).nearest(0.1, 0.5e6).x()[0]).isEqualTo(0.3);
  }

  @Test
  void aBoundMeansNoWorseThan() {
    assertThat(curve(PLANE, t -> 1 - t).best("risk", "cost", 0.405).x()[0]).isEqualTo(0.4);
    Front gains = curve(PLANE.maximizing(1), t -> t);
    assertThat(gains.best(0, 1, 0.405).x()[0]).isEqualTo(0.41);
    assertThat(gains.best(1, 0, 0.405).x()[0]).isEqualTo(0.4);
    assertThatIllegalArgumentException()
        .isThrownBy(() -> gains.best(0, 1, 2))
        .withMessage("no point of the front has risk at least 2.0: the closest is 1.0");
  }

  @Test
  void badInputIsNamed() {
    Front front = curve(PLANE, t -> 1 - t);
    double[][] none = {};
    assertThatIllegalArgumentException()
        .isThrownBy(() -> front.best("price", "risk", 1))
        .withMessageContaining("[cost, risk]");
    assertThatIllegalArgumentException()
        .isThrownBy(() -> front.nearest(1))
        .withMessageContaining("preference");
    assertThatIllegalArgumentException()
        .isThrownBy(() -> Front.of(PLANE, new double[1][2], new double[][] {{1, Double.NaN}}))
        .withMessageContaining("values[0][1]");
    assertThatIllegalStateException().isThrownBy(() -> Front.of(PLANE, none, none).knee());
  }
}

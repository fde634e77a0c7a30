package org.paretolab.problem;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import org.junit.jupiter.api.Test;

class ProblemTest {
  private final Problem identity = Problem.of(2, 2, x -> x, x -> new double[][] {{1, 0}, {0, 1}});
  private final Box box = Box.cube(2, 0, 1);

  @Test
  void aBoxIsAStartRegionOrAConstraint() {
    Problem started = identity.startingIn(box);
    assertThat(started.constraint()).isEmpty();
    assertThat(started.withinBox().constraint()).contains(box);
    assertThat(started.withinBox().unconstrained().constraint()).isEmpty();
    assertThat(identity.within(box).unconstrained().startRegion()).contains(box);
    assertThatIllegalArgumentException()
        .isThrownBy(identity::withinBox)
        .withMessageContaining("has no box");
  }

  @Test
  void aFunctionCannotChangeTheCallersPoint() {
    double[] x = {1, 2};
    Problem overwriting =
        Problem.of(
            2,
            2,
            y -> {
              y[0] = 7;
              return y;
            });
    assertThat(overwriting.values(x)).containsExactly(7, 2);
    assertThat(x).containsExactly(1, 2);
  }

  @Test
  void namesAndSensesSurviveOtherSettings() {
    Problem problem = identity.withObjectiveNames("cost", "yield").maximizing(1).within(box);
    assertThat(problem.objectiveNames()).containsExactly("cost", "yield");
    assertThat(problem.variableNames()).containsExactly("x1", "x2");
    assertThat(problem.isMaximized(1)).isTrue();
    assertThat(problem.cone().dominates(new double[] {1, 3}, new double[] {1, 2})).isTrue();
  }

  @Test
  void failuresNameTheProblemThePointAndTheCause() {
    double[] x = {1, 2};
    Problem throwing = Problem.of(2, 1, y -> new double[] {y[5]}).withName("mine");
    assertThatIllegalArgumentException()
        .isThrownBy(() -> throwing.values(x))
        .withMessageContainingAll("mine", "[1.0, 2.0]")
        .withCauseInstanceOf(ArrayIndexOutOfBoundsException.class);
    assertThatIllegalArgumentException()
        .isThrownBy(() -> Problem.of(2, 3, y -> y).values(x))
        .withMessageContaining("must have length 3");
    assertThatIllegalArgumentException()
        .isThrownBy(() -> Problem.of(2, 2, y -> y, y -> new double[1][2]).jacobian(x))
        .withMessageContaining("2 rows");
    assertThatIllegalArgumentException()
        .isThrownBy(() -> identity.within(Box.cube(3, 0, 1)))
        .withMessageContaining("dimension 3");
    assertThatIllegalArgumentException()
        .isThrownBy(() -> identity.withVariableNames("a", "a"))
        .withMessageContaining("named a");
  }
}

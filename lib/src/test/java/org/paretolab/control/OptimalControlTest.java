package org.paretolab.control;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import org.junit.jupiter.api.Test;
import org.paretolab.autodiff.Real;
import org.paretolab.problem.Box;
import org.paretolab.problem.Problem;

class OptimalControlTest {
  private static final OptimalControl CART =
      OptimalControl.of(new double[2], 2, (t, y, u) -> new Real[] {y[1], u[0]})
          .withStateNames("position", "speed")
          .withControl("force", -1, 3)
          .withGrid(2, 2);

  @Test
  void costsWithOneNameAddUp() {
    Problem problem =
        CART.withRunningCost("both", (t, y, u) -> u[0].square().times(t))
            .withTerminalCost("distance", y -> y[0])
            .withTerminalCost("both", y -> y[1])
            .toProblem();
    double[] u = {3, -1};
    // both = u₁²/2 + 3u₂²/2 + u₁ + u₂ and distance = 3u₁/2 + u₂/2, which the grid gets exactly.
    assertThat(problem.values(u)).containsExactly(new double[] {8, 4}, within(1e-14));
    assertThat(problem.jacobian(u)[0]).containsExactly(new double[] {4, -2}, within(1e-14));
    assertThat(problem.jacobian(u)[1]).containsExactly(new double[] {1.5, 0.5}, within(1e-14));
    assertThat(problem.objectiveNames()).containsExactly("both", "distance");
    assertThat(problem.variableNames()).containsExactly("force[1]", "force[2]");
    assertThat(problem.constraint()).contains(Box.cube(2, -1, 3));
  }

  @Test
  void aTrajectoryHasEverySeriesAtEveryTime() {
    Trajectory path = CART.trajectory(new double[] {3, -1});
    assertThat(path.times()).containsExactly(0, 0.5, 1, 1.5, 2);
    assertThat(path.control("force")).containsExactly(3, 3, -1, -1, -1);
    assertThat(path.state("speed"))
        .containsExactly(new double[] {0, 1.5, 3, 2.5, 2}, within(1e-14));
    assertThatThrownBy(() -> path.state("sped")).hasMessageContaining("[position, speed]");
  }

  @Test
  void theStatesHaveOrderFourEvenIfTheDynamicsWritesIntoItsArgument() {
    OptimalControl growth =
        OptimalControl.of(
                new double[] {1},
                1,
                (t, y, u) -> {
                  y[0] = y[0].times(u[0]).times(Math.cos(t));
                  return y;
                })
            .withControl("rate", 0, 1);
    double exact = Math.exp(Math.sin(1));
    double coarse = growth.withGrid(1, 20).trajectory(new double[] {1}).state("y1")[20] - exact;
    double fine = growth.withGrid(1, 40).trajectory(new double[] {1}).state("y1")[40] - exact;
    assertThat(coarse / fine).isBetween(15.0, 17.0);
  }

  @Test
  void namesWhatIsMissingOrWrong() {
    OptimalControl wrong = OptimalControl.of(new double[2], 1, (t, y, u) -> u);
    assertThatThrownBy(wrong::toProblem).hasMessageContaining("withControl");
    assertThatThrownBy(CART::toProblem).hasMessageContaining("withRunningCost");
    assertThatThrownBy(() -> wrong.withControl("u", 0, 1).trajectory(new double[50]))
        .hasMessageContaining("1 rates for 2 states");
    assertThatThrownBy(() -> CART.withControl("u", 1, 0)).hasMessageContaining("reversed");
    assertThatThrownBy(() -> CART.withControl("force", 0, 1)).hasMessageContaining("already");
    assertThatThrownBy(() -> CART.withGrid(1 << 16, 1 << 16)).hasMessageContaining("100000");
    assertThatThrownBy(() -> CART.withStateNames("a", "a")).hasMessageContaining("different");
    assertThatThrownBy(() -> CART.trajectory(new double[3])).hasMessageContaining("length 2");
  }
}

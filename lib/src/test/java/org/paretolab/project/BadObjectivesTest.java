package org.paretolab.project;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.paretolab.project.Specimens.POINT;
import static org.paretolab.project.Specimens.PROBLEM;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.paretolab.descent.Methods;
import org.paretolab.descent.Status;
import org.paretolab.evolution.Moead;
import org.paretolab.evolution.Nsga2;
import org.paretolab.experiment.Audit;
import org.paretolab.experiment.Experiment;
import org.paretolab.experiment.Results;
import org.paretolab.front.Front;
import org.paretolab.front.Multistart;
import org.paretolab.front.Pareto;
import org.paretolab.problem.Box;
import org.paretolab.problem.GradientCheck;
import org.paretolab.problem.Problem;
import org.paretolab.problem.QuadraticFit;
import org.paretolab.report.Charts;

/** Gives everything that evaluates a problem functions that misbehave. */
class BadObjectivesTest {
  private static final List<Consumer<Problem>> USERS_OF_JACOBIANS =
      List.of(
          problem -> Methods.recommended().solve(problem, POINT),
          problem -> Methods.nmcg().solve(problem, POINT),
          problem -> Methods.wyl().solve(problem.unconstrained(), POINT),
          problem -> Pareto.of(problem).solve(),
          problem -> Multistart.of(problem, Methods.recommended()).solve(),
          GradientCheck::of);

  private static final List<Consumer<Problem>> USERS_OF_VALUES =
      List.of(
          Nsga2.standard()::solve,
          Moead.pbi()::solve,
          problem -> QuadraticFit.of(problem, 3),
          problem -> Charts.objectives(problem).image(problem));

  @Test
  @SuppressWarnings("NullAway")
  void badValuesAreNamedWithTheProblem() {
    Map.<String, Problem.Values>of(
            "no data",
                x -> {
                  throw new IllegalStateException("no data");
                },
            "null", x -> null,
            "length 3", x -> new double[3])
        .forEach(
            (cause, values) -> {
              refuse(USERS_OF_VALUES, mine(values, PROBLEM::jacobian), cause);
              refuse(USERS_OF_JACOBIANS, mine(values, PROBLEM::jacobian), cause);
            });
  }

  @Test
  @SuppressWarnings("NullAway")
  void badJacobiansAreNamedWithTheProblem() {
    Map.<String, Problem.Jacobian>of(
            "no data",
                x -> {
                  throw new IllegalStateException("no data");
                },
            "null", x -> null,
            "rows", x -> new double[3][2],
            "length 3", x -> new double[2][3])
        .forEach(
            (cause, jacobian) ->
                refuse(USERS_OF_JACOBIANS, mine(PROBLEM::values, jacobian), cause));
  }

  @Test
  void valuesThatAreNeverFiniteGiveEmptyFronts() {
    Problem nowhere = mine(x -> new double[] {Double.NaN, 1}, PROBLEM::jacobian);
    assertThat(
            List.of(
                Pareto.of(nowhere).solve(),
                Multistart.of(nowhere, Methods.recommended()).solve(),
                Nsga2.standard().withBudget(300).solve(nowhere),
                Moead.pbi().withBudget(300).solve(nowhere)))
        .allMatch(front -> front.size() == 0 && front.stop() == Front.Stop.NON_FINITE);
  }

  @Test
  void anErrorInAnObjectiveFailsOnlyItsRuns(@TempDir Path folder) {
    for (Error error : List.of(new StackOverflowError(), new AssertionError("x < 0"))) {
      List<Problem> problems =
          List.of(
              PROBLEM,
              mine(
                  x -> {
                    throw error;
                  },
                  PROBLEM::jacobian));
      Results results =
          Experiment.of(problems, List.of(Methods.recommended())).starts(2).storedIn(folder).run();
      assertThat(results.solvedShare("BK1", "Recommended")).isEqualTo(1);
      assertThat(results.runs("mine", "Recommended"))
          .hasSize(2)
          .allMatch(run -> run.status() == Status.ERROR && run.message().equals(error.toString()));
      assertThat(Audit.of(Methods.recommended(), problems, 1).total().error())
          .isEqualTo(error.toString());
    }
  }

  private static Problem mine(Problem.Values values, Problem.Jacobian jacobian) {
    return Problem.of(2, 2, values, jacobian).within(Box.cube(2, -5, 10)).withName("mine");
  }

  private static void refuse(List<Consumer<Problem>> users, Problem problem, String cause) {
    for (Consumer<Problem> user : users) {
      assertThatIllegalArgumentException()
          .isThrownBy(() -> user.accept(problem))
          .withMessageContainingAll("mine", "x = ", cause);
    }
  }
}

package org.paretolab.experiment;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.paretolab.experiment.Fixtures.bowls;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.paretolab.descent.Method;
import org.paretolab.descent.Methods;
import org.paretolab.descent.step.Step;
import org.paretolab.experiment.Audit.Findings;
import org.paretolab.problem.Box;
import org.paretolab.problem.Cone;
import org.paretolab.problem.Problem;

class AuditTest {
  private static final Problem PARABOLA =
      Problem.of(1, 1, x -> new double[] {x[0] * x[0] / 2}, x -> new double[][] {{x[0]}})
          .startingIn(Box.cube(1, 1, 2));

  @Test
  void steepestDescentHasTheConstantOneAndNoViolationsWhenScaledOrInACone() {
    Cone cone = Cone.ofDual(new double[] {1, 0.3}, new double[] {0.2, 1});
    List<Problem> problems = List.of(bowls(2), bowls(2).withCone(cone).withName("cone"));
    for (boolean scaling : new boolean[] {false, true}) {
      Findings total = Audit.of(Methods.sd().withScaling(scaling), problems, 5).total();
      assertThat(total.worstDescentConstant()).isCloseTo(1, within(1e-6));
      assertThat(total.decreaseViolations() + total.curvatureViolations()).isZero();
      assertThat(total.solved()).isEqualTo(10);
    }
  }

  @Test
  void stepsThatClaimToBeAcceptableAreCaught() {
    // On x²/2 the step a passes the decrease test if a ≤ 2(1 - ρ), and the curvature test if a ≥
    // 0.9.
    Findings timid = withFixedStep(0.5);
    assertThat(timid.curvatureViolations()).isPositive().isEqualTo(timid.steps());
    assertThat(timid.decreaseViolations()).isZero();
    Findings bold = withFixedStep(1.9999);
    assertThat(bold.decreaseViolations()).isEqualTo(1000);
    assertThat(bold.curvatureViolations()).isZero();
  }

  @Test
  void aRuleThatThrowsIsReported() {
    Method broken =
        Method.conjugate(
            "broken",
            k -> {
              throw new IllegalStateException("no beta");
            });
    assertThat(Audit.of(broken, List.of(bowls(2)), 3).total().error()).contains("no beta");
  }

  @Test
  void oneCallCoversTheCatalogue() {
    Audit audit = Audit.of(Methods.sprpPlus());
    assertThat(audit.byProblem()).hasSizeGreaterThan(50);
    assertThat(audit.total().worstDescentConstant()).isGreaterThan(0.99);
    assertThat(audit.total().error()).isEmpty();
  }

  private static Findings withFixedStep(double step) {
    Method fixed = Methods.sd().withStep(line -> Step.of(step));
    return Audit.of(fixed, List.of(PARABOLA), 1).total();
  }
}

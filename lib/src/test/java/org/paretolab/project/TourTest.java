package org.paretolab.project;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.paretolab.autodiff.Formulas;
import org.paretolab.catalog.Problems;
import org.paretolab.control.Sir;
import org.paretolab.descent.Methods;
import org.paretolab.descent.Result;
import org.paretolab.descent.SteepestDirection;
import org.paretolab.experiment.Experiment;
import org.paretolab.experiment.PointFiles;
import org.paretolab.experiment.Profile;
import org.paretolab.experiment.Results;
import org.paretolab.front.Front;
import org.paretolab.front.Pareto;
import org.paretolab.problem.Box;
import org.paretolab.problem.Problem;
import org.paretolab.quality.Indicators;

/** The main calls, one after another, as a user's notebook makes them. */
class TourTest {
  private static final Problem BK1 = Problems.named("bk1");

  @Test
  void aPaperMethodSolvesACatalogueProblem() {
    Problem fds = Problems.named("FDS", 2000);
    double[] x0 = fds.startRegion().orElseThrow().sample(1, 1)[0];
    assertThat(fds.jacobian(x0)).hasDimensions(3, 2000);
    Result run = Methods.named("WYL").withScaling(true).solve(fds, x0);
    assertThat(run.isCritical()).isTrue();
    assertThat(run.values()).containsExactly(fds.values(run.x()), within(1e-3));
    assertThat(SteepestDirection.of(fds.jacobian(run.x())).theta())
        .isCloseTo(run.unscaledTheta(), withinPercentage(0.01));
    assertThatIllegalArgumentException()
        .isThrownBy(() -> Methods.wyl().solve(fds.withinBox(), x0))
        .withMessageContaining("recommended()");
  }

  @Test
  void eachWayToStateAProblemGivesItsFront() {
    Box box = Box.of(new double[] {-5, -5}, new double[] {10, 10});
    for (Problem mine :
        List.of(
            Problem.of(2, 2, x -> BK1.values(x), x -> BK1.jacobian(x)).within(box),
            Problem.of(2, 2, x -> BK1.values(x)).within(box),
            Formulas.problem("x1^2 + x2^2", "(x1-5)^2 + (x2-5)^2").startingIn(box))) {
      Front front = Pareto.of(mine).points(100).budget(5000).seed(1).solve();
      assertThat(front.points()).hasDimensions(100, 2);
      assertThat(front.functionEvaluations() + 5 * front.jacobianEvaluations())
          .isLessThanOrEqualTo(5000);
      assertThat(Indicators.normalizedIgd(front.values(), Problems.front(BK1))).isLessThan(5e-3);
      // The front (50t², 50(1 - t)²) leaves 5/6 of its square dominated.
      assertThat(Indicators.hypervolume(front.values(), new double[] {50, 50}) / 2500)
          .isBetween(0.82, 5.0 / 6);
    }
    assertThat(Sir.problem(0.75).n()).isEqualTo(160);
  }

  @Test
  void experimentsAreStoredAndOutsideResultsAreRead(@TempDir Path folder) throws IOException {
    Path store = folder.resolve("runs.tsv");
    Results runs =
        Experiment.of(List.of(BK1), List.of(Methods.wyl()))
            .starts(100)
            .seed(1)
            .storedIn(store)
            .run();
    assertThat(Results.read(store).runs("BK1", "WYL"))
        .hasSize(100)
        .isEqualTo(runs.runs("BK1", "WYL"));
    double[][] costs =
        PointFiles.read(Files.writeString(folder.resolve("theirs.txt"), "2 1\n3 1\n"));
    assertThat(Profile.of(List.of("A", "B"), costs).at("A", 2.0)).isEqualTo(0.5);
  }
}

package org.paretolab.experiment;

import static java.lang.Double.NaN;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.within;

import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;

class CostsTest {
  private static final double INF = Double.POSITIVE_INFINITY;
  private static final List<String> AB = List.of("A", "B");

  @Test
  void zeroCostsTieOrAreShiftedByOneAndLeaveOtherRowsAlone() {
    Profile profile = Profile.of(AB, new double[][] {{0, 0}, {0, 5}, {2, 4}});
    assertThat(profile.at("A", 1)).isEqualTo(1);
    assertThat(profile.steps("B"))
        .isDeepEqualTo(new double[][] {{1, 1 / 3.0}, {2, 2 / 3.0}, {6, 1}});
    assertThat(profile.at("B", 1.999)).isEqualTo(1 / 3.0);
  }

  @Test
  void failuresAreWithinNoAllowanceAndStayInTheDenominator() {
    Profile profile =
        Profile.of(AB, new double[][] {{1, INF}, {NaN, 3}, {INF, NaN}, {1e-300, 1e300}});
    assertThat(profile.at("A", INF)).isEqualTo(0.5);
    assertThat(profile.at("B", 1)).isEqualTo(0.25);
    assertThat(profile.solvedShare("B")).isEqualTo(0.5);
  }

  @Test
  void aDataProfileBoundsTheCostItself() {
    Costs costs = Costs.of(AB, new double[][] {{30, 60}, {110, INF}});
    assertThat(costs.dataProfile().at("A", 100)).isEqualTo(0.5);
    assertThat(costs.dataProfile(new double[] {3, 11}).steps("A"))
        .isDeepEqualTo(new double[][] {{10, 1}});
  }

  @Test
  void relativeEfficiencyNamesWhatItLeavesOut() {
    double[][] rows = {{2, 1}, {32, 1}, {0, 0}, {0, 3}, {INF, 1}, {1, NaN}};
    RelativeEfficiency efficiency = Costs.of(AB, rows).relativeEfficiency("A", "B");
    assertThat(efficiency.value()).isCloseTo(4, within(1e-12));
    assertThat(efficiency.compared()).containsExactly("1", "2", "3");
    assertThat(efficiency.zeroCosts()).containsExactly("4");
    assertThat(efficiency.failures()).containsExactly("5");
    assertThat(efficiency.baselineFailures()).containsExactly("6");
    assertThat(efficiency.valueOverAllProblems()).isNaN();
    assertThat(efficiency.interval().upper()).isCloseTo(32, within(1e-9));
  }

  @Test
  void aPublishedEfficiencyIsRecomputedFromItsTable() {
    Path table = Path.of("../data/published/hybrid-table-3.2.csv");
    // Table 3.3 of the same chapter prints 1.587.
    assertThat(Costs.read(table, "gradient_evaluations").relativeEfficiency("DY", "HSDY").value())
        .isCloseTo(1.587, within(0.002));
  }

  @Test
  void averagesTreatFailuresAsTheySay() {
    double[] costs = {1, 2, 9, NaN};
    assertThat(Average.MEDIAN.of(costs)).isEqualTo(5.5);
    assertThat(Average.MEAN.of(costs)).isInfinite();
    assertThat(Average.MEDIAN_OF_SOLVED.of(costs)).isEqualTo(2);
    assertThat(Average.MEAN_OF_SOLVED.of(costs)).isEqualTo(4);
    assertThat(Average.MEDIAN.of(new double[] {1, INF})).isInfinite();
    assertThat(Average.MEAN_OF_SOLVED.of(new double[] {INF})).isInfinite();
  }

  @Test
  void tablesJoinByProblemNameAndRefuseAMismatch() {
    Costs ours = Costs.of(List.of("p", "q"), List.of("A"), new double[][] {{1}, {2}});
    Costs theirs = Costs.of(List.of("r", "q", "p"), List.of("B"), new double[][] {{5}, {4}, {3}});
    assertThat(ours.join(theirs.onProblems(List.of("q", "p"))).matrix())
        .isDeepEqualTo(new double[][] {{1, 3}, {2, 4}});
    assertThatIllegalArgumentException()
        .isThrownBy(() -> ours.join(theirs))
        .withMessageContaining("only the second table has r");
    assertThatIllegalArgumentException()
        .isThrownBy(() -> theirs.join(ours))
        .withMessageContaining("no row for r");
  }

  @Test
  void badTablesAreRefused() {
    assertThatIllegalArgumentException()
        .isThrownBy(() -> Profile.of(AB, new double[][] {{1, -2}}))
        .withMessageContaining("B on problem 1 is -2.0");
    assertThatIllegalArgumentException()
        .isThrownBy(() -> Profile.of(AB, new double[][] {{1}}))
        .withMessageContaining("length 2");
    assertThatIllegalArgumentException()
        .isThrownBy(() -> Profile.of(AB, new double[0][]))
        .withMessageContaining("at least one problem");
    assertThatIllegalArgumentException()
        .isThrownBy(() -> Profile.of(AB, new double[][] {{1, 2}}).at("C", 1))
        .withMessageContaining("no method named C among A, B");
  }
}

package org.paretolab.front;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.within;

import org.junit.jupiter.api.Test;
import org.paretolab.catalog.Problems;
import org.paretolab.descent.Methods;
import org.paretolab.front.Front.Stop;
import org.paretolab.problem.Problem;

class MultistartTest {
  @Test
  void eachRunEndsOnTheParetoSet() {
    Multistart search = Multistart.of(Problems.named("BK1"), Methods.wyl()).starts(30).seed(2);
    Front front = search.solve();
    assertThat(front.size()).isBetween(15, 30);
    assertThat(front.stop()).isEqualTo(Stop.FINISHED);
    for (int i = 0; i < front.size(); i++) {
      assertThat(front.get(i).x()[0]).isCloseTo(front.get(i).x()[1], within(1e-3));
      assertThat(front.get(i).criticality()).isLessThan(1e-6);
    }
    assertThat(search.solve().points()).isDeepEqualTo(front.points());
  }

  @Test
  void theRunsShareOneBudget() {
    for (long budget : new long[] {6, 100, 2000}) {
      Front front = Multistart.of(Problems.named("AP3"), Methods.wyl()).budget(budget).solve();
      assertThat(front.cost()).isBetween(budget / 2, budget);
      assertThat(front.stop()).isEqualTo(Stop.BUDGET);
    }
  }

  @Test
  void refusesWhatItCannotStartOrHonour() {
    assertThatIllegalArgumentException()
        .isThrownBy(() -> Multistart.of(Problem.of(2, 2, x -> x), Methods.wyl()))
        .withMessageContaining("startingIn");
    assertThatIllegalArgumentException()
        .isThrownBy(() -> Multistart.of(Problems.named("ZDT1"), Methods.wyl()));
  }
}

package org.paretolab.problem;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import org.junit.jupiter.api.Test;
import org.paretolab.autodiff.Formulas;

class QuadraticFitTest {
  @Test
  void recoversQuadraticsAndKeepsTheNamesAndTheBox() {
    Box box = Box.of(new double[] {100, -1, 0}, new double[] {101, 5, 0.01});
    Problem original =
        Formulas.problem("x*y - 3z^2 + y*z + x", "max gain = (x - y + z)^2").within(box);
    Problem fitted = QuadraticFit.of(original, 4).problem();
    double[] x = {100.3, 2, 0.004};
    assertThat(fitted.values(x)).containsExactly(original.values(x), within(1e-8));
    for (int i = 0; i < 2; i++) {
      assertThat(fitted.jacobian(x)[i]).containsExactly(original.jacobian(x)[i], within(1e-7));
    }
    assertThat(fitted.constraint()).contains(box);
    assertThat(fitted.isMaximized(1)).isTrue();
    assertThat(fitted.objectiveNames()).containsExactly("f1", "gain");
    assertThat(fitted.variableNames()).containsExactly("x", "y", "z");
  }

  @Test
  void reportsTheErrorOfACubic() {
    // On −2, …, 2 the best quadratic for x³ is 3.4x, with residuals 0, ±1.2 and ±2.4.
    QuadraticFit fit = QuadraticFit.of(Formulas.problem("x^3").startingIn(Box.cube(1, -2, 2)), 5);
    assertThat(fit.largestErrors()[0]).isCloseTo(2.4, within(1e-12));
    assertThat(fit.rmsErrors()[0]).isCloseTo(Math.sqrt(2.88), within(1e-12));
    assertThat(fit.problem().constraint()).isEmpty();
  }

  @Test
  void refusesWhatCannotBeFitted() {
    Problem log = Formulas.problem("ln(x*y)");
    Problem boxed = log.within(Box.cube(2, 0, 1));
    assertThatThrownBy(() -> QuadraticFit.of(log, 5)).hasMessageContaining("no box");
    assertThatThrownBy(() -> QuadraticFit.of(boxed, 5)).hasMessageContaining("not finite");
    assertThatThrownBy(() -> QuadraticFit.of(boxed, 2)).hasMessageContaining("at least 3");
    assertThatThrownBy(() -> QuadraticFit.of(boxed, 400)).hasMessageContaining("400^2");
    assertThatThrownBy(() -> QuadraticFit.of(log.within(Box.cube(2, 1, 1)), 3))
        .hasMessageContaining("width");
  }
}

package org.paretolab.problem;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import org.junit.jupiter.api.Test;
import org.paretolab.autodiff.Formulas;
import org.paretolab.descent.Methods;
import org.paretolab.descent.Result;

class SineSubstitutionTest {
  private static final SineSubstitution SUBSTITUTION =
      SineSubstitution.of(Formulas.problem("x^2", "(x+1)^2").within(Box.cube(1, 0.5, 1.5)));

  @Test
  void isTheProblemWithTheSineWrittenIn() {
    Problem written = Formulas.problem("(1 + sin(y)/2)^2", "(2 + sin(y)/2)^2");
    double[] y = {8};
    assertThat(SUBSTITUTION.problem().values(y)).containsExactly(written.values(y), within(1e-14));
    assertThat(SUBSTITUTION.problem().jacobian(y)[1])
        .containsExactly(written.jacobian(y)[1], within(1e-14));
  }

  @Test
  void letsAnUnconstrainedMethodReachAFace() {
    Result result = Methods.named("PRP+").solve(SUBSTITUTION.problem(), new double[] {0});
    assertThat(result.isCritical()).isTrue();
    assertThat(SUBSTITUTION.toBox(result.x())[0]).isBetween(0.5, 0.5001);
  }

  @Test
  void mapsBothWays() {
    assertThat(SUBSTITUTION.fromBox(new double[] {1.25})[0]).isCloseTo(Math.PI / 6, within(1e-15));
    assertThat(SUBSTITUTION.toBox(new double[] {Math.PI / 2})).containsExactly(1.5);
    assertThatThrownBy(() -> SUBSTITUTION.fromBox(new double[] {2}))
        .hasMessageContaining("outside");
  }
}

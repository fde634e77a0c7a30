package org.paretolab.autodiff;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.catchThrowable;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.Random;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import org.hipparchus.analysis.differentiation.Gradient;
import org.paretolab.problem.Problem;

class FormulaPropertiesTest {
  private static final double[] X = {0.7, -1.3, 0.4};

  private enum Binding {
    SUM,
    PRODUCT,
    SIGN,
    POWER,
    ATOM
  }

  /** A random expression, with as few brackets as convention allows, and its forward-mode value. */
  private record Sample(String text, Binding binding, Gradient value) {
    String atLeast(Binding needed) {
      return binding.compareTo(needed) < 0 ? "(" + text + ")" : text;
    }
  }

  private static Sample sample(Random random, int depth) {
    if (depth == 0) {
      int i = random.nextInt(X.length + 1);
      return i == X.length
          ? new Sample("1.5", Binding.ATOM, Gradient.constant(X.length, 1.5))
          : new Sample("x" + (i + 1), Binding.ATOM, Gradient.variable(X.length, i, X[i]));
    }
    Sample a = sample(random, depth - 1);
    Sample b = sample(random, random.nextInt(depth));
    Gradient u = a.value();
    Gradient v = b.value();
    return switch (random.nextInt(8)) {
      case 0 -> new Sample(a.text() + "+" + b.atLeast(Binding.PRODUCT), Binding.SUM, u.add(v));
      case 1 ->
          new Sample(a.text() + " - " + b.atLeast(Binding.PRODUCT), Binding.SUM, u.subtract(v));
      case 2 ->
          new Sample(
              a.atLeast(Binding.PRODUCT) + "*" + b.atLeast(Binding.SIGN),
              Binding.PRODUCT,
              u.multiply(v));
      case 3 ->
          new Sample(
              a.atLeast(Binding.PRODUCT) + "/cosh(" + b.text() + ")",
              Binding.PRODUCT,
              u.divide(v.cosh()));
      case 4 -> new Sample("-" + a.atLeast(Binding.SIGN), Binding.SIGN, u.negate());
      case 5 -> new Sample(a.atLeast(Binding.ATOM) + "^2", Binding.POWER, u.square());
      case 6 -> new Sample("0.9^" + a.atLeast(Binding.SIGN), Binding.POWER, Gradient.pow(0.9, u));
      default -> new Sample("atan(" + a.text() + ")", Binding.ATOM, u.atan());
    };
  }

  @Property(seed = "1", tries = 500)
  void randomExpressionsAgreeWithForwardMode(@ForAll long seed) {
    Sample sample = sample(new Random(seed), 5);
    Problem problem = Formulas.problem(X.length, sample.text());
    var tolerance = within(1e-10 * (1 + Math.abs(sample.value().getValue())));
    assertThat(problem.values(X)[0])
        .as(sample.text())
        .isCloseTo(sample.value().getValue(), tolerance);
    assertThat(problem.jacobian(X)[0])
        .as(sample.text())
        .containsExactly(sample.value().getGradient(), tolerance);
  }

  @Provide
  Arbitrary<String> jumbles() {
    String words =
        "x1 x y n i 2 0 1e308 . .. + - * / ^ ( ) [ ] | , = ² ⁻ √ π sum(i=1..n, sin( max let f";
    return Arbitraries.of(List.of(words.split(" ", -1)))
        .list()
        .ofMaxSize(8)
        .map(w -> String.join(" ", w));
  }

  @Provide
  Arbitrary<String> damaged() {
    String whole = "max f(x) = sum(i=1..n-1, |x[i+1] - 2x1²|^-1.5e0)/atan2(x2, √π)";
    return Arbitraries.randomValue(
        random -> {
          int at = random.nextInt(whole.length());
          int end = Math.min(whole.length(), at + random.nextInt(4));
          return whole.substring(0, at)
              + whole.charAt(random.nextInt(whole.length()))
              + whole.substring(end);
        });
  }

  @Property(seed = "2", tries = 2000)
  void jumbledWordsAreReadOrPointedAt(@ForAll("jumbles") String text) {
    isReadOrPointedAt(text);
  }

  @Property(seed = "3", tries = 2000)
  void aDamagedFormulaIsReadOrPointedAt(@ForAll("damaged") String text) {
    isReadOrPointedAt(text);
  }

  @Property(seed = "4", tries = 500)
  void anyTextIsReadOrPointedAt(@ForAll String text) {
    isReadOrPointedAt(text);
  }

  private static void isReadOrPointedAt(String text) {
    Throwable thrown = catchThrowable(() -> Formulas.problem(X.length, "x1", text).jacobian(X));
    if (thrown != null) {
      assertThat(thrown)
          .isExactlyInstanceOf(IllegalArgumentException.class)
          .hasMessageMatching("formula 2( must not be blank|, column \\d+: .+\n.+\n +\\^)");
    }
  }
}

package org.paretolab.autodiff;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Random;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;
import org.paretolab.catalog.Problems;
import org.paretolab.problem.Problem;

class CatalogueFormulasTest {
  private static final String ZDT_G = "let g = 1 + 9*sum(i=2..n, x[i])/(n-1)";

  private static Arguments typed(String name, int n, String... formulas) {
    return Arguments.of(Problems.named(name, n), Formulas.problem(n, formulas));
  }

  static Stream<Arguments> problems() {
    return Stream.of(
        typed(
            "FDS",
            200,
            "sum(i=1..n, i*(x[i]-i)^4)/n^2",
            "exp(sum(i=1..n, x[i])/n) + sum(i=1..n, x[i]^2)",
            "sum(i=1..n, i*(n+1-i)*exp(-x[i]))/(n*(n+1))"),
        typed("AP2", 1, "x^2 - 4", "(x-1)^2"),
        typed("AP3", 2, "((x1-1)^4 + 2(x2-2)^4)/4", "(x2-x1^2)^2 + (1-x1)^2"),
        typed("BK1", 2, "x1^2 + x2^2", "(x1-5)^2 + (x2-5)^2"),
        typed("DGO2", 1, "x²", "9 − √(81 − x²)"),
        typed("FF1", 2, "1 - exp(-(x-1)^2 - (y+1)^2)", "1 - exp(-(x+1)^2 - (y-1)^2)"),
        typed("JOS1", 50, "sum(i=1..n, x[i]^2)/n", "sum(i=1..n, (x[i]-2)^2)/n"),
        typed("LE1", 2, "(x1^2 + x2^2)^(1/8)", "((x1-0.5)^2 + (x2-0.5)^2)^(1/4)"),
        typed("MLF1", 1, "(1 + x/20)*sin(x)", "(1 + x/20)*cos(x)"),
        typed(
            "MOP2",
            3,
            "1 - exp(-sum(i=1..n, (x[i] - 1/√n)^2))",
            "1 - exp(-sum(i=1..n, (x[i] + 1/√n)^2))"),
        typed(
            "MOP5",
            2,
            "let r = x1^2 + x2^2",
            "r/2 + sin(r)",
            "(3x1 - 2x2 + 4)^2/8 + (x1 - x2 + 1)^2/27 + 15",
            "1/(1+r) - 1.1e^-r"),
        typed(
            "SK2",
            4,
            "let c = [2, -3, 5, 4]",
            "sum(i=1..4, (x[i]-c[i])^2) - 5",
            "-sum(i=1..4, sin(x[i]))/(1 + sum(i=1..4, x[i]^2)/100)"),
        typed(
            "TKLY1",
            4,
            "x1",
            "prod(i=2..4, 2 - exp(-((x[i]-0.1)/0.004)^2) - 0.8exp(-((x[i]-0.9)/0.4)^2))/x1"),
        typed(
            "Hil1",
            2,
            "let α = π/180*(45 + 40sin(2π*x1) + 25sin(2π*x2))",
            "let β = 1 + 0.5cos(2π*x1)",
            "β*cos(α)",
            "β*sin(α)"),
        typed("TE6", 2, "-ln(x1) - ln(x2)", "x1^2 + x2"),
        typed("DD1", 5, "sum(i=1..5, x[i]^2)", "3x1 + 2x2 - x3/3 + (x4-x5)^3/100"),
        typed("ZDT1", 30, ZDT_G, "f1 = x1", "f2 = g*(1 - sqrt(f1/g))"),
        typed("ZDT3", 30, ZDT_G, "x1", "g - sqrt(x1*g) - x1*sin(10pi*x1)"),
        typed(
            "ZDT6",
            10,
            "let g = 1 + 9(sum(i=2..n, x[i])/(n-1))^0.25",
            "f1 = 1 - exp(-4x1)*sin(6pi*x1)^6",
            "g - f1^2/g"),
        typed(
            "DTLZ2",
            12,
            "let r = 1 + sum(i=3..n, (x[i]-0.5)^2)",
            "r*cos(pi*x1/2)*cos(pi*x2/2)",
            "r*cos(pi*x1/2)*sin(pi*x2/2)",
            "r*sin(pi*x1/2)"));
  }

  @ParameterizedTest(name = "{0}")
  @MethodSource("problems")
  void agreesWithTheAnalyticJacobian(Problem analytic, Problem typed) {
    var random = new Random(1);
    for (int trial = 0; trial < 20; trial++) {
      double[] x = analytic.startRegion().orElseThrow().sample(random);
      assertClose(typed.values(x), analytic.values(x));
      for (int i = 0; i < analytic.m(); i++) {
        assertClose(typed.jacobian(x)[i], analytic.jacobian(x)[i]);
      }
    }
  }

  private static void assertClose(double[] actual, double[] expected) {
    assertThat(actual).hasSameSizeAs(expected);
    for (int j = 0; j < expected.length; j++) {
      assertThat(actual[j])
          .isCloseTo(expected[j], within(1e-10 * Math.max(1, Math.abs(expected[j]))));
    }
  }
}

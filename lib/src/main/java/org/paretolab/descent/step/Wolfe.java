package org.paretolab.descent.step;

import org.paretolab.internal.Check;

/**
 * The vector Wolfe search of Lucambio Pérez and Prudente, ACM Trans. Math. Softw. 45 (2019).
 *
 * <p>With D = f(x, d), it finds a step with p_i(a) ≤ C_i + ρ a D for all i and σ D ≤ f(x + a d, d)
 * ≤ U. The bound U is infinite (standard), -σ D (strong), or given. Where the step range, the
 * domain or rounding leaves no such step, it returns one that passes the first test, marked as
 * short.
 */
public final class Wolfe implements StepRule {
  static final double SHORTEST_STEP = 1e-15;
  static final double LONGEST_STEP = 1e10;
  private static final long serialVersionUID = 1;

  final double rho;
  final double sigma;
  final boolean strong;
  final double slopeBound;
  final double firstStep; // NaN for the line's suggestion
  final double longestStep;

  private Wolfe(
      double rho,
      double sigma,
      boolean strong,
      double slopeBound,
      double firstStep,
      double longestStep) {
    this.rho = rho;
    this.sigma = sigma;
    this.strong = strong;
    this.slopeBound = slopeBound;
    this.firstStep = firstStep;
    this.longestStep = longestStep;
  }

  static Wolfe of(boolean strong) {
    return new Wolfe(1e-4, 0.1, strong, Double.POSITIVE_INFINITY, Double.NaN, LONGEST_STEP);
  }

  /** With the constants 0 &lt; ρ &lt; σ &lt; 1. */
  public Wolfe withConstants(double rho, double sigma) {
    Check.that(
        Check.fraction("rho", rho) < Check.fraction("sigma", sigma),
        "rho = %s must be less than sigma = %s",
        rho,
        sigma);
    return new Wolfe(rho, sigma, strong, slopeBound, firstStep, longestStep);
  }

  /** With f(x + a d, d) ≤ U required too, for U ≥ 0. */
  public Wolfe withSlopeBound(double bound) {
    return new Wolfe(rho, sigma, strong, Check.nonnegative("bound", bound), firstStep, longestStep);
  }

  /** With every search starting from this step, in place of {@link Line#suggestedStep}. */
  public Wolfe withFirstStep(double step) {
    return new Wolfe(rho, sigma, strong, slopeBound, Check.positive("step", step), longestStep);
  }

  /** With no step tried beyond this one, in place of 1e10. */
  public Wolfe withLongestStep(double step) {
    return new Wolfe(rho, sigma, strong, slopeBound, firstStep, Check.positive("step", step));
  }

  /** The constant ρ of the decrease test. */
  public double rho() {
    return rho;
  }

  /** The curvature constant σ. */
  public double sigma() {
    return sigma;
  }

  /** Whether the slope is bounded above by -σ D. */
  public boolean isStrong() {
    return strong;
  }

  @Override
  public Step search(Line line) {
    return new WolfeSearch(this, line).run();
  }

  @Override
  public String toString() {
    return (strong ? "Strong" : "Standard")
        + "Wolfe[rho="
        + rho
        + ", sigma="
        + sigma
        + (Double.isFinite(slopeBound) ? ", slopeBound=" + slopeBound : "")
        + (Double.isNaN(firstStep) ? "" : ", firstStep=" + firstStep)
        + ", longestStep="
        + longestStep
        + "]";
  }
}

package org.paretolab.descent;

import java.util.Arrays;
import java.util.Locale;
import org.paretolab.internal.Vectors;

/**
 * One step of a trace, from x_k along d_k. Slopes f(x, d) = max_i ⟨g_i(x), d⟩, directions and θ
 * belong to the objectives that the method works on (scaled, and turned by the cone). Immutable.
 */
public final class Iteration {
  private final int index;
  private final double[] x;
  private final double[] values;
  private final double[] nextValues;
  private final double[] reference;
  private final double[] direction;
  private final double theta;
  private final double steepestNorm;
  private final double steepestSlope;
  private final Move move;
  private final long functionEvaluations;
  private final long jacobianEvaluations;

  Iteration(Position at, double[] d, double[] scaledReference, Evaluator evaluator) {
    index = at.index() - 1;
    x = at.previous.x.clone();
    values = at.previous.rawValues.clone();
    nextValues = at.current.rawValues.clone();
    reference = new double[scaledReference.length];
    Arrays.setAll(reference, j -> scaledReference[j] / evaluator.scales[j]);
    direction = d.clone();
    theta = at.previous.theta;
    steepestNorm = Vectors.norm(at.previous.v);
    steepestSlope = at.previousSteepestSlope();
    move = at.lastMove();
    functionEvaluations = evaluator.functionEvaluations;
    jacobianEvaluations = evaluator.jacobianEvaluations;
  }

  /** k, from 0. */
  public int index() {
    return index;
  }

  /** x_k. */
  public double[] x() {
    return x.clone();
  }

  /** F(x_k), unscaled. */
  public double[] values() {
    return values.clone();
  }

  /** F(x_{k+1}), unscaled. */
  public double[] nextValues() {
    return nextValues.clone();
  }

  /** The C_k of the decrease test, unscaled, in the cone's coordinates: F(x_k) if monotone. */
  public double[] reference() {
    return reference.clone();
  }

  /** The criticality at x_k, as in {@link Result#theta()}. */
  public double theta() {
    return theta;
  }

  /** |v_k|, the length of the subproblem's direction. */
  public double steepestNorm() {
    return steepestNorm;
  }

  /** f(x_k, v_k). */
  public double steepestSlope() {
    return steepestSlope;
  }

  /** d_k. */
  public double[] direction() {
    return direction.clone();
  }

  /** |d_k|. */
  public double directionNorm() {
    return Vectors.norm(direction);
  }

  /** The t in d_k = t v_k + β d_{k-1}; NaN for a direction of another form. */
  public double spectralFactor() {
    return move.direction().t();
  }

  /** The β in d_k = t v_k + β d_{k-1}; NaN for a direction of another form. */
  public double beta() {
    return move.direction().beta();
  }

  /** f(x_k, d_k). */
  public double slope() {
    return move.origin().slope();
  }

  /** f(x_k, d_k) / f(x_k, v_k): the largest c for which sufficient descent holds here. */
  public double descentConstant() {
    return slope() / steepestSlope;
  }

  /** The step a_k. */
  public double step() {
    return move.end().step();
  }

  /** f(x_{k+1}, d_k). */
  public double slopeAfter() {
    return move.end().slope();
  }

  /** Whether the steepest direction replaced the rule's. */
  public boolean isRestart() {
    return move.isRestart();
  }

  /** Whether the step misses its rule's conditions. */
  public boolean isShort() {
    return move.isShort();
  }

  /** The evaluations of F up to the end of this step. */
  public long functionEvaluations() {
    return functionEvaluations;
  }

  /** The evaluations of the Jacobian up to the end of this step. */
  public long jacobianEvaluations() {
    return jacobianEvaluations;
  }

  @Override
  public String toString() {
    return String.format(
        Locale.ROOT,
        "k = %d: theta = %.3g, beta = %.3g, step = %.3g",
        index,
        theta,
        beta(),
        step());
  }
}

package org.paretolab.descent;

import java.util.Arrays;
import org.paretolab.internal.Budget;
import org.paretolab.internal.Vectors;
import org.paretolab.problem.Problem;

/**
 * Evaluates a problem for one run: counts, keeps to the budget, and turns F into the working
 * objectives s_j ⟨w_j, F⟩, with w_j the cone's dual generators and s_j the scaling.
 */
final class Evaluator {
  private static final double SMALLEST_SCALE = 1e-8;

  /** The s_j. */
  final double[] scales;

  /** The ⟨w_j, e⟩ of the decrease test. */
  final double[] decreaseWeights;

  long functionEvaluations;
  long jacobianEvaluations;

  private final Problem problem;
  private final long budget;
  private final double[][] generators;

  /** No rows for an orthant, whose gradients are turned in place. */
  private final double[][] rawJacobian;

  Evaluator(Problem problem, long budget) {
    this.problem = problem;
    this.budget = budget;
    generators = problem.cone().dualGenerators();
    decreaseWeights = problem.cone().coordinates(problem.cone().interiorPoint());
    rawJacobian = Vectors.zeros(problem.cone().isOrthant() ? 0 : problem.m(), problem.n());
    scales = new double[generators.length];
    Arrays.fill(scales, 1);
  }

  Point newPoint() {
    return new Point(problem.n(), problem.m(), generators.length);
  }

  void values(Point point) {
    spend(1, 0);
    problem.values(point.x, point.rawValues);
    turnValues(point);
  }

  /** Gives the point values that were evaluated before, at no cost. */
  void restoreValues(Point point, double[] rawValues) {
    System.arraycopy(rawValues, 0, point.rawValues, 0, rawValues.length);
    turnValues(point);
  }

  void jacobian(Point point) {
    spend(0, 1);
    problem.jacobian(point.x, isOrthant() ? point.gradients : rawJacobian);
    turnGradients(point);
  }

  void valuesAndJacobian(Point point) {
    spend(1, 1);
    problem.valuesAndJacobian(
        point.x, point.rawValues, isOrthant() ? point.gradients : rawJacobian);
    turnValues(point);
    turnGradients(point);
  }

  /** Scaling (4.1) of the Wei-Yao-Liu paper, from the gradients at the start, which it rescales. */
  void scaleFrom(Point start) {
    for (int j = 0; j < scales.length; j++) {
      scales[j] = Math.max(SMALLEST_SCALE, 1 / Math.max(1, Vectors.maxNorm(start.gradients[j])));
      start.values[j] *= scales[j];
      Vectors.scale(scales[j], start.gradients[j], start.gradients[j]);
    }
  }

  private boolean isOrthant() {
    return rawJacobian.length == 0;
  }

  private void spend(int values, int jacobians) {
    // The start is always evaluated, so that even an interrupted run has a point to report.
    if (functionEvaluations > 0 && Thread.currentThread().isInterrupted()) {
      throw new Halt(Status.INTERRUPTED);
    }
    if (Budget.cost(functionEvaluations + values, jacobianEvaluations + jacobians) > budget) {
      throw new Halt(Status.BUDGET);
    }
    functionEvaluations += values;
    jacobianEvaluations += jacobians;
  }

  private void turnValues(Point point) {
    for (int j = 0; j < scales.length; j++) {
      double turned =
          isOrthant()
              ? generators[j][j] * point.rawValues[j]
              : Vectors.dot(generators[j], point.rawValues);
      point.values[j] = scales[j] * turned;
    }
  }

  private void turnGradients(Point point) {
    for (int j = 0; j < scales.length; j++) {
      double[] gradient = point.gradients[j];
      if (!isOrthant()) {
        Vectors.weightedSum(scales[j], generators[j], rawJacobian, gradient);
      } else if (scales[j] * generators[j][j] != 1) {
        Vectors.scale(scales[j] * generators[j][j], gradient, gradient);
      }
    }
  }
}

package org.paretolab.front;

import java.util.SplittableRandom;
import java.util.function.BooleanSupplier;
import org.jspecify.annotations.Nullable;
import org.paretolab.internal.Budget;
import org.paretolab.internal.Progress;
import org.paretolab.internal.Vectors;
import org.paretolab.problem.Problem;

/** The only way to the problem's functions: it keeps the budget and the constraint. */
final class Evaluator {
  /** The cost of F and the Jacobian at one point. */
  static final int ITERATE_COST = 1 + Budget.JACOBIAN_COST;

  private static final double NUDGE = 1e-10;

  final Problem problem;
  final SplittableRandom random;
  private final double[][] dual;
  private final Progress progress;
  private Domain domain;
  private long limit;
  private long functionEvaluations;
  private long jacobianEvaluations;

  Evaluator(Problem problem, long budget, long seed, Progress progress) {
    this.problem = problem;
    this.progress = progress;
    random = new SplittableRandom(seed);
    dual = problem.cone().dualGenerators();
    domain = Domain.of(problem);
    limit = budget;
  }

  Domain domain() {
    return domain;
  }

  void moveTo(Domain changed) {
    domain = changed;
  }

  /** The number of coordinates y. */
  int coordinates() {
    return dual.length;
  }

  private long spent() {
    return Budget.cost(functionEvaluations, jacobianEvaluations);
  }

  long remaining() {
    return limit - spent();
  }

  /** Nothing is affordable once the thread is interrupted. */
  boolean affords(long cost) {
    return cost <= remaining() && !Thread.currentThread().isInterrupted();
  }

  boolean affordsIterate() {
    return affords(ITERATE_COST);
  }

  /** Runs a phase of the search that may spend only so much, and returns its answer. */
  boolean succeedsWith(double allowance, BooleanSupplier phase) {
    long outer = limit;
    limit = spent() + Math.min(remaining(), Math.max(0, (long) allowance));
    boolean answer = phase.getAsBoolean();
    limit = outer;
    return answer;
  }

  void spending(double allowance, Runnable phase) {
    succeedsWith(
        allowance,
        () -> {
          phase.run();
          return true;
        });
  }

  /** F at the feasible point nearest to x; null if it is unaffordable or not finite. */
  @Nullable Sample sample(double[] x) {
    if (!affords(1) || !Vectors.isFinite(x)) {
      return null;
    }
    double[] feasible = domain.admit(x);
    double[] values = new double[problem.m()];
    functionEvaluations++;
    progress.advance(1);
    problem.values(feasible, values);
    double[] y = new double[dual.length];
    Vectors.multiply(dual, values, y);
    return Vectors.isFinite(y) ? new Sample(feasible, values, y) : null;
  }

  /**
   * The gradients of y. Where they are not finite, as for √x at 0, those a hair towards the inside
   * stand in; null if that fails too, or is unaffordable.
   */
  double @Nullable [][] gradients(double[] x) {
    double[][] gradients = gradientsAt(x);
    if (gradients == null) {
      double[] inside = domain.sample(random);
      Vectors.combine(1 - NUDGE, x, NUDGE, inside, inside);
      gradients = gradientsAt(domain.admit(inside));
    }
    return gradients;
  }

  /** The front, with what has been spent on it. */
  Front account(Front front) {
    return front.withEvaluations(functionEvaluations, jacobianEvaluations);
  }

  private double @Nullable [][] gradientsAt(double[] x) {
    if (!affords(Budget.JACOBIAN_COST)) {
      return null;
    }
    double[][] jacobian = new double[problem.m()][x.length];
    jacobianEvaluations++;
    progress.advance(Budget.JACOBIAN_COST);
    problem.jacobian(x, jacobian);
    double[][] gradients = new double[dual.length][];
    for (int j = 0; j < dual.length; j++) {
      gradients[j] = Rows.combination(dual[j], jacobian);
      if (!Vectors.isFinite(gradients[j])) {
        return null;
      }
    }
    return gradients;
  }
}

package org.paretolab.experiment;

import java.io.Serializable;
import java.util.Arrays;
import java.util.Objects;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.paretolab.descent.Method;
import org.paretolab.descent.Result;
import org.paretolab.descent.Status;
import org.paretolab.problem.Problem;

/**
 * What is kept of one method's run from one start. It holds no points, so its size does not grow
 * with n; {@link Results#replay} recovers them. Two runs are equal if all but their times are.
 */
public final class Run implements Serializable {
  private static final long serialVersionUID = 1;
  private static final int LONGEST_MESSAGE = 1000;

  record Counts(
      int iterations,
      long functionEvaluations,
      long jacobianEvaluations,
      int restarts,
      int repeatedSearches,
      int shortSteps)
      implements Serializable {}

  private final int start;
  private final Status status;
  private final Counts counts;
  private final double theta;
  private final double unscaledTheta;
  private final double seconds;
  private final double[] startValues;
  private final double[] values;
  private final String message;

  Run(
      int start,
      Status status,
      Counts counts,
      double theta,
      double unscaledTheta,
      double seconds,
      double[] startValues,
      double[] values,
      String message) {
    this.start = start;
    this.status = status;
    this.counts = counts;
    this.theta = theta;
    this.unscaledTheta = unscaledTheta;
    this.seconds = seconds;
    this.startValues = startValues;
    this.values = values;
    this.message = message;
  }

  /**
   * Solves, and shows the result to the observer. A fault in the user's code fails this run; a
   * fault of the JVM is passed on.
   */
  static Run of(Problem problem, Method method, int start, double[] x0, Consumer<Result> observer) {
    long began = System.nanoTime();
    try {
      Result result = method.solve(problem, x0);
      double seconds = secondsSince(began);
      observer.accept(result);
      return new Run(
          start,
          result.status(),
          new Counts(
              result.iterations(),
              result.functionEvaluations(),
              result.jacobianEvaluations(),
              result.restarts(),
              result.repeatedSearches(),
              result.shortSteps()),
          result.theta(),
          result.unscaledTheta(),
          seconds,
          result.startValues(),
          result.values(),
          "");
    } catch (Exception | AssertionError | StackOverflowError e) {
      double[] unknown = new double[problem.m()];
      Arrays.fill(unknown, Double.NaN);
      String message = e.toString();
      return new Run(
          start,
          Status.ERROR,
          new Counts(0, 0, 0, 0, 0, 0),
          Double.NaN,
          Double.NaN,
          secondsSince(began),
          unknown,
          unknown,
          message.substring(0, Math.min(message.length(), LONGEST_MESSAGE)));
    }
  }

  /** The number of its start, counted from 0. */
  public int start() {
    return start;
  }

  /** Why it ended. After {@link Status#ERROR} the counts are 0 and all values NaN. */
  public Status status() {
    return status;
  }

  /** Whether it succeeded: it met its method's test for a critical point. */
  public boolean isCritical() {
    return status == Status.CRITICAL;
  }

  /** The steps taken. */
  public int iterations() {
    return counts.iterations();
  }

  /** The evaluations of the whole vector F. */
  public long functionEvaluations() {
    return counts.functionEvaluations();
  }

  /** The evaluations of the whole Jacobian. */
  public long jacobianEvaluations() {
    return counts.jacobianEvaluations();
  }

  /** As {@link Result#restarts()}. */
  public int restarts() {
    return counts.restarts();
  }

  /** As {@link Result#repeatedSearches()}. */
  public int repeatedSearches() {
    return counts.repeatedSearches();
  }

  /** As {@link Result#shortSteps()}. */
  public int shortSteps() {
    return counts.shortSteps();
  }

  /** The criticality θ at the last point, as the stop rule saw it. */
  public double theta() {
    return theta;
  }

  /** The criticality θ at the last point, for the objectives as given. */
  public double unscaledTheta() {
    return unscaledTheta;
  }

  /** The wall time. */
  public double seconds() {
    return seconds;
  }

  /** F at the start. */
  public double[] startValues() {
    return startValues.clone();
  }

  /** F at the last point. */
  public double[] values() {
    return values.clone();
  }

  /** What was thrown, if the status is {@link Status#ERROR}; otherwise empty. */
  public String message() {
    return message;
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Run run
        && start == run.start
        && status == run.status
        && counts.equals(run.counts)
        && Double.compare(theta, run.theta) == 0
        && Double.compare(unscaledTheta, run.unscaledTheta) == 0
        && Arrays.equals(startValues, run.startValues)
        && Arrays.equals(values, run.values)
        && message.equals(run.message);
  }

  @Override
  public int hashCode() {
    return Objects.hash(start, counts, Arrays.hashCode(values));
  }

  @Override
  public String toString() {
    return "start "
        + start
        + ": "
        + (message.isEmpty() ? status + " after " + iterations() + " iterations" : message);
  }

  private static double secondsSince(long nanoTime) {
    return (System.nanoTime() - nanoTime) / 1e9;
  }
}

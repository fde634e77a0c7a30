package org.paretolab.experiment;

import java.io.Serializable;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import org.paretolab.descent.Method;
import org.paretolab.descent.Result;
import org.paretolab.problem.Problem;

/** Some runs of one method on one problem, which a {@link Runner} may send to another JVM. */
public final class Batch implements Serializable {
  private static final long serialVersionUID = 1;

  /** The finished runs of a batch, to be sent back and handed to the experiment as they are. */
  public static final class Outcome implements Serializable {
    private static final long serialVersionUID = 1;

    final int problem;
    final int method;
    final List<Run> runs;

    /** Where the runs from the first few starts ended, for a store's {@link Landmarks}. */
    final List<double[]> ends;

    private Outcome(int problem, int method, List<Run> runs, List<double[]> ends) {
      this.problem = problem;
      this.method = method;
      this.runs = runs;
      this.ends = ends;
    }
  }

  private final int problemIndex;
  private final int methodIndex;
  private final Starts starts;
  private final Method method;
  private final int[] numbers;

  Batch(int problemIndex, int methodIndex, Starts starts, Method method, int[] numbers) {
    this.problemIndex = problemIndex;
    this.methodIndex = methodIndex;
    this.starts = starts;
    this.method = method;
    this.numbers = numbers;
  }

  /** Its problem. */
  public Problem problem() {
    return starts.problem();
  }

  /** Its method. */
  public Method method() {
    return method;
  }

  /** The number of runs. */
  public int size() {
    return numbers.length;
  }

  /** Does the runs on the calling thread. If that is interrupted, the outcome has fewer. */
  public Outcome run() {
    return run(0, size());
  }

  Outcome run(int from, int to) {
    List<Run> runs = new ArrayList<>(to - from);
    List<double[]> ends = new ArrayList<>();
    for (int i = from; i < to; i++) {
      Consumer<Result> observer =
          numbers[i] < Landmarks.wanted(problem()) ? result -> ends.add(result.x()) : result -> {};
      Run run = Run.of(problem(), method, numbers[i], starts.point(numbers[i]), observer);
      if (Thread.currentThread().isInterrupted()) {
        break;
      }
      runs.add(run);
    }
    return new Outcome(problemIndex, methodIndex, runs, ends);
  }

  @Override
  public String toString() {
    return size() + " runs of " + method.name() + " on " + problem();
  }
}

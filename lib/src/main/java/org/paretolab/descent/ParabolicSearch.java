package org.paretolab.descent;

import org.paretolab.descent.step.Line;
import org.paretolab.descent.step.Sample;
import org.paretolab.descent.step.Step;
import org.paretolab.descent.step.StepRule;

/**
 * The recommended step. It tests each objective against its own slope, so that units do not matter,
 * and moves by parabolas through values alone, so that a step costs one Jacobian.
 */
record ParabolicSearch() implements StepRule {
  private static final double RHO = 1e-4;
  private static final int MOST_TRIALS = 60;
  private static final double LONGEST_STEP = 1e12;

  /** A predicted minimum nearer than this multiple of the step is not worth another value. */
  private static final double WORTHWHILE = 1.5;

  @Override
  public Step search(Line line) {
    Sample trial = line.valuesAt(1);
    if (decreases(line, trial)) {
      trial = lengthen(line, trial);
    }
    for (int trials = 0; trials < MOST_TRIALS; trials++) {
      double a = trial.step();
      if (decreases(line, trial) && line.valuesAndSlopesAt(a).isUsable()) {
        return Step.of(a);
      }
      double shorter = trial.isUsable() ? nearestMinimum(line, trial) : 0.3 * a;
      trial = line.valuesAt(Math.max(0.01 * a, Math.min(0.5 * a, shorter)));
    }
    return Step.failed();
  }

  /** Goes on while every parabola, and then every value, says that further is better. */
  private static Sample lengthen(Line line, Sample start) {
    double growth = line.iteration() == 0 ? 1000 : 10; // the first direction's length is a guess
    Sample best = start;
    while (true) {
      double limit = Math.min(growth * best.step(), Math.min(LONGEST_STEP, line.longestStep()));
      double a = Math.min(limit, nearestMinimum(line, best));
      if (a < WORTHWHILE * best.step()) {
        return best;
      }
      Sample further = line.valuesAt(a);
      if (!decreases(line, further) || !isNoWorse(line, further, best)) {
        return best;
      }
      best = further;
    }
  }

  /** The first minimum among the parabolas through p_i(0), p_i'(0) and p_i(a). */
  private static double nearestMinimum(Line line, Sample trial) {
    double nearest = Double.POSITIVE_INFINITY;
    for (int i = 0; i < line.objectives(); i++) {
      double achieved = trial.change(i) / (trial.step() * line.origin().slope(i));
      if (achieved < 1) {
        nearest = Math.min(nearest, trial.step() / (2 * (1 - achieved)));
      }
    }
    return nearest;
  }

  private static boolean decreases(Line line, Sample trial) {
    boolean passes = trial.isUsable();
    for (int i = 0; passes && i < line.objectives(); i++) {
      passes =
          trial.change(i)
              <= line.allowedChange(i, 0, 0) + RHO * trial.step() * line.origin().slope(i);
    }
    return passes;
  }

  private static boolean isNoWorse(Line line, Sample a, Sample b) {
    boolean noWorse = true;
    for (int i = 0; noWorse && i < line.objectives(); i++) {
      noWorse = a.change(i) <= b.change(i);
    }
    return noWorse;
  }
}

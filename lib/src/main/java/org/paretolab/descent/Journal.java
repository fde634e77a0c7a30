package org.paretolab.descent;

import java.util.ArrayList;
import java.util.List;

/** What a run reports: its start, its irregular steps and, if asked for, its trace. */
final class Journal {
  final double[] start;
  final double[] startValues;
  final Evaluator evaluator;
  final List<Iteration> trace = new ArrayList<>();
  int restarts;
  int repeatedSearches;
  int shortSteps;

  private final boolean tracing;

  Journal(boolean tracing, Evaluator evaluator, Point first) {
    this.tracing = tracing;
    this.evaluator = evaluator;
    start = first.x.clone();
    startValues = first.rawValues.clone();
  }

  /** Records the move that led to this position. */
  void record(Position at, double[] d, double[] reference) {
    shortSteps += at.lastMove().isShort() ? 1 : 0;
    if (tracing) {
      trace.add(new Iteration(at, d, reference, evaluator));
    }
  }

  /** Forgets the last move, which a repeated search has replaced. */
  void retract(Move last) {
    shortSteps -= last.isShort() ? 1 : 0;
    if (tracing) {
      trace.remove(trace.size() - 1);
    }
  }
}

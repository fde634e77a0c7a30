package org.paretolab.experiment;

import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.paretolab.descent.Method;

/** One method's finished runs on one problem, in the order of their starts. */
record Series(List<Run> runs, int planned, @Nullable Source source) {
  static final Series NONE = new Series(List.of(), 0, null);

  /** Leaves room for rounding, as between a projected start and the same start unprojected. */
  private static final double SAME_VALUE = 1e-9;

  record Key(ProblemName problem, String method) {}

  /** What it takes to run the series again; a store does not hold it. */
  record Source(Starts starts, Method method) {}

  Map<Integer, Run> byStart() {
    return runs.stream().collect(Collectors.toMap(Run::start, run -> run));
  }

  /** Whether F is the same, where it is known, at each start that both series have. */
  boolean startsLike(Series other) {
    Map<Integer, Run> theirs = other.byStart();
    for (Run run : runs) {
      double[] a = run.startValues();
      double[] b = theirs.getOrDefault(run.start(), run).startValues();
      for (int i = 0; i < a.length; i++) {
        if (Math.abs(a[i] - b[i]) > SAME_VALUE * (Math.abs(a[i]) + Math.abs(b[i]))) {
          return false;
        }
      }
    }
    return true;
  }
}

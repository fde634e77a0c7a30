package org.paretolab.experiment;

import java.util.List;
import org.paretolab.problem.Problem;

/** What tells the problems of a comparison apart. */
record ProblemName(String name, int n, int m) {
  static ProblemName of(Problem problem) {
    return new ProblemName(problem.name(), problem.n(), problem.m());
  }

  /** The names, each with as much of its size as is needed to differ from the others. */
  static List<String> labels(List<ProblemName> all) {
    return Names.distinct("problem", all.stream().map(one -> one.labelAmong(all)).toList());
  }

  private String labelAmong(List<ProblemName> all) {
    List<ProblemName> namesakes =
        all.stream().filter(other -> other.name.equals(name) && !other.equals(this)).toList();
    if (namesakes.isEmpty()) {
      return name;
    }
    boolean sameN = namesakes.stream().anyMatch(other -> other.n == n);
    return name + " (n = " + n + (sameN ? ", m = " + m : "") + ")";
  }
}

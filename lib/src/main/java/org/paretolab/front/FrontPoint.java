package org.paretolab.front;

import java.util.List;
import java.util.Locale;
import java.util.StringJoiner;
import org.paretolab.internal.Check;
import org.paretolab.problem.Problem;

/** One point of a {@link Front}. Immutable. */
public final class FrontPoint {
  private final Problem problem;
  private final double[] x;
  private final double[] values;
  private final double criticality;

  FrontPoint(Problem problem, double[] x, double[] values, double criticality) {
    this.problem = problem;
    this.x = x.clone();
    this.values = values.clone();
    this.criticality = criticality;
  }

  /** The variables. */
  public double[] x() {
    return x.clone();
  }

  /** F(x), in the sign that you gave it. */
  public double[] values() {
    return values.clone();
  }

  /** |θ(x)|, as {@link Front#criticality()} defines it. */
  public double criticality() {
    return criticality;
  }

  @Override
  public String toString() {
    List<String> names = problem.objectiveNames();
    var text = new StringJoiner(", ", "", " at x = " + Check.show(x));
    for (int i = 0; i < values.length; i++) {
      text.add(String.format(Locale.ROOT, "%s = %.6g", names.get(i), values[i]));
    }
    return text.toString();
  }
}

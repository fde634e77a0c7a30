package org.paretolab.experiment;

import java.util.Arrays;
import org.paretolab.internal.Check;

/** How the runs from several starts become one cost, and what a failure does to it. */
public enum Average {
  /** The median with failures as infinite: finite if more than half of the runs succeed. */
  MEDIAN("median"),
  /** The mean with failures as infinite: finite only if every run succeeds. */
  MEAN("mean"),
  /** The median of the successful runs; infinite if there is none. */
  MEDIAN_OF_SOLVED("median of solved runs"),
  /** The mean of the successful runs; infinite if there is none. */
  MEAN_OF_SOLVED("mean of solved runs");

  private final String label;

  Average(String label) {
    this.label = label;
  }

  /** The average of costs in which infinity or NaN is a failure; NaN if there are no costs. */
  public double of(double[] costs) {
    if (Check.given("costs", costs).length == 0) {
      return Double.NaN;
    }
    double[] kept =
        Arrays.stream(costs)
            .map(Costs::failureAsInfinity)
            .filter(cost -> this == MEDIAN || this == MEAN || Double.isFinite(cost))
            .sorted()
            .toArray();
    if (kept.length == 0) {
      return Double.POSITIVE_INFINITY;
    }
    return switch (this) {
      case MEDIAN, MEDIAN_OF_SOLVED -> kept[(kept.length - 1) / 2] / 2 + kept[kept.length / 2] / 2;
      case MEAN, MEAN_OF_SOLVED -> Arrays.stream(kept).sum() / kept.length;
    };
  }

  /** Its name in a table or a caption. */
  public String label() {
    return label;
  }
}

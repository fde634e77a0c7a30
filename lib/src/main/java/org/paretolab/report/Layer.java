package org.paretolab.report;

import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;

/**
 * One thing drawn on a chart: lists of points, each with a coordinate per axis. An empty name keeps
 * it out of the legend.
 */
record Layer(Kind kind, String name, List<double[][]> parts) {
  /** In the order of painting, so that no backdrop hides the data. */
  enum Kind {
    BAND,
    CLOUD,
    PATHS,
    REFERENCE,
    HORIZONTAL,
    VERTICAL,
    BARS,
    LINE,
    POINTS,
    ARROW,
    MARK;

    /** Whether its name decides its colour. */
    boolean isSeries() {
      return this == BARS || this == LINE || this == POINTS;
    }

    /** Whether its name stands in the legend, and not beside it. */
    boolean isInLegend() {
      return isSeries() || this == BAND || this == CLOUD || this == PATHS || this == REFERENCE;
    }
  }

  Stream<double[]> points() {
    return parts.stream().flatMap(Arrays::stream);
  }
}

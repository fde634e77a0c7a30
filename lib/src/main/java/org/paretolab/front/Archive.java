package org.paretolab.front;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;

/** Picks the nondominated items by their coordinates, in which smaller is better. */
record Archive<T>(Function<T, double[]> coordinates) {
  List<T> nondominated(List<T> items) {
    double[][] y = items.stream().map(coordinates).toArray(double[][]::new);
    var kept = new ArrayList<T>();
    for (int i = 0; i < y.length; i++) {
      boolean beaten = false;
      for (int j = 0; j < y.length && !beaten; j++) {
        beaten = j != i && noWorse(y[j], y[i]) && (j < i || !noWorse(y[i], y[j]));
      }
      if (!beaten) {
        kept.add(items.get(i));
      }
    }
    return kept;
  }

  private static boolean noWorse(double[] a, double[] b) {
    for (int i = 0; i < a.length; i++) {
      if (a[i] > b[i]) {
        return false;
      }
    }
    return true;
  }
}

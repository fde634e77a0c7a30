package org.paretolab.catalog;

import static org.paretolab.catalog.Terms.set;
import static org.paretolab.catalog.Terms.square;

import java.util.List;
import org.jspecify.annotations.Nullable;

/** Toint, Namur report 83/4 (1983), with each term of a sum as an objective. */
final class Toint {
  private static final String SOURCE = "Toint 1983";

  private Toint() {}

  static List<Entry> entries() {
    return List.of(
        Entry.of("Toi4", SOURCE, 4, 2, Toint::toi4).in(-2, 5).convex(),
        Entry.of("Toi8", SOURCE, Size.scalable(3, 2, n -> n), Toint::toi8).in(-1, 1).convex(),
        Entry.of("Toi9", SOURCE, Size.scalable(4, 2, n -> n), Toint::toi9).in(-1, 1),
        Entry.of("Toi10", SOURCE, Size.scalable(4, 3, n -> n - 1), Toint::toi10).in(-2, 2));
  }

  private static void toi4(double[] x, double[] f, double @Nullable [][] j) {
    double p = x[0] - x[1];
    double q = x[2] - x[3];
    f[0] = square(x[0]) + square(x[1]) + 1;
    f[1] = (square(p) + square(q)) / 2 + 1;
    if (j != null) {
      set(j[0], 2 * x[0], 2 * x[1], 0, 0);
      set(j[1], p, -p, q, -q);
    }
  }

  private static void toi8(double[] x, double[] f, double @Nullable [][] j) {
    Terms.clear(j);
    f[0] = square(2 * x[0] - 1);
    if (j != null) {
      j[0][0] = 4 * (2 * x[0] - 1);
    }
    for (int k = 1; k < f.length; k++) {
      double link = 2 * x[k - 1] - x[k];
      f[k] = (k + 1) * square(link);
      if (j != null) {
        j[k][k - 1] = 4 * (k + 1) * link;
        j[k][k] = -2 * (k + 1) * link;
      }
    }
  }

  /** Toi8 with squares added and taken away. */
  private static void toi9(double[] x, double[] f, double @Nullable [][] j) {
    toi8(x, f, j);
    f[0] += square(x[1]);
    if (j != null) {
      j[0][1] = 2 * x[1];
    }
    for (int k = 1; k < f.length; k++) {
      int own = k < f.length - 1 ? k + 1 : 0;
      f[k] += own * square(x[k]) - k * square(x[k - 1]);
      if (j != null) {
        j[k][k - 1] -= 2 * k * x[k - 1];
        j[k][k] += 2 * own * x[k];
      }
    }
  }

  /** Unlike in Rosenbrock's function, the second term has the later variable. */
  private static void toi10(double[] x, double[] f, double @Nullable [][] j) {
    Terms.clear(j);
    for (int k = 0; k < f.length; k++) {
      double valley = x[k + 1] - square(x[k]);
      f[k] = 100 * square(valley) + square(x[k + 1] - 1);
      if (j != null) {
        j[k][k] = -400 * x[k] * valley;
        j[k][k + 1] = 200 * valley + 2 * (x[k + 1] - 1);
      }
    }
  }
}

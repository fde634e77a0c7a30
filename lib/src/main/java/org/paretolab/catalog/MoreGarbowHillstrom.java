package org.paretolab.catalog;

import static java.lang.Math.abs;
import static java.lang.Math.cos;
import static java.lang.Math.exp;
import static java.lang.Math.sin;
import static org.paretolab.catalog.Terms.set;
import static org.paretolab.catalog.Terms.square;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.paretolab.internal.Vectors;

/** Moré, Garbow and Hillstrom, ACM TOMS 7 (1981), with each term of a sum as an objective. */
final class MoreGarbowHillstrom {
  private static final String SOURCE = "Moré, Garbow & Hillstrom 1981";

  /** The data of MGH9 at |t| = 0, 0.5, …, 3.5. */
  private static final double[] BELL = {
    0.3989, 0.3521, 0.2420, 0.1295, 0.0540, 0.0175, 0.0044, 0.0009
  };

  private MoreGarbowHillstrom() {}

  static List<Entry> entries() {
    return List.of(
        Entry.of("MGH9", SOURCE, 3, 15, MoreGarbowHillstrom::gaussian).in(-2, 2).constrained(),
        Entry.of("MGH16", SOURCE, Size.fixed(4, 5).anyM(), MoreGarbowHillstrom::brownDennis)
            .in(new double[] {-25, -5, -5, -1}, new double[] {25, 5, 5, 1})
            .convex(),
        Entry.of("MGH26", SOURCE, Size.scalable(4, 1, n -> n), MoreGarbowHillstrom::trigonometric)
            .in(-1, 1),
        Entry.of("MGH33", SOURCE, Size.scalable(10, 1, n -> n).anyM(), MoreGarbowHillstrom::rankOne)
            .in(-1, 1)
            .convex());
  }

  /** The residuals are not squared. */
  private static void gaussian(double[] x, double[] f, double @Nullable [][] j) {
    for (int k = 0; k < f.length; k++) {
      double offset = (7 - k) / 2.0 - x[2];
      double bell = exp(-x[1] * square(offset) / 2);
      f[k] = x[0] * bell - BELL[abs(7 - k)];
      if (j != null) {
        set(j[k], bell, -x[0] * bell * square(offset) / 2, x[0] * bell * x[1] * offset);
      }
    }
  }

  private static void brownDennis(double[] x, double[] f, double @Nullable [][] j) {
    for (int k = 0; k < f.length; k++) {
      double t = (k + 1) / 5.0;
      double sine = sin(t);
      double p = x[0] + t * x[1] - exp(t);
      double q = x[2] + x[3] * sine - cos(t);
      f[k] = square(p) + square(q);
      if (j != null) {
        set(j[k], 2 * p, 2 * p * t, 2 * q, 2 * q * sine);
      }
    }
  }

  private static void trigonometric(double[] x, double[] f, double @Nullable [][] j) {
    double shared = 0;
    for (double entry : x) {
      shared += 1 - cos(entry);
    }
    if (j != null) {
      // The first row holds the sines, and is overwritten last.
      for (int i = 0; i < x.length; i++) {
        j[0][i] = sin(x[i]);
      }
    }
    for (int k = f.length - 1; k >= 0; k--) {
      double sine = sin(x[k]);
      double cosine = cos(x[k]);
      double residual = shared + (k + 1) * (1 - cosine) - sine;
      f[k] = square(residual);
      if (j != null) {
        Vectors.scale(2 * residual, j[0], j[k]);
        j[k][k] += 2 * residual * ((k + 1) * sine - cosine);
      }
    }
  }

  private static void rankOne(double[] x, double[] f, double @Nullable [][] j) {
    double s = 0;
    for (int i = 0; i < x.length; i++) {
      s += (i + 1) * x[i];
    }
    for (int k = 0; k < f.length; k++) {
      double residual = (k + 1) * s - 1;
      f[k] = square(residual);
      if (j != null) {
        for (int i = 0; i < x.length; i++) {
          j[k][i] = 2 * residual * (k + 1) * (i + 1);
        }
      }
    }
  }
}

package org.paretolab.quality;

import java.util.Arrays;
import java.util.Comparator;

/**
 * Hypervolume in any dimension by the WFG recursion (While, Bradstreet and Barone, 2012).
 *
 * <p>Taken in order of the last coordinate, each point adds a prism. Its base is the point's box in
 * one dimension fewer, less the hypervolume of the earlier points clipped to that box. Clipping
 * leaves few of them nondominated, which is why the method is fast.
 */
final class Slices {
  private static final int FEW_POINTS = 32;

  private final double[] reference;

  /** The clipped set in use in each dimension; rows are reused, and made on demand. */
  private final double[][][] clipped;

  private final Interruption interruption = new Interruption();

  /** For sets of up to this many points, all strictly below the reference point. */
  Slices(double[] reference, int capacity) {
    this.reference = reference;
    this.clipped = new double[reference.length + 1][capacity][];
  }

  /** The hypervolume of the first points in their first d coordinates. Reorders them. */
  double volume(double[][] points, int count, int d) {
    if (count <= 2) {
      return inclusionExclusion(points, count, d);
    }
    if (d == 3 && count > FEW_POINTS) {
      return Sweeps.volume(points, count, reference);
    }
    sort(points, count, d - 1);
    double volume = 0;
    double left = reference[0];
    for (int i = 0; i < count; i++) {
      double base;
      if (d == 2) {
        base = Math.max(0, left - points[i][0]);
        left = Math.min(left, points[i][0]);
      } else {
        base = exclusive(points[i], points, i, d - 1);
      }
      volume += base * (reference[d - 1] - points[i][d - 1]);
    }
    return volume;
  }

  /** The volume in d coordinates that the point dominates and the first of the others do not. */
  double exclusive(double[] point, double[][] others, int count, int d) {
    interruption.poll(count);
    double[][] kept = clipped[d];
    int size = 0;
    for (int i = count - 1; i >= 0; i--) {
      if (!isCovered(point, others[i], kept, size, d)) {
        if (noWorse(others[i], point, d)) {
          return 0;
        }
        size = addClipped(point, others[i], kept, size, d);
      }
    }
    return Math.max(0, box(point, d) - volume(kept, size, d));
  }

  /** Whether a kept point is no worse than the other one, once that is clipped to the box. */
  private static boolean isCovered(
      double[] point, double[] other, double[][] kept, int size, int d) {
    for (int j = 0; j < size; j++) {
      double[] row = kept[j];
      boolean worse = false;
      for (int k = 0; k < d; k++) {
        worse |= row[k] > Math.max(other[k], point[k]);
      }
      if (!worse) {
        swap(kept, j, j / 2); // A point that covers one tends to cover many: try it sooner.
        return true;
      }
    }
    return false;
  }

  /** Adds the clipped point, drops those that it dominates, and returns the new size. */
  private static int addClipped(double[] point, double[] other, double[][] kept, int size, int d) {
    if (kept[size] == null) {
      kept[size] = new double[d];
    }
    double[] added = kept[size];
    for (int k = 0; k < d; k++) {
      added[k] = Math.max(point[k], other[k]);
    }
    int survivors = 0;
    for (int j = 0; j < size; j++) {
      if (!noWorse(added, kept[j], d)) {
        swap(kept, survivors++, j);
      }
    }
    swap(kept, survivors, size);
    return survivors + 1;
  }

  private double inclusionExclusion(double[][] points, int count, int d) {
    if (count < 2) {
      return count == 0 ? 0 : box(points[0], d);
    }
    double shared = 1;
    for (int k = 0; k < d; k++) {
      shared *= reference[k] - Math.max(points[0][k], points[1][k]);
    }
    return box(points[0], d) - shared + box(points[1], d);
  }

  private double box(double[] point, int d) {
    double volume = 1;
    for (int k = 0; k < d; k++) {
      volume *= reference[k] - point[k];
    }
    return volume;
  }

  private static boolean noWorse(double[] a, double[] b, int d) {
    boolean noWorse = true;
    for (int k = 0; k < d; k++) {
      noWorse &= a[k] <= b[k];
    }
    return noWorse;
  }

  private static void sort(double[][] points, int count, int column) {
    if (count > FEW_POINTS) {
      Arrays.sort(points, 0, count, Comparator.comparingDouble(point -> point[column]));
      return;
    }
    for (int i = 1; i < count; i++) {
      for (int j = i; j > 0 && points[j - 1][column] > points[j][column]; j--) {
        swap(points, j - 1, j);
      }
    }
  }

  private static void swap(double[][] rows, int i, int j) {
    if (i != j) {
      double[] row = rows[i];
      rows[i] = rows[j];
      rows[j] = row;
    }
  }
}

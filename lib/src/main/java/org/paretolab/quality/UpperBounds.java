package org.paretolab.quality;

import java.util.Arrays;
import java.util.OptionalDouble;

/**
 * Hypervolume as a sum of disjoint boxes, one for each local upper bound: an outer corner of the
 * region that is not dominated (Lacour, Klamroth and Fonseca, Comput. Oper. Res. 79, 2017).
 *
 * <p>A sweep up the last objective keeps the bounds u in the other d. Each is held as its d
 * defining points, of which the j-th has u_j as its j-th coordinate. Comparisons use ranks, which
 * break every tie, and volumes use the values, so that ties give empty boxes.
 */
final class UpperBounds {
  /** About 40 MB with eight objectives. */
  private static final int MOST_BOUNDS = 1 << 20;

  private final int count;
  private final int d;

  /** The points in the order of the sweep, then d dummies that define the reference point. */
  private final double[][] values;

  private final int[][] ranks;
  private final double[] reference;
  private final Interruption interruption = new Interruption();

  /** The defining points of bound b start at b d. */
  private int[] defining;

  /**
   * The leading bits of each bound's ranks, in one word, so that one subtraction tests them all.
   */
  private long[] keys;

  private final int fieldBits;
  private final int droppedBits;
  private int size;

  /** For points strictly below the reference point, with 2 to 8 objectives. */
  UpperBounds(double[][] points, double[] reference) {
    this.reference = reference;
    count = points.length;
    d = reference.length - 1;
    values = Arrays.copyOf(Dominance.rows(points, Order.byColumn(points, count, d)), count + d);
    ranks = new int[count + d][d];
    defining = new int[d];
    for (int j = 0; j < d; j++) {
      int[] order = Order.byColumn(values, count, j);
      for (int rank = 1; rank <= count; rank++) {
        ranks[order[rank - 1]][j] = rank;
      }
      values[count + j] = new double[d + 1];
      Arrays.fill(values[count + j], Double.NEGATIVE_INFINITY);
      values[count + j][j] = reference[j];
      ranks[count + j][j] = count + 1;
      defining[j] = count + j;
    }
    fieldBits = (Long.SIZE - 1) / d;
    int rankBits = Integer.SIZE - Integer.numberOfLeadingZeros(count + 1);
    droppedBits = Math.max(0, rankBits - (fieldBits - 1));
    keys = new long[] {keyOfBound(0)};
    size = 1;
  }

  /** The hypervolume, or nothing if the bounds outgrow their memory. Call it once. */
  OptionalDouble volume() {
    // The top bit of each field survives a subtraction exactly if the field does not go negative.
    long guards = 0;
    for (int j = 0; j < d; j++) {
      guards = guards << fieldBits | 1L << (fieldBits - 1);
    }
    double volume = 0;
    for (int z = 0; z < count; z++) {
      if (size > MOST_BOUNDS) {
        return OptionalDouble.empty();
      }
      interruption.poll(size);
      long key = 0;
      for (int j = 0; j < d; j++) {
        key = key << fieldBits | ranks[z][j] >> droppedBits;
      }
      // Downwards, since new bounds go to the end and a removed one is replaced from there.
      for (int b = candidate(size, key, guards); b >= 0; b = candidate(b, key, guards)) {
        if (isBelow(z, b)) {
          volume += box(b, values[z][d]);
          split(b, z);
        }
      }
    }
    for (int b = 0; b < size; b++) {
      volume += box(b, reference[d]);
    }
    return OptionalDouble.of(volume);
  }

  /** The last bound before the given one that may lie above the point with this key, or -1. */
  private int candidate(int before, long key, long guards) {
    for (int b = before - 1; b >= 0; b--) {
      if (((keys[b] + (guards - key)) & guards) == guards) {
        return b;
      }
    }
    return -1;
  }

  private boolean isBelow(int z, int b) {
    for (int j = 0; j < d; j++) {
      if (ranks[z][j] >= ranks[defining[b * d + j]][j]) {
        return false;
      }
    }
    return true;
  }

  /** Replaces u by each (z_j, u_-j) whose other defining points stay below it in objective j. */
  private void split(int b, int z) {
    if (size + d > keys.length) {
      keys = Arrays.copyOf(keys, 2 * (size + d));
      defining = Arrays.copyOf(defining, keys.length * d);
    }
    for (int j = 0; j < d; j++) {
      int highest = 0;
      for (int k = 0; k < d; k++) {
        highest = k == j ? highest : Math.max(highest, ranks[defining[b * d + k]][j]);
      }
      if (highest < ranks[z][j]) {
        System.arraycopy(defining, b * d, defining, size * d, d);
        defining[size * d + j] = z;
        keys[size] = keyOfBound(size);
        size++;
      }
    }
    size--;
    keys[b] = keys[size];
    System.arraycopy(defining, size * d, defining, b * d, d);
  }

  /** The volume of [u_1, r_1] × Π_j [max_{k<j} z^k_j, u_j], where the last u_j is the top. */
  private double box(int b, double top) {
    if (defining[b * d] >= count) {
      return 0;
    }
    double volume = reference[0] - values[defining[b * d]][0];
    for (int j = 1; j <= d; j++) {
      double floor = Double.NEGATIVE_INFINITY;
      for (int k = 0; k < j; k++) {
        floor = Math.max(floor, values[defining[b * d + k]][j]);
      }
      volume *= (j < d ? values[defining[b * d + j]][j] : top) - floor;
    }
    return volume;
  }

  private long keyOfBound(int b) {
    long key = 0;
    for (int j = 0; j < d; j++) {
      key = key << fieldBits | ranks[defining[b * d + j]][j] >> droppedBits;
    }
    return key;
  }
}

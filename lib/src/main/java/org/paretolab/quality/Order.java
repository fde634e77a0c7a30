package org.paretolab.quality;

import java.util.stream.IntStream;

/** Stable orders of indices. Unlike the JDK's comparisons, they treat -0.0 and 0.0 as equal. */
final class Order {
  private static final int SHORT_RUN = 16;

  private Order() {}

  /** Row indices by the first column, then the second, and so on: dominators come first. */
  static int[] lexicographic(double[][] rows) {
    return IntStream.range(0, rows.length)
        .boxed()
        .sorted((i, j) -> compare(rows[i], rows[j]))
        .mapToInt(Integer::intValue)
        .toArray();
  }

  static int compare(double[] a, double[] b) {
    for (int k = 0; k < a.length; k++) {
      if (a[k] != b[k]) {
        return a[k] < b[k] ? -1 : 1;
      }
    }
    return 0;
  }

  /** The indices of the first rows by one column: a merge sort, as the JDK's would box them. */
  static int[] byColumn(double[][] rows, int count, int column) {
    double[] keys = new double[count];
    int[] order = new int[count];
    for (int i = 0; i < count; i++) {
      keys[i] = rows[i][column];
      order[i] = i;
    }
    sort(keys.clone(), order.clone(), keys, order, 0, count);
    return order;
  }

  /** Sorts a range of keys and order; the spare arrays start as copies of them. */
  private static void sort(
      double[] spareKeys, int[] spareOrder, double[] keys, int[] order, int from, int to) {
    if (to - from <= SHORT_RUN) {
      insertionSort(keys, order, from, to);
      return;
    }
    int middle = (from + to) >>> 1;
    sort(keys, order, spareKeys, spareOrder, from, middle);
    sort(keys, order, spareKeys, spareOrder, middle, to);
    int left = from;
    int right = middle;
    for (int i = from; i < to; i++) {
      boolean fromLeft = right == to || (left < middle && spareKeys[left] <= spareKeys[right]);
      int next = fromLeft ? left++ : right++;
      keys[i] = spareKeys[next];
      order[i] = spareOrder[next];
    }
  }

  private static void insertionSort(double[] keys, int[] order, int from, int to) {
    for (int i = from + 1; i < to; i++) {
      double key = keys[i];
      int index = order[i];
      int j = i;
      for (; j > from && keys[j - 1] > key; j--) {
        keys[j] = keys[j - 1];
        order[j] = order[j - 1];
      }
      keys[j] = key;
      order[j] = index;
    }
  }
}

package org.paretolab.internal.polyhedral;

/** Finds, in expected linear time, the position at which weights added in order reach a total. */
final class WeightedMedian {
  private final double[] positions;
  private final double[] weights;
  private final int[] labels;
  private int size;

  WeightedMedian(int capacity) {
    positions = new double[capacity];
    weights = new double[capacity];
    labels = new int[capacity];
  }

  void clear() {
    size = 0;
  }

  void add(double position, double weight, int label) {
    positions[size] = position;
    weights[size] = weight;
    labels[size++] = label;
  }

  int size() {
    return size;
  }

  double position(int rank) {
    return positions[rank];
  }

  int label(int rank) {
    return labels[rank];
  }

  /**
   * The rank of the entry that reaches the total, or {@link #size()} if none does. Afterwards the
   * lower ranks hold the entries before it.
   */
  int select(double total) {
    double missing = total;
    int from = 0;
    int to = size;
    long seed = size;
    while (from < to) {
      seed = seed * 6364136223846793005L + 1442695040888963407L;
      swap(from + (int) (((seed >>> 33) * (to - from)) >>> 31), to - 1);
      double pivot = positions[to - 1];
      double before = 0;
      int split = from;
      for (int i = from; i < to - 1; i++) {
        // Ties go to alternate sides, or a run of them would take quadratic time.
        if (positions[i] < pivot || (positions[i] == pivot && (i & 1) == 0)) {
          before += weights[i];
          swap(i, split++);
        }
      }
      swap(split, to - 1);
      if (before >= missing && split > from) {
        to = split;
      } else if (before + weights[split] >= missing) {
        return split;
      } else {
        missing -= before + weights[split];
        from = split + 1;
      }
    }
    return from;
  }

  private void swap(int a, int b) {
    double position = positions[a];
    positions[a] = positions[b];
    positions[b] = position;
    double weight = weights[a];
    weights[a] = weights[b];
    weights[b] = weight;
    int label = labels[a];
    labels[a] = labels[b];
    labels[b] = label;
  }
}

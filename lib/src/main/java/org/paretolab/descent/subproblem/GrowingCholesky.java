package org.paretolab.descent.subproblem;

/** The Cholesky factor of a principal submatrix whose index set changes. The diagonal is 1. */
final class GrowingCholesky {
  /** A dependent column gets this pivot: its step is then long, and swaps another column out. */
  private static final double SMALLEST_PIVOT = 1e-15;

  private final double[][] matrix;
  private final double[][] factor;
  private final int[] indices;
  private int size;

  GrowingCholesky(double[][] matrix) {
    this.matrix = matrix;
    factor = new double[matrix.length][];
    indices = new int[matrix.length];
  }

  int size() {
    return size;
  }

  int index(int position) {
    return indices[position];
  }

  void clear() {
    size = 0;
  }

  void add(int index) {
    if (factor[size] == null) {
      factor[size] = new double[size + 1];
    }
    double[] row = factor[size];
    for (int p = 0; p < size; p++) {
      row[p] = matrix[index][indices[p]];
    }
    solveLower(row);
    double pivot = 1;
    for (int p = 0; p < size; p++) {
      pivot -= row[p] * row[p];
    }
    row[size] = Math.sqrt(Math.max(pivot, SMALLEST_PIVOT));
    indices[size++] = index;
  }

  void remove(int position) {
    int end = size;
    size = position;
    for (int p = position + 1; p < end; p++) {
      add(indices[p]);
    }
  }

  /** Overwrites b, indexed by position, with the solution of the submatrix's system. */
  void solve(double[] b) {
    solveLower(b);
    for (int p = size - 1; p >= 0; p--) {
      b[p] /= factor[p][p];
      for (int q = 0; q < p; q++) {
        b[q] -= factor[p][q] * b[p];
      }
    }
  }

  private void solveLower(double[] b) {
    for (int p = 0; p < size; p++) {
      double rest = b[p];
      for (int q = 0; q < p; q++) {
        rest -= factor[p][q] * b[q];
      }
      b[p] = rest / factor[p][p];
    }
  }
}

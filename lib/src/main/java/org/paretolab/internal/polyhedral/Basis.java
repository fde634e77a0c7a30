package org.paretolab.internal.polyhedral;

import java.util.Arrays;
import org.paretolab.internal.Vectors;

/**
 * A basis of R d + slack − e t = room, with its inverse; e marks the m objective rows. Column j
 * &lt; n is a variable, column n + k the slack of row k, and the last column is t.
 */
final class Basis {
  /** A difference this small beside its terms is rounding, and must never become a pivot. */
  private static final double CANCELLATION = 1e-13;

  /** The column at each place. */
  final int[] columns;

  /** A row per place. */
  final double[][] inverse;

  private final double[][] rows;
  private final int n;
  private final int m;
  private final int size;
  private final double[] entries;
  private final double[] solved;
  private final double[] rowScales;
  private final boolean[] open;
  private final int[] wanted;
  private int placeOfT = -1;

  Basis(double[][] rows, int n, int m) {
    this.rows = rows;
    this.n = n;
    this.m = m;
    size = rows.length;
    columns = new int[size];
    inverse = new double[size][size];
    entries = new double[size];
    solved = new double[size];
    rowScales = new double[size];
    open = new boolean[size];
    wanted = new int[size];
  }

  int placeOfT() {
    return placeOfT;
  }

  double entry(int row, int column) {
    if (column < n) {
      return rows[row][column];
    }
    return column == n + row ? 1 : column == n + size && row < m ? -1 : 0;
  }

  /**
   * Writes a row of the inverse, times a sign. A step of iterative refinement makes it annihilate
   * the other columns to rounding, even if the basis is ill-conditioned.
   */
  void writeRow(int place, double sign, double[] out) {
    double[] row = inverse[place];
    System.arraycopy(row, 0, out, 0, size);
    for (int p = 0; p < size; p++) {
      int column = columns[p];
      if (column < n || column == n + size) {
        double residual = p == place ? 1 : 0;
        for (int k = 0; k < size; k++) {
          residual -= row[k] * entry(k, column);
        }
        Vectors.addScaled(residual, inverse[p], out);
      }
    }
    for (int k = 0; k < size; k++) {
      out[k] = row[k] == 0 ? 0 : sign * out[k];
    }
  }

  /** Becomes the basis in which this objective's row alone is tight. */
  void startFrom(int objective) {
    becomeSlacks();
    placeOfT = objective;
    replace(objective, n + size);
  }

  /** Inverts the same columns of the present rows; false if there are none or they are singular. */
  boolean refactor() {
    if (placeOfT < 0) {
      return false;
    }
    Arrays.fill(open, true);
    Arrays.fill(rowScales, Double.MIN_NORMAL);
    int count = 0;
    for (int column : columns) {
      if (column < n) {
        wanted[count++] = column;
        for (int k = 0; k < size; k++) {
          rowScales[k] = Math.max(rowScales[k], Math.abs(rows[k][column]));
        }
      } else if (column < n + size) {
        open[column - n] = false;
      }
    }
    wanted[count++] = n + size;
    becomeSlacks();
    for (int c = 0; c < count; c++) {
      solve(wanted[c]);
      placeOfT = bestOpenPlace();
      if (placeOfT < 0) {
        return false;
      }
      open[placeOfT] = false;
      pivot(placeOfT, wanted[c]);
    }
    return true;
  }

  /** Puts the column in that place; false if that would make the basis singular. */
  boolean replace(int place, int column) {
    solve(column);
    if (solved[place] == 0) {
      return false;
    }
    pivot(place, column);
    return true;
  }

  private void becomeSlacks() {
    for (int k = 0; k < size; k++) {
      Arrays.fill(inverse[k], 0);
      inverse[k][k] = 1;
      columns[k] = n + k;
    }
  }

  /** Scaled partial pivoting. */
  private int bestOpenPlace() {
    int best = -1;
    double largest = 0;
    for (int k = 0; k < size; k++) {
      if (open[k] && Math.abs(solved[k]) / rowScales[k] > largest) {
        largest = Math.abs(solved[k]) / rowScales[k];
        best = k;
      }
    }
    return best;
  }

  private void solve(int column) {
    for (int k = 0; k < size; k++) {
      entries[k] = entry(k, column);
    }
    for (int p = 0; p < size; p++) {
      double sum = 0;
      double terms = 0;
      for (int k = 0; k < size; k++) {
        double term = inverse[p][k] * entries[k];
        sum += term;
        terms += Math.abs(term);
      }
      solved[p] = Math.abs(sum) <= CANCELLATION * terms ? 0 : sum;
    }
  }

  private void pivot(int place, int column) {
    double[] pivotRow = inverse[place];
    for (int k = 0; k < size; k++) {
      pivotRow[k] /= solved[place];
    }
    for (int p = 0; p < size; p++) {
      if (p != place && solved[p] != 0) {
        double[] row = inverse[p];
        for (int k = 0; k < size; k++) {
          double difference = row[k] - solved[p] * pivotRow[k];
          row[k] = Math.abs(difference) <= CANCELLATION * Math.abs(row[k]) ? 0 : difference;
        }
      }
    }
    columns[place] = column;
  }
}

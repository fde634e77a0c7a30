package org.paretolab.internal.polyhedral;

import java.util.Arrays;
import org.paretolab.internal.Vectors;

/**
 * Solves U U' z = r, one row of U at a time, by modified Gram-Schmidt: forming U U' would lose
 * nearly parallel gradients. If the system has no solution, it yields z with U'z = 0 and r·z &gt;
 * 0.
 */
final class NewtonSystem {
  private static final double DEPENDENCE = 1e-13;

  /** The result, with an entry for each row added. */
  final double[] solution;

  private final int n;
  private final double[][] orthogonal;

  /** Orthogonal row k is the sum over l of mixes[k][l] times row l of U. */
  private final double[][] mixes;

  private final double[] squares;
  private final double[] lengths;
  private final double[] residuals;
  private final double[] noises;
  private int size;
  private int columns;

  /** The squared length of U'z so far. */
  private double travel;

  NewtonSystem(int mostRows, int n) {
    this.n = n;
    orthogonal = new double[mostRows][];
    mixes = new double[mostRows][mostRows];
    solution = new double[mostRows];
    squares = new double[mostRows];
    lengths = new double[mostRows];
    residuals = new double[mostRows];
    noises = new double[mostRows];
  }

  void clear(int columns) {
    this.columns = columns;
    size = 0;
    travel = 0;
    Arrays.fill(solution, 0);
  }

  /** The array in which to write the next row of U. */
  double[] nextRow() {
    if (orthogonal[size] == null) {
      orthogonal[size] = new double[n];
    }
    return orthogonal[size];
  }

  /** Adds the row just written, with its entry of r and that entry's error; false if unsolvable. */
  boolean add(double residual, double noise) {
    int k = size++;
    double[] row = orthogonal[k];
    double[] mix = mixes[k];
    Arrays.fill(mix, 0);
    mix[k] = 1;
    residuals[k] = residual;
    noises[k] = noise;
    double square = dot(row, row);
    lengths[k] = Math.sqrt(square);
    for (int l = 0; l < k; l++) {
      if (squares[l] > 0) {
        double[] earlier = orthogonal[l];
        double share = dot(row, earlier) / squares[l];
        for (int c = 0; c < columns; c++) {
          row[c] -= share * earlier[c];
        }
        Vectors.addScaled(-share, mixes[l], mix);
      }
    }
    square = k == 0 ? square : dot(row, row);
    double rise = Vectors.dot(mix, residuals);
    double negligible = DEPENDENCE * absoluteDot(mix, lengths);
    if (Math.sqrt(square) > negligible) {
      travel += rise / square * rise;
      squares[k] = square;
      Vectors.addScaled(rise / square, mix, solution);
      return true;
    }
    squares[k] = 0;
    if (Math.abs(rise) <= absoluteDot(mix, noises) + negligible * Math.sqrt(travel)) {
      return true;
    }
    Vectors.scale(Math.signum(rise), mix, solution);
    return false;
  }

  private double absoluteDot(double[] mix, double[] sizes) {
    double sum = 0;
    for (int l = 0; l < size; l++) {
      sum += Math.abs(mix[l]) * sizes[l];
    }
    return sum;
  }

  private double dot(double[] a, double[] b) {
    double even = 0;
    double odd = 0;
    int c = 0;
    for (; c < columns - 1; c += 2) {
      even += a[c] * b[c];
      odd += a[c + 1] * b[c + 1];
    }
    return even + odd + (c < columns ? a[c] * b[c] : 0);
  }
}

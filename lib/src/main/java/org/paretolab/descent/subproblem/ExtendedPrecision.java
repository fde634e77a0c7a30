package org.paretolab.descent.subproblem;

import static java.math.BigDecimal.ONE;
import static java.math.BigDecimal.ZERO;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntFunction;

/**
 * The minimum-norm point by Wolfe's method, Math. Program. 11 (1976), in 150 digits. It is the slow
 * last resort for long gradients that nearly cancel, whose Gram matrix is singular in doubles.
 */
final class ExtendedPrecision {
  private static final MathContext DIGITS = new MathContext(150);
  private static final BigDecimal CLOSED_GAP = ONE.subtract(new BigDecimal("1e-30"));
  private static final BigDecimal NEGLIGIBLE = new BigDecimal("1e-100");

  private final BigDecimal[][] gradients;
  private final BigDecimal[][] gram;
  private final BigDecimal[] lambda;
  private final List<Integer> support = new ArrayList<>();

  private ExtendedPrecision(double[][] rows) {
    int m = rows.length;
    gradients = new BigDecimal[m][];
    Arrays.setAll(
        gradients,
        i -> Arrays.stream(rows[i]).mapToObj(BigDecimal::new).toArray(BigDecimal[]::new));
    gram = new BigDecimal[m][m];
    for (int i = 0; i < m; i++) {
      for (int j = 0; j <= i; j++) {
        gram[i][j] = dot(gradients[i], gradients[j]);
        gram[j][i] = gram[i][j];
      }
    }
    lambda = new BigDecimal[m];
    Arrays.fill(lambda, ZERO);
  }

  /** Whether a solve takes no more than about a second. */
  static boolean isAffordable(int m, int n) {
    return (long) m * m * n <= 1_000_000 && Math.min(m, n) <= 30;
  }

  /** Writes the weights λ and v = -Σ λ_i g_i, each rounded once. */
  static void solve(double[][] gradients, double[] v, double[] weights) {
    var hull = new ExtendedPrecision(gradients);
    hull.minimise();
    Arrays.setAll(weights, i -> hull.lambda[i].doubleValue());
    Arrays.setAll(v, j -> 0 - dot(hull.lambda, hull.column(j)).doubleValue());
  }

  private BigDecimal[] column(int j) {
    return Arrays.stream(gradients).map(gradient -> gradient[j]).toArray(BigDecimal[]::new);
  }

  private void minimise() {
    int entering = smallest(i -> gram[i][i]);
    BigDecimal zero = gram[entering][entering].multiply(NEGLIGIBLE);
    for (int round = 0; round < 10 * lambda.length && !support.contains(entering); round++) {
      support.add(entering);
      boolean inside;
      do {
        inside = moveTowards(affineMinimum());
      } while (!inside);
      BigDecimal[] products =
          Arrays.stream(gram).map(row -> dot(row, lambda)).toArray(BigDecimal[]::new);
      BigDecimal squaredNorm = dot(products, lambda);
      entering = smallest(i -> products[i]);
      if (squaredNorm.compareTo(zero) <= 0
          || products[entering].compareTo(squaredNorm.multiply(CLOSED_GAP)) >= 0) {
        return;
      }
    }
  }

  /** Moves the weights to the target, or as far as the first that reaches 0, which then leaves. */
  private boolean moveTowards(BigDecimal[] target) {
    BigDecimal length = ONE;
    int leaving = -1;
    for (int p = 0; p < target.length; p++) {
      BigDecimal now = lambda[support.get(p)].max(ZERO);
      if (target[p].signum() < 0
          && now.divide(now.subtract(target[p]), DIGITS).compareTo(length) <= 0) {
        length = now.divide(now.subtract(target[p]), DIGITS);
        leaving = p;
      }
    }
    for (int p = 0; p < target.length; p++) {
      int i = support.get(p);
      lambda[i] = lambda[i].add(length.multiply(target[p].subtract(lambda[i])), DIGITS);
    }
    if (leaving >= 0) {
      lambda[support.remove(leaving)] = ZERO;
    }
    return leaving < 0;
  }

  /** The best weights of sum 1 on the support: proportional to the u with (G + c 11') u = 1. */
  private BigDecimal[] affineMinimum() {
    int size = support.size();
    BigDecimal shift = gram[support.get(0)][support.get(0)];
    BigDecimal[][] rows = new BigDecimal[size][size + 1];
    for (int p = 0; p < size; p++) {
      BigDecimal[] products = gram[support.get(p)];
      Arrays.setAll(rows[p], q -> q < size ? products[support.get(q)].add(shift) : ONE);
    }
    for (int p = 0; p < size; p++) { // Gauss-Jordan; the matrix is positive definite
      for (int r = 0; r < size; r++) {
        BigDecimal factor = r == p ? ZERO : rows[r][p].divide(rows[p][p], DIGITS);
        for (int q = p; q <= size; q++) {
          rows[r][q] = rows[r][q].subtract(factor.multiply(rows[p][q]), DIGITS);
        }
      }
    }
    BigDecimal[] u = new BigDecimal[size];
    Arrays.setAll(u, p -> rows[p][size].divide(rows[p][p], DIGITS));
    BigDecimal total = Arrays.stream(u).reduce(ZERO, BigDecimal::add);
    Arrays.setAll(u, p -> u[p].divide(total, DIGITS));
    return u;
  }

  private int smallest(IntFunction<BigDecimal> entry) {
    int smallest = 0;
    for (int i = 1; i < lambda.length; i++) {
      if (entry.apply(i).compareTo(entry.apply(smallest)) < 0) {
        smallest = i;
      }
    }
    return smallest;
  }

  private static BigDecimal dot(BigDecimal[] a, BigDecimal[] b) {
    BigDecimal sum = ZERO;
    for (int j = 0; j < a.length; j++) {
      sum = sum.add(a[j].multiply(b[j]));
    }
    return sum.round(DIGITS);
  }
}

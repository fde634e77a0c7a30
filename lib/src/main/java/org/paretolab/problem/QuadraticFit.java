package org.paretolab.problem;

import java.util.Arrays;
import org.ojalgo.matrix.decomposition.QR;
import org.ojalgo.matrix.store.RawStore;
import org.paretolab.internal.Check;
import org.paretolab.internal.OjAlgo;
import org.paretolab.internal.Vectors;

/**
 * The least-squares quadratic for each objective of a problem, fitted on an even grid over its box
 * by ojAlgo's QR decomposition, and its error on that grid. Immutable.
 */
public final class QuadraticFit {
  private static final int MOST_POINTS = 100_000;

  /**
   * Quadratics in z = (x − centre)/radius, which keeps the fit well conditioned on any box. A row
   * of coefficients belongs to 1, z₁, …, zₙ, then zⱼzₖ for j ≤ k.
   */
  private record Quadratics(double[] centre, double[] radius, double[][] coefficients)
      implements Objectives {
    @Override
    public void values(double[] x, double[] values) {
      Vectors.multiply(coefficients, monomials(scaled(x)), values);
    }

    @Override
    public void jacobian(double[] x, double[][] jacobian) {
      double[] z = scaled(x);
      for (int i = 0; i < jacobian.length; i++) {
        System.arraycopy(coefficients[i], 1, jacobian[i], 0, z.length);
        int term = 1 + z.length;
        for (int j = 0; j < z.length; j++) {
          for (int k = j; k < z.length; k++, term++) {
            jacobian[i][j] += coefficients[i][term] * z[k];
            jacobian[i][k] += coefficients[i][term] * z[j];
          }
          jacobian[i][j] /= radius[j];
        }
      }
    }

    private double[] scaled(double[] x) {
      double[] z = new double[x.length];
      Arrays.setAll(z, j -> (x[j] - centre[j]) / radius[j]);
      return z;
    }
  }

  private final Problem fitted;
  private final double[][] residuals;

  private QuadraticFit(Problem fitted, double[][] residuals) {
    this.fitted = fitted;
    this.residuals = residuals;
  }

  /**
   * Fits the problem on its constraint, or else its start region, which must be a box that fixes no
   * variable. The grid has at least 3 points per axis, and at most 100,000 points in all.
   */
  public static QuadraticFit of(Problem problem, int pointsPerAxis) {
    Box box = DerivedProblems.box(problem);
    int n = problem.n();
    double[][] grid = grid(n, pointsPerAxis);
    double[] centre = new double[n];
    double[] radius = new double[n];
    Vectors.combine(0.5, box.upper(), 0.5, box.lower(), centre);
    Vectors.combine(0.5, box.upper(), -0.5, box.lower(), radius);
    Check.that(
        Arrays.stream(radius).allMatch(r -> r > 0), "a fit needs width on every axis of %s", box);

    double[][] design = new double[grid.length][];
    double[][] values = new double[grid.length][];
    for (int p = 0; p < grid.length; p++) {
      double[] z = grid[p];
      double[] x = new double[n];
      Arrays.setAll(x, j -> centre[j] + radius[j] * z[j]);
      design[p] = monomials(z);
      values[p] = problem.values(box.project(x));
      if (!Vectors.isFinite(values[p])) {
        throw new IllegalArgumentException(
            problem.name() + " is not finite at the grid point " + Check.show(x));
      }
    }

    double[][] coefficients = leastSquares(design, values);
    double[][] residuals = new double[problem.m()][grid.length];
    for (int i = 0; i < problem.m(); i++) {
      for (int p = 0; p < grid.length; p++) {
        residuals[i][p] = Vectors.dot(coefficients[i], design[p]) - values[p][i];
      }
    }
    Problem fitted =
        DerivedProblems.like(problem, "quadratic fit", new Quadratics(centre, radius, coefficients))
            .withVariableNames(problem.variableNames().toArray(String[]::new));
    return new QuadraticFit(
        problem.constraint().isPresent() ? fitted.within(box) : fitted.startingIn(box), residuals);
  }

  /** The quadratics as a problem, on the same box. */
  public Problem problem() {
    return fitted;
  }

  /** For each objective, the largest |fit − value| on the grid. */
  public double[] largestErrors() {
    return Arrays.stream(residuals).mapToDouble(Vectors::maxNorm).toArray();
  }

  /** For each objective, the root mean square of fit − value on the grid. */
  public double[] rmsErrors() {
    return Arrays.stream(residuals)
        .mapToDouble(r -> Vectors.norm(r) / Math.sqrt(r.length))
        .toArray();
  }

  @Override
  public String toString() {
    return fitted.name() + ", with largest errors " + Check.show(largestErrors());
  }

  /** An even grid on [−1, 1]ⁿ. */
  private static double[][] grid(int n, int pointsPerAxis) {
    double points = Math.pow(Check.atLeast("pointsPerAxis", pointsPerAxis, 3), n);
    Check.that(
        points <= MOST_POINTS,
        "the grid may have %s points, but would have %s^%s",
        MOST_POINTS,
        pointsPerAxis,
        n);
    double[][] grid = new double[(int) points][n];
    for (int p = 0; p < grid.length; p++) {
      for (int j = 0, rest = p; j < n; j++, rest /= pointsPerAxis) {
        grid[p][j] = 2.0 * (rest % pointsPerAxis) / (pointsPerAxis - 1) - 1;
      }
    }
    return grid;
  }

  private static double[] monomials(double[] z) {
    double[] monomials = new double[(z.length + 1) * (z.length + 2) / 2];
    monomials[0] = 1;
    System.arraycopy(z, 0, monomials, 1, z.length);
    int term = 1 + z.length;
    for (int j = 0; j < z.length; j++) {
      for (int k = j; k < z.length; k++) {
        monomials[term++] = z[j] * z[k];
      }
    }
    return monomials;
  }

  /** A row of coefficients for each column of values. */
  private static double[][] leastSquares(double[][] design, double[][] values) {
    OjAlgo.quiet();
    RawStore matrix = RawStore.wrap(design);
    QR<Double> qr = QR.R064.make(matrix);
    qr.decompose(matrix);
    return qr.getSolution(RawStore.wrap(values)).transpose().toRawCopy2D();
  }
}

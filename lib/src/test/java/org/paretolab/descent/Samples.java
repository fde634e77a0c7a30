package org.paretolab.descent;

import java.util.Arrays;
import java.util.Random;
import java.util.function.DoubleUnaryOperator;
import org.paretolab.internal.Vectors;
import org.paretolab.problem.Problem;

/** Small problems for the tests of this package. */
final class Samples {
  private Samples() {}

  static double[] gaussian(Random random, int n, double size) {
    double[] x = new double[n];
    Arrays.setAll(x, j -> size * random.nextGaussian());
    return x;
  }

  static double[][] gaussian(Random random, int m, int n, double size) {
    double[][] rows = new double[m][];
    Arrays.setAll(rows, i -> gaussian(random, n, size));
    return rows;
  }

  /** Coercive, nonconvex and coupled: F_i = Σ_j w_ij (x_j - c_ij)² + 3 sin⟨a_i, x⟩ + |x|⁴/100. */
  static Problem wavy(Random random, int n, int m) {
    double[][] roots = gaussian(random, m, n, 1);
    double[][] centres = gaussian(random, m, n, 2);
    double[][] waves = gaussian(random, m, n, 0.7);
    return Problem.of(
        n,
        m,
        x -> {
          double[] f = new double[m];
          for (int i = 0; i < m; i++) {
            f[i] = 3 * Math.sin(Vectors.dot(waves[i], x)) + Math.pow(Vectors.dot(x, x), 2) / 100;
            for (int j = 0; j < n; j++) {
              f[i] += (0.1 + roots[i][j] * roots[i][j]) * Math.pow(x[j] - centres[i][j], 2);
            }
          }
          return f;
        },
        x -> {
          double[][] g = new double[m][n];
          for (int i = 0; i < m; i++) {
            for (int j = 0; j < n; j++) {
              g[i][j] =
                  3 * Math.cos(Vectors.dot(waves[i], x)) * waves[i][j]
                      + Vectors.dot(x, x) * x[j] / 25
                      + 2 * (0.1 + roots[i][j] * roots[i][j]) * (x[j] - centres[i][j]);
            }
          }
          return g;
        });
  }

  /** One variable; the functions alternate between an objective and its derivative. */
  static Problem curves(DoubleUnaryOperator... functions) {
    int m = functions.length / 2;
    return Problem.of(
        1,
        m,
        x -> {
          double[] f = new double[m];
          Arrays.setAll(f, i -> functions[2 * i].applyAsDouble(x[0]));
          return f;
        },
        x -> {
          double[][] g = new double[m][];
          Arrays.setAll(g, i -> new double[] {functions[2 * i + 1].applyAsDouble(x[0])});
          return g;
        });
  }

  /** ((x - a)², (x - b)²). */
  static Problem parabolas(double a, double b) {
    return curves(
        x -> (x - a) * (x - a), x -> 2 * (x - a), x -> (x - b) * (x - b), x -> 2 * (x - b));
  }

  /** A traced run on a random problem, from a random start. */
  static Traced trace(Method method, long seed) {
    var random = new Random(seed);
    Problem problem = wavy(random, 2 + random.nextInt(7), 1 + random.nextInt(4));
    return new Traced(
        problem,
        method
            .withTrace(true)
            .withMaxIterations(60)
            .solve(problem, gaussian(random, problem.n(), 6)));
  }

  /** A run, with its slopes recomputed from the problem, not read from the solver. */
  record Traced(Problem problem, Result result) {
    double f(double[] x, double[] d) {
      return Arrays.stream(problem.jacobian(x))
          .mapToDouble(g -> Vectors.dot(g, d))
          .max()
          .orElseThrow();
    }

    double descentConstant(Iteration it) {
      return f(it.x(), it.direction())
          / f(it.x(), SteepestDirection.of(problem.jacobian(it.x())).direction());
    }

    double[] next(Iteration it) {
      return it.index() + 1 < result.iterations()
          ? result.trace().get(it.index() + 1).x()
          : result.x();
    }
  }
}

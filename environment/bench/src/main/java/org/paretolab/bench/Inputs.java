package org.paretolab.bench;

import java.util.Arrays;
import java.util.Random;
import org.paretolab.problem.Problem;

/** Seeded random inputs. */
final class Inputs {
  private Inputs() {}

  static double[][] gaussian(Random random, int rows, int columns) {
    double[][] matrix = new double[rows][columns];
    for (double[] row : matrix) {
      Arrays.setAll(row, j -> random.nextGaussian());
    }
    return matrix;
  }

  static double[] start(Problem problem, long seed) {
    return problem.startRegion().orElseThrow().sample(new Random(seed));
  }
}

package org.paretolab.quality;

import java.util.Arrays;
import java.util.Random;
import org.paretolab.internal.Vectors;

/** Random sets for the property tests. */
final class PointSets {
  private PointSets() {}

  /** Points of {0, …, levels - 1}ᵐ, with zeros of either sign: full of ties and duplicates. */
  static double[][] grid(Random random, int count, int m, int levels) {
    double[][] points = new double[count][m];
    for (double[] point : points) {
      Arrays.setAll(point, k -> random.nextInt(levels));
      Arrays.setAll(point, k -> point[k] == 0 && random.nextBoolean() ? -0.0 : point[k]);
    }
    return points;
  }

  /** Mutually nondominated points of the unit sphere. */
  static double[][] sphere(Random random, int count, int m) {
    double[][] points = new double[count][m];
    for (double[] point : points) {
      Arrays.setAll(point, k -> Math.abs(random.nextGaussian()));
      Vectors.scale(1 / Vectors.norm(point), point, point);
    }
    return points;
  }

  /** Grid points or sphere points, by the toss of a coin. */
  static double[][] any(Random random, int count, int m) {
    return random.nextBoolean()
        ? grid(random, count, m, 2 + random.nextInt(12))
        : sphere(random, count, m);
  }

  static double[] filled(int m, double value) {
    double[] point = new double[m];
    Arrays.fill(point, value);
    return point;
  }
}

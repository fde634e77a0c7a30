package org.paretolab.front;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.random.RandomGenerator;
import org.paretolab.internal.Vectors;

/** Neighbours and tangents among scaled objective values. */
final class Geometry {
  private Geometry() {}

  /**
   * The indices of the sites that no nearer neighbour hides by lying in the sphere on the edge to
   * them (Gabriel's rule), nearest first.
   */
  static List<Integer> neighbours(double[] site, List<double[]> sites) {
    double[] squared = new double[sites.size()]; // 0 marks a site that is taken or hidden
    Arrays.setAll(squared, i -> Vectors.squaredDistance(site, sites.get(i)));
    var neighbours = new ArrayList<Integer>();
    for (int next = leastPositive(squared); next >= 0; next = leastPositive(squared)) {
      neighbours.add(next);
      double edge = squared[next];
      double[] neighbour = sites.get(next);
      for (int i = 0; i < squared.length; i++) {
        if (squared[i] > 0
            && edge + Vectors.squaredDistance(neighbour, sites.get(i)) <= squared[i]) {
          squared[i] = 0;
        }
      }
    }
    return neighbours;
  }

  /** A random orthonormal basis of the plane with this normal. */
  static List<double[]> tangents(double[] normal, RandomGenerator random) {
    var basis = new ArrayList<double[]>();
    while (basis.size() < normal.length) {
      double[] v = normal.clone();
      if (!basis.isEmpty()) {
        Arrays.setAll(v, i -> random.nextGaussian());
      }
      for (double[] earlier : basis) {
        Vectors.addScaled(-Vectors.dot(earlier, v), earlier, v);
      }
      Vectors.scale(1 / Vectors.norm(v), v, v);
      basis.add(v);
    }
    return basis.subList(1, basis.size());
  }

  private static int leastPositive(double[] values) {
    int index = -1;
    double least = Double.POSITIVE_INFINITY;
    for (int i = 0; i < values.length; i++) {
      if (values[i] > 0 && values[i] < least) {
        least = values[i];
        index = i;
      }
    }
    return index;
  }
}

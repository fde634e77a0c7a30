package org.paretolab.evolution;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.hipparchus.stat.descriptive.rank.Percentile;
import org.paretolab.internal.Vectors;

/** Evenly spread vectors of the unit simplex, and their neighbourhoods. */
final class Weights {
  private Weights() {}

  /**
   * Any number of vectors, at least m, with the m corners first: the coarsest simplex lattice (Das
   * and Dennis, 1998) that has enough, thinned by taking each time the farthest from those taken.
   */
  static double[][] even(int count, int m) {
    if (m == 1) {
      return Collections.nCopies(count, new double[] {1}).toArray(double[][]::new);
    }
    List<double[]> lattice = new ArrayList<>();
    for (int divisions = m == 2 ? count - 1 : 1; lattice.size() < count; divisions++) {
      lattice.clear();
      addLattice(new double[m], 0, divisions, divisions, lattice);
    }
    // Most distances tie. A fixed shuffle scatters the vectors left out, alike in every run.
    Collections.shuffle(lattice, new Random(0));
    lattice.sort(Comparator.comparing(vector -> Vectors.max(vector) < 1));
    double[] distances = new double[lattice.size()];
    Arrays.fill(distances, Double.POSITIVE_INFINITY);
    double[][] taken = new double[count][];
    for (int i = 0, farthest = 0; i < count; i++) {
      taken[i] = lattice.get(i < m ? i : farthest);
      for (int j = 0; j < distances.length; j++) {
        // Rounded to a float, so that distances that differ only by rounding tie too.
        distances[j] = Math.min(distances[j], (float) Vectors.distance(taken[i], lattice.get(j)));
        farthest = j == 0 || distances[j] > distances[farthest] ? j : farthest;
      }
    }
    return taken;
  }

  /** For each vector, the indices of the nearest ones, itself included. */
  static int[][] neighbourhoods(double[][] vectors, int size) {
    return Arrays.stream(vectors)
        .map(centre -> nearest(centre, vectors, Math.min(size, vectors.length)))
        .toArray(int[][]::new);
  }

  private static int[] nearest(double[] centre, double[][] vectors, int size) {
    double[] distances =
        Arrays.stream(vectors).mapToDouble(v -> Vectors.distance(centre, v)).toArray();
    // Selection first, since sorting all distances would take seconds in a large population.
    double radius =
        new Percentile().evaluate(distances, Math.min(100, 100.0 * (size + 1) / vectors.length));
    return IntStream.range(0, vectors.length)
        .filter(j -> distances[j] <= radius)
        .boxed()
        .sorted(Comparator.comparingDouble(j -> distances[j]))
        .limit(size)
        .mapToInt(Integer::intValue)
        .toArray();
  }

  private static void addLattice(
      double[] vector, int k, int left, int divisions, List<double[]> lattice) {
    if (k == vector.length - 1) {
      vector[k] = (double) left / divisions;
      lattice.add(vector.clone());
      return;
    }
    for (int part = 0; part <= left; part++) {
      vector[k] = (double) part / divisions;
      addLattice(vector, k + 1, left - part, divisions, lattice);
    }
  }
}

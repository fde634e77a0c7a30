package org.paretolab.evolution;

import java.util.List;
import org.paretolab.internal.Vectors;

/** An evaluated point. Its arrays are never changed. */
final class Individual {
  final double[] x;
  final double[] values;

  /** The values in the cone's coordinates, where smaller is better. */
  final double[] costs;

  final boolean finite;

  Individual(double[] x, double[] values, double[] costs) {
    this.x = x;
    this.values = values;
    this.costs = costs;
    this.finite = Vectors.isFinite(values) && Vectors.isFinite(costs);
  }

  static List<Individual> finiteAmong(List<Individual> individuals) {
    return individuals.stream().filter(individual -> individual.finite).toList();
  }

  static double[][] costsOf(List<Individual> individuals) {
    return individuals.stream().map(individual -> individual.costs).toArray(double[][]::new);
  }
}

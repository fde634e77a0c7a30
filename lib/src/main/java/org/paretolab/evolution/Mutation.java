package org.paretolab.evolution;

import java.io.Serializable;
import java.util.random.RandomGenerator;
import org.paretolab.internal.Check;

/** Polynomial mutation, with its distribution cut off at the bounds. */
record Mutation(double variables, double index) implements Serializable {
  Mutation {
    Check.nonnegative("the number of mutated variables", variables);
    Check.nonnegative("the mutation index", index);
  }

  /** Mutates x in place, and leaves it within the bounds whatever rounding has done. */
  void apply(double[] x, double[] lower, double[] upper, RandomGenerator random) {
    double probability = variables / x.length;
    for (int i = 0; i < x.length; i++) {
      double width = upper[i] - lower[i];
      if (width > 0 && random.nextDouble() < probability) {
        double u = random.nextDouble();
        x[i] +=
            random.nextBoolean()
                ? width * step(u, (upper[i] - x[i]) / width)
                : -width * step(u, (x[i] - lower[i]) / width);
      }
      x[i] = Math.max(lower[i], Math.min(upper[i], x[i]));
    }
  }

  /** The u-quantile of δ, whose density is (η + 1)(1 - δ)^η, given δ ≤ room. */
  private double step(double u, double room) {
    double mass = u * (1 - Math.pow(Math.max(0, 1 - room), index + 1));
    return 1 - Math.pow(1 - mass, 1 / (index + 1));
  }
}

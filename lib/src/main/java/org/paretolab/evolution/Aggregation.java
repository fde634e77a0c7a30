package org.paretolab.evolution;

import org.paretolab.internal.Vectors;

/** MOEA/D's ways to turn the excess y = F - z over the ideal point into one number. */
enum Aggregation {
  /** max_k λ_k y_k. */
  TCHEBYCHEFF {
    @Override
    double of(double[] excess, double[] weights) {
      double largest = 0;
      for (int k = 0; k < excess.length; k++) {
        largest = Math.max(largest, Math.max(weights[k], LEAST_WEIGHT) * excess[k]);
      }
      return largest;
    }
  },

  /** Σ λ_k y_k. */
  WEIGHTED_SUM {
    @Override
    double of(double[] excess, double[] weights) {
      return Vectors.dot(excess, weights);
    }
  },

  /** d₁ + θ d₂: the distance along the ray through λ, and that from it. */
  PBI {
    @Override
    double of(double[] excess, double[] weights) {
      double product = Vectors.dot(excess, weights);
      double multiple = product / Vectors.dot(weights, weights);
      double squares = 0;
      for (int k = 0; k < excess.length; k++) {
        double off = excess[k] - multiple * weights[k];
        squares += off * off;
      }
      return Math.sqrt(product * multiple) + PENALTY * Math.sqrt(squares);
    }
  };

  /** A zero Tchebycheff weight would accept points that are only weakly efficient. */
  static final double LEAST_WEIGHT = 1e-4;

  private static final double PENALTY = 5;

  abstract double of(double[] excess, double[] weights);
}

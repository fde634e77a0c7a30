package org.paretolab.evolution;

import java.io.Serializable;
import org.paretolab.internal.Check;

/** What every baseline can be told. */
record Settings(int population, long budget, long seed, Crossover crossover, Mutation mutation)
    implements Serializable {
  private static final int LARGEST_POPULATION = 5000;

  Settings {
    Check.between("the population", population, 2, LARGEST_POPULATION);
    Check.atLeast("the budget", budget, 1);
  }

  static Settings defaults(double crossoverProbability) {
    return new Settings(
        100, 25_000, 1, new Crossover(crossoverProbability, 20), new Mutation(1, 20));
  }

  Settings withPopulation(int size) {
    return new Settings(size, budget, seed, crossover, mutation);
  }

  Settings withBudget(long evaluations) {
    return new Settings(population, evaluations, seed, crossover, mutation);
  }

  Settings withSeed(long value) {
    return new Settings(population, budget, value, crossover, mutation);
  }

  Settings withCrossover(double probability, double index) {
    return new Settings(population, budget, seed, new Crossover(probability, index), mutation);
  }

  Settings withMutation(double variables, double index) {
    return new Settings(population, budget, seed, crossover, new Mutation(variables, index));
  }

  @Override
  public String toString() {
    return "population " + population + ", budget " + budget + ", seed " + seed;
  }
}

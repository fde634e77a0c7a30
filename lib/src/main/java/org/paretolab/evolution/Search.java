package org.paretolab.evolution;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.random.RandomGenerator;
import org.jspecify.annotations.Nullable;
import org.paretolab.front.Front;
import org.paretolab.internal.Check;
import org.paretolab.problem.Box;
import org.paretolab.problem.Problem;
import org.paretolab.problem.Region;

/** What all methods do in a run: draw, breed and evaluate feasible points within the budget. */
final class Search {
  private static final int MUTATION_TRIES = 10;

  final RandomGenerator random;

  private final Problem problem;
  private final Settings settings;
  private final Region starts;
  private final @Nullable Region constraint;
  private final double[] lower;
  private final double[] upper;
  private long evaluations;

  Search(Problem problem, Settings settings) {
    Check.that(
        Check.given("problem", problem).startRegion().isPresent(),
        "%s has no region to search: give one with within(…) or startingIn(…)",
        problem.name());
    this.problem = problem;
    this.settings = settings;
    this.random = new SplittableRandom(settings.seed());
    this.starts = problem.startRegion().orElseThrow();
    this.constraint = problem.constraint().orElse(null);
    Box box = problem.constraint().orElse(starts).bounds();
    this.lower = box.lower();
    this.upper = box.upper();
  }

  /** Whether another evaluation is allowed. */
  boolean continues() {
    return evaluations < settings.budget() && !Thread.currentThread().isInterrupted();
  }

  double shareOfBudgetSpent() {
    return (double) evaluations / settings.budget();
  }

  /** Random starts: fewer than the population only if the run is over. */
  List<Individual> firstPopulation() {
    var population = new ArrayList<Individual>();
    while (population.size() < settings.population() && continues()) {
      population.add(evaluate(starts.sample(random)));
    }
    return population;
  }

  /** Two children. Parents that both lie outside the objectives' domain give way to new starts. */
  double[][] children(Individual mother, Individual father) {
    if (!mother.finite && !father.finite) {
      return new double[][] {starts.sample(random), starts.sample(random)};
    }
    double[][] children = {mother.x.clone(), father.x.clone()};
    settings.crossover().apply(children[0], children[1], lower, upper, random);
    for (double[] child : children) {
      // An evaluation of a parent's copy would be wasted. Settings may make copies unavoidable.
      int tries = 0;
      do {
        settings.mutation().apply(child, lower, upper, random);
      } while (++tries < MUTATION_TRIES
          && (Arrays.equals(child, mother.x) || Arrays.equals(child, father.x)));
    }
    return children;
  }

  Individual evaluate(double[] candidate) {
    double[] x =
        constraint == null || constraint.contains(candidate)
            ? candidate
            : constraint.project(candidate);
    evaluations++;
    double[] values = problem.values(x);
    return new Individual(x, values, problem.cone().coordinates(values));
  }

  Front front(List<Individual> population) {
    List<Individual> finite = Individual.finiteAmong(population);
    Front.Stop stop = finite.isEmpty() ? Front.Stop.NON_FINITE : Front.Stop.BUDGET;
    return Front.of(
            problem,
            finite.stream().map(member -> member.x).toArray(double[][]::new),
            finite.stream().map(member -> member.values).toArray(double[][]::new))
        .withEvaluations(evaluations, 0)
        .withStop(evaluations < settings.budget() ? Front.Stop.INTERRUPTED : stop);
  }
}

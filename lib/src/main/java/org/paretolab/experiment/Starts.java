package org.paretolab.experiment;

import java.io.Serializable;
import java.util.SplittableRandom;
import org.jspecify.annotations.Nullable;
import org.paretolab.internal.Check;
import org.paretolab.internal.Vectors;
import org.paretolab.problem.Problem;
import org.paretolab.problem.Region;

/** A problem with its numbered starts: given ones, or else drawn whenever they are needed. */
record Starts(Problem problem, int count, long seed, double @Nullable [][] given)
    implements Serializable {

  static Starts drawn(Problem problem, int count, long seed) {
    Check.that(
        problem.startRegion().isPresent(),
        "%s has no region to draw starts from: give it one with startingIn(region), or give the"
            + " experiment starts(problem, points)",
        problem);
    return new Starts(problem, count, seed, null);
  }

  static Starts given(Problem problem, double[][] points) {
    Check.that(
        Check.matrix("points", points)[0].length == problem.n(),
        "each start is a row of %s numbers for %s, but the rows have %s",
        problem.n(),
        problem,
        points[0].length);
    for (int i = 0; i < points.length; i++) {
      Check.that(
          isFeasible(problem, points[i]),
          "points[%s] = %s lies outside the constraint of %s",
          i,
          Check.show(points[i]),
          problem);
    }
    return new Starts(problem, points.length, 0, Vectors.copy(points));
  }

  /** A drawn start depends on the seed, its number and the region, and on nothing else. */
  double[] point(int start) {
    if (given != null) {
      return given[start].clone();
    }
    Region region = problem.startRegion().orElseThrow();
    var random = new SplittableRandom(scrambled(scrambled(seed) + start));
    return feasible(problem, region.sample(random));
  }

  static double[] feasible(Problem problem, double[] x) {
    return isFeasible(problem, x) ? x : problem.constraint().orElseThrow().project(x);
  }

  private static boolean isFeasible(Problem problem, double[] x) {
    return problem.constraint().map(region -> region.contains(x)).orElse(true);
  }

  private static long scrambled(long seed) {
    return new SplittableRandom(seed).nextLong();
  }
}

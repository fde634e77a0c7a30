package org.paretolab.report;

import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.paretolab.problem.Box;
import org.paretolab.problem.Problem;
import org.paretolab.problem.Region;

/** The objective values over a problem's region, for a backdrop. */
final class RegionImage {
  private static final int MOST_POINTS = 40_000;
  private static final int MOST_COORDINATES = 2_000_000;

  private RegionImage() {}

  /** A grid for a box of up to three variables, so that its edges show; otherwise a sample. */
  static double[][] of(Problem problem) {
    Region region =
        problem
            .constraint()
            .or(problem::startRegion)
            .orElseThrow(
                () ->
                    new IllegalArgumentException(
                        problem.name()
                            + " has no region to draw: give one with startingIn or within"));
    int n = problem.n();
    Stream<double[]> points;
    if (region instanceof Box box && n <= 3) {
      int side = (int) Math.pow(MOST_POINTS, 1.0 / n);
      points = IntStream.range(0, (int) Math.pow(side, n)).mapToObj(i -> node(box, side, i));
    } else {
      var random = new Random(1);
      points =
          Stream.generate(() -> region.sample(random))
              .limit(Math.min(MOST_POINTS, 1 + MOST_COORDINATES / n));
    }
    return points.map(problem::values).toArray(double[][]::new);
  }

  private static double[] node(Box box, int side, int index) {
    double[] x = box.lower();
    double[] upper = box.upper();
    for (int i = 0, rest = index; i < x.length; i++, rest /= side) {
      x[i] = Math.min(upper[i], x[i] + (upper[i] - x[i]) * (rest % side) / (side - 1));
    }
    return x;
  }
}

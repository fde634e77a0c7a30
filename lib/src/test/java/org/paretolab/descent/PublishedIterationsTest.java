package org.paretolab.descent;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.hipparchus.stat.descriptive.rank.Median;
import org.junit.jupiter.api.Test;
import org.paretolab.catalog.Problems;
import org.paretolab.problem.Problem;

/**
 * An outside check of the Wolfe search and HZ. The HZ and SD columns of the conditional gradient
 * chapter's Table 5.2 equal the medians of Lucambio Pérez and Prudente's program CGMOP, whose
 * starts are known. These are the rows where that program takes no exact quadratic steps.
 */
class PublishedIterationsTest {
  private record Interval(double lower, double upper) {}

  private static final Interval UNIT = new Interval(-1, 1);
  private static final Interval WIDE = new Interval(-100, 100);
  private static final Map<String, Interval> STARTS =
      Map.of(
          "FON",
          UNIT,
          "HILL",
          new Interval(0, 1),
          "KW2",
          new Interval(-3, 3),
          "FAR1",
          UNIT,
          "FF1",
          UNIT,
          "AP1",
          WIDE,
          "AP3",
          WIDE,
          "AP4",
          WIDE,
          "SLCDT1",
          new Interval(-5, 5),
          "SLCDT2",
          WIDE);

  @Test
  void medianIterationsMatchInAtLeast18Of20Cells() throws IOException {
    List<String> matches = new ArrayList<>();
    List<String> misses = new ArrayList<>();
    for (String line : Files.readAllLines(Path.of("../data/published/nmcg-table-5.2.csv"))) {
      String[] cell = line.split(",", -1);
      if (STARTS.containsKey(cell[0]) && List.of("HZ", "SD").contains(cell[1])) {
        double published = Double.parseDouble(cell[2]);
        double ours = medianIterations(cell[0], Methods.named(cell[1]));
        (Math.abs(ours - published) <= Math.max(1, 0.2 * published) ? matches : misses)
            .add(line + ": " + ours);
      }
    }
    assertThat(matches.size() + misses.size()).isEqualTo(20);
    assertThat(misses).hasSizeLessThanOrEqualTo(2);
  }

  private static double medianIterations(String name, Method method) {
    Problem problem = Problems.named(name);
    Interval box = STARTS.get(name);
    long z = 123456;
    double[] iterations = new double[100];
    for (int run = 0; run < iterations.length; run++) {
      double[] x = new double[problem.n()];
      for (int j = 0; j < x.length; j++) {
        z = 16807 * z % Integer.MAX_VALUE;
        x[j] = box.lower() + (box.upper() - box.lower()) * (double) z * 4.656612875e-10;
      }
      iterations[run] = method.solve(problem, x).iterations();
    }
    return new Median().evaluate(iterations);
  }
}

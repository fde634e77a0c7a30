package org.paretolab.bench;

import java.util.Objects;
import java.util.concurrent.TimeUnit;
import java.util.regex.Pattern;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.results.RunResult;
import org.openjdk.jmh.runner.Runner;
import org.openjdk.jmh.runner.RunnerException;
import org.openjdk.jmh.runner.options.OptionsBuilder;
import org.openjdk.jmh.runner.options.VerboseMode;

/** What JMH measured for one benchmark method, in a JVM of its own. */
record Timing(RunResult result) {
  /** Runs the method; the parameters are names and values in turn. */
  static Timing of(Class<?> benchmark, String method, Object... parameters) throws RunnerException {
    var options =
        new OptionsBuilder()
            .include(Pattern.quote(benchmark.getName() + "." + method) + "$")
            .mode(Mode.AverageTime)
            .timeUnit(TimeUnit.SECONDS)
            .forks(1)
            .syncIterations(false)
            .shouldFailOnError(true)
            .verbosity(VerboseMode.SILENT);
    for (int i = 0; i < parameters.length; i += 2) {
      options.param(parameters[i].toString(), parameters[i + 1].toString());
    }
    return new Timing(new Runner(options.build()).runSingle());
  }

  /** The time of one call: the median over the measured periods. */
  double seconds() {
    return result.getPrimaryResult().getStatistics().getPercentile(50);
  }

  /** One of the benchmark's counters, summed over the measured periods. */
  double count(String counter) {
    return Objects.requireNonNull(result.getSecondaryResults().get(counter), counter).getScore();
  }
}

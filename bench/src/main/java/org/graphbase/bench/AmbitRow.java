package org.graphbase.bench;

import java.util.concurrent.TimeUnit;
import org.graphbase.bench.Row.Figures;
import org.openjdk.jmh.runner.Runner;
import org.openjdk.jmh.runner.RunnerException;
import org.openjdk.jmh.runner.options.Options;
import org.openjdk.jmh.runner.options.OptionsBuilder;
import org.openjdk.jmh.runner.options.VerboseMode;

/** The row for the AMBIT/G interpreter, whose two sides are JMH benchmarks. */
final class AmbitRow {
  static final Row ROW =
      new Row(
          "ambit",
          "Collect a heap of a million squares in AMBIT/G",
          "the same in Java",
          10,
          () -> Figures.seconds(seconds("interpreted"), seconds("direct")));

  private AmbitRow() {}

  private static double seconds(String method) throws RunnerException {
    Options options =
        new OptionsBuilder()
            .include("\\.CollectorBenchmark\\." + method + "$")
            .timeUnit(TimeUnit.SECONDS)
            .verbosity(VerboseMode.SILENT)
            .shouldFailOnError(true)
            .build();
    return new Runner(options).runSingle().getPrimaryResult().getStatistics().getPercentile(50);
  }
}

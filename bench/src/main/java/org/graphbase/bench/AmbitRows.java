package org.graphbase.bench;

import java.util.List;
import java.util.concurrent.TimeUnit;
import org.graphbase.bench.Row.Figures;
import org.openjdk.jmh.runner.Runner;
import org.openjdk.jmh.runner.RunnerException;
import org.openjdk.jmh.runner.options.Options;
import org.openjdk.jmh.runner.options.OptionsBuilder;
import org.openjdk.jmh.runner.options.VerboseMode;

/** The rows for the AMBIT/G interpreter, whose two sides are JMH benchmarks. */
final class AmbitRows {
  private AmbitRows() {}

  static List<Row> rows() {
    return List.of(row("random", "a random heap"), row("tree", "a complete tree"));
  }

  private static Row row(String shape, String heap) {
    return new Row(
        "ambit-" + shape,
        "Collect " + heap + " of a million squares in AMBIT/G",
        "the same in Java",
        10,
        () -> Figures.seconds(seconds("interpreted", shape), seconds("direct", shape)));
  }

  private static double seconds(String method, String shape) throws RunnerException {
    Options options =
        new OptionsBuilder()
            .include("\\.CollectorBenchmark\\." + method + "$")
            .param("shape", shape)
            .timeUnit(TimeUnit.SECONDS)
            .verbosity(VerboseMode.SILENT)
            .shouldFailOnError(true)
            .build();
    return new Runner(options).runSingle().getPrimaryResult().getStatistics().getPercentile(50);
  }
}

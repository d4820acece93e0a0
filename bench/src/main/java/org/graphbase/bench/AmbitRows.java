package org.graphbase.bench;

import java.util.List;
import java.util.concurrent.TimeUnit;
import java.util.regex.Pattern;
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
    return List.of(
        collect("random", "a random heap"),
        collect("tree", "a complete tree"),
        row("reverse", "Reverse a million arcs", "ReversalBenchmark", "arcs", "1000000"));
  }

  private static Row collect(String shape, String heap) {
    String task = "Collect " + heap + " of a million squares";
    return row(shape, task, "CollectorBenchmark", "shape", shape);
  }

  private static Row row(String name, String task, String benchmark, String key, String value) {
    return new Row(
        "ambit-" + name,
        task + " in AMBIT/G",
        "the same in Java",
        10,
        () ->
            Figures.seconds(
                seconds(benchmark + ".interpreted", key, value),
                seconds(benchmark + ".direct", key, value)));
  }

  private static double seconds(String method, String key, String value) throws RunnerException {
    Options options =
        new OptionsBuilder()
            .include(Pattern.quote("." + method) + "$")
            .param(key, value)
            .timeUnit(TimeUnit.SECONDS)
            .verbosity(VerboseMode.SILENT)
            .shouldFailOnError(true)
            .build();
    return new Runner(options).runSingle().getPrimaryResult().getStatistics().getPercentile(50);
  }
}

package org.graphbase.fuzz;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.graphbase.fuzz.FileChecks.require;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Objects;
import org.graphbase.ambit.Program;
import org.graphbase.ambit.Run;
import org.graphbase.exchange.Exchange;
import org.graphbase.exchange.GraphFormat;
import org.graphbase.exchange.ImportOptions;
import org.graphbase.generate.ExpressionException;
import org.graphbase.generate.GeneratorInputs;
import org.graphbase.generate.Generators;
import org.graphbase.graph.Graph;
import org.graphbase.graph.links.Topology;
import org.graphbase.support.GraphBaseException;
import org.graphbase.support.Progress;
import org.jspecify.annotations.Nullable;

/** The parsers by name. Each may refuse an input in its own way; anything else is a finding. */
public final class Target {
  interface Check {
    void run(byte[] input) throws IOException;
  }

  static final Map<String, Check> ALL = all();

  /** A few bytes can ask for millions of vertices, and writing those out would test nothing new. */
  private static final int MAX_SAVED = 2000;

  private static Check chosen = input -> {};

  private Target() {}

  /** Jazzer calls this once, with the target's name. */
  public static void fuzzerInitialize(String[] arguments) {
    chosen = named(arguments[0]);
  }

  /** Jazzer calls this for each input. */
  public static void fuzzerTestOneInput(byte[] input) throws IOException {
    chosen.run(input);
  }

  static Check named(String name) {
    return Objects.requireNonNull(ALL.get(name), name);
  }

  private static Map<String, Check> all() {
    Map<String, Check> all = new LinkedHashMap<>();
    all.put("reader", FileChecks::reader);
    all.put("document", FileChecks::document);
    all.put("edits", FileChecks::edits);
    all.put("repair", FileChecks::repair);
    all.put("expression", Target::expression);
    all.put("ambit", Target::ambit);
    for (GraphFormat format : GraphFormat.values()) {
      all.put(format.id(), input -> imported(input, format));
    }
    all.put("guess", input -> imported(input, null));
    return all;
  }

  private static void expression(byte[] input) {
    String text = new String(input, UTF_8);
    try {
      // No input may name a file to be read.
      var unused = GeneratorInputs.only(Path.of("no-data")).opening(null).prepare(text);
      require(Generators.isCall(text) || !text.contains("("), "a good expression is a call");
    } catch (ExpressionException e) {
      require(
          0 <= e.start() && e.start() <= e.end() && e.end() <= text.length(),
          "a fault lies within the expression");
    }
  }

  private static void ambit(byte[] input) throws IOException {
    Program program = Program.read(new ByteArrayInputStream(input));
    Run run;
    try {
      run = program.start();
      run.advance(200, Progress.NONE);
    } catch (GraphBaseException refused) {
      return;
    }
    Graph state = run.graph();
    require(program.start(state, null).graph().equals(state), "a saved state loads as it was");
  }

  private static void imported(byte[] input, @Nullable GraphFormat format) throws IOException {
    Graph graph;
    try {
      graph = Exchange.read(input, format, ImportOptions.DEFAULT, Progress.NONE).graph();
    } catch (GraphBaseException refused) {
      return;
    }
    if (graph.n() <= MAX_SAVED) {
      require(Topology.of(graph).n() == graph.n(), "an imported graph has sound lists");
      FileChecks.requireRoundTrip(graph);
    }
  }
}

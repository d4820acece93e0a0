package org.graphbase.cli.files;

import java.io.IOException;
import java.nio.file.Files;
import java.util.ArrayList;
import java.util.List;
import org.graphbase.cli.console.Console;
import org.graphbase.cli.console.ControlCharacters;
import org.graphbase.cli.console.Failure;
import org.graphbase.cli.console.Terminal;
import org.graphbase.exchange.Exchange;
import org.graphbase.exchange.ExportOptions;
import org.graphbase.exchange.GraphFormat;
import org.graphbase.format.GraphFile;
import org.graphbase.format.GraphWriter;
import org.graphbase.graph.Graph;
import org.graphbase.io.AtomicFile;
import org.graphbase.io.Gzip;
import org.graphbase.io.WriteTarget;
import org.jspecify.annotations.Nullable;

/** Writes a file named on the command line, or standard output for "-". */
public final class Output {
  private Output() {}

  /** Replaces the file wholly, or not at all; not if it changed after an {@link Input} read it. */
  public static void write(Console console, String argument, AtomicFile.Content content) {
    try {
      if (isStandard(argument)) {
        console.finish();
        content.writeTo(console.out);
      } else if (Terminal.is(Input.path(argument))) {
        AtomicFile.write(
            Input.path(argument), out -> content.writeTo(ControlCharacters.filter(out)));
      } else {
        console.files.write(Input.path(argument), content);
      }
    } catch (IOException e) {
      throw Failure.of("write", argument, e);
    }
  }

  /**
   * Writes a graph in some format, compressed if the file's name asks for that. Returns the notes
   * of the export.
   */
  public static List<String> export(
      Console console,
      String argument,
      Graph graph,
      @Nullable GraphFormat format,
      ExportOptions options) {
    List<String> notes = new ArrayList<>();
    write(
        console,
        argument,
        Gzip.forName(
            argument,
            out -> {
              if (format == null) {
                GraphWriter.write(GraphFile.of(graph), out);
                notes.addAll(GraphWriter.cuts(graph));
              } else {
                notes.addAll(Exchange.write(graph, format, options, out, console.progress()));
              }
            }));
    return notes;
  }

  /** Saves a graph, with a warning for each string that had to be cut. */
  public static void save(Console console, String argument, GraphFile file) {
    write(console, argument, out -> GraphWriter.write(file, out));
    for (String cut : GraphWriter.cuts(file.graph())) {
      console.note("graphbase: warning: " + cut);
    }
  }

  /** Whether an argument names standard output: "-", /dev/stdout, or a link to that. */
  public static boolean isStandard(String argument) {
    try {
      return argument.equals("-") || WriteTarget.of(Input.path(argument)).isStandardOutput();
    } catch (IOException unusable) {
      return false;
    }
  }

  /** Whether two arguments name one file that exists. */
  public static boolean isSameFile(String one, String other) {
    try {
      return !one.equals("-")
          && !other.equals("-")
          && Files.isSameFile(Input.path(one), Input.path(other));
    } catch (IOException absent) {
      return false;
    }
  }
}

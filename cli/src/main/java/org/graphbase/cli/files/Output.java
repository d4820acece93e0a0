package org.graphbase.cli.files;

import java.io.IOException;
import java.nio.file.Files;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;
import org.graphbase.FileFormat;
import org.graphbase.cli.console.Console;
import org.graphbase.cli.console.ControlCharacters;
import org.graphbase.cli.console.Exit;
import org.graphbase.cli.console.Failure;
import org.graphbase.cli.console.Terminal;
import org.graphbase.exchange.ExportOptions;
import org.graphbase.graph.Graph;
import org.graphbase.io.AtomicFile;
import org.graphbase.io.WriteTarget;
import org.graphbase.support.GraphBaseException;
import org.graphbase.support.Progress;

/** Writes a file named on the command line, or standard output for "-". */
public final class Output {
  private Output() {}

  /**
   * Replaces the file atomically. It refuses if the file has changed since an {@link Input} read
   * it.
   */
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
   * The format in which a graph goes to a file. Ask before long work, since a picture's name is
   * refused.
   */
  public static FileFormat format(String argument) {
    try {
      return FileFormat.forWriting(argument);
    } catch (GraphBaseException e) {
      throw new Failure(Exit.BAD_CALL, e.getMessage() + " graphbase draw makes figures.");
    }
  }

  /** Writes a graph, and returns the notes on what was dropped or changed. */
  public static List<String> export(
      Console console,
      String argument,
      Supplier<Graph> graph,
      FileFormat format,
      ExportOptions options) {
    List<String> notes = new ArrayList<>();
    // The graph is asked for last, so that a folder that cannot be written costs no waiting.
    write(
        console,
        argument,
        out -> {
          Graph made = graph.get();
          console.finish();
          notes.addAll(
              format.write(
                  made,
                  argument,
                  options,
                  out,
                  isStandard(argument) ? Progress.NONE : console.progress()));
        });
    return notes;
  }

  /** Writes a graph in the format of the file's name, with a warning for each kind of loss. */
  public static void save(Console console, String argument, Supplier<Graph> graph) {
    warn(console, export(console, argument, graph, format(argument), ExportOptions.DEFAULT));
  }

  public static void warn(Console console, List<String> notes) {
    notes.forEach(note -> console.note("graphbase: warning: " + note));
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

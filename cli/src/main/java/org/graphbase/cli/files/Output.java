package org.graphbase.cli.files;

import java.io.IOException;
import java.nio.file.Files;
import org.graphbase.cli.console.Console;
import org.graphbase.cli.console.Failure;
import org.graphbase.format.GraphFile;
import org.graphbase.format.GraphWriter;
import org.graphbase.io.AtomicFile;

/** Writes a file named on the command line, or standard output for "-". */
public final class Output {
  private Output() {}

  /** Replaces the file wholly, or not at all. */
  public static void write(Console console, String argument, AtomicFile.Content content) {
    try {
      if (argument.equals("-")) {
        console.finish();
        content.writeTo(console.out);
      } else {
        AtomicFile.write(Input.path(argument), content);
      }
    } catch (IOException e) {
      throw Failure.of("write", argument, e);
    }
  }

  /** Saves a graph, with a warning for each string that had to be cut. */
  public static void save(Console console, String argument, GraphFile file) {
    write(console, argument, out -> GraphWriter.write(file, out));
    for (String cut : GraphWriter.cuts(file.graph())) {
      console.note("graphbase: warning: " + cut);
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

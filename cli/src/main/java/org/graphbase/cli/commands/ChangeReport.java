package org.graphbase.cli.commands;

import java.util.List;
import org.graphbase.GraphText;
import org.graphbase.RepairReport;
import org.graphbase.cli.console.Console;
import org.graphbase.cli.files.Output;
import org.graphbase.cli.files.Rewrite;

/**
 * Prints the changes that {@code fix} and {@code recover} made, and the candidates that they did
 * not take.
 */
final class ChangeReport {
  private ChangeReport() {}

  /** Prints on standard output, unless the file itself goes there. */
  static void print(
      Console console,
      Rewrite files,
      String name,
      String verb,
      List<RepairReport.LineChange> changes) {
    for (RepairReport.LineChange change : changes) {
      String line =
          name
              + ":"
              + change.line()
              + ": "
              + verb
              + ": "
              + change.title()
              + " ["
              + change.code()
              + "]";
      if (Output.isStandard(files.target())) {
        console.note(line);
      } else {
        console.say(line);
      }
    }
  }

  static void printCandidates(Console console, String name, GraphText damaged) {
    int number = 1;
    for (RepairReport.LineChange change : RepairReport.candidates(damaged)) {
      console.note(name + ":" + change.line() + ": candidate " + number++ + ": " + change.title());
    }
  }
}

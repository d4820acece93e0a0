package org.graphbase.cli.commands;

import java.util.List;
import org.graphbase.cli.console.Console;
import org.graphbase.cli.files.Output;
import org.graphbase.cli.files.Rewrite;
import org.graphbase.document.edit.Mend;
import org.graphbase.document.recovery.Recovery;
import org.graphbase.document.repair.AppliedFix;

/** Tells what {@code fix} and {@code recover} changed, and what they might have. */
final class ChangeReport {
  private ChangeReport() {}

  /** Prints on standard output, unless the file itself goes there. */
  static void print(
      Console console, Rewrite files, String name, String verb, List<AppliedFix> changes) {

    for (AppliedFix change : changes) {
      String line =
          name
              + ":"
              + (change.line() + 1)
              + ": "
              + verb
              + ": "
              + change.title()
              + " ["
              + change.kind().code()
              + "]";
      if (Output.isStandard(files.target())) {
        console.note(line);
      } else {
        console.say(line);
      }
    }
  }

  static void printCandidates(Console console, String name, Recovery recovery) {
    int number = 1;
    for (Mend mend : recovery.candidates()) {
      console.note(
          name + ":" + (mend.line() + 1) + ": candidate " + number++ + ": " + mend.action());
    }
  }
}

package org.graphbase.cli.commands;

import java.util.List;
import org.graphbase.GraphText;
import org.graphbase.RepairReport;
import org.graphbase.TextCondition;
import org.graphbase.cli.arguments.ValueOption;
import org.graphbase.cli.console.Console;
import org.graphbase.cli.console.Exit;
import org.graphbase.cli.console.Failure;
import org.graphbase.cli.files.Input;
import org.graphbase.cli.files.Rewrite;
import org.graphbase.support.internal.Words;

final class RecoverCommand extends Subcommand {
  private final Rewrite files = new Rewrite(syntax);
  private final ValueOption choice =
      syntax.option("--choose", "N", "Without a proof, take candidate N of those that are listed.");

  RecoverCommand() {
    super(
        "recover",
        "Undo damage or an edit, if the checksum proves what the file was.",
        """
        The checksum itself is never changed. Example:
          graphbase recover damaged.gb -o original.gb
        """);
  }

  @Override
  int execute(Console console) {
    Input input = new Input(console, files.file());
    GraphText damaged = input.text();
    RepairReport repair =
        RepairReport.recover(damaged, chosen(console, input, damaged))
            .orElseThrow(() -> failure(console, input, damaged));
    if (!repair.changes().isEmpty() || !files.isInPlace()) {
      files.write(console, repair.text());
    }
    ChangeReport.print(console, files, input.name(), "undone", repair.changes());
    if (repair.changes().isEmpty()) {
      console.note("The checksum of " + input.name() + " holds: there is nothing to undo.");
    }
    return Exit.OK;
  }

  /** The number of the candidate to take, or 0 for none. */
  private int chosen(Console console, Input input, GraphText damaged) {
    if (!choice.isGiven() || new TextCondition(damaged).isRecoverable()) {
      return 0;
    }
    List<RepairReport.LineChange> candidates = RepairReport.candidates(damaged);
    long number = choice.countOr(0);
    if (number < 1 || number > candidates.size()) {
      ChangeReport.printCandidates(console, input.name(), damaged);
      throw new Failure(
          Exit.BAD_CALL,
          "There is no candidate "
              + number
              + ": "
              + input.name()
              + " has "
              + Words.count(candidates.size(), "candidate")
              + ".");
    }
    return (int) number;
  }

  private static Failure failure(Console console, Input input, GraphText text) {
    input.note(text.check());
    ChangeReport.printCandidates(console, input.name(), text);
    TextCondition damaged = new TextCondition(text);
    String reason;
    if (!damaged.isGraphBase() || damaged.hasMergeConflict()) {
      reason = "";
    } else if (!damaged.hasChecksum()) {
      reason = " It has no checksum to prove its original with.";
    } else if (!RepairReport.candidates(text).isEmpty()) {
      reason =
          " The checksum alone cannot prove what a name or a number was, since a longer edit may have the same sum. To take a candidate, give --choose and its number.";
    } else {
      reason =
          " Its original cannot be proved."
              + (damaged.isSound()
                  ? " If it was edited on purpose, graphbase fix writes the right checksum."
                  : "");
    }
    return new Failure(
        Exit.BAD_INPUT, input.name() + " is not recovered, and nothing is written." + reason);
  }
}

package org.graphbase.cli.commands;

import java.util.ArrayList;
import java.util.List;
import org.graphbase.cli.arguments.ValueOption;
import org.graphbase.cli.console.Console;
import org.graphbase.cli.console.Exit;
import org.graphbase.cli.console.Failure;
import org.graphbase.cli.files.Input;
import org.graphbase.cli.files.Located;
import org.graphbase.cli.files.Output;
import org.graphbase.cli.files.Rewrite;
import org.graphbase.document.Document;
import org.graphbase.document.edit.Mend;
import org.graphbase.document.repair.AppliedFix;
import org.graphbase.document.repair.Repair;
import org.graphbase.support.internal.Words;
import org.graphbase.text.Problem;
import org.jspecify.annotations.Nullable;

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
    Document damaged = input.document();
    List<AppliedFix> changes = new ArrayList<>();
    Document original = Repair.recover(damaged, chosen(console, input, damaged), changes::add);
    if (original == null) {
      throw failure(console, input.name(), damaged);
    }
    if (!changes.isEmpty() || !files.isInPlace()) {
      Output.write(console, files.target(), out -> original.text().stream().transferTo(out));
    }
    ChangeReport.print(console, files, input.name(), "undone", changes);
    if (changes.isEmpty()) {
      console.note("The checksum of " + input.name() + " holds: there is nothing to undo.");
    }
    return Exit.OK;
  }

  private @Nullable Mend chosen(Console console, Input input, Document damaged) {
    if (!choice.isGiven() || damaged.recovery().original() != null) {
      return null;
    }
    List<Mend> candidates = damaged.recovery().candidates();
    long number = choice.countOr(0);
    if (number < 1 || number > candidates.size()) {
      ChangeReport.printCandidates(console, input.name(), damaged.recovery());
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
    return candidates.get((int) number - 1);
  }

  private static Failure failure(Console console, String name, Document damaged) {
    for (Problem problem : damaged.report().problems()) {
      console.note(Located.of(name, problem, damaged.text()).asText());
    }
    ChangeReport.printCandidates(console, name, damaged.recovery());
    String reason;
    if (!damaged.layout().isGraphBase() || damaged.layout().conflictMarker != null) {
      reason = "";
    } else if (damaged.statedChecksum() < 0) {
      reason = " It has no checksum to prove its original with.";
    } else if (!damaged.recovery().candidates().isEmpty()) {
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
        Exit.BAD_INPUT, name + " is not recovered, and nothing is written." + reason);
  }
}

package org.graphbase.cli.commands;

import java.io.IOException;
import java.nio.file.Files;
import org.graphbase.GraphText;
import org.graphbase.RepairReport;
import org.graphbase.TextCondition;
import org.graphbase.cli.arguments.Flag;
import org.graphbase.cli.console.Console;
import org.graphbase.cli.console.Exit;
import org.graphbase.cli.console.Failure;
import org.graphbase.cli.files.Input;
import org.graphbase.cli.files.Located;
import org.graphbase.cli.files.Output;
import org.graphbase.cli.files.Rewrite;
import org.graphbase.support.internal.Words;

final class FixCommand extends Subcommand {
  private final Rewrite files = new Rewrite(syntax);
  private final Flag force =
      syntax.flag(
          "--force",
          "Take the records as meant: set the header's counts, and write the checksum in spite of warnings.");

  FixCommand() {
    super(
        "fix",
        "Apply the safe fixes, and then the checksum if the graph is sound.",
        """
        Example:
          graphbase fix edited.gb -o mended.gb
        """);
  }

  @Override
  int execute(Console console) {
    Input input = new Input(console, files.file());
    RepairReport repair = RepairReport.fix(input::text, force.isOn());
    TextCondition mended = new TextCondition(repair.text());
    // A slip can leave the sum as it was, so a checksum that holds does not excuse unsound lists.
    boolean failed = mended.errorCount() > 0 || !(force.isOn() || mended.isSound());
    boolean spared = failed && !files.isInPlace() && holdsGraph(console, files.target());
    boolean written =
        mended.isGraphBase() && !spared && (!repair.changes().isEmpty() || !files.isInPlace());
    if (written) {
      files.write(console, repair.text());
    }
    console.statusIfClosed = failed ? Exit.BAD_INPUT : Exit.OK;
    if (written) {
      ChangeReport.print(console, files, input.name(), "fixed", repair.changes());
    }
    String name = written && !Output.isStandard(files.target()) ? files.target() : input.name();
    if (written && repair.undidChanges()) {
      console.note(
          "graphbase: The original is restored, so any later change is dropped. To keep one, make it again and give --force.");
    }
    repair.text().check().forEach(problem -> console.note(new Located(name, problem).asText()));
    if (failed) {
      ChangeReport.printCandidates(console, name, repair.text());
      throw new Failure(
          Exit.BAD_INPUT,
          verdict(name, repair.text())
              + (spared
                  ? " " + files.target() + " holds a sound graph, and is left as it is."
                  : ""));
    }
    return Exit.OK;
  }

  private static String verdict(String name, GraphText text) {
    TextCondition mended = new TextCondition(text);
    String advice =
        mended.isRecoverable()
            ? " graphbase recover restores the file that the checksum was written for."
            : RepairReport.candidates(text).isEmpty()
                ? ""
                : " graphbase recover --choose 1 takes the first candidate.";
    if (mended.errorCount() == 0) {
      return "The lists in " + name + " are not sound, and no fix for that is safe.";
    }
    return (mended.isRestorable()
            ? "The checksum of " + name + " is not written, since the graph looks damaged."
            : name
                + " still has "
                + Words.count(mended.errorCount(), "error")
                + " that cannot be mended safely.")
        + advice
        + (mended.isForcible() ? " If the records are as you mean them, give --force." : "");
  }

  /**
   * Whether the target already holds a restorable graph, which a half-fixed text must not replace.
   */
  private static boolean holdsGraph(Console console, String target) {
    try {
      return !Output.isStandard(target)
          && Files.isRegularFile(Input.path(target))
          && new TextCondition(Input.readOnly(console, target).text()).isRestorable();
    } catch (IOException | Failure unreadable) {
      return false;
    }
  }
}

package org.graphbase.cli.commands;

import java.io.IOException;
import java.nio.file.Files;
import org.graphbase.cli.arguments.Flag;
import org.graphbase.cli.console.Console;
import org.graphbase.cli.console.Exit;
import org.graphbase.cli.console.Failure;
import org.graphbase.cli.files.Input;
import org.graphbase.cli.files.Located;
import org.graphbase.cli.files.Output;
import org.graphbase.cli.files.Rewrite;
import org.graphbase.document.Document;
import org.graphbase.document.check.Report;
import org.graphbase.document.diagnostics.RecordCount;
import org.graphbase.document.recovery.Recovery;
import org.graphbase.document.repair.ChangeLog;
import org.graphbase.document.repair.Repair;
import org.graphbase.graph.RecordKind;
import org.graphbase.support.internal.Words;
import org.graphbase.text.Problem;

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
    ChangeLog log = new ChangeLog();
    Repair repair = new Repair(input.document(), log);
    Document mended = repair.fix(force.isOn() ? Repair.Mode.FORCE : Repair.Mode.SAFE);
    Report report = mended.report();
    // A slip can leave the sum as it was, so a checksum that holds does not excuse unsound lists.
    boolean failed = report.errors() > 0 || !(force.isOn() || mended.isSound());
    boolean spared = failed && !files.isInPlace() && holdsGraph(console, files.target());
    boolean written =
        mended.layout().isGraphBase()
            && !spared
            && (!log.changes().isEmpty() || !files.isInPlace());
    if (written) {
      Output.write(console, files.target(), out -> mended.text().stream().transferTo(out));
    }
    console.statusIfClosed = failed ? Exit.BAD_INPUT : Exit.OK;
    if (written) {
      ChangeReport.print(console, files, input.name(), "fixed", log.changes());
    }
    String name = written && !Output.isStandard(files.target()) ? files.target() : input.name();
    if (written && repair.undidChanges()) {
      console.note(
          "graphbase: The original is restored, so any later change is dropped. To keep one, make it again and give --force.");
    }
    for (Problem problem : report.problems()) {
      console.note(Located.of(name, problem, mended.text()).asText());
    }
    if (failed) {
      ChangeReport.printCandidates(console, name, mended.recovery());
      throw new Failure(
          Exit.BAD_INPUT,
          verdict(name, mended)
              + (spared
                  ? " " + files.target() + " holds a sound graph, and is left as it is."
                  : ""));
    }
    return Exit.OK;
  }

  private static String verdict(String name, Document mended) {
    Report report = mended.report();
    Recovery recovery = mended.recovery();
    String advice =
        recovery.original() != null
            ? " graphbase recover restores the file that the checksum was written for."
            : recovery.candidates().isEmpty()
                ? ""
                : " graphbase recover --choose 1 takes the first candidate.";
    boolean forcible =
        report.problems().stream()
                .allMatch(
                    problem -> !Report.isObstacle(problem) || problem.kind() == RecordCount.KIND)
            && mended.records().references(RecordKind.ARC).highest()
                < mended.records().arcRecords();
    if (report.errors() == 0) {
      return "The lists in " + name + " are not sound, and no fix for that is safe.";
    }
    return (report.restorable()
            ? "The checksum of " + name + " is not written, since the graph looks damaged."
            : name
                + " still has "
                + Words.count(report.errors(), "error")
                + " that cannot be mended safely.")
        + advice
        + (forcible ? " If the records are as you mean them, give --force." : "");
  }

  /** Whether a file exists that a half-mended text would be a poor exchange for. */
  private static boolean holdsGraph(Console console, String target) {
    try {
      return !Output.isStandard(target)
          && Files.isRegularFile(Input.path(target))
          && Input.readOnly(console, target).document().localReport().restorable();
    } catch (IOException | Failure unreadable) {
      return false;
    }
  }
}

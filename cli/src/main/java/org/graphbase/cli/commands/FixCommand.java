package org.graphbase.cli.commands;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import org.graphbase.cli.console.Console;
import org.graphbase.cli.console.Exit;
import org.graphbase.cli.console.Failure;
import org.graphbase.cli.files.Input;
import org.graphbase.cli.files.Located;
import org.graphbase.cli.files.Output;
import org.graphbase.cli.files.Rewrite;
import org.graphbase.document.Document;
import org.graphbase.document.diagnostics.Report;
import org.graphbase.document.fix.Repair;
import org.graphbase.support.Words;
import org.graphbase.text.Problem;

final class FixCommand extends Subcommand {
  private final Rewrite files = new Rewrite(syntax);

  FixCommand() {
    super(
        "fix",
        "Apply the safe fixes, and then the checksum if no other error is left.",
        """
        Example:
          graphbase fix edited.gb -o mended.gb
        """);
  }

  @Override
  int execute(Console console) {
    Input input = new Input(console, files.file());
    Document broken = input.document();
    List<String> changes = new ArrayList<>();
    Document mended = Repair.of(broken, change -> changes.add(describe(input.name(), change)));
    boolean isGraph = mended.layout().isGraphBase();
    if (isGraph && (!changes.isEmpty() || !files.isInPlace())) {
      Output.write(console, files.target(), out -> mended.text().stream().transferTo(out));
    }
    Report report = mended.report();
    int status = report.errors() == 0 ? Exit.OK : Exit.BAD_INPUT;
    console.statusIfClosed = status;
    Consumer<String> tell = files.target().equals("-") ? console::note : console::say;
    changes.forEach(tell);
    String name = isGraph && !files.target().equals("-") ? files.target() : input.name();
    for (Problem problem : report.problems()) {
      console.note(Located.of(name, problem, mended.text()).asText());
    }
    if (report.errors() > 0) {
      throw new Failure(
          status,
          name
              + " still has "
              + Words.count(report.errors(), "error")
              + " that cannot be mended safely.");
    }
    return status;
  }

  private static String describe(String file, Repair.Change change) {
    Problem problem = change.problem();
    return file
        + ":"
        + (problem.span().start().line() + 1)
        + ": fixed: "
        + change.title()
        + " ["
        + problem.code()
        + "]";
  }
}

package org.graphbase.cli.commands;

import java.util.List;
import org.graphbase.GraphText;
import org.graphbase.TextCondition;
import org.graphbase.cli.arguments.Flag;
import org.graphbase.cli.arguments.Operand;
import org.graphbase.cli.arguments.ValueOption;
import org.graphbase.cli.console.Console;
import org.graphbase.cli.console.Exit;
import org.graphbase.cli.console.Failure;
import org.graphbase.cli.files.Input;
import org.graphbase.cli.files.Located;

final class CheckCommand extends Subcommand {
  private final Operand files = syntax.operands("FILE", "The .gb and .ambit files to check.");

  private final ValueOption format =
      syntax.choice(
          "--format",
          "FORMAT",
          List.of("text", "json", "github"),
          "text (the default), json, or github for annotations in GitHub Actions.");

  private final Flag skipForeign =
      syntax.flag(
          "--skip-foreign",
          "Pass over other kinds of .gb file, such as GenBank sequences, with a note.");

  private int printed;

  CheckCommand() {
    super(
        "check",
        "List every problem in the files, with its place.",
        """
        Example:
          graphbase check --format json graphs/*.gb
        """);
  }

  @Override
  int execute(Console console) {
    int status = Exit.OK;
    for (String file : files.values()) {
      try {
        for (GraphText.Finding problem : Input.readOnly(console, file).check()) {
          if (skipForeign.isOn() && TextCondition.isForeign(problem)) {
            console.note(file + " is skipped. " + problem.message() + ".");
            continue;
          }
          if (problem.level() == GraphText.Level.ERROR) {
            status = Math.max(status, Exit.BAD_INPUT);
            console.statusIfClosed = status;
          }
          print(console, new Located(Input.name(file), problem));
        }
      } catch (Failure failure) {
        console.finish();
        status = Math.max(status, console.fail(failure));
      }
    }
    if ("json".equals(format.value())) {
      console.out.print(printed == 0 ? "[]\n" : "\n]\n");
    }
    return status;
  }

  private void print(Console console, Located problem) {
    switch (format.valueOr("text")) {
      case "json" -> console.out.print((printed == 0 ? "[\n  " : ",\n  ") + problem.asJson());
      case "github" -> console.say(problem.asAnnotation());
      default -> console.say(problem.asText());
    }
    printed++;
  }
}

package org.graphbase.cli;

import java.io.PrintStream;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.graphbase.document.Document;
import org.graphbase.document.diagnostics.Code;
import org.graphbase.text.Problem;
import org.graphbase.text.Severity;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
    name = "check",
    description = "List every problem in the files, with its place.",
    footer = {"", "Example:", "  graphbase check --format json graphs/*.gb"})
final class CheckCommand implements Subcommand {
  enum Style {
    TEXT,
    JSON,
    GITHUB
  }

  @Parameters(
      paramLabel = "FILE",
      arity = "1..*",
      description = "The .gb and .ambit files to check.")
  List<String> files = List.of();

  @Option(
      names = "--format",
      paramLabel = "FORMAT",
      description = "text (the default), json, or github for annotations in GitHub Actions.")
  Style style = Style.TEXT;

  @Option(
      names = "--skip-foreign",
      description = "Pass over other kinds of .gb file, such as GenBank sequences, with a note.")
  boolean skipForeign;

  private int printed;

  @Override
  public int execute(Console console) {
    int status = Exit.OK;
    for (String file : files) {
      try {
        for (Located problem : problems(new Input(console, file))) {
          if (skipForeign && problem.problem().kind() == Code.NOT_GRAPHBASE) {
            console.note(file + " is skipped. " + problem.problem().message() + ".");
            continue;
          }
          if (problem.problem().severity() == Severity.ERROR) {
            status = Math.max(status, Exit.BAD_INPUT);
            console.statusIfClosed = status;
          }
          print(console.out, problem);
        }
      } catch (Failure failure) {
        console.finish();
        status = Math.max(status, console.fail(failure));
      }
    }
    if (style == Style.JSON) {
      console.out.print(printed == 0 ? "[]\n" : "\n]\n");
    }
    return status;
  }

  private static List<Located> problems(Input input) {
    if (input.name().toLowerCase(Locale.ROOT).endsWith(".ambit")) {
      return AmbitCommand.problems(input);
    }
    List<Located> problems = new ArrayList<>();
    if (!input.isFlawless()) {
      Document document = input.document();
      for (Problem problem : document.report().problems()) {
        problems.add(Located.of(input.name(), problem, document.text()));
      }
    }
    return problems;
  }

  private void print(PrintStream out, Located problem) {
    out.print(
        switch (style) {
          case TEXT -> problem.asText() + "\n";
          case GITHUB -> problem.asAnnotation() + "\n";
          case JSON -> (printed == 0 ? "[\n  " : ",\n  ") + problem.asJson();
        });
    printed++;
  }
}

package org.graphbase.cli;

import java.io.PrintStream;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import org.graphbase.document.Document;
import org.graphbase.document.Problem;
import org.graphbase.text.Severity;
import org.jspecify.annotations.Nullable;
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

  private int printed;

  /** The command for a call that is "check" and file names alone; null for any other call. */
  static @Nullable CheckCommand ifPlain(String[] arguments) {
    if (arguments.length < 2 || !arguments[0].equals("check")) {
      return null;
    }
    CheckCommand command = new CheckCommand();
    command.files = Arrays.asList(arguments).subList(1, arguments.length);
    for (String file : command.files) {
      if (file.startsWith("-")) {
        return null;
      }
    }
    return command;
  }

  @Override
  public int execute(Console console) {
    int status = Exit.OK;
    for (String file : files) {
      try {
        for (Located problem : problems(new Input(console, file))) {
          if (problem.finding().severity() == Severity.ERROR) {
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

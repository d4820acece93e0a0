package org.graphbase.cli.commands;

import java.util.ArrayList;
import java.util.List;
import org.graphbase.cli.arguments.ArgumentParser;
import org.graphbase.cli.arguments.CommandSyntax;
import org.graphbase.cli.arguments.HelpText;
import org.graphbase.cli.arguments.ShellCompletion;
import org.graphbase.cli.arguments.WrongCallException;
import org.graphbase.cli.console.Console;
import org.graphbase.cli.console.Exit;
import org.graphbase.cli.console.Failure;

/** Parses one call's arguments, and runs the command that they name. */
public final class CommandLine {
  private static final List<String> COMMANDS =
      List.of(
          "check",
          "fix",
          "recover",
          "resave",
          "info",
          "generate",
          "count",
          "trees",
          "convert",
          "draw",
          "ambit",
          "lsp");

  private final CommandSyntax program =
      new CommandSyntax(
          "graphbase",
          "Checks, repairs, generates and explores graphs in the .gb format of the Stanford GraphBase.",
          """
          Examples:
            graphbase check *.gb                 list every problem, with its place
            graphbase fix kite.gb                mend what is safe, and the checksum
            graphbase count kite.gb              print the number of spanning trees
            graphbase generate 'random_graph(n=50, m=120, seed=3)' -o random.gb
            graphbase generate 'random_graph(n=9, m=20)' | graphbase count -

          A file named - is standard input or output. The exit status is 0 for success,
          1 if the input is at fault, and 2 for a wrong call or a file that cannot be
          opened. JAVA_OPTS reaches the JVM. For more: graphbase COMMAND --help
          """);

  /** Runs the call, and returns its exit status. */
  public int execute(Console console, List<String> arguments) {
    int at = 0;
    while (at < arguments.size() && ArgumentParser.looksLikeOption(arguments.get(at))) {
      at++;
    }
    try {
      ArgumentParser.parse(program, arguments.subList(0, at));
      if (program.asksForHelp()) {
        return print(console, HelpText.ofProgram(program, syntaxes()).lines());
      } else if (program.asksForVersion()) {
        return printVersion(console);
      } else if (at == arguments.size()) {
        for (String line : HelpText.ofProgram(program, syntaxes()).lines()) {
          console.note(line);
        }
        return Exit.BAD_CALL;
      }
      return execute(console, find(arguments.get(at)), arguments.subList(at + 1, arguments.size()));
    } catch (WrongCallException e) {
      throw explain(e, program.name());
    }
  }

  public String completionScript() {
    return ShellCompletion.script(program, syntaxes());
  }

  private int execute(Console console, Subcommand command, List<String> arguments) {
    try {
      ArgumentParser.parse(command.syntax, arguments);
      if (command.syntax.asksForHelp()) {
        return print(console, HelpText.ofCommand(program, command.syntax).lines());
      }
      return command.syntax.asksForVersion() ? printVersion(console) : command.execute(console);
    } catch (WrongCallException e) {
      throw explain(e, program.name() + " " + command.syntax.name());
    }
  }

  /** Only the command that is called is loaded. */
  private static Subcommand find(String name) {
    return switch (name) {
      case "check" -> new CheckCommand();
      case "fix" -> new FixCommand();
      case "recover" -> new RecoverCommand();
      case "resave" -> new ResaveCommand();
      case "info" -> new InfoCommand();
      case "generate" -> new GenerateCommand();
      case "count" -> new CountCommand();
      case "trees" -> new TreesCommand();
      case "convert" -> new ConvertCommand();
      case "draw" -> new DrawCommand();
      case "ambit" -> new AmbitCommand();
      case "lsp" -> new LspCommand();
      default -> {
        List<String> names = new ArrayList<>(COMMANDS);
        names.addAll(List.of("--help", "--version"));
        throw new WrongCallException("Unknown command: '" + name + "'", name, names);
      }
    };
  }

  private static List<CommandSyntax> syntaxes() {
    List<CommandSyntax> syntaxes = new ArrayList<>();
    for (String name : COMMANDS) {
      syntaxes.add(find(name).syntax);
    }
    return syntaxes;
  }

  private int printVersion(Console console) {
    return print(console, List.of(program.name() + " " + ProductVersion.get()));
  }

  private static int print(Console console, List<String> lines) {
    for (String line : lines) {
      console.out.println(line);
    }
    return Exit.OK;
  }

  private static Failure explain(WrongCallException mistake, String call) {
    List<String> lines = new ArrayList<>();
    if (mistake.suggestion() != null) {
      lines.add("Did you mean " + mistake.suggestion() + "?");
    }
    lines.add("For help: " + call + " --help");
    return new Failure(Exit.BAD_CALL, String.valueOf(mistake.getMessage()), lines);
  }
}

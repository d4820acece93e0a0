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
  private final List<Subcommand> commands =
      List.of(
          new CheckCommand(),
          new FixCommand(),
          new RecoverCommand(),
          new ResaveCommand(),
          new InfoCommand(),
          new GenerateCommand(),
          new CountCommand(),
          new TreesCommand(),
          new ConvertCommand(),
          new DrawCommand(),
          new AmbitCommand(),
          new LspCommand());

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

  private Subcommand find(String name) {
    List<String> names = new ArrayList<>(syntaxes().stream().map(CommandSyntax::name).toList());
    if (names.contains(name)) {
      return commands.get(names.indexOf(name));
    }
    names.addAll(List.of("--help", "--version"));
    throw new WrongCallException("Unknown command: '" + name + "'", name, names);
  }

  private List<CommandSyntax> syntaxes() {
    return commands.stream().map(command -> command.syntax).toList();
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

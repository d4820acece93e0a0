package org.graphbase.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.PrintWriter;
import java.util.List;
import java.util.Objects;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.ParseResult;
import picocli.CommandLine.ScopeType;
import picocli.CommandLine.UnmatchedArgumentException;

/** Parses the arguments and runs the command that they name. */
@Command(
    name = "graphbase",
    description =
        "Checks, repairs, generates and explores graphs in the .gb format of the Stanford GraphBase.",
    mixinStandardHelpOptions = true,
    scope = ScopeType.INHERIT,
    versionProvider = Commands.Version.class)
final class Commands {
  private static final List<Class<? extends Subcommand>> ALL =
      List.of(
          CheckCommand.class,
          FixCommand.class,
          ResaveCommand.class,
          InfoCommand.class,
          GenerateCommand.class,
          CountCommand.class,
          TreesCommand.class,
          ConvertCommand.class,
          AmbitCommand.class,
          LspCommand.class);

  private static final String[] FOOTER = {
    "",
    "Examples:",
    "  graphbase check *.gb                 list every problem, with its place",
    "  graphbase fix kite.gb                mend what is safe, and the checksum",
    "  graphbase count kite.gb              print the number of spanning trees",
    "  graphbase generate 'random_graph(n=50, m=120, seed=3)' -o random.gb",
    "  graphbase generate 'random_graph(n=9, m=20)' | graphbase count -",
    "",
    "A file named - is standard input or output. The exit status is 0 for success,",
    "1 if the input is at fault, and 2 for a wrong call or a file that cannot be",
    "opened. JAVA_OPTS reaches the JVM. For more: graphbase COMMAND --help"
  };

  static final class Version implements CommandLine.IVersionProvider {
    @Override
    public String[] getVersion() {
      return new String[] {"graphbase " + version()};
    }
  }

  private Commands() {}

  static String version() {
    return Objects.requireNonNullElse(
        Commands.class.getPackage().getImplementationVersion(), "unpackaged");
  }

  static int execute(Console console, String[] arguments) {
    CommandLine line = parser(arguments.length == 0 ? "" : arguments[0]);
    line.setOut(new PrintWriter(console.out, true, UTF_8));
    try {
      ParseResult parsed = line.parseArgs(arguments);
      if (CommandLine.printHelpIfRequested(parsed)) {
        return Exit.OK;
      } else if (!parsed.hasSubcommand()) {
        console.note(line.getUsageMessage().stripTrailing());
        return Exit.BAD_CALL;
      }
      return ((Subcommand) parsed.subcommand().commandSpec().userObject()).execute(console);
    } catch (ParameterException e) {
      List<String> near =
          e instanceof UnmatchedArgumentException unmatched
              ? unmatched.getSuggestions()
              : List.of();
      throw new Failure(
          Exit.BAD_CALL,
          e.getMessage()
              + (near.isEmpty() ? "" : "\nDid you mean " + near.get(0) + "?")
              + "\nFor help: "
              + e.getCommandLine().getCommandSpec().qualifiedName()
              + " --help");
    }
  }

  /**
   * A parser for one command if the name is one; for all otherwise, which takes longer to set up.
   */
  static CommandLine parser(String name) {
    List<Class<? extends Subcommand>> wanted = ALL;
    for (Class<? extends Subcommand> command : ALL) {
      if (command.getAnnotation(Command.class).name().equals(name)) {
        wanted = List.of(command);
      }
    }
    CommandLine line = new CommandLine(new Commands());
    for (Class<? extends Subcommand> command : wanted) {
      line.addSubcommand(command);
    }
    line.getCommandSpec().usageMessage().footer(FOOTER);
    return line.setCaseInsensitiveEnumValuesAllowed(true).setExpandAtFiles(false);
  }
}

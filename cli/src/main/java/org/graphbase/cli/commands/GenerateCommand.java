package org.graphbase.cli.commands;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Function;
import org.graphbase.cli.arguments.Flag;
import org.graphbase.cli.arguments.HelpText;
import org.graphbase.cli.arguments.Operand;
import org.graphbase.cli.arguments.ValueOption;
import org.graphbase.cli.console.Console;
import org.graphbase.cli.console.Exit;
import org.graphbase.cli.console.Failure;
import org.graphbase.cli.files.Input;
import org.graphbase.cli.files.Output;
import org.graphbase.generate.ExpressionException;
import org.graphbase.generate.GeneratorHelp;
import org.graphbase.generate.GeneratorInputs;
import org.graphbase.generate.Generators;
import org.graphbase.graph.Graph;
import org.graphbase.io.DecodedText;
import org.graphbase.support.Progress;
import org.graphbase.support.internal.Words;
import org.jspecify.annotations.Nullable;

final class GenerateCommand extends Subcommand {
  private static final int PARAMETER_WIDTH = 19;

  /** How much of a wrong expression is shown on each side of the place where the fault begins. */
  private static final int CONTEXT = 60;

  private final Operand argument =
      syntax.optionalOperand(
          "EXPRESSION", "The call, in quotes; or - to read it from standard input.");

  private final ValueOption output =
      syntax.output(
          "OUT",
          "The file to write, in the format of its extension. The default is standard output.");

  private final ValueOption data =
      syntax.option(
          "--data",
          "DIR",
          "The folder of Knuth's data files, or his sgb.tar.gz. Without it, they are looked for in"
              + " GRAPHBASE_DATA, the current folder and the places where they are installed.");

  private final Flag list =
      syntax.flag("--list", "Explain the generators, or the one that is named.");

  GenerateCommand() {
    super(
        "generate",
        "Write the graph of a generator's call, as the C library would.",
        """
        Examples:
          graphbase generate 'random_graph(n=50, m=120, seed=3)' -o random.gb
          graphbase generate 'random_graph(1000,5000,0,0,0,0,0,1,1,0)' -o cited.gb
          graphbase generate 'lines(board(8, 8, piece=5))' -o knight-lines.gb
          graphbase generate 'book("jean")' --data sgb.tar.gz -o miserables.gb
          graphbase generate 'complement(restore_graph("my.gb"))' -o other.gb
          graphbase generate --list board
        """);
  }

  @Override
  int execute(Console console) {
    String expression = argument.valueOrNull();
    if (list.isOn()) {
      listGenerators(console, expression);
      return Exit.OK;
    }
    if (expression == null) {
      throw new Failure(
          Exit.BAD_CALL,
          "generate needs an expression, such as 'random_graph(n=50, m=120)'."
              + " graphbase generate --list explains the generators.");
    }
    String call = expression.equals("-") ? readCall(console) : expression;
    try {
      Function<Progress, Graph> graph = inputs().prepare(call);
      Output.save(console, output.valueOr("-"), () -> graph.apply(console.progress()));
    } catch (ExpressionException e) {
      String advice =
          e.lacksData()
              ? " Name that archive, or the files' folder, with --data or GRAPHBASE_DATA."
              : "";
      throw new Failure(
          e.lacksData() || e.getCause() instanceof IOException ? Exit.BAD_CALL : Exit.BAD_INPUT,
          Failure.of(Exit.BAD_INPUT, "", e).getMessage() + advice,
          underlined(call, e.start(), e.end()));
    }
    return Exit.OK;
  }

  private GeneratorInputs inputs() {
    String place = data.value();
    try {
      return place == null
          ? GeneratorInputs.usual("", Path.of(""))
          : GeneratorInputs.only(Input.path(place));
    } catch (IOException e) {
      throw Failure.of("read", String.valueOf(place), e);
    }
  }

  private static String readCall(Console console) {
    try {
      // Read enough bytes that a text over the limit is seen to be so, whatever its encoding.
      byte[] bytes = console.in.readNBytes(4 * (Generators.MAX_LENGTH + 2));
      return DecodedText.of(bytes).text().stripTrailing();
    } catch (IOException e) {
      throw Failure.of("read", "standard input", e);
    }
  }

  /** Two more lines for a message: the expression around a fault, and carets under the fault. */
  private static List<String> underlined(String call, int start, int end) {
    if (call.isBlank()) {
      return List.of();
    }
    int from = Math.max(0, start - CONTEXT);
    int to = Math.min(call.length(), start + CONTEXT);
    String before = (from > 0 ? "..." : "") + onOneLine(call, from, start);
    String fault = onOneLine(call, start, Math.min(end, to));
    String after = onOneLine(call, Math.min(end, to), to) + (to < call.length() ? "..." : "");
    String carets = " ".repeat(before.length()) + "^".repeat(Math.max(1, fault.length()));
    return List.of("  " + before + fault + after, "  " + carets);
  }

  private static String onOneLine(String text, int from, int to) {
    return Words.printable(text.substring(from, to).replaceAll("\\s", " "));
  }

  private static void listGenerators(Console console, @Nullable String expression) {
    List<GeneratorHelp> chosen =
        GeneratorHelp.all().stream()
            .filter(generator -> expression == null || generator.name().equals(expression))
            .toList();
    if (chosen.isEmpty()) {
      throw new Failure(
          Exit.BAD_CALL,
          "There is no generator "
              + Words.shown(String.valueOf(expression))
              + ". graphbase generate --list shows them all.");
    }
    HelpText help = new HelpText();
    for (GeneratorHelp generator : chosen) {
      help.addRow("", 0, generator.signature(), generator.name().length() + 1);
      help.addRow("", 2, generator.description(), 0);
      for (GeneratorHelp.Slot parameter : generator.parameters()) {
        help.addRow("    " + parameter.name(), PARAMETER_WIDTH, parameter.description(), 0);
      }
      help.addRow("  Example:", PARAMETER_WIDTH, generator.sample(), 2);
      help.add("");
    }
    help.add("Give the arguments in order or by name; those with = may be left out.");
    help.add("A distribution is {w0,w1,...}, adding up to 2^30, or 0 for a uniform one.");
    help.lines().forEach(console.out::println);
  }
}

package org.graphbase.cli;

import java.io.IOException;
import java.io.OutputStream;
import java.util.List;
import org.graphbase.format.GraphWriter;
import org.graphbase.generate.ExpressionException;
import org.graphbase.generate.Generators;
import org.graphbase.generate.WatchedGraphWriter;
import org.graphbase.generate.plan.Generator;
import org.graphbase.generate.plan.Parameter;
import org.graphbase.graph.Graph;
import org.graphbase.io.DecodedText;
import org.graphbase.support.Progress;
import org.graphbase.support.Words;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
    name = "generate",
    description = "Write the graph of a generator's call, as the C library would.",
    footer = {
      "",
      "Examples:",
      "  graphbase generate 'random_graph(n=50, m=120, seed=3)' -o random.gb",
      "  graphbase generate 'random_graph(1000,5000,0,0,0,0,0,1,1,0)' -o cited.gb",
      "  graphbase generate 'lines(board(8, 8, piece=5))' -o knight-lines.gb",
      "  graphbase generate --list board"
    })
final class GenerateCommand implements Subcommand {
  private static final int WIDTH = 80;
  private static final int PARAMETER_WIDTH = 15;

  /** How much of a wrong expression is shown on each side of the place where the fault begins. */
  private static final int CONTEXT = 60;

  @Parameters(
      arity = "0..1",
      paramLabel = "EXPRESSION",
      description = "The call, in quotes; or - to read it from standard input.")
  @Nullable String expression;

  @Option(
      names = {"-o", "--output"},
      paramLabel = "OUT",
      description = "The file to write. The default is standard output.")
  String target = "-";

  @Option(names = "--list", description = "Explain the generators, or the one that is named.")
  boolean list;

  @Override
  public int execute(Console console) {
    if (list) {
      listGenerators(console);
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
      Generators.check(call);
      // Generating comes last, so that a folder that cannot be written costs no waiting.
      Output.write(console, target, out -> generate(console, call, out));
    } catch (ExpressionException e) {
      throw new Failure(Exit.BAD_INPUT, e.getMessage() + underlined(call, e.start(), e.end()));
    }
    return Exit.OK;
  }

  private void generate(Console console, String call, OutputStream out) throws IOException {
    Graph graph = Generators.generate(call, console.progress());
    console.finish();
    WatchedGraphWriter.write(graph, out, target.equals("-") ? Progress.NONE : console.progress());
    for (String cut : GraphWriter.cuts(graph)) {
      console.note("graphbase: warning: " + cut);
    }
  }

  private static String readCall(Console console) {
    try {
      // Enough for a text in any encoding to pass the limit, and be refused for that.
      byte[] bytes = console.in.readNBytes(4 * (Generators.MAX_LENGTH + 2));
      return DecodedText.of(bytes).text().stripTrailing();
    } catch (IOException e) {
      throw Failure.of("read", "standard input", e);
    }
  }

  /** Two more lines for a message: the expression around a fault, and carets under the fault. */
  private static String underlined(String call, int start, int end) {
    if (call.isBlank()) {
      return "";
    }
    int from = Math.max(0, start - CONTEXT);
    int to = Math.min(call.length(), start + CONTEXT);
    String before = (from > 0 ? "..." : "") + onOneLine(call, from, start);
    String fault = onOneLine(call, start, Math.min(end, to));
    String after = onOneLine(call, Math.min(end, to), to) + (to < call.length() ? "..." : "");
    String carets = " ".repeat(before.length()) + "^".repeat(Math.max(1, fault.length()));
    return "\n  " + before + fault + after + "\n  " + carets;
  }

  private static String onOneLine(String text, int from, int to) {
    return Words.printable(text.substring(from, to).replaceAll("\\s", " "));
  }

  private void listGenerators(Console console) {
    List<Generator> chosen =
        Generators.all().stream()
            .filter(generator -> expression == null || generator.name().equals(expression))
            .toList();
    if (chosen.isEmpty()) {
      throw new Failure(
          Exit.BAD_CALL,
          "There is no generator "
              + Words.shown(String.valueOf(expression))
              + ". graphbase generate --list shows them all.");
    }
    for (Generator generator : chosen) {
      printRow(console, "", 0, generator.signature(), generator.name().length() + 1);
      printRow(console, "", 2, generator.description(), 0);
      for (Parameter parameter : generator.parameters()) {
        printRow(console, "    " + parameter.name(), PARAMETER_WIDTH, parameter.description(), 0);
      }
      printRow(console, "  Example:", PARAMETER_WIDTH, generator.example(), 2);
      console.out.println();
    }
    console.out.println("Give the arguments in order or by name; those with = may be left out.");
    console.out.println(
        "A distribution is {w0,w1,...}, adding up to 2^30, or 0 for a uniform one.");
  }

  /** Prints a label, and from a column on a text that is broken into lines at its blanks. */
  private static void printRow(Console console, String label, int column, String text, int hang) {
    StringBuilder line = new StringBuilder(label + " ".repeat(column - label.length()));
    String separator = "";
    for (String word : text.split(" ", -1)) {
      if (line.length() + 1 + word.length() > WIDTH) {
        console.out.println(line);
        line = new StringBuilder(" ".repeat(column + hang));
        separator = "";
      }
      line.append(separator).append(word);
      separator = " ";
    }
    console.out.println(line);
  }
}

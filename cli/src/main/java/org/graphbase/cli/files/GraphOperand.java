package org.graphbase.cli.files;

import java.io.File;
import java.util.Iterator;
import java.util.List;
import java.util.function.Consumer;
import org.graphbase.FileFormat;
import org.graphbase.GraphSource;
import org.graphbase.cli.arguments.CommandSyntax;
import org.graphbase.cli.arguments.Operand;
import org.graphbase.cli.arguments.ValueOption;
import org.graphbase.cli.console.Console;
import org.graphbase.cli.console.Failure;
import org.graphbase.exchange.GraphReading;
import org.graphbase.exchange.ImportOptions;
import org.graphbase.graph.Graph;
import org.jspecify.annotations.Nullable;

/** The operand that names a command's graph, in any format, with the options for reading it. */
public final class GraphOperand {
  private final Operand file;
  private final ValueOption from;
  private final ImportArguments arguments;

  /** Declares the operand FILE and the options. */
  public GraphOperand(CommandSyntax syntax) {
    this(syntax, "FILE");
  }

  public GraphOperand(CommandSyntax syntax, String label) {
    file = syntax.operand(label, "The graph, in any format, or - for standard input.");
    from =
        syntax.option(
            "--from",
            "FORMAT",
            "The format of " + label + ", if neither its name nor its content tells.");
    arguments = new ImportArguments(syntax);
  }

  /** The argument as it was given. */
  public String value() {
    return file.value();
  }

  /** The value of {@code --fields}, or "". */
  public String fields() {
    return arguments.fields.valueOr("");
  }

  /** The value of {@code --vertices}, or null. */
  public @Nullable String vertexTable() {
    return arguments.vertices.value();
  }

  /** Reads the graph, or the first of several, and says on standard error what an import did. */
  public Graph graph(Console console) {
    return told(console, read(console, true, false));
  }

  /** The same for a file that has no options, such as the value of {@code --data}. */
  public static Graph graph(Console console, String argument) {
    Input input = new Input(console, argument);
    ImportOptions options = ImportOptions.DEFAULT.withUnicode(true);
    GraphReading reading =
        input.read(
            () ->
                input
                    .graphs()
                    .read(fileName(argument), null, options, false, console.progress())
                    .next());
    tell(console, reading, List.of());
    if (reading.isImport()) {
      console.note("graphbase: To read it with options, first use graphbase convert.");
    }
    return reading.graph();
  }

  /**
   * Reads the graph, and tells nothing yet.
   *
   * @param unicode whether to keep the characters that the C library cannot save
   * @param exporting whether --fields and --vertices may be meant for an export
   */
  public GraphReading read(Console console, boolean unicode, boolean exporting) {
    ImportOptions options = arguments.options();
    return open(console, new Input(console, value()), options, unicode, exporting, false).next();
  }

  /** Hands over each graph of the file in turn. It is for a command that writes no file. */
  public void forEachGraph(Console console, Consumer<Graph> action) {
    ImportOptions options = arguments.options();
    Input input = Input.readOnly(console, value());
    Iterator<GraphReading> all = open(console, input, options, true, false, true);
    for (boolean first = true; input.read(all::hasNext); first = false) {
      GraphReading reading = input.read(all::next);
      action.accept(first && !input.read(all::hasNext) ? told(console, reading) : reading.graph());
    }
  }

  /** Prints the notes of an import and some more, and last what was read. */
  public static void tell(Console console, GraphReading reading, List<String> more) {
    Output.warn(console, reading.notes().stream().map(Failure::worded).toList());
    Output.warn(console, more);
    if (reading.isImport()) {
      console.note(Failure.worded(reading.summary()));
    }
  }

  private static Graph told(Console console, GraphReading reading) {
    tell(console, reading, List.of());
    return reading.graph();
  }

  private Iterator<GraphReading> open(
      Console console,
      Input input,
      ImportOptions options,
      boolean unicode,
      boolean exporting,
      boolean all) {
    FileFormat given =
        from.isGiven() ? Failure.ifWrongCall("", () -> FileFormat.named(from.valueOr(""))) : null;
    String name = fileName(value());
    GraphSource source = input.graphs();
    boolean isGraphBase = input.read(() -> source.isGraphBase(name, given));
    if (isGraphBase) {
      arguments.refuseForGraphBase(exporting);
    }
    // For a .gb file, --vertices names a table to write.
    ImportOptions whole =
        isGraphBase ? options : arguments.withTable(options, console).withUnicode(unicode);
    return input.read(() -> source.read(name, given, whole, all, console.progress()));
  }

  private static String fileName(String argument) {
    return argument.equals("-") ? "" : new File(argument).getName();
  }
}

package org.graphbase.cli.files;

import java.io.File;
import java.util.Iterator;
import java.util.List;
import org.graphbase.cli.arguments.CommandSyntax;
import org.graphbase.cli.arguments.Operand;
import org.graphbase.cli.arguments.ValueOption;
import org.graphbase.cli.console.Console;
import org.graphbase.cli.console.Exit;
import org.graphbase.cli.console.Failure;
import org.graphbase.exchange.Exchange;
import org.graphbase.exchange.GraphFormat;
import org.graphbase.exchange.ImportOptions;
import org.graphbase.exchange.Imported;
import org.graphbase.graph.Graph;
import org.graphbase.support.GraphBaseException;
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
    Imported imported = read(console, true, false);
    tell(console, imported, List.of());
    return imported.graph();
  }

  /**
   * Reads the graph, and tells nothing yet. A .gb file has an empty reading.
   *
   * @param unicode whether to keep the characters that the C library cannot save
   * @param exporting whether --fields and --vertices may be meant for an export
   */
  public Imported read(Console console, boolean unicode, boolean exporting) {
    return open(console, unicode, exporting, false).next();
  }

  /** Every graph of a stream from nauty, one by one; of any other file, its one graph. */
  public Iterator<Graph> graphs(Console console) {
    Iterator<Imported> all = open(console, true, false, true);
    return new Iterator<>() {
      private boolean first = true;

      @Override
      public boolean hasNext() {
        return all.hasNext();
      }

      @Override
      public Graph next() {
        Imported imported;
        try {
          imported = all.next();
        } catch (GraphBaseException e) {
          throw failure(e);
        }
        if (first && !all.hasNext()) {
          tell(console, imported, List.of());
        }
        first = false;
        return imported.graph();
      }
    };
  }

  /** Prints the notes of an import and some more, and last what was read. */
  public static void tell(Console console, Imported imported, List<String> more) {
    for (List<String> notes : List.of(imported.notes(), more)) {
      for (String note : notes) {
        console.note("graphbase: warning: " + ImportArguments.withOption(note));
      }
    }
    if (!imported.reading().isEmpty()) {
      console.note(ImportArguments.withOption(imported.reading()));
    }
  }

  private Iterator<Imported> open(
      Console console, boolean unicode, boolean exporting, boolean all) {
    GraphFormat format = FormatNames.other(value(), from);
    boolean named = FormatNames.isGraphBase(value(), from);
    ImportOptions options = named ? null : arguments.options();
    // A command that reads many graphs writes no file.
    Input input = (all ? Input.readOnly(console, value()) : new Input(console, value())).unpacked();
    if (options == null || (!from.isGiven() && input.resemblesGraphBase(format == null))) {
      arguments.refuseForGraphBase(exporting);
      return List.of(new Imported(input.restore().whole(), List.of())).iterator();
    }
    options = arguments.withTable(options, console).withUnicode(unicode);
    options = value().equals("-") ? options : options.withFileName(new File(value()).getName());
    try {
      return all
          ? Exchange.readAll(input.bytes(), format, options, console.progress())
          : List.of(Exchange.read(input.bytes(), format, options, console.progress())).iterator();
    } catch (GraphBaseException e) {
      throw failure(e);
    }
  }

  private Failure failure(GraphBaseException e) {
    return new Failure(
        Exit.BAD_INPUT,
        Input.name(value()) + ": " + ImportArguments.withOption(String.valueOf(e.getMessage())));
  }
}

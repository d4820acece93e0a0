package org.graphbase.cli.files;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.File;
import java.nio.charset.Charset;
import java.util.Iterator;
import java.util.List;
import org.graphbase.cli.arguments.CommandSyntax;
import org.graphbase.cli.arguments.Flag;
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
import org.graphbase.support.Progress;
import org.jspecify.annotations.Nullable;

/** The operand that names a command's graph, in any format, with the options for reading it. */
public final class GraphOperand {
  private final Operand file;
  private final ValueOption from;
  private final Flag directed;
  private final Flag header;
  private final ValueOption encoding;

  /** Declares the operand FILE and the options. */
  public GraphOperand(CommandSyntax syntax) {
    file = syntax.operand("FILE", "The graph, in any format, or - for standard input.");
    from = syntax.option("--from", "FORMAT", "The format of FILE, if not its extension.");
    directed = syntax.flag("--directed", "Read each row of an edge list as one arc.");
    header = syntax.negatableFlag("--header", "Whether the first row names the columns.");
    encoding = syntax.option("--encoding", "NAME", "The code page, such as windows-1250.");
  }

  /** The argument as it was given. */
  public String value() {
    return file.value();
  }

  /** Reads the graph, or the first of several, and says on standard error what an import did. */
  public Graph graph(Console console) {
    Input input = new Input(console, value());
    GraphFormat format = format();
    if (format == null) {
      return input.restore().graph();
    }
    Imported imported = read(input, input.bytes(), format);
    imported.notes().forEach(note -> console.note("graphbase: warning: " + note));
    return imported.graph();
  }

  /** Every graph of a graph6 or sparse6 stream, one by one; of any other file, its one graph. */
  public Iterator<Graph> graphs(Console console) {
    GraphFormat format = format();
    if (format != GraphFormat.GRAPH6 && format != GraphFormat.SPARSE6) {
      return List.of(graph(console)).iterator();
    }
    Input input = Input.readOnly(console, value());
    return new String(input.bytes(), UTF_8)
        .lines()
        .map(line -> read(input, line.getBytes(UTF_8), format).graph())
        .iterator();
  }

  private @Nullable GraphFormat format() {
    return GraphFormat.ofFile(from.isGiven() ? "." + from.value() : value());
  }

  private Imported read(Input input, byte[] content, GraphFormat format) {
    String charset = encoding.value();
    ImportOptions options =
        ImportOptions.DEFAULT
            .withFileName(new File(value()).getName())
            .withDirected(directed.isOn())
            .withHeader(header.state())
            .withEncoding(charset == null ? null : Charset.forName(charset))
            .withUnicode(true);
    try {
      return Exchange.read(content, format, options, Progress.NONE);
    } catch (GraphBaseException e) {
      throw new Failure(Exit.BAD_INPUT, input.name() + ": " + e.getMessage());
    }
  }
}

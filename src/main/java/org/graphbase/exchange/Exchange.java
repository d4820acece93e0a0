package org.graphbase.exchange;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedWriter;
import java.io.IOException;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.Writer;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.graphbase.exchange.builder.ImportBuilder;
import org.graphbase.exchange.common.ExportView;
import org.graphbase.exchange.common.InputText;
import org.graphbase.exchange.common.Notes;
import org.graphbase.exchange.dimacs.DimacsReader;
import org.graphbase.exchange.dimacs.DimacsWriter;
import org.graphbase.exchange.dot.DotReader;
import org.graphbase.exchange.dot.DotWriter;
import org.graphbase.exchange.edgelist.Dialect;
import org.graphbase.exchange.edgelist.EdgeListReader;
import org.graphbase.exchange.edgelist.EdgeListWriter;
import org.graphbase.exchange.gml.GmlReader;
import org.graphbase.exchange.gml.GmlWriter;
import org.graphbase.exchange.graph6.Graph6Reader;
import org.graphbase.exchange.graph6.Graph6Writer;
import org.graphbase.exchange.graphml.GraphMlReader;
import org.graphbase.exchange.graphml.GraphMlWriter;
import org.graphbase.format.GraphFile;
import org.graphbase.graph.Graph;
import org.graphbase.io.AtomicFile;
import org.graphbase.io.Source;
import org.graphbase.support.GraphBaseException;
import org.graphbase.support.Internal;
import org.graphbase.support.Progress;

/**
 * Reads and writes other graph formats, and tells what could not be carried over.
 *
 * <pre>{@code
 * Imported roads = Exchange.read(Path.of("roads.csv"), GraphFormat.CSV, ImportOptions.DEFAULT);
 * List<String> lost = Exchange.write(roads.graph(), GraphFormat.DOT, Path.of("roads.dot"));
 * }</pre>
 */
public final class Exchange {
  private Exchange() {}

  /**
   * Reads a file.
   *
   * @throws GraphBaseException with the line and the cause, if the file is at fault
   */
  public static Imported read(Path file, GraphFormat format, ImportOptions options)
      throws IOException {
    ImportOptions named =
        options.id == null ? options.withFileName(String.valueOf(file.getFileName())) : options;
    return read(Source.of(file).bytes(), format, named, Progress.NONE);
  }

  /** Reads the content of a file, like {@link #read(Path, GraphFormat, ImportOptions)}. */
  public static Imported read(
      byte[] content, GraphFormat format, ImportOptions options, Progress progress) {
    Notes notes = new Notes();
    String text = InputText.text(content, format.title(), options.encoding, notes);
    ImportBuilder builder =
        new ImportBuilder(
            options.id == null ? "imported" : options.id, options.unicode, notes, progress);
    switch (format) {
      case GRAPHML -> GraphMlReader.read(text, builder);
      case DOT -> DotReader.read(text, builder);
      case GML -> GmlReader.read(text, builder);
      case GRAPH6, SPARSE6 -> Graph6Reader.read(text, builder);
      case DIMACS -> DimacsReader.read(text, builder);
      case CSV, TSV, EDGES ->
          EdgeListReader.read(text, dialect(format), options.header, options.directed, builder);
    }
    if (!format.isEdgeList() && (options.directed || options.header != null)) {
      notes.add(
          "Ignored the options for edge lists: a " + format.title() + " file has no use for them.");
    }
    return new Imported(builder.build(), notes.sentences());
  }

  /**
   * Writes a file. If that fails, an existing file is left as it was.
   *
   * @return a sentence for each kind of thing that was dropped or changed
   * @throws GraphBaseException if the arc lists are unsound, or the format cannot hold the graph
   */
  public static List<String> write(Graph graph, GraphFormat format, Path file) throws IOException {
    List<String> notes = new ArrayList<>();
    AtomicFile.write(file, out -> notes.addAll(write(graph, format, out, Progress.NONE)));
    return notes;
  }

  /** Writes to a stream, like {@link #write(Graph, GraphFormat, Path)}, and leaves it open. */
  public static List<String> write(
      Graph graph, GraphFormat format, OutputStream out, Progress progress) throws IOException {
    Notes notes = new Notes();
    boolean keepsLengths = format != GraphFormat.GRAPH6 && format != GraphFormat.SPARSE6;
    ExportView view = new ExportView(graph, format.title(), keepsLengths, notes, progress);
    Writer text = new BufferedWriter(new OutputStreamWriter(out, UTF_8), 1 << 16);
    switch (format) {
      case GRAPHML -> GraphMlWriter.write(view, text);
      case DOT -> DotWriter.write(view, text);
      case GML -> GmlWriter.write(view, text);
      case GRAPH6, SPARSE6 -> Graph6Writer.write(view, format == GraphFormat.SPARSE6, text);
      case DIMACS -> DimacsWriter.write(view, text);
      case CSV, TSV, EDGES -> EdgeListWriter.write(view, dialect(format), text);
    }
    text.flush();
    if (!(graph.comments() + graph.trailer()).isBlank()) {
      notes.add("Dropped the comments of the .gb file.");
    }
    return notes.sentences();
  }

  /** Writes a file's graph to a stream, and also notes the loss of the text around it. */
  @Internal
  public static List<String> write(
      GraphFile file, GraphFormat format, OutputStream out, Progress progress) throws IOException {
    return write(file.whole(), format, out, progress);
  }

  private static Dialect dialect(GraphFormat edgeList) {
    return switch (edgeList) {
      case CSV -> Dialect.CSV;
      case TSV -> Dialect.TSV;
      default -> Dialect.PLAIN;
    };
  }
}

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
    String text = Decoding.text(content, format, options.encoding, notes);
    Draft draft = new Draft(options, notes, progress);
    switch (format) {
      case GRAPHML -> GraphMlReader.read(text, draft);
      case DOT -> DotReader.read(text, draft);
      case GML -> GmlReader.read(text, draft);
      case GRAPH6, SPARSE6 -> Graph6Reader.read(text, draft);
      case DIMACS -> DimacsReader.read(text, draft);
      case CSV, TSV, EDGES -> EdgeListReader.read(text, format, options, draft);
    }
    if (!format.isEdgeList() && (options.directed || options.header != null)) {
      notes.add(
          "Ignored the options for edge lists: a " + format.title() + " file has no use for them.");
    }
    return new Imported(draft.build(), notes.sentences());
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
    Outgoing outgoing = new Outgoing(graph, format, notes, progress);
    Writer text = new BufferedWriter(new OutputStreamWriter(out, UTF_8), 1 << 16);
    switch (format) {
      case GRAPHML -> GraphMlWriter.write(outgoing, text);
      case DOT -> DotWriter.write(outgoing, text);
      case GML -> GmlWriter.write(outgoing, text);
      case GRAPH6, SPARSE6 -> Graph6Writer.write(outgoing, text);
      case DIMACS -> DimacsWriter.write(outgoing, text);
      case CSV, TSV, EDGES -> EdgeListWriter.write(outgoing, text);
    }
    text.flush();
    return notes.sentences();
  }

  /** Writes a file's graph to a stream, and also notes the loss of the text around it. */
  @Internal
  public static List<String> write(
      GraphFile file, GraphFormat format, OutputStream out, Progress progress) throws IOException {
    List<String> notes = new ArrayList<>(write(file.graph(), format, out, progress));
    if (!(new String(file.comments(), UTF_8) + new String(file.trailer(), UTF_8)).isBlank()) {
      notes.add("Dropped the comments of the .gb file.");
    }
    return notes;
  }
}

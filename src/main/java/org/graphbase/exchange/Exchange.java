package org.graphbase.exchange;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedWriter;
import java.io.IOException;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.Writer;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import org.graphbase.exchange.common.ExportView;
import org.graphbase.exchange.common.Notes;
import org.graphbase.graph.Graph;
import org.graphbase.io.AtomicFile;
import org.graphbase.io.Gzip;
import org.graphbase.io.Source;
import org.graphbase.support.GraphBaseException;
import org.graphbase.support.Internal;
import org.graphbase.support.Progress;
import org.jspecify.annotations.Nullable;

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
    return read(Source.of(file).bytes(), format, named(file, options), Progress.NONE);
  }

  /**
   * Like {@link #read(Path, GraphFormat, ImportOptions)}, in the format that the file's name or
   * else its content tells.
   */
  public static Imported read(Path file, ImportOptions options) throws IOException {
    return read(
        Source.of(file).bytes(),
        GraphFormat.ofFile(file.toString()),
        named(file, options),
        Progress.NONE);
  }

  /**
   * Reads the content of a file, which may be compressed with gzip.
   *
   * @param format null to tell it by the content
   */
  public static Imported read(
      byte[] content, @Nullable GraphFormat format, ImportOptions options, Progress progress) {
    return new Import(content, format, options.settings, progress).first().imported();
  }

  /**
   * Like {@link #read(byte[], GraphFormat, ImportOptions, Progress)}; but of nauty's formats, it
   * reads each graph as it is asked for.
   */
  public static Iterator<Imported> readAll(
      byte[] content, @Nullable GraphFormat format, ImportOptions options, Progress progress) {
    Iterator<GraphReading> all = readings(content, format, options, true, progress);
    return new Iterator<>() {
      @Override
      public boolean hasNext() {
        return all.hasNext();
      }

      @Override
      public Imported next() {
        return all.next().imported();
      }
    };
  }

  /** Reads the first graph of a file, or with {@code all} each one, and keeps the notes as data. */
  @Internal
  public static Iterator<GraphReading> readings(
      byte[] content,
      @Nullable GraphFormat format,
      ImportOptions options,
      boolean all,
      Progress progress) {
    Import file = new Import(content, format, options.settings, progress);
    return all ? file.all() : List.of(file.first()).iterator();
  }

  private static ImportOptions named(Path file, ImportOptions options) {
    return options.settings.fileName == null
        ? options.withFileName(String.valueOf(file.getFileName()))
        : options;
  }

  /**
   * Writes a file, compressed if its name ends in ".gz". If that fails, an existing file is left as
   * it was.
   *
   * @return a sentence for each kind of thing that was dropped or changed
   * @throws GraphBaseException if the arc lists are unsound, or the format cannot hold the graph
   */
  public static List<String> write(Graph graph, GraphFormat format, Path file) throws IOException {
    List<String> notes = new ArrayList<>();
    AtomicFile.write(
        file,
        Gzip.forName(
            file.toString(), out -> notes.addAll(write(graph, format, out, Progress.NONE))));
    return notes;
  }

  /** Writes to a stream, like {@link #write(Graph, GraphFormat, Path)}, and leaves it open. */
  public static List<String> write(
      Graph graph, GraphFormat format, OutputStream out, Progress progress) throws IOException {
    return write(graph, format, ExportOptions.DEFAULT, out, progress);
  }

  /** Like {@link #write(Graph, GraphFormat, OutputStream, Progress)}, with options. */
  public static List<String> write(
      Graph graph, GraphFormat format, ExportOptions options, OutputStream out, Progress progress)
      throws IOException {
    if (options.vertexTable != null && !format.isEdgeList()) {
      throw new GraphBaseException("A table of vertices goes only with an edge list.");
    }
    Notes notes = new Notes();
    boolean keepsLengths = !format.hasGraphPerLine();
    ExportView view =
        new ExportView(graph, format.title(), keepsLengths, options.fields, notes, progress);
    Writer text = new BufferedWriter(new OutputStreamWriter(out, UTF_8), 1 << 16);
    format.codec.printer().write(view, text, options);
    text.flush();
    if (!(graph.comments() + graph.trailer()).isBlank()) {
      notes.add("Dropped the comments of the .gb file.");
    }
    return notes.sentences();
  }
}

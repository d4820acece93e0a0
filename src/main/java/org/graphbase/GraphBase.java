package org.graphbase;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Path;
import java.util.List;
import org.graphbase.document.GraphInput;
import org.graphbase.format.GraphFile;
import org.graphbase.format.GraphWriter;
import org.graphbase.graph.Graph;
import org.graphbase.io.AtomicFile;
import org.graphbase.io.Gzip;
import org.graphbase.io.Source;
import org.graphbase.support.GraphBaseException;

/** Restores and saves .gb files, exactly as the C library does. */
public final class GraphBase {
  private GraphBase() {}

  /**
   * Reads a file, like {@code restore_graph}, and unpacks it if it is compressed with gzip. The
   * graph keeps the comments before the header and the text after the checksum line, and {@code
   * save} writes them again.
   *
   * @throws GraphBaseException if the file has an error or a wrong checksum. The message gives the
   *     line and the cause of the first.
   */
  public static Graph restore(Path file) throws IOException {
    return new GraphInput(Source.of(file)).restore().whole();
  }

  /** Reads a stream to its end, like {@link #restore(Path)}, and leaves it open. */
  public static Graph restore(InputStream in) throws IOException {
    return new GraphInput(Source.of(in)).restore().whole();
  }

  /**
   * Writes a file, like {@code save_graph}, compressed if its name ends in ".gz". If that fails, an
   * existing file is left as it was.
   *
   * @return a sentence for each of the first few strings that were too long and had to be cut;
   *     empty if the file holds the whole graph
   */
  public static List<String> save(Graph graph, Path file) throws IOException {
    AtomicFile.write(
        file, Gzip.forName(file.toString(), out -> GraphWriter.write(GraphFile.of(graph), out)));
    return GraphWriter.cuts(graph);
  }

  /** Writes to a stream, like {@link #save(Graph, Path)}, and leaves it open. */
  public static List<String> save(Graph graph, OutputStream out) throws IOException {
    GraphWriter.write(GraphFile.of(graph), out);
    return GraphWriter.cuts(graph);
  }
}

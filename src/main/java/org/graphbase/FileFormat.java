package org.graphbase;

import java.io.IOException;
import java.io.OutputStream;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.regex.Pattern;
import org.graphbase.exchange.Exchange;
import org.graphbase.exchange.ExportOptions;
import org.graphbase.exchange.GraphFormat;
import org.graphbase.format.GraphWriter;
import org.graphbase.format.WatchedGraphWriter;
import org.graphbase.graph.Graph;
import org.graphbase.io.Gzip;
import org.graphbase.support.GraphBaseException;
import org.graphbase.support.Internal;
import org.graphbase.support.Progress;
import org.graphbase.support.internal.Words;
import org.jspecify.annotations.Nullable;

/**
 * The format of a graph file, as its name or an option tells it.
 *
 * @param exchange the format, or null for .gb
 */
@Internal
public record FileFormat(@Nullable GraphFormat exchange) {
  public static final FileFormat GB = new FileFormat(null);

  /** The formats, for a message. */
  public static final String ALL =
      "gb, graphml, gexf, gml, json, dot or gv, net, dimacs, mtx, matrix, adjlist, g6, s6, d6, and the edge lists csv, tsv and edges";

  private static final Pattern PICTURE = Pattern.compile("(?i)\\.(svg|tex|tikz|png|pdf)$");

  /** The format that a file's name ends in, before any ".gz"; or null. */
  public static @Nullable FileFormat ofFile(String name) {
    GraphFormat exchange = GraphFormat.ofFile(name);
    return exchange != null
        ? new FileFormat(exchange)
        : Gzip.plainName(name).toLowerCase(Locale.ROOT).endsWith(".gb") ? GB : null;
  }

  /** The format that a user gave by an extension, such as "dot". */
  public static FileFormat named(String extension) {
    FileFormat format = ofFile("." + extension);
    if (format == null) {
      throw new GraphBaseException(
          Words.shown(extension) + " is not a format. The formats are " + ALL + ".");
    }
    return format;
  }

  /**
   * The format in which a graph is written to a file: .gb unless its name tells another. A
   * picture's name is refused.
   */
  public static FileFormat forWriting(String name) {
    if (PICTURE.matcher(Gzip.plainName(name)).find()) {
      throw new GraphBaseException(
          Words.printable(name) + " is the name of a picture, and no graph file.");
    }
    return Objects.requireNonNullElse(ofFile(name), GB);
  }

  /**
   * Writes a graph, compressed if the file's name ends in ".gz".
   *
   * @return a sentence for each kind of thing that was dropped or changed
   */
  public List<String> write(
      Graph graph, String name, ExportOptions options, OutputStream out, Progress progress)
      throws IOException {
    List<String> notes = new ArrayList<>();
    Gzip.forName(
            name,
            plain -> {
              if (exchange == null) {
                WatchedGraphWriter.write(graph, plain, progress);
                notes.addAll(cuts(graph));
              } else {
                notes.addAll(Exchange.write(graph, exchange, options, plain, progress));
              }
            })
        .writeTo(out);
    return notes;
  }

  /** A sentence for each of the first few strings that are too long for a .gb file. */
  public static List<String> cuts(Graph graph) {
    return GraphWriter.cuts(graph);
  }
}

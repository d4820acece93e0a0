package org.graphbase.exchange;

import java.util.List;
import java.util.Locale;
import org.graphbase.exchange.dimacs.DimacsReader;
import org.graphbase.exchange.dimacs.DimacsWriter;
import org.graphbase.exchange.dot.DotReader;
import org.graphbase.exchange.dot.DotWriter;
import org.graphbase.exchange.gexf.GexfReader;
import org.graphbase.exchange.gexf.GexfWriter;
import org.graphbase.exchange.gml.GmlReader;
import org.graphbase.exchange.gml.GmlWriter;
import org.graphbase.exchange.graph6.Graph6Writer;
import org.graphbase.exchange.graphml.GraphMlReader;
import org.graphbase.exchange.graphml.GraphMlWriter;
import org.graphbase.exchange.json.NodeLinkReader;
import org.graphbase.exchange.json.NodeLinkWriter;
import org.graphbase.exchange.matrix.MarketReader;
import org.graphbase.exchange.matrix.MarketWriter;
import org.graphbase.exchange.pajek.PajekReader;
import org.graphbase.exchange.pajek.PajekWriter;
import org.graphbase.exchange.table.Dialect;
import org.graphbase.io.Gzip;
import org.jspecify.annotations.Nullable;

/** The formats that {@link Exchange} reads and writes. */
@SuppressWarnings("ImmutableEnumChecker") // A codec holds only functions.
public enum GraphFormat {
  GRAPHML(
      "GraphML",
      "graphml",
      Codec.xml(
          start -> start.contains("graphml") && !start.contains("<gexf"),
          GraphMlReader::read,
          GraphMlWriter::write)),
  DOT(
      "DOT",
      "dot gv",
      Codec.text(
          Codec.opening("(strict\\s+)?(di)?graph\\b[^{\\[\\n]*\\s*\\{"),
          DotReader::read,
          DotWriter::write)),
  GML(
      "GML",
      "gml",
      Codec.text(
          Codec.opening("((creator|version)\\s.*\\s*){0,2}graph\\s*\\["),
          GmlReader::read,
          GmlWriter::write)),
  GRAPH6("graph6", "g6 graph6", Codec.nauty((view, out) -> Graph6Writer.write(view, false, out))),
  SPARSE6("sparse6", "s6 sparse6", Codec.nauty((view, out) -> Graph6Writer.write(view, true, out))),
  DIMACS(
      "DIMACS",
      "dimacs col clq gr",
      Codec.text(
          Codec.opening("p\\s+[a-z]+\\s+\\d+\\s+\\d|33D32945 |section (graph|comment)\\s*\\n"),
          DimacsReader::read,
          DimacsWriter::write)),
  CSV("CSV edge list", "csv", Codec.edgeList(Dialect.CSV)),
  TSV("TSV edge list", "tsv", Codec.edgeList(Dialect.TSV)),
  EDGES("plain edge list", "edges edgelist", Codec.edgeList(Dialect.PLAIN)),
  DIGRAPH6("digraph6", "d6 digraph6", Codec.nauty(Graph6Writer::writeDirected)),
  MATRIX("adjacency matrix", "matrix", Codec.matrix()),
  ADJACENCY_LIST("adjacency list", "adjlist", Codec.adjacencyList()),
  MATRIX_MARKET(
      "Matrix Market",
      "mtx",
      Codec.text(
          sample ->
              sample.start().startsWith("%%MatrixMarket")
                  || sample.start().startsWith("%MatrixMarket"),
          MarketReader::read,
          MarketWriter::write)),
  PAJEK(
      "Pajek",
      "net paj",
      Codec.text(
          Codec.opening("\\*(vertices\\s+\\d|network\\s)"), PajekReader::read, PajekWriter::write)),
  JSON(
      "node-link JSON",
      "json",
      Codec.text(Codec.opening("\\{\\s*\""), NodeLinkReader::read, NodeLinkWriter::write)),
  GEXF(
      "GEXF",
      "gexf",
      Codec.xml(start -> start.contains("<gexf"), GexfReader::read, GexfWriter::write));

  final Codec codec;
  private final String title;
  private final String extensions;

  GraphFormat(String title, String extensions, Codec codec) {
    this.title = title;
    this.extensions = extensions;
    this.codec = codec;
  }

  /** The format that has an extension, given in any case and without its dot; or null. */
  public static @Nullable GraphFormat named(String extension) {
    for (GraphFormat format : values()) {
      if (format.extensions().contains(extension.toLowerCase(Locale.ROOT))) {
        return format;
      }
    }
    return null;
  }

  /** The format that a file's name ends in, before any ".gz"; or null. */
  public static @Nullable GraphFormat ofFile(String fileName) {
    String name = Gzip.plainName(fileName);
    int dot = name.lastIndexOf('.');
    return dot < 0 ? null : named(name.substring(dot + 1));
  }

  /** The usual extension, which also names the format in commands. */
  public String id() {
    return extensions().get(0);
  }

  /** The name in running text. */
  public String title() {
    return title;
  }

  /** The extensions, without their dots. */
  public List<String> extensions() {
    return List.of(extensions.split(" "));
  }

  /** Whether a file is a table of edges, which need not say whether they are directed. */
  public boolean isEdgeList() {
    return this == CSV || this == TSV || this == EDGES;
  }

  /** Whether this is one of nauty's formats, in which each line is a graph. */
  public boolean hasGraphPerLine() {
    return this == GRAPH6 || this == SPARSE6 || this == DIGRAPH6;
  }
}

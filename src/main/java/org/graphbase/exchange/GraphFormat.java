package org.graphbase.exchange;

import java.util.List;
import java.util.Locale;
import org.graphbase.io.Gzip;
import org.jspecify.annotations.Nullable;

/** The formats that {@link Exchange} reads and writes. */
public enum GraphFormat {
  GRAPHML("GraphML", "graphml"),
  DOT("DOT", "dot", "gv"),
  GML("GML", "gml"),
  GRAPH6("graph6", "g6", "graph6"),
  SPARSE6("sparse6", "s6", "sparse6"),
  DIMACS("DIMACS", "dimacs", "col", "clq", "gr"),
  CSV("CSV edge list", "csv"),
  TSV("TSV edge list", "tsv"),
  EDGES("plain edge list", "edges", "edgelist"),
  DIGRAPH6("digraph6", "d6", "digraph6"),
  MATRIX("adjacency matrix", "matrix"),
  ADJACENCY_LIST("adjacency list", "adjlist"),
  MATRIX_MARKET("Matrix Market", "mtx"),
  PAJEK("Pajek", "net", "paj"),
  JSON("node-link JSON", "json"),
  GEXF("GEXF", "gexf");

  private final String title;
  private final String extensions;

  GraphFormat(String title, String... extensions) {
    this.title = title;
    this.extensions = String.join(" ", extensions);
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

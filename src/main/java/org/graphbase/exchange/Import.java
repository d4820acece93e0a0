package org.graphbase.exchange;

import java.util.Iterator;
import java.util.List;
import java.util.NoSuchElementException;
import org.graphbase.exchange.adjlist.AdjacencyListReader;
import org.graphbase.exchange.builder.ImportBuilder;
import org.graphbase.exchange.common.ImportSettings;
import org.graphbase.exchange.common.InputText;
import org.graphbase.exchange.common.Notes;
import org.graphbase.exchange.dimacs.DimacsReader;
import org.graphbase.exchange.dot.DotReader;
import org.graphbase.exchange.edgelist.EdgeListReader;
import org.graphbase.exchange.gexf.GexfReader;
import org.graphbase.exchange.gml.GmlReader;
import org.graphbase.exchange.graph6.Graph6Reader;
import org.graphbase.exchange.graphml.GraphMlReader;
import org.graphbase.exchange.json.NodeLinkReader;
import org.graphbase.exchange.matrix.MarketReader;
import org.graphbase.exchange.matrix.MatrixReader;
import org.graphbase.exchange.pajek.PajekReader;
import org.graphbase.exchange.table.Dialect;
import org.graphbase.exchange.table.Table;
import org.graphbase.exchange.xml.PlainXml;
import org.graphbase.exchange.xml.XmlInput;
import org.graphbase.graph.Graph;
import org.graphbase.io.Gzip;
import org.graphbase.support.GraphBaseException;
import org.graphbase.support.Progress;
import org.graphbase.support.internal.Lazy;
import org.jspecify.annotations.Nullable;

/** The reading of one file: settles its format, and hands it to that format's reader. */
final class Import {
  private final ImportSettings settings;
  private final Progress progress;
  private final Notes decoding = new Notes();
  private final byte[] content;
  private final Lazy<String> text;
  private final GraphFormat format;
  private final boolean guessed;

  Import(byte[] content, @Nullable GraphFormat given, ImportSettings settings, Progress progress) {
    this.settings = settings;
    this.progress = progress;
    this.content = content;
    text = new Lazy<>(() -> InputText.text(content, settings.encoding, decoding));
    guessed = given == null;
    format = given != null && isXml(given) ? given : FormatGuess.of(text.get(), given);
  }

  private static boolean isXml(GraphFormat format) {
    return format == GraphFormat.GRAPHML || format == GraphFormat.GEXF;
  }

  static Dialect dialect(GraphFormat table) {
    return switch (table) {
      case CSV, MATRIX -> Dialect.CSV;
      case TSV -> Dialect.TSV;
      default -> Dialect.PLAIN;
    };
  }

  Imported first() {
    if (isXml(format) && settings.encoding == null) {
      byte[] file = Gzip.unpacked(content);
      InputText.requireRoom(file);
      try {
        return first(file.length, XmlInput.ofBytes(file));
      } catch (PlainXml.Unusual unusual) {
        // The file is decoded, and goes to the full parser.
      }
    }
    return first(text.get().length(), XmlInput.ofText(text.get()));
  }

  /**
   * Reads the first graph.
   *
   * @param xml the document, should the format be one of XML's
   */
  private Imported first(int size, XmlInput xml) {
    Notes notes = new Notes();
    decoding.sentences().forEach(notes::add);
    ImportBuilder builder = new ImportBuilder(settings, size, notes, progress);
    return finish(builder, read(builder, xml));
  }

  Iterator<Imported> all() {
    if (!format.hasGraphPerLine()) {
      return List.of(first()).iterator();
    }
    Graph6Reader lines = new Graph6Reader(text.get());
    return new Iterator<>() {
      @Override
      public boolean hasNext() {
        return lines.hasNext();
      }

      @Override
      public Imported next() {
        if (!hasNext()) {
          throw new NoSuchElementException();
        }
        ImportBuilder builder =
            new ImportBuilder(settings, text.get().length(), new Notes(), Progress.NONE);
        return finish(builder, lines.next(builder));
      }
    };
  }

  /** Fills the builder, and returns what the file proved to be. */
  private String read(ImportBuilder builder, XmlInput xml) {
    boolean isList = format.isEdgeList() || format == GraphFormat.ADJACENCY_LIST;
    if (settings.vertexTable != null && !isList) {
      throw new GraphBaseException(
          "A table of vertices goes only with an edge list or an adjacency list.");
    } else if (settings.header != null && !format.isEdgeList() && format != GraphFormat.MATRIX) {
      builder.notes.add(
          "Ignored the option about a header: a " + format.title() + " file has no use for it.");
    }
    switch (format) {
      case GRAPHML -> GraphMlReader.read(xml, builder);
      case DOT -> DotReader.read(text.get(), builder);
      case GML -> GmlReader.read(text.get(), builder);
      case DIMACS -> DimacsReader.read(text.get(), builder);
      case MATRIX_MARKET -> MarketReader.read(text.get(), builder);
      case PAJEK -> PajekReader.read(text.get(), builder);
      case JSON -> NodeLinkReader.read(text.get(), builder);
      case GEXF -> GexfReader.read(xml, builder);
      case GRAPH6, SPARSE6, DIGRAPH6 -> {
        return Graph6Reader.readFirst(text.get(), builder);
      }
      case ADJACENCY_LIST -> {
        AdjacencyListReader.read(text.get(), builder);
        return "an adjacency list";
      }
      case CSV, TSV, EDGES, MATRIX -> {
        return readTable(builder);
      }
    }
    return format.title();
  }

  private String readTable(ImportBuilder builder) {
    Table table = new Table(text.get(), dialect(format));
    if (format == GraphFormat.MATRIX
        || MatrixReader.recognizes(table, guessed || format != GraphFormat.EDGES, builder)) {
      MatrixReader.read(table, builder);
      return "an adjacency matrix";
    }
    EdgeListReader.read(table, guessed, builder);
    return "an edge list";
  }

  private static Imported finish(ImportBuilder builder, String kind) {
    Graph graph = builder.build();
    return new Imported(
        graph,
        builder.notes.sentences(),
        "Read " + kind + ": " + builder.summary(),
        builder.fieldNames().spelt());
  }
}

package org.graphbase.exchange;

import java.util.Iterator;
import java.util.List;
import java.util.NoSuchElementException;
import org.graphbase.exchange.builder.ImportBuilder;
import org.graphbase.exchange.common.ImportSettings;
import org.graphbase.exchange.common.InputText;
import org.graphbase.exchange.common.Notes;
import org.graphbase.exchange.graph6.Graph6Reader;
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
  /**
   * What a reader may read. XML is often read from the bytes, so the text is decoded on demand.
   *
   * @param guessed whether the format was told by the content alone
   */
  record Content(Lazy<String> decoded, XmlInput xml, boolean guessed) {
    String text() {
      return decoded.get();
    }
  }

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

  GraphReading first() {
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
  private GraphReading first(int size, XmlInput xml) {
    Notes notes = new Notes();
    decoding.all().forEach(notes::add);
    ImportBuilder builder = new ImportBuilder(settings, size, notes, progress);
    return finish(builder, read(builder, xml));
  }

  Iterator<GraphReading> all() {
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
      public GraphReading next() {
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
    String kind = format.codec.reader().read(new Content(text, xml, guessed), builder);
    return kind == null ? format.title() : kind;
  }

  private static GraphReading finish(ImportBuilder builder, String kind) {
    Graph graph = builder.build();
    return new GraphReading(
        graph,
        builder.notes.all(),
        builder.summary().after("Read " + kind + ": "),
        builder.fieldNames().spelt());
  }
}

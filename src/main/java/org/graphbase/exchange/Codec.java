package org.graphbase.exchange;

import java.io.IOException;
import java.io.Writer;
import java.util.function.BiConsumer;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import org.graphbase.exchange.adjlist.AdjacencyListReader;
import org.graphbase.exchange.adjlist.AdjacencyListWriter;
import org.graphbase.exchange.builder.ImportBuilder;
import org.graphbase.exchange.common.ExportView;
import org.graphbase.exchange.edgelist.EdgeListReader;
import org.graphbase.exchange.edgelist.EdgeListWriter;
import org.graphbase.exchange.graph6.Graph6Reader;
import org.graphbase.exchange.matrix.MatrixReader;
import org.graphbase.exchange.matrix.MatrixWriter;
import org.graphbase.exchange.table.Dialect;
import org.graphbase.exchange.table.Table;
import org.graphbase.exchange.xml.XmlInput;
import org.jspecify.annotations.Nullable;

/**
 * How one format is told, read and written. Each {@link GraphFormat} has one.
 *
 * @param recognizer whether a file of unknown format is in this one
 */
record Codec(Predicate<FormatGuess.Sample> recognizer, Codec.Reader reader, Codec.Printer printer) {
  /** Fills a builder. */
  interface Reader {
    /** Returns what the file proved to be, or null if the format's title says that. */
    @Nullable String read(Import.Content content, ImportBuilder builder);
  }

  /** Writes a graph. */
  interface Printer {
    void write(ExportView view, Writer out, ExportOptions options) throws IOException;
  }

  /** Writes a graph in a format that has no options. */
  interface PlainPrinter {
    void write(ExportView view, Writer out) throws IOException;
  }

  /** For a format that only a file's name or an option can tell. */
  static final Predicate<FormatGuess.Sample> BY_NAME = sample -> false;

  /** Tells a format by how a file begins after any comments, in either case. */
  static Predicate<FormatGuess.Sample> opening(String regex) {
    Pattern pattern = Pattern.compile(regex, Pattern.CASE_INSENSITIVE);
    return sample -> pattern.matcher(sample.body()).lookingAt();
  }

  static Codec text(
      Predicate<FormatGuess.Sample> recognizer,
      BiConsumer<String, ImportBuilder> reader,
      PlainPrinter printer) {
    return of(
        recognizer,
        (content, builder) -> {
          reader.accept(content.text(), builder);
          return null;
        },
        printer);
  }

  static Codec xml(
      Predicate<String> marked, BiConsumer<XmlInput, ImportBuilder> reader, PlainPrinter printer) {
    return of(
        sample -> sample.isXml() && marked.test(sample.start()),
        (content, builder) -> {
          reader.accept(content.xml(), builder);
          return null;
        },
        printer);
  }

  /** One of nauty's formats. A single reader takes all three, since each line tells its own. */
  static Codec nauty(PlainPrinter printer) {
    return of(
        sample -> Graph6Reader.recognizes(sample.text()),
        (content, builder) -> Graph6Reader.readFirst(content.text(), builder),
        printer);
  }

  /** A table of edges, which may prove to be an adjacency matrix. */
  static Codec edgeList(Dialect dialect) {
    return new Codec(
        BY_NAME,
        (content, builder) -> {
          Table table = new Table(content.text(), dialect);
          if (MatrixReader.recognizes(
              table, content.guessed() || dialect != Dialect.PLAIN, builder)) {
            return matrix(table, builder);
          }
          EdgeListReader.read(table, content.guessed(), builder);
          return "an edge list";
        },
        (view, out, options) -> EdgeListWriter.write(view, dialect, out, options.vertexTable));
  }

  static Codec matrix() {
    return of(
        BY_NAME,
        (content, builder) -> matrix(new Table(content.text(), Dialect.CSV), builder),
        MatrixWriter::write);
  }

  private static String matrix(Table table, ImportBuilder builder) {
    MatrixReader.read(table, builder);
    return "an adjacency matrix";
  }

  static Codec adjacencyList() {
    return of(
        BY_NAME,
        (content, builder) -> {
          AdjacencyListReader.read(content.text(), builder);
          return "an adjacency list";
        },
        AdjacencyListWriter::write);
  }

  private static Codec of(
      Predicate<FormatGuess.Sample> recognizer, Reader reader, PlainPrinter printer) {
    return new Codec(recognizer, reader, (view, out, options) -> printer.write(view, out));
  }
}

package org.graphbase;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.graphbase.document.Document;
import org.graphbase.graph.Graph;
import org.graphbase.io.AtomicFile;
import org.graphbase.io.Gzip;
import org.graphbase.io.Source;
import org.graphbase.support.Internal;
import org.graphbase.text.Problem;
import org.jspecify.annotations.Nullable;

/**
 * The text of a .gb file, right or wrong, to be checked and repaired. It never changes.
 *
 * <pre>{@code
 * GraphText text = GraphText.read(Path.of("edited.gb"));
 * text.check().forEach(System.out::println);
 * Graph graph = text.fix().text().restore();
 * }</pre>
 */
public final class GraphText {
  /** How much a finding matters. Only an error keeps a graph from being restored. */
  public enum Level {
    ERROR,
    WARNING,
    INFO
  }

  /**
   * A problem with its place.
   *
   * @param line counted from 1
   * @param column counted in characters from 1
   * @param code the stable name of this kind of problem, such as "vertex-range"
   */
  public record Finding(int line, int column, Level level, String code, String message) {
    static Finding of(Problem problem, int column) {
      return new Finding(
          problem.line() + 1,
          column,
          Level.valueOf(problem.severity().name()),
          problem.code(),
          problem.message());
    }
  }

  /**
   * The outcome of a repair.
   *
   * @param changes a sentence for each change; past the first thousand, for each kind of change
   */
  public record Repaired(GraphText text, List<String> changes) {}

  final Document document;

  GraphText(Document document) {
    this.document = document;
  }

  public static GraphText of(String text) {
    return new GraphText(Document.of(text));
  }

  /** Reads a file in any encoding, which may be compressed with gzip. */
  public static GraphText read(Path file) throws IOException {
    try (InputStream in = Source.of(file).unpacked().open()) {
      return new GraphText(Document.read(in));
    }
  }

  /** The problems in the order of the text: all of them, or the first thousand and their total. */
  public List<Finding> check() {
    return document.report().problems().stream().map(this::finding).toList();
  }

  /** Whether any problem is an error, a wrong checksum included. */
  public boolean hasErrors() {
    return document.localReport().errors() > 0;
  }

  /**
   * Undoes evident damage if the original can be proved. Otherwise applies every safe fix, and then
   * writes the checksum if the graph is sound. The result may still have errors.
   */
  public Repaired fix() {
    return RepairReport.fix(() -> this, false).inSentences();
  }

  /** Like {@link #fix()}, but takes the records as meant, and seals even unsound lists. */
  public Repaired forceFix() {
    return RepairReport.fix(() -> this, true).inSentences();
  }

  /** The text that the checksum was written for, if that can be proved. */
  public Optional<Repaired> recover() {
    return RepairReport.recover(this, 0).map(RepairReport::inSentences);
  }

  /**
   * The graph.
   *
   * @throws org.graphbase.support.GraphBaseException if the text has an error or a wrong checksum
   */
  public Graph restore() {
    document.requireNoErrors();
    return document.restore().graph();
  }

  /**
   * Writes the text, compressed if the name ends in ".gz". If that fails, an existing file is left
   * as it was.
   */
  public void write(Path file) throws IOException {
    AtomicFile.write(file, content(file.toString()));
  }

  /** The bytes for a file with some name. */
  @Internal
  public AtomicFile.Content content(String name) {
    return Gzip.forName(name, out -> document.text().stream().transferTo(out));
  }

  /** The text. A byte that is not UTF-8 is the lone surrogate U+DC00 plus that byte. */
  @Override
  public String toString() {
    return document.text().toString();
  }

  Finding finding(Problem problem) {
    return Finding.of(
        problem, problem.span().start().character(document.text().line(problem.line())));
  }

  /** Texts are equal if they have the same characters. */
  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof GraphText that && toString().equals(that.toString());
  }

  @Override
  public int hashCode() {
    return toString().hashCode();
  }
}

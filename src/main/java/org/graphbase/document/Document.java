package org.graphbase.document;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import org.graphbase.document.buffer.Text;
import org.graphbase.document.diagnostics.Checker;
import org.graphbase.document.diagnostics.Report;
import org.graphbase.document.edit.ChecksumEdits;
import org.graphbase.document.index.Entry;
import org.graphbase.document.index.Records;
import org.graphbase.document.index.Value;
import org.graphbase.document.syntax.Layout;
import org.graphbase.document.syntax.ValueKind;
import org.graphbase.format.GraphFile;
import org.graphbase.format.GraphReader;
import org.graphbase.graph.Field;
import org.graphbase.graph.RecordKind;
import org.graphbase.graph.links.ListAudit;
import org.graphbase.io.Encoding;
import org.graphbase.support.Lazy;
import org.graphbase.text.Edit;
import org.graphbase.text.Problem;
import org.graphbase.text.Utf8;

/**
 * One version of a .gb file's text, and all that can be said about it. It never changes, so any
 * thread may work on it while the user types on. Each result is worked out when first asked for.
 */
public final class Document {

  private final Text text;
  private final Encoding encoding;
  private final Lazy<Layout> layout = new Lazy<>(() -> new Layout(text()));
  private final Lazy<Records> records = new Lazy<>(() -> new Records(text(), layout()));
  private final Lazy<Checker> checker = new Lazy<>(() -> new Checker(this));
  private final Lazy<Report> localReport = new Lazy<>(() -> checker.get().report(false));
  private final Lazy<Report> report = new Lazy<>(() -> checker.get().report(true));
  private final Lazy<ListAudit> audit = new Lazy<>(this::auditLists);

  Document(Text text, Encoding encoding) {
    this.text = text;
    this.encoding = encoding;
  }

  /** The document for a file's bytes, in any encoding. */
  public static Document of(byte[] file) {
    Encoding encoding = Encoding.of(file);
    byte[] plain = encoding.toPlain(file);
    return new Document(Text.of(plain, plain.length, Text.CHUNK_SIZE), encoding);
  }

  /** The document for the text in an editor. */
  public static Document of(String text) {
    byte[] bytes = Utf8.encode(text);
    return inEditor(bytes, bytes.length);
  }

  /** The same, for text that is the first so many bytes of an array, in UTF-8. */
  public static Document inEditor(byte[] text, int length) {
    return new Document(Text.of(text, length, Text.CHUNK_SIZE), Encoding.PLAIN);
  }

  /** The next version, which is plain text whatever the file was. */
  public Document edited(List<Edit> edits) {
    return new Document(text.edited(edits), Encoding.PLAIN);
  }

  public Text text() {
    return text;
  }

  public Layout layout() {
    return layout.get();
  }

  public Records records() {
    return records.get();
  }

  /** All problems. */
  public Report report() {
    return report.get();
  }

  /** All problems but the warnings that take a walk through the whole graph to find. */
  public Report localReport() {
    return localReport.get();
  }

  /**
   * Hands over every problem of {@link #localReport}, listed or not, until the consumer has had
   * enough; a few more may follow that.
   */
  public void forEachProblem(Consumer<Problem> consumer, BooleanSupplier satisfied) {
    checker.get().forEach(consumer, satisfied);
  }

  /** The outcome of following every arc list. */
  public ListAudit audit() {
    return audit.get();
  }

  /** The number that the checksum line should have. */
  public long checksum() {
    return text.checksum(startsWithMark() ? 1 : 0, layout().sections().arcEnd());
  }

  /** The value of n or m in the graph record, or -1 if it has none. */
  public long size(Field field) {
    Entry graph = records().get(RecordKind.GRAPH, 0);
    Value value = graph == null ? null : graph.value(field);
    return value == null || value.kind() == ValueKind.MALFORMED ? -1 : value.number();
  }

  /**
   * Restores the graph, whatever the checksum says.
   *
   * @throws InvalidFileException naming the first other error
   */
  public GraphFile restore() {
    requireRestorable();
    Text whole =
        layout().checksum() != null ? text : text.edited(List.of(ChecksumEdits.writing(this, -1)));
    try {
      return GraphReader.read(whole.stream(), whole.size()).file();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** Throws an {@link InvalidFileException} if there is any error but in the checksum. */
  public void requireRestorable() {
    Problem obstacle = localReport().firstObstacle();
    if (obstacle != null) {
      throw new InvalidFileException(this, obstacle);
    }
  }

  public Encoding encoding() {
    return encoding;
  }

  public boolean startsWithMark() {
    return Encoding.of(text.chunks[0].bytes) == Encoding.MARKED_UTF8;
  }

  private ListAudit auditLists() {
    return new ListAudit(records().flattened(), size(Field.N), Report.MAX_LISTED);
  }
}

package org.graphbase.document;

import java.io.IOException;
import java.io.InputStream;
import java.io.PushbackInputStream;
import java.io.UncheckedIOException;
import java.util.Arrays;
import java.util.List;
import org.graphbase.document.buffer.Text;
import org.graphbase.document.check.CheckedText;
import org.graphbase.document.check.Report;
import org.graphbase.document.diagnostics.WrongChecksum;
import org.graphbase.document.edit.ChecksumEdits;
import org.graphbase.document.recovery.Recovery;
import org.graphbase.format.GraphFile;
import org.graphbase.format.GraphReader;
import org.graphbase.graph.RecordKind;
import org.graphbase.graph.UtilTypes;
import org.graphbase.io.Encoding;
import org.graphbase.support.internal.Lazy;
import org.graphbase.text.Edit;
import org.graphbase.text.Problem;
import org.graphbase.text.Utf8;
import org.jspecify.annotations.Nullable;

/**
 * One version of a .gb file's text, and all that can be said about it. It never changes, so any
 * thread may work on it while the user types on. Each result is worked out when first asked for.
 */
public final class Document extends CheckedText {
  /** Above this size, a report looks for the changed line only if no other problem shows it. */
  private static final int ALWAYS_SEARCHED_BYTES = 100_000;

  private final Lazy<Recovery> recovery = new Lazy<>(() -> Recovery.of(this));
  private final Lazy<Report> report = new Lazy<>(this::locateChange);

  Document(Text text, Encoding encoding) {
    super(text, encoding);
  }

  private Document(Document earlier, List<Edit> edits) {
    super(earlier, edits);
  }

  private Document(Document same, UtilTypes earlierTypes) {
    super(same, earlierTypes);
  }

  /** The document for a file's bytes, in any encoding. */
  public static Document of(byte[] file) {
    Encoding encoding = Encoding.of(file);
    byte[] plain = encoding.toPlain(file);
    return new Document(Text.of(plain, plain.length, Text.CHUNK_SIZE), encoding);
  }

  /** The same for a stream, which is read to its end. Plain text is never in memory twice. */
  public static Document read(InputStream in) throws IOException {
    PushbackInputStream stream = new PushbackInputStream(in, Encoding.TELLING_BYTES);
    return Encoding.peek(stream) == Encoding.PLAIN
        ? new Document(Text.read(stream), Encoding.PLAIN)
        : of(stream.readAllBytes());
  }

  /** The document for the text in an editor. */
  public static Document of(String text) {
    byte[] bytes = Utf8.encode(text);
    return inEditor(bytes, bytes.length);
  }

  /** The same, for text in UTF-8 that fills the first {@code length} bytes of an array. */
  public static Document inEditor(byte[] text, int length) {
    return new Document(Text.of(text, length, Text.CHUNK_SIZE), Encoding.PLAIN);
  }

  @Override
  public Document edited(List<Edit> edits) {
    return new Document(this, edits);
  }

  /** The same text, whose fixes know the util_types that it had before its header went wrong. */
  public Document remembering(UtilTypes earlier) {
    return settledTypes() != null
            || (layout().parsedHeader() != null && earlier.equals(records().schema().declared()))
        ? this
        : new Document(this, earlier);
  }

  /**
   * The header's util_types if all records that can be made out agree with them, and otherwise
   * null.
   */
  public @Nullable UtilTypes settledTypes() {
    UtilTypes declared = layout().parsedHeader() == null ? null : records().schema().declared();
    return declared != null
            && Arrays.stream(RecordKind.values()).allMatch(kind -> records().fit(declared, kind))
        ? declared
        : null;
  }

  /** All problems. That of a stale checksum names the changed line, if that can be found. */
  public Report report() {
    return report.get();
  }

  /** The outcome of the search for the original: the file that the checksum was written for. */
  public Recovery recovery() {
    return recovery.get();
  }

  /**
   * Restores the graph, whatever the checksum says.
   *
   * @throws InvalidFileException naming the first other error
   */
  public GraphFile restore() {
    requireRestorable();
    Text whole =
        layout().checksum() != null
            ? text()
            : text().edited(List.of(ChecksumEdits.writing(this, -1)));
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

  /** The same, for any error. */
  public void requireNoErrors() {
    requireRestorable();
    Problem checksum = localReport().first(WrongChecksum.KIND);
    if (checksum != null) {
      throw new InvalidFileException(this, checksum);
    }
  }

  private Report locateChange() {
    Report plain = graphReport();
    Problem stale = plain.first(WrongChecksum.KIND);
    if (stale == null
        || (text().size() > ALWAYS_SEARCHED_BYTES
            && plain.problems().stream().anyMatch(this::showsPlace))) {
      return plain;
    }
    List<Integer> lines = recovery().changedLines(this);
    if (lines.isEmpty()) {
      return plain;
    }
    Problem located = WrongChecksum.located(stale, lines, recovery().original() != null);
    return new Report(
        plain.problems().stream()
            .map(problem -> problem.kind() == WrongChecksum.KIND ? located : problem)
            .toList(),
        plain.errors(),
        plain.restorable());
  }

  private boolean showsPlace(Problem problem) {
    return mayFollowFromAccident(problem) && problem.line() >= layout().sections().vertexStart();
  }
}

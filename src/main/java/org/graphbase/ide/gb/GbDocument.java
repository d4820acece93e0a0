package org.graphbase.ide.gb;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.zip.CRC32C;
import org.graphbase.document.Document;
import org.graphbase.document.GraphInput;
import org.graphbase.document.RecordAtCursor;
import org.graphbase.document.buffer.Text;
import org.graphbase.document.edit.ChecksumEdits;
import org.graphbase.document.edit.Difference;
import org.graphbase.document.index.Entry;
import org.graphbase.document.repair.Repair;
import org.graphbase.document.syntax.Header;
import org.graphbase.graph.Field;
import org.graphbase.graph.Graph;
import org.graphbase.graph.RecordKind;
import org.graphbase.ide.Cancellation;
import org.graphbase.ide.structure.Renaming;
import org.graphbase.ide.structure.Resaving;
import org.graphbase.ide.structure.Restructuring;
import org.graphbase.io.AtomicFile;
import org.graphbase.io.Encoding;
import org.graphbase.io.Gzip;
import org.graphbase.io.Source;
import org.graphbase.support.GraphBaseException;
import org.graphbase.support.internal.Words;
import org.graphbase.text.Edit;
import org.graphbase.text.Position;
import org.graphbase.text.Reference;
import org.graphbase.text.Span;
import org.jspecify.annotations.Nullable;

/** One version of a .gb text as a command sees it, whether it is open in an editor or on disk. */
public final class GbDocument {
  /**
   * The largest file that gets all its colours and hints at once. IntelliJ asks that way, and
   * analyses no larger file.
   */
  public static final int MAX_ANNOTATED_BYTES = 2_560_000;

  /**
   * The most colours or hints in one answer. No file within that size has more, since each takes
   * two bytes at least.
   */
  public static final int MAX_ANNOTATIONS = MAX_ANNOTATED_BYTES / 2;

  /** The outcome of applying all safe fixes. */
  public record AllFixed(List<Edit> edits, long errors) {}

  /** The header's line, with the size of the graph in words. */
  public record Heading(Span line, String size) {}

  final Document document;

  GbDocument(Document document) {
    this.document = document;
  }

  /** Reads a file, which may be compressed with gzip. */
  public static GbDocument read(Path file) throws IOException {
    return new GbDocument(new GraphInput(Source.of(file)).document());
  }

  /** Whether there is enough of the format here to go on. */
  public boolean isGraphBase() {
    return document.layout().isGraphBase();
  }

  public String id() {
    return document.id();
  }

  /** The number of bytes. */
  public long size() {
    return document.text().size();
  }

  public String text() {
    return document.text().toString();
  }

  public Span wholeSpan() {
    return document.text().all();
  }

  /** Whether it was read from a file in plain text, with no byte-order mark. */
  public boolean isPlain() {
    return document.encoding() == Encoding.PLAIN;
  }

  /** A short text that differs between documents, but for one pair in billions. */
  public String fingerprint() {
    CRC32C checksum = new CRC32C();
    Arrays.stream(document.text().chunks).forEach(chunk -> checksum.update(chunk.bytes));
    return size() + ":" + checksum.getValue();
  }

  /** The bytes of the text after some edits, for a file with some name. */
  public AtomicFile.Content after(List<Edit> edits, String name) {
    Text changed = document.edited(edits).text();
    return Gzip.forName(name, out -> changed.stream().transferTo(out));
  }

  /** The graph. A stale checksum does not matter; any other error refuses. */
  public Graph graph() {
    return document.restore().graph();
  }

  /** The same, with the file's comments. */
  public Graph commentedGraph() {
    return document.restore().whole();
  }

  public Heading heading() {
    Header header = document.layout().header();
    long n = document.size(Field.N);
    long m = document.size(Field.M);
    return new Heading(
        document.text().spanOf(header == null ? 0 : header.line()),
        Words.count(n < 0 ? document.records().vertexRecords() : n, "vertex", "vertices")
            + ", "
            + Words.count(m < 0 ? document.records().arcRecords() : m, "arc"));
  }

  /**
   * The one of the first n vertices that is at a position, by its record or a reference; or NONE.
   */
  public int vertexAt(Position position) {
    int vertex = RecordAtCursor.vertexAt(document, position);
    return vertex < document.size(Field.N) ? vertex : Graph.NONE;
  }

  /** The vertex or arc at a position, or null. A reference counts as the record that it names. */
  public @Nullable Reference recordAt(Position cursor) {
    Entry entry = document.records().onLine(cursor.line());
    // An arc's record begins with a reference, but moving down those lines should trace the edges.
    if (entry != null && entry.kind() == RecordKind.ARC) {
      return Reference.arc(entry.number());
    }
    RecordAtCursor target = RecordAtCursor.at(document, cursor);
    return target == null || target.kind() == RecordKind.GRAPH
        ? null
        : new Reference(target.kind() == RecordKind.VERTEX, target.number());
  }

  /** Where the record with a label such as "V3" stands. */
  public Span locate(String label) {
    Reference record = Reference.parse(label);
    Entry entry =
        record == null
            ? null
            : document
                .records()
                .get(record.isVertex() ? RecordKind.VERTEX : RecordKind.ARC, record.number());
    if (entry == null) {
      throw new GraphBaseException("This file has no record " + Words.shown(label) + ".");
    }
    return entry.span();
  }

  /** A vertex's name in quotes, or its reference if it has none. */
  public String label(int vertex) {
    return Wording.of(document.records(), vertex);
  }

  /** Begins a change to the graph. It refuses a text that may not be sealed. */
  public Restructuring restructuring() {
    return new Restructuring(document);
  }

  public List<Edit> renaming(int vertex, String name) {
    return Renaming.of(document, document.records().owning(Field.NAME, vertex), name);
  }

  /**
   * The edits that lay the text out as the C library would. It refuses a text that may not be
   * sealed.
   */
  public List<Edit> resaving() {
    return Resaving.of(document, Cancellation.PROGRESS);
  }

  /** The same, but a text that may not be sealed is left alone: its diagnostics say why. */
  public List<Edit> formatting() {
    return document.localReport().restorable() && document.maySeal() ? resaving() : List.of();
  }

  /** The edit that brings the checksum up to date, if that is needed and may be done. */
  public List<Edit> sealing() {
    return !document.isSealed() && document.maySeal()
        ? ChecksumEdits.after(document, List.of())
        : List.of();
  }

  public boolean hasLocalProblems() {
    return !document.localReport().problems().isEmpty();
  }

  /** Repairs the text as {@code fix} does, and runs {@code onEach} after each fix. */
  public AllFixed fixAll(Runnable onEach) {
    return outcome(new Repair(document, fix -> onEach.run()).fix(Repair.Mode.SAFE));
  }

  /**
   * The same on saving, which must not undo what the user is in the middle of, nor seal it unasked.
   */
  public AllFixed tidy(boolean seal, Runnable onEach) {
    Document tidied = new Repair(document, fix -> onEach.run()).fix(Repair.Mode.TIDY);
    return outcome(
        seal && !document.isDamaged() && tidied.maySeal()
            ? tidied.edited(ChecksumEdits.after(tidied, List.of()))
            : tidied);
  }

  private AllFixed outcome(Document fixed) {
    return new AllFixed(
        Difference.between(document.text(), fixed.text()), fixed.localReport().errors());
  }
}

package org.graphbase.document.index;

import java.util.BitSet;
import java.util.List;
import org.graphbase.document.buffer.Text;
import org.graphbase.document.syntax.Layout;
import org.graphbase.document.syntax.ValueKind;
import org.graphbase.graph.Field;
import org.graphbase.graph.RecordKind;
import org.graphbase.graph.UtilTypes;
import org.graphbase.graph.links.Direction;
import org.graphbase.graph.links.EdgeLayout;
import org.graphbase.graph.links.ListAudit;
import org.graphbase.io.Encoding;
import org.graphbase.support.internal.Lazy;
import org.graphbase.text.Edit;
import org.jspecify.annotations.Nullable;

/**
 * One version of a .gb file's text with its layout and records, right or wrong. It never changes,
 * and each result is worked out when first asked for, by any thread.
 */
public class ParsedText {
  /** The most faults in the arc lists that an audit keeps. */
  private static final int MAX_FAULTS = 1000;

  private final Text text;
  private final Encoding encoding;
  private final LinkMemory memory;
  private final @Nullable UtilTypes earlierTypes;
  private final Lazy<Layout> layout = new Lazy<>(() -> new Layout(text()));
  private final Lazy<Records> records = new Lazy<>(() -> new Records(text(), layout()));
  private final Lazy<Long> checksum =
      new Lazy<>(() -> text().checksum(firstSummedLine(), layout().sections().arcEnd()).value());
  private final Lazy<Boolean> sound = new Lazy<>(this::examineLists);
  private final Lazy<ListAudit> audit =
      new Lazy<>(() -> new ListAudit(records().flattened(), size(Field.N), MAX_FAULTS));
  private final Lazy<EdgeLayout> edgeLayout = new Lazy<>(this::examineEdges);

  protected ParsedText(Text text, Encoding encoding) {
    this.text = text;
    this.encoding = encoding;
    memory = new LinkMemory();
    earlierTypes = null;
  }

  /** The next version of a text, which is plain whatever the file was. */
  protected ParsedText(ParsedText earlier, List<Edit> edits) {
    text = earlier.text.edited(edits);
    encoding = Encoding.PLAIN;
    memory = earlier.memory;
    earlierTypes = earlier.earlierTypes;
  }

  /** The same text, with the util_types that an editor saw before its header went wrong. */
  protected ParsedText(ParsedText same, UtilTypes earlierTypes) {
    text = same.text;
    encoding = same.encoding;
    memory = same.memory;
    this.earlierTypes = earlierTypes;
  }

  public ParsedText edited(List<Edit> edits) {
    return new ParsedText(this, edits);
  }

  public final Text text() {
    return text;
  }

  /** The encoding of the file that the text was read from. */
  public final Encoding encoding() {
    return encoding;
  }

  /** Whether an editor has left a byte-order mark in the text itself. */
  public final boolean startsWithMark() {
    return Encoding.of(text.chunks[0].bytes) == Encoding.MARKED_UTF8;
  }

  /** The util_types that the file last had while its records agreed with them, if that is known. */
  public final @Nullable UtilTypes earlierTypes() {
    return earlierTypes;
  }

  public final Layout layout() {
    return layout.get();
  }

  public final Records records() {
    return records.get();
  }

  /** Whether the arc lists, n and m are all as they should be. This is quicker than an audit. */
  public final boolean hasSoundLists() {
    return sound.get();
  }

  /** The outcome of following every arc list. */
  public final ListAudit audit() {
    return audit.get();
  }

  /** How far the arcs lie beside their mates. It has a meaning only if no list is tangled. */
  public final EdgeLayout edgeLayout() {
    return edgeLayout.get();
  }

  /** The first line that counts for the checksum. */
  public final int firstSummedLine() {
    return startsWithMark() ? 1 : 0;
  }

  /** The number that the checksum line should have. */
  public final long checksum() {
    return checksum.get();
  }

  /** The number on the checksum line, however that is spelt; negative if there is none to check. */
  public final long statedChecksum() {
    return layout().statedChecksum();
  }

  /** Whether the checksum was written for other records. A 0 is taken for a mere placeholder. */
  public final boolean hasStaleChecksum() {
    return statedChecksum() > 0 && !isSealed();
  }

  /** Whether the checksum line states the right number. */
  public final boolean isSealed() {
    return statedChecksum() == checksum();
  }

  /** The value of n or m in the graph record, or -1 if it has none. */
  public final long size(Field field) {
    Entry graph = records().get(RecordKind.GRAPH, 0);
    Value value = graph == null ? null : graph.value(field);
    return value == null || value.kind() == ValueKind.MALFORMED ? -1 : value.number();
  }

  /** The graph's id, or "" if there is no graph record. */
  public final String id() {
    Entry graph = records().get(RecordKind.GRAPH, 0);
    return graph == null ? "" : graph.name();
  }

  /** Whether a vertex record is one of the first n; of them all, if n is out of range. */
  public final boolean isVertex(long record) {
    long n = size(Field.N);
    return record >= 0 && record < records().vertexRecords() && (n < 0 || record < n);
  }

  private LinkMemory.Reading links() {
    return new LinkMemory.Reading(records().summaries, size(Field.N), size(Field.M));
  }

  private boolean examineLists() {
    return memory.areSound(
        links(), () -> ListAudit.passes(records().flattened(), size(Field.N), size(Field.M)));
  }

  private EdgeLayout examineEdges() {
    return Direction.isMarked(id()) ? EdgeLayout.UNPAIRED : memory.layout(links(), this::walkEdges);
  }

  private EdgeLayout walkEdges() {
    BitSet repeated = records().repeatedLengths();
    return EdgeLayout.of(
        records().flattened(), size(Field.M), first -> repeated.get(first + 1), this::audit);
  }
}

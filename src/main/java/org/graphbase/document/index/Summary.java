package org.graphbase.document.index;

import java.util.Arrays;
import java.util.BitSet;
import org.graphbase.document.buffer.Chunk;
import org.graphbase.document.buffer.ChunkMemo;
import org.graphbase.document.syntax.ChunkContext;
import org.graphbase.document.syntax.ParsedRecord;
import org.graphbase.document.syntax.RecordCursor;
import org.graphbase.document.syntax.ValueKind;
import org.graphbase.graph.Graph;
import org.graphbase.graph.RecordKind;
import org.jspecify.annotations.Nullable;

/** What is kept of a chunk's records. It holds for any util_types and any numbers of records. */
public final class Summary {
  private static final ChunkMemo<Summary> LATEST = new ChunkMemo<>(Summary.class);

  public final ChunkContext context;
  public final RecordStats stats = new RecordStats();

  /** Whether the chunk may have a problem that its {@code RecordStats} do not show. */
  public final boolean irregular;

  /** The field arcs of each vertex record, or the field next of each arc record, in order. */
  final int[] arcLinks;

  /** The field tip of each arc record, at the same index as its link. */
  final int[] tips;

  /** For each arc record of the chunk, whether its length is that of the one before it. */
  final BitSet repeatsLength = new BitSet();

  // The lengths of the first and the last arc record, to compare with those of other chunks.
  final long firstLength;
  final long lastLength;

  private Summary(Chunk chunk, ChunkContext context) {
    this.context = context;
    int[] links = new int[chunk.lineEnds + 1];
    int[] ends = new int[chunk.lineEnds + 1];
    boolean odd = chunk.hasBlankOrLongLine;
    int index = 0;
    int arcs = 0;
    long first = 0;
    long last = 0;
    RecordCursor cursor = new RecordCursor(chunk, context);
    for (ParsedRecord values = cursor.advanceAndParse();
        values != null;
        values = cursor.advanceAndParse()) {
      if (cursor.atComment) {
        odd = true;
        continue;
      }

      stats.add(cursor.kind, values);
      odd |= !values.flaws.isEmpty() || values.count > FieldSignatures.MAX_VALUES;
      links[index] = values.reference(1, ValueKind.ARC);
      ends[index++] =
          values.kinds[0] == ValueKind.ONE ? Graph.ONE : values.reference(0, ValueKind.VERTEX);
      if (cursor.kind == RecordKind.ARC) {
        long length = values.count > 2 ? values.numbers[2] : 0;
        first = arcs == 0 ? length : first;
        if (arcs > 0 && length == last) {
          repeatsLength.set(arcs);
        }
        last = length;
        arcs++;
      }
    }
    // Blank lines and long records would leave much of the two arrays unused.
    arcLinks = index < chunk.lineEnds ? Arrays.copyOf(links, index) : links;
    tips = index < chunk.lineEnds ? Arrays.copyOf(ends, index) : ends;
    irregular = odd;
    firstLength = first;
    lastLength = last;
  }

  /** The chunk's summary if it has one that holds in this context. */
  static @Nullable Summary cached(Chunk chunk, ChunkContext context) {
    Summary summary = LATEST.get(chunk);
    return summary != null && summary.context.sameFor(chunk, context) ? summary : null;
  }

  static Summary compute(Chunk chunk, ChunkContext context) {
    return LATEST.set(chunk, new Summary(chunk, context));
  }

  /** Whether another chunk has the same records, as far as their links and equal lengths go. */
  boolean hasLinksOf(Summary other) {
    if (this == other) {
      return true;
    }
    for (RecordKind kind : RecordKind.values()) {
      if (stats.count(kind) != other.stats.count(kind)) {
        return false;
      }
    }
    return Arrays.equals(arcLinks, other.arcLinks)
        && Arrays.equals(tips, other.tips)
        && repeatsLength.equals(other.repeatsLength)
        && firstLength == other.firstLength
        && lastLength == other.lastLength;
  }

  /** The index, among all the chunk's records, of its first record of a kind. */
  int offset(RecordKind kind) {
    int offset = kind == RecordKind.GRAPH ? 0 : stats.count(RecordKind.GRAPH);
    return offset + (kind == RecordKind.ARC ? stats.count(RecordKind.VERTEX) : 0);
  }
}

package org.graphbase.document.index;

import org.graphbase.document.buffer.Chunk;
import org.graphbase.document.syntax.ChunkContext;
import org.graphbase.document.syntax.ParsedRecord;
import org.graphbase.document.syntax.RecordCursor;
import org.graphbase.document.syntax.ValueKind;
import org.graphbase.graph.Graph;
import org.graphbase.graph.RecordKind;
import org.jspecify.annotations.Nullable;

/** What is kept of a chunk's records. It holds for any util_types and any numbers of records. */
public final class Summary {
  public final ChunkContext context;
  public final RecordStats census = new RecordStats();

  /** Whether the chunk may have a problem that its census does not reveal. */
  public final boolean irregular;

  /** The field arcs of each vertex record, or the field next of each arc record, in order. */
  final int[] arcLinks;

  /** The field tip of each arc record, at the same index as its link. */
  final int[] tips;

  private Summary(Chunk chunk, ChunkContext context) {
    this.context = context;
    arcLinks = new int[chunk.lineEnds + 1];
    tips = new int[chunk.lineEnds + 1];
    boolean odd = chunk.hasBlankOrLongLine;
    int index = 0;
    for (RecordCursor walker = new RecordCursor(chunk, context); walker.advance(); ) {
      if (walker.atComment) {
        odd = true;
        continue;
      }
      ParsedRecord values = walker.parse();
      census.add(walker.kind, values);
      odd |= !values.flaws.isEmpty() || values.count > FieldSignatures.MAX_VALUES;
      arcLinks[index] = values.reference(1, ValueKind.ARC);
      tips[index++] =
          values.kinds[0] == ValueKind.ONE ? Graph.ONE : values.reference(0, ValueKind.VERTEX);
    }
    irregular = odd;
  }

  /** The chunk's summary if it has one that holds in this context. */
  static @Nullable Summary cached(Chunk chunk, ChunkContext context) {
    Summary summary = chunk.summary;
    return summary != null && summary.context.sameFor(chunk, context) ? summary : null;
  }

  static Summary compute(Chunk chunk, ChunkContext context) {
    Summary summary = new Summary(chunk, context);
    chunk.summary = summary;
    return summary;
  }

  /** The index, among all the chunk's records, of its first record of a kind. */
  int offset(RecordKind kind) {
    int offset = kind == RecordKind.GRAPH ? 0 : census.count(RecordKind.GRAPH);
    return offset + (kind == RecordKind.ARC ? census.count(RecordKind.VERTEX) : 0);
  }
}

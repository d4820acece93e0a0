package org.graphbase.document;

import org.graphbase.graph.Graph;
import org.graphbase.graph.RecordKind;
import org.jspecify.annotations.Nullable;

/** What is kept of a chunk's records. It holds for any util_types and any numbers of records. */
final class Summary {
  final Context context;
  final Census census = new Census();

  /** Whether the chunk may have a problem that its census does not reveal. */
  final boolean irregular;

  /** The field arcs of each vertex record, or the field next of each arc record, in order. */
  final int[] arcLinks;

  /** The field tip of each arc record, at the same index as its link. */
  final int[] tips;

  private Summary(Chunk chunk, Context context) {
    this.context = context;
    arcLinks = new int[chunk.lineEnds + 1];
    tips = new int[chunk.lineEnds + 1];
    boolean odd = chunk.hasBlankOrLongLine;
    int index = 0;
    for (Walker walker = new Walker(chunk, context); walker.advance(); ) {
      if (walker.atComment) {
        odd = true;
        continue;
      }
      Values values = walker.parse();
      census.add(walker.kind, values);
      odd |= !values.flaws.isEmpty() || values.count > Shapes.MAX_VALUES;
      arcLinks[index] = values.reference(1, ValueKind.ARC);
      tips[index++] =
          values.kinds[0] == ValueKind.ONE ? Graph.ONE : values.reference(0, ValueKind.VERTEX);
    }
    irregular = odd;
  }

  /** The chunk's summary if it has one that holds in this context. */
  static @Nullable Summary cached(Chunk chunk, Context context) {
    Summary summary = chunk.summary;
    return summary != null && summary.context.sameFor(chunk, context) ? summary : null;
  }

  static Summary compute(Chunk chunk, Context context) {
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

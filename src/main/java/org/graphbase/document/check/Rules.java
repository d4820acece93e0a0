package org.graphbase.document.check;

import org.graphbase.document.buffer.Chunk;
import org.graphbase.document.index.RecordStats;
import org.graphbase.document.index.Schema;
import org.graphbase.document.index.Summary;
import org.graphbase.graph.RecordKind;

/**
 * What a chunk's records are checked against.
 *
 * @param vertices the number of vertex records; see {@link #forChunk}
 * @param arcs the number of arc records
 * @param lineLimit the line from which on nothing is checked
 */
record Rules(Schema schema, long vertices, long arcs, int lineLimit) {
  /**
   * These rules, reduced to what can matter to one chunk. Its cached findings then stay valid when
   * records are added or deleted elsewhere.
   */
  Rules forChunk(Chunk chunk, Summary summary, int firstLine) {
    return new Rules(
        schema,
        summary.stats.references(RecordKind.VERTEX).highest() < vertices
            ? Long.MAX_VALUE
            : vertices,
        summary.stats.references(RecordKind.ARC).highest() < arcs ? Long.MAX_VALUE : arcs,
        Math.max(0, Math.min(chunk.lineEnds + 1, lineLimit - firstLine)));
  }

  long count(RecordKind kind) {
    return kind == RecordKind.VERTEX ? vertices : arcs;
  }

  boolean sameAs(Rules other) {
    return vertices == other.vertices
        && arcs == other.arcs
        && lineLimit == other.lineLimit
        && schema.key().equals(other.schema.key());
  }

  /** Whether the summary alone shows that its chunk has no problem. */
  boolean surelyPass(Summary summary) {
    RecordStats stats = summary.stats;
    boolean pass =
        !summary.irregular
            && stats.references(RecordKind.VERTEX).highest() < vertices
            && stats.references(RecordKind.ARC).highest() < arcs;
    for (RecordKind kind : RecordKind.values()) {
      pass = pass && (stats.count(kind) == 0 || stats.signatures(kind).allFit(schema.types(kind)));
    }
    return pass;
  }
}

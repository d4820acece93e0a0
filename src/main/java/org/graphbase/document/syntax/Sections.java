package org.graphbase.document.syntax;

import org.graphbase.graph.RecordKind;
import org.jspecify.annotations.Nullable;

/** The lines that the records of each kind stand in: from the first number up to the second. */
public record Sections(
    int graphStart, int graphEnd, int vertexStart, int vertexEnd, int arcStart, int arcEnd) {

  public int start(RecordKind kind) {
    return kind == RecordKind.GRAPH
        ? graphStart
        : kind == RecordKind.VERTEX ? vertexStart : arcStart;
  }

  public int end(RecordKind kind) {
    return kind == RecordKind.GRAPH ? graphEnd : kind == RecordKind.VERTEX ? vertexEnd : arcEnd;
  }

  /** The kind of record that belongs on a line, or null if none does. */
  public @Nullable RecordKind kindAt(int line) {
    if (line >= arcStart) {
      return line < arcEnd ? RecordKind.ARC : null;
    } else if (line >= vertexStart) {
      return line < vertexEnd ? RecordKind.VERTEX : null;
    }
    return line >= graphStart && line < graphEnd ? RecordKind.GRAPH : null;
  }

  /**
   * These sections with line numbers relative to a chunk, and clamped to it. They stay the same
   * when lines come and go elsewhere.
   */
  public Sections within(int firstLine, int lineEnds) {
    int limit = lineEnds + 1;
    return new Sections(
        clamp(graphStart - firstLine, limit),
        clamp(graphEnd - firstLine, limit),
        clamp(vertexStart - firstLine, limit),
        clamp(vertexEnd - firstLine, limit),
        clamp(arcStart - firstLine, limit),
        clamp(arcEnd - firstLine, limit));
  }

  private static int clamp(int line, int limit) {
    return Math.max(0, Math.min(limit, line));
  }
}

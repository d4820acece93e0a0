package org.graphbase.document;

import org.graphbase.document.index.Entry;
import org.graphbase.document.index.Value;
import org.graphbase.graph.Graph;
import org.graphbase.graph.RecordKind;
import org.graphbase.text.Position;
import org.graphbase.text.Span;
import org.jspecify.annotations.Nullable;

/**
 * The vertex or arc that a position is about: the one that a reference there leads to, or else the
 * one whose record it is in. It need not exist.
 *
 * @param span the reference, or the record's first value
 */
public record RecordAtCursor(RecordKind kind, long number, Span span) {
  public static @Nullable RecordAtCursor at(Document document, Position position) {
    Entry entry = document.records().onLine(position.line());
    if (entry == null) {
      return null;
    }
    Value value = entry.valueAt(position);
    RecordKind referred = value == null ? null : value.kind().target();
    if (value != null && referred != null) {
      return new RecordAtCursor(referred, value.number(), value.span());
    }
    return entry.kind() == RecordKind.GRAPH
        ? null
        : new RecordAtCursor(entry.kind(), entry.number(), entry.values().get(0).span());
  }

  /**
   * The number of the vertex that a position is about, an arc field of its record included; or
   * NONE.
   */
  public static int vertexAt(Document document, Position position) {
    RecordAtCursor target = at(document, position);
    if (target != null && target.kind == RecordKind.VERTEX) {
      return target.number < document.records().vertexRecords() ? (int) target.number : Graph.NONE;
    }
    Entry entry = document.records().onLine(position.line());
    return entry != null && entry.kind() == RecordKind.VERTEX ? entry.number() : Graph.NONE;
  }

  /** The record, or null if it does not exist. */
  public @Nullable Entry entry(Document document) {
    return document.records().get(kind, number);
  }
}

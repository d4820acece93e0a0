package org.graphbase.document.syntax;

import org.graphbase.graph.FieldType;
import org.graphbase.graph.RecordKind;
import org.jspecify.annotations.Nullable;

/** What a value looks like, before anything is known of its field. */
public enum ValueKind {
  STRING(FieldType.STRING),
  VERTEX(FieldType.VERTEX),
  ARC(FieldType.ARC),
  /** Any number but a plain 0 or 1, or nothing at all, which the C library reads as zero. */
  INTEGER(FieldType.INTEGER),
  ZERO(null),
  ONE(null),
  /** Another language's null pointer, such as {@code None}. */
  FOREIGN_NULL(null),
  MALFORMED(null);

  /** The one type of field that can hold such a value, or null if there are more or none. */
  private final @Nullable FieldType onlyType;

  ValueKind(@Nullable FieldType onlyType) {
    this.onlyType = onlyType;
  }

  /**
   * Whether a field of a type can hold such a value. A malformed value suits any, since it is
   * reported for itself.
   */
  public boolean suits(FieldType type) {
    if (this == ZERO) {
      return type != FieldType.STRING;
    } else if (this == ONE) {
      return type == FieldType.INTEGER || type == FieldType.VERTEX;
    }
    return onlyType == null || onlyType == type;
  }

  /** The kind of record that such a value refers to, or null if it is no reference. */
  public @Nullable RecordKind target() {
    return this == VERTEX ? RecordKind.VERTEX : this == ARC ? RecordKind.ARC : null;
  }
}

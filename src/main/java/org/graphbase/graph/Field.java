package org.graphbase.graph;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;

/** Every field of every record, named as in the C library and in the order of a file. */
public enum Field {
  ID(RecordKind.GRAPH, FieldType.STRING),
  N(RecordKind.GRAPH, FieldType.INTEGER),
  M(RecordKind.GRAPH, FieldType.INTEGER),
  UU(RecordKind.GRAPH, 8),
  VV(RecordKind.GRAPH, 9),
  WW(RecordKind.GRAPH, 10),
  XX(RecordKind.GRAPH, 11),
  YY(RecordKind.GRAPH, 12),
  ZZ(RecordKind.GRAPH, 13),
  NAME(RecordKind.VERTEX, FieldType.STRING),
  ARCS(RecordKind.VERTEX, FieldType.ARC),
  U(RecordKind.VERTEX, 0),
  V(RecordKind.VERTEX, 1),
  W(RecordKind.VERTEX, 2),
  X(RecordKind.VERTEX, 3),
  Y(RecordKind.VERTEX, 4),
  Z(RecordKind.VERTEX, 5),
  TIP(RecordKind.ARC, FieldType.VERTEX),
  NEXT(RecordKind.ARC, FieldType.ARC),
  LEN(RecordKind.ARC, FieldType.INTEGER),
  A(RecordKind.ARC, 6),
  B(RecordKind.ARC, 7);

  private final RecordKind owner;
  private final int letterIndex;
  final FieldType fixedType;

  Field(RecordKind owner, FieldType fixedType) {
    this.owner = owner;
    this.letterIndex = -1;
    this.fixedType = fixedType;
  }

  Field(RecordKind owner, int letterIndex) {
    this.owner = owner;
    this.letterIndex = letterIndex;
    this.fixedType = FieldType.UNUSED;
  }

  /** All the fields that a kind of record can have, used or not. */
  public static List<Field> of(RecordKind kind) {
    List<Field> fields = new ArrayList<>();
    for (Field field : values()) {
      if (field.owner == kind) {
        fields.add(field);
      }
    }
    return fields;
  }

  /** The kind of record that has this field. */
  public RecordKind owner() {
    return owner;
  }

  /** Whether {@code util_types} decides this field's type. */
  public boolean isUtility() {
    return letterIndex >= 0;
  }

  /** The place of this field's letter in {@code util_types}, or -1 if it has none. */
  public int letterIndex() {
    return letterIndex;
  }

  /** The name in the C library, such as "tip" or "uu". */
  public String label() {
    return name().toLowerCase(Locale.ROOT);
  }
}

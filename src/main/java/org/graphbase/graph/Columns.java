package org.graphbase.graph;

import java.util.Arrays;
import java.util.Objects;
import org.graphbase.support.GraphBaseException;
import org.graphbase.support.internal.Words;

/**
 * One primitive array for each field in use. A zero is the empty value of every type, so that a new
 * record needs no filling in: pointers are stored plus 1, and strings as handles into a pool.
 */
final class Columns {
  private static final Field[] FIELDS = Field.values();

  UtilTypes types = UtilTypes.NONE;
  StringPool pool = new StringPool();
  int vertexRecords;
  int arcRecords;

  // Direct references to the columns that every walk reads, which save a look-up by field.
  int[] firstArcs = {};
  int[] tips = {};
  int[] nexts = {};
  long[] lengths = {};

  private final int[] capacities = {1, 0, 0};
  private final int[][] pointers = new int[FIELDS.length][];
  private final long[][] integers = new long[FIELDS.length][];
  private final long[][] strings = new long[FIELDS.length][];

  Columns() {
    for (Field field : FIELDS) {
      clear(field);
    }
    refreshAliases();
  }

  int size(RecordKind kind) {
    return kind == RecordKind.ARC ? arcRecords : kind == RecordKind.VERTEX ? vertexRecords : 1;
  }

  int checked(Field field, int record) {
    return Objects.checkIndex(record, size(field.owner()));
  }

  int[] pointers(Field field) {
    int[] column = pointers[field.ordinal()];
    if (column == null) {
      throw wrongType(field, "a pointer");
    }
    return column;
  }

  long[] integers(Field field) {
    long[] column = integers[field.ordinal()];
    if (column == null) {
      throw wrongType(field, "an integer");
    }
    return column;
  }

  long[] strings(Field field) {
    long[] column = strings[field.ordinal()];
    if (column == null) {
      throw wrongType(field, "a string");
    }
    return column;
  }

  /** Empties each field whose type changes. */
  void retype(UtilTypes changed) {
    UtilTypes old = types;
    types = changed;
    for (Field field : FIELDS) {
      if (old.typeOf(field) != changed.typeOf(field)) {
        clear(field);
      }
    }
  }

  /** Adds empty records until their number is {@code size}. */
  void grow(RecordKind kind, long size) {
    int capacity = capacities[kind.ordinal()];
    if (size > capacity) {
      reserve(kind, Math.max(size, Math.min(GraphData.MAX_RECORDS, capacity + capacity / 2L)));
    }
    if (kind == RecordKind.VERTEX) {
      vertexRecords = Math.max(vertexRecords, (int) size);
    } else if (kind == RecordKind.ARC) {
      arcRecords = Math.max(arcRecords, (int) size);
    }
  }

  /** Makes room for {@code capacity} records without adding any. */
  void reserve(RecordKind kind, long capacity) {
    if (capacity <= capacities[kind.ordinal()]) {
      return;
    }
    if (capacity > GraphData.MAX_RECORDS) {
      throw new GraphBaseException(
          "The graph has more than the limit of "
              + Words.count(GraphData.MAX_RECORDS, kind.label() + " record")
              + ".");
    }
    capacities[kind.ordinal()] = (int) capacity;
    for (Field field : Field.of(kind)) {
      takeColumn(this, field);
    }
    refreshAliases();
  }

  Columns copy() {
    Columns copy = new Columns();
    copy.types = types;
    copy.pool = pool.copy();
    copy.vertexRecords = vertexRecords;
    copy.arcRecords = arcRecords;
    copy.capacities[RecordKind.VERTEX.ordinal()] = vertexRecords;
    copy.capacities[RecordKind.ARC.ordinal()] = arcRecords;
    for (Field field : FIELDS) {
      copy.takeColumn(this, field);
    }
    copy.refreshAliases();
    return copy;
  }

  private void takeColumn(Columns source, Field field) {
    int at = field.ordinal();
    int capacity = capacities[field.owner().ordinal()];
    if (source.pointers[at] != null) {
      pointers[at] = Arrays.copyOf(source.pointers[at], capacity);
    } else if (source.integers[at] != null) {
      integers[at] = Arrays.copyOf(source.integers[at], capacity);
    } else if (source.strings[at] != null) {
      strings[at] = Arrays.copyOf(source.strings[at], capacity);
    }
  }

  private void clear(Field field) {
    int at = field.ordinal();
    int capacity = capacities[field.owner().ordinal()];
    FieldType type = types.typeOf(field);
    pointers[at] = type == FieldType.VERTEX || type == FieldType.ARC ? new int[capacity] : null;
    integers[at] = type == FieldType.INTEGER ? new long[capacity] : null;
    strings[at] = type == FieldType.STRING ? new long[capacity] : null;
  }

  private void refreshAliases() {
    firstArcs = pointers(Field.ARCS);
    tips = pointers(Field.TIP);
    nexts = pointers(Field.NEXT);
    lengths = integers(Field.LEN);
  }

  private IllegalArgumentException wrongType(Field field, String wanted) {
    return new IllegalArgumentException(
        "The field " + field.label() + " is not " + wanted + ": util_types is " + types);
  }
}

package org.graphbase.format;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import org.graphbase.graph.Field;
import org.graphbase.graph.FieldType;
import org.graphbase.graph.Graph;
import org.graphbase.graph.GraphBuilder;
import org.graphbase.graph.RecordKind;

/** Reads records field by field into a builder. */
final class RecordReader {
  private static final int BATCH = 1 << 10;

  private final LineReader lines;
  private final byte[] bytes;
  private final GraphBuilder graph;
  private final long vertexRecords;
  private final long arcRecords;
  private final byte[] spliced = new byte[Format.MAX_STRING + Format.MAX_LINE];
  private final int maxStrays;
  private int at;

  /** The references to records that do not exist, which were read as null pointers. */
  final List<StrayReference> strays = new ArrayList<>();

  /** Whether any value so far had an odd spelling or a character outside the format's set. */
  boolean sawOddity;

  RecordReader(
      LineReader lines, GraphBuilder graph, long vertexRecords, long arcRecords, int maxStrays) {
    this.maxStrays = maxStrays;
    this.lines = lines;
    this.bytes = lines.bytes;
    this.graph = graph;
    this.vertexRecords = vertexRecords;
    this.arcRecords = arcRecords;
  }

  /** Reads {@code count} records of a kind, which begin on the next line. */
  void readAll(RecordKind kind, long count) throws IOException {
    Field[] fields = graph.utilTypes().fieldsOf(kind).toArray(new Field[0]);
    FieldType[] types = new FieldType[fields.length];
    for (int index = 0; index < fields.length; index++) {
      types[index] = graph.utilTypes().typeOf(fields[index]);
    }
    // The count may be false, so the records are added a batch at a time.
    for (long done = 0; done < count; done += BATCH) {
      long total = Math.min(count, done + BATCH);
      graph.growTo(kind, total);
      for (int record = (int) done; record < total; record++) {
        read(record, fields, types);
      }
    }
  }

  private void read(int record, Field[] fields, FieldType[] types) throws IOException {
    nextLine();
    for (int index = 0; index < fields.length; index++) {
      if (index > 0) {
        require(bytes[at++] == ',');
        if (lines.endsAt(at)) {
          nextLine();
        }
      }
      FieldType type = types[index];
      if (type == FieldType.INTEGER) {
        graph.setInteger(fields[index], record, integer());
      } else if (type == FieldType.STRING) {
        string(fields[index], record);
      } else {
        graph.setPointer(fields[index], record, pointer(type));
      }
    }
    require(lines.endsAt(at));
  }

  private void nextLine() throws IOException {
    at = lines.begin();
    require(!lines.endsAt(at));
  }

  private long integer() {
    if (bytes[at] != '-') {
      long value = -negatedDigits();
      require(value >= 0);
      return value;
    }
    at++;
    long value = negatedDigits();
    sawOddity |= value == 0;
    return value;
  }

  private int pointer(FieldType type) {
    int from = at;
    byte first = bytes[at++];
    if (first == type.letter()) {
      long target = -negatedDigits();
      return target >= 0 && target < (type == FieldType.VERTEX ? vertexRecords : arcRecords)
          ? (int) target
          : stray(type, target, from);
    }
    require(first == '0' || (first == '1' && type == FieldType.VERTEX));
    return first == '0' ? Graph.NONE : Graph.ONE;
  }

  private int stray(FieldType type, long target, int from) {
    // The graph record is read before any other exists, and the document words its faults.
    require(
        target >= 0 && strays.size() < maxStrays && graph.vertexRecords() + graph.arcRecords() > 0);
    RecordKind kind = type == FieldType.VERTEX ? RecordKind.VERTEX : RecordKind.ARC;
    strays.add(new StrayReference(kind, target, lines.index(), from - lines.start));
    return Graph.NONE;
  }

  /** Reads digits as a negative number, because the negative range of a long is the larger one. */
  private long negatedDigits() {
    int from = at;
    int to = from;
    long value = 0;
    for (int digit = bytes[to] - '0'; digit >= 0 && digit <= 9; digit = bytes[++to] - '0') {
      if (value <= Long.MIN_VALUE / 10) {
        require(value == Long.MIN_VALUE / 10 && digit <= 8);
      }
      value = 10 * value - digit;
    }
    if (to == from || (bytes[from] == '0' && to > from + 1)) {
      sawOddity = true;
    }
    at = to;
    return value;
  }

  private void string(Field field, int record) throws IOException {
    require(bytes[at++] == '"');
    int length = 0;
    for (int breaks = 0; ; breaks++) {
      int end = lines.findEnd(Format.MAX_LINE);
      for (; at < end && bytes[at] != '"'; at++) {
        spliced[length++] = bytes[at];
      }
      if (at < end) {
        break;
      }
      require(bytes[at - 1] == '\\' && --length <= Format.MAX_STRING);
      require(field != Field.ID || breaks == 0);
      nextLine();
    }
    at++;
    require(length <= Format.MAX_STRING);
    for (int index = 0; index < length; index++) {
      if (!Format.isPlain(spliced[index])) {
        require(spliced[index] != 0);
        sawOddity = true;
      }
    }
    graph.setBytes(field, record, spliced, 0, length);
  }

  private void require(boolean condition) {
    if (!condition) {
      throw lines.fault();
    }
  }
}

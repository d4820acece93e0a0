package org.graphbase.document.syntax;

import java.io.ByteArrayOutputStream;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.graphbase.document.buffer.Lines;
import org.graphbase.graph.Graph;
import org.graphbase.graph.RecordKind;
import org.jspecify.annotations.Nullable;

/**
 * The values of one record in parallel arrays, with their flaws. One instance is reused for record
 * after record.
 */
public final class ParsedRecord {
  public enum Defect {
    STRAY_BLANKS,
    /** Reads as a number or a reference, but is not how one is written. */
    LOOSE_SPELLING,
    TOO_LARGE,
    FOREIGN_NULL,
    UNKNOWN_WORD,
    MISSING_COMMA,
    UNCLOSED_STRING,
    UNOPENED_STRING,
    /** Has a character outside the format's set, or runs over more than one line. */
    UNUSUAL_STRING,
    DANGLING_COMMA,
    OVERSIZED_RECORD
  }

  /** A defect in some bytes of the value with the given index. */
  public record Flaw(Defect defect, int index, int from, int to) {}

  public int count;
  public ValueKind[] kinds = new ValueKind[16];
  public int[] starts = new int[16];
  public int[] ends = new int[16];

  /** An integer's value, or the record number of a reference. */
  public long[] numbers = new long[16];

  public final List<Flaw> flaws = new ArrayList<>();

  /** Whether the values are so garbled that their number means nothing. */
  public boolean garbled;

  void clear() {
    count = 0;
    garbled = false;
    flaws.clear();
  }

  void add(ValueKind kind, int start, int end, long number) {
    if (count == kinds.length) {
      kinds = Arrays.copyOf(kinds, 2 * count);
      starts = Arrays.copyOf(starts, 2 * count);
      ends = Arrays.copyOf(ends, 2 * count);
      numbers = Arrays.copyOf(numbers, 2 * count);
    }
    kinds[count] = kind;
    starts[count] = start;
    ends[count] = end;
    numbers[count++] = number;
    garbled |= kind == ValueKind.MALFORMED;
  }

  /** Notes a defect in the value that will be added next. */
  void flaw(Defect defect, int from, int to) {
    flaws.add(new Flaw(defect, count, from, to));
  }

  public @Nullable Flaw find(Defect defect) {
    for (Flaw flaw : flaws) {
      if (flaw.defect() == defect) {
        return flaw;
      }
    }
    return null;
  }

  /** The record that a value refers to if it is a reference of that kind, or else NONE. */
  public int reference(int index, ValueKind kind) {
    return index < count && kinds[index] == kind
        ? (int) Math.min(Integer.MAX_VALUE, numbers[index])
        : Graph.NONE;
  }

  public boolean refersTo(RecordKind target, long number) {
    for (int index = 0; index < count; index++) {
      if (kinds[index].target() == target && numbers[index] == number) {
        return true;
      }
    }
    return false;
  }

  /** The bytes between a string's quotes, with the breaks between its lines taken out. */
  public static byte[] content(byte[] bytes, int start, int end) {
    ByteArrayOutputStream content = new ByteArrayOutputStream();
    for (Lines line = new Lines(bytes, start + 1, end - 1); line.advance(); ) {
      content.write(
          bytes, line.start, (line.isTerminated() ? line.end - 1 : line.rawEnd) - line.start);
    }
    return content.toByteArray();
  }
}

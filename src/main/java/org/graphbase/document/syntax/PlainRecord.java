package org.graphbase.document.syntax;

import org.graphbase.format.Format;

/**
 * In a file of over 1 MB, a shortcut past the grammar for a record on one line that is spelt just
 * as {@code save_graph} would spell it. It never finds fault: whatever it is unsure of goes to the
 * grammar.
 */
public final class PlainRecord {
  /** The most digits that always fit in a long. */
  private static final int SAFE_DIGITS = 18;

  private PlainRecord() {}

  /** Fills in the values, or returns false. */
  public static boolean scan(byte[] bytes, int from, int to, ParsedRecord values) {
    return to - from <= Format.MAX_LINE && scanTo(bytes, from, to, values) == to;
  }

  /** Fills in the values for as long as commas join them, and returns where they end, or -1. */
  static int scanTo(byte[] bytes, int from, int limit, ParsedRecord values) {
    values.clear();
    for (int at = from; at < limit; at++) {
      at = bytes[at] == '"' ? string(bytes, at, limit, values) : number(bytes, at, limit, values);
      if (at < 0 || at == limit || bytes[at] != ',') {
        return at;
      }
    }
    return -1;
  }

  private static int string(byte[] bytes, int start, int to, ParsedRecord values) {
    int at = start + 1;
    while (at < to && Format.isPlain(bytes[at])) {
      at++;
    }
    if (at == to || bytes[at] != '"') {
      return -1;
    }
    values.add(ValueKind.STRING, start, at + 1, 0);
    return at + 1;
  }

  private static int number(byte[] bytes, int start, int to, ParsedRecord values) {
    byte first = bytes[start];
    int digits = first == 'V' || first == 'A' || first == '-' ? start + 1 : start;
    int at = digits;
    long number = 0;
    for (; at < to && bytes[at] >= '0' && bytes[at] <= '9'; at++) {
      number = 10 * number + bytes[at] - '0';
    }
    if (at == digits
        || at - digits > SAFE_DIGITS
        || (bytes[digits] == '0' && (at > digits + 1 || first == '-'))) {
      return -1;
    }
    ValueKind kind;
    if (first == 'V' || first == 'A') {
      kind = first == 'V' ? ValueKind.VERTEX : ValueKind.ARC;
    } else {
      number = first == '-' ? -number : number;
      kind = number == 0 ? ValueKind.ZERO : number == 1 ? ValueKind.ONE : ValueKind.INTEGER;
    }
    values.add(kind, start, at, number);
    return at;
  }
}

package org.graphbase.document.buffer;

import org.graphbase.format.Format;
import org.graphbase.text.Utf8;

/** A cursor over the lines of a range of bytes. LF, CRLF and CR each end a line, as in LSP. */
public final class Lines {
  public final byte[] bytes;
  private final int limit;

  /** The current line's number, counted from the first line of the range. */
  public int number = -1;

  public int start;

  /** The offset of the line's end, without its trailing blanks. The C library ignores those. */
  public int end;

  /** The offset of the line's end, after any trailing blanks. */
  public int rawEnd;

  /** Where the next line starts. */
  public int next;

  public Lines(byte[] bytes) {
    this(bytes, 0, bytes.length);
  }

  public Lines(byte[] bytes, int from, int to) {
    this.bytes = bytes;
    this.next = from;
    this.limit = to;
  }

  /**
   * Moves to the next line, and returns whether there is one. A final line end does not start
   * another line.
   */
  public boolean advance() {
    if (next >= limit) {
      return false;
    }
    number++;
    start = next;
    int at = start;
    while (at < limit && ((bytes[at] & 0xFF) > '\r' || (bytes[at] != '\n' && bytes[at] != '\r'))) {
      at++;
    }
    rawEnd = at;
    boolean twoBytes = at + 1 < limit && bytes[at] == '\r' && bytes[at + 1] == '\n';
    next = Math.min(limit, at + (twoBytes ? 2 : 1));
    while (at > start && bytes[at - 1] == ' ') {
      at--;
    }
    end = at;
    return true;
  }

  /** Moves to the next line, which is known to end with LF at an offset, and with no blank. */
  public void advanceToEnd(int lineFeed) {
    number++;
    start = next;
    end = lineFeed;
    rawEnd = lineFeed;
    next = lineFeed + 1;
  }

  /** Moves forward to a line, and tells whether it exists. */
  public boolean advanceTo(int line) {
    while (number < line) {
      if (!advance()) {
        return false;
      }
    }
    return true;
  }

  public void moveTo(Lines other) {
    number = other.number;
    start = other.start;
    end = other.end;
    rawEnd = other.rawEnd;
    next = other.next;
  }

  public boolean isTerminated() {
    return next > rawEnd;
  }

  public boolean isBlank() {
    return firstMark() == end;
  }

  /** The number of blanks and tabs at the start of the line. */
  public int indent() {
    return firstMark() - start;
  }

  /** Whether the line begins as a comment does, in this format or in a usual other one. */
  public boolean isComment() {
    int at = firstMark();
    return at < end
        && (bytes[at] == '*' || bytes[at] == '#' || bytes[at] == '>' || bytes[at] == '/');
  }

  public boolean startsWith(char character) {
    return start < end && bytes[start] == character;
  }

  public boolean endsWith(char character) {
    return start < end && bytes[end - 1] == character;
  }

  public boolean isTooLong() {
    return rawEnd - start > Format.MAX_LINE;
  }

  public boolean hasOddQuotes() {
    boolean odd = false;
    for (int at = start; at < end; at++) {
      odd ^= bytes[at] == '"';
    }
    return odd;
  }

  public int commasOutsideStrings() {
    boolean inString = false;
    int commas = 0;
    for (int at = start; at < end; at++) {
      inString ^= bytes[at] == '"';
      commas += bytes[at] == ',' && !inString ? 1 : 0;
    }
    return commas;
  }

  /** The line without its trailing blanks. */
  public String text() {
    return Utf8.decode(bytes, start, end);
  }

  public int column(int offset) {
    return Utf8.units(bytes, start, offset);
  }

  private int firstMark() {
    int at = start;
    while (at < end && (bytes[at] == ' ' || bytes[at] == '\t')) {
      at++;
    }
    return at;
  }
}

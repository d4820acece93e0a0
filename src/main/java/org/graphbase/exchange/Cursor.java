package org.graphbase.exchange;

import java.util.function.IntPredicate;
import org.graphbase.support.GraphBaseException;

/** A place in a text whose lines end in LF. It only moves forward. */
final class Cursor {
  static final int END = -1;

  private final String text;
  private int offset;
  private int line = 1;

  Cursor(String text) {
    this.text = text;
  }

  int offset() {
    return offset;
  }

  int line() {
    return line;
  }

  /** The next character, or {@link #END}. */
  int peek() {
    return offset < text.length() ? text.charAt(offset) : END;
  }

  boolean sees(String expected) {
    return text.startsWith(expected, offset);
  }

  /** Passes a character and returns it, or {@link #END}. */
  int next() {
    int unit = peek();
    offset += unit == END ? 0 : 1;
    line += unit == '\n' ? 1 : 0;
    return unit;
  }

  /** Passes a text that has no line end, if it comes next. */
  boolean take(String expected) {
    boolean seen = sees(expected);
    offset += seen ? expected.length() : 0;
    return seen;
  }

  void skipWhile(IntPredicate wanted) {
    while (peek() != END && wanted.test(peek())) {
      next();
    }
  }

  String takeWhile(IntPredicate wanted) {
    int start = offset;
    skipWhile(wanted);
    return since(start);
  }

  /** Passes the rest of the line and its end, and returns the former. */
  String takeLine() {
    String rest = takeWhile(unit -> unit != '\n');
    next();
    return rest;
  }

  String since(int start) {
    return text.substring(start, offset);
  }

  GraphBaseException fault(int at, String cause) {
    return Faults.at(text, at, cause);
  }

  /** White space, with the no-break space that comes with text pasted from a page. */
  static boolean isSpace(int unit) {
    return unit == ' ' || unit == '\t' || unit == '\n' || unit == '\f' || unit == 0xA0;
  }
}

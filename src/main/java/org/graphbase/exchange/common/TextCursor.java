package org.graphbase.exchange.common;

import java.util.function.IntPredicate;
import org.graphbase.support.GraphBaseException;

/** A place in a text whose lines end in LF. It only moves forward. */
public final class TextCursor {
  public static final int END = -1;

  private final String text;
  private int offset;
  private int line = 1;

  public TextCursor(String text) {
    this.text = text;
  }

  public int offset() {
    return offset;
  }

  public int line() {
    return line;
  }

  /** The next character, or {@link #END}. */
  public int peek() {
    return offset < text.length() ? text.charAt(offset) : END;
  }

  public boolean sees(String expected) {
    return text.startsWith(expected, offset);
  }

  /** Consumes a character and returns it, or {@link #END}. */
  public int next() {
    int unit = peek();
    offset += unit == END ? 0 : 1;
    line += unit == '\n' ? 1 : 0;
    return unit;
  }

  /** Consumes {@code expected} if it comes next. It must not hold a line end. */
  public boolean take(String expected) {
    boolean seen = sees(expected);
    offset += seen ? expected.length() : 0;
    return seen;
  }

  public void skipWhile(IntPredicate wanted) {
    while (peek() != END && wanted.test(peek())) {
      next();
    }
  }

  public String takeWhile(IntPredicate wanted) {
    int start = offset;
    skipWhile(wanted);
    return since(start);
  }

  /** Consumes the rest of the line, and returns it without its line end. */
  public String takeLine() {
    String rest = takeWhile(unit -> unit != '\n');
    next();
    return rest;
  }

  public String since(int start) {
    return text.substring(start, offset);
  }

  public GraphBaseException fault(int at, String cause) {
    return Faults.at(text, at, cause);
  }

  /** White space, with the no-break space that comes with text pasted from a page. */
  public static boolean isSpace(int unit) {
    return unit == ' ' || unit == '\t' || unit == '\n' || unit == '\f' || unit == 0xA0;
  }

  /** Moves past whole lines, which the caller has counted, to the offset after them. */
  public void skipLines(int lines, int after) {
    offset = after;
    line += lines;
  }
}

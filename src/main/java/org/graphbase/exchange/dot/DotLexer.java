package org.graphbase.exchange.dot;

import org.graphbase.exchange.common.Notes;
import org.graphbase.exchange.common.TextCursor;
import org.graphbase.support.GraphBaseException;

/** The tokens of the DOT language, one at a time. */
final class DotLexer {
  enum Kind {
    WORD,
    QUOTED,
    HTML,
    SYMBOL,
    END
  }

  private final TextCursor cursor;
  private Kind kind = Kind.END;
  private String text = "";
  private int offset;
  private int line;

  DotLexer(String source) {
    cursor = new TextCursor(source);
    advance();
  }

  Kind kind() {
    return kind;
  }

  int line() {
    return line;
  }

  /** Whether the token is a symbol, or a keyword in any case. */
  boolean sees(String expected) {
    return (kind == Kind.SYMBOL || kind == Kind.WORD) && text.equalsIgnoreCase(expected);
  }

  boolean take(String expected) {
    boolean seen = sees(expected);
    if (seen) {
      advance();
    }
    return seen;
  }

  void expect(String symbol) {
    if (!take(symbol)) {
      throw expected(Notes.quoted(symbol));
    }
  }

  boolean seesId() {
    return kind != Kind.SYMBOL && kind != Kind.END;
  }

  String id(String what) {
    if (!seesId()) {
      throw expected(what);
    }
    String id = text;
    advance();
    return id;
  }

  GraphBaseException expected(String what) {
    String found = kind == Kind.END ? "the end of the file" : Notes.quoted(text);
    return fault("expected " + what + ", but found " + found + ".");
  }

  GraphBaseException fault(String cause) {
    return cursor.fault(offset, cause);
  }

  void advance() {
    skipBlanks();
    offset = cursor.offset();
    line = cursor.line();
    int first = cursor.peek();
    if (first == TextCursor.END) {
      kind = Kind.END;
    } else if (first == '"') {
      kind = Kind.QUOTED;
      text = quoted();
    } else if (first == '<') {
      kind = Kind.HTML;
      text = html();
    } else if (cursor.take("--") || cursor.take("->")) {
      kind = Kind.SYMBOL;
      text = cursor.since(offset);
    } else {
      cursor.next();
      kind = first == '-' || isLetter(first) ? Kind.WORD : Kind.SYMBOL;
      if (kind == Kind.WORD) {
        cursor.skipWhile(DotLexer::isLetter);
      }
      text = cursor.since(offset);
      if (text.equals("-")) {
        throw fault("a name with a hyphen needs quotes, and an edge is -- or ->.");
      }
    }
  }

  /**
   * Whether a character may stand in a bare name. Digits and points may, although Graphviz would
   * split 2a or a.1 in two, which nobody means.
   */
  private static boolean isLetter(int unit) {
    return Character.isLetterOrDigit(unit) || unit == '_' || unit == '.' || unit > 0xA0;
  }

  private void skipBlanks() {
    while (true) {
      cursor.skipWhile(TextCursor::isSpace);
      int start = cursor.offset();
      if (cursor.sees("//") || cursor.sees("#")) {
        cursor.takeLine();
      } else if (cursor.take("/*")) {
        while (!cursor.take("*/")) {
          if (cursor.next() == TextCursor.END) {
            throw cursor.fault(start, "this comment is never closed.");
          }
        }
      } else {
        return;
      }
    }
  }

  /**
   * Reads a quoted string. Only an escaped quote or line end is undone here, since a label has
   * escapes of its own.
   */
  private String quoted() {
    StringBuilder value = new StringBuilder();
    do {
      skipBlanks();
      if (cursor.next() != '"') {
        throw fault("a + must join two quoted strings.");
      }
      for (int unit = cursor.next(); unit != '"'; unit = cursor.next()) {
        if (unit == TextCursor.END) {
          throw fault("this quote is never closed.");
        } else if (unit == '\\' && cursor.peek() == '\n') {
          cursor.next();
        } else if (unit == '\\' && cursor.take("\"")) {
          value.append('"');
        } else if (unit == '\\' && cursor.take("\\")) {
          value.append("\\\\");
        } else {
          value.append((char) unit);
        }
      }
      skipBlanks();
    } while (cursor.take("+"));
    return value.toString();
  }

  private String html() {
    int open = 0;
    do {
      int unit = cursor.next();
      if (unit == TextCursor.END) {
        throw fault("this < is never closed.");
      }
      open += unit == '<' ? 1 : unit == '>' ? -1 : 0;
    } while (open > 0);
    String whole = cursor.since(offset);
    return whole.substring(1, whole.length() - 1);
  }
}

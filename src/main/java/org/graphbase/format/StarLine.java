package org.graphbase.format;

import org.graphbase.graph.UtilTypes;

/** Matches the header or the checksum line by the rules of C's {@code sscanf}. */
final class StarLine {
  private final String line;
  private int at;
  private boolean matching = true;

  StarLine(String line) {
    this.line = line;
  }

  /** Whether everything asked for so far was there. */
  boolean matches() {
    return matching;
  }

  /** Passes over a text, in which a blank stands for any white space or none. */
  void expect(String text) {
    for (int index = 0; index < text.length() && matching; index++) {
      if (text.charAt(index) == ' ') {
        skipSpace();
      } else {
        matching = accept(text.charAt(index));
      }
    }
  }

  /** Passes over a character if it comes next. */
  boolean accept(char character) {
    boolean found = at < line.length() && line.charAt(at) == character;
    at += found ? 1 : 0;
    return found;
  }

  String letters() {
    int from = at;
    at = Math.min(line.length(), at + UtilTypes.LENGTH);
    String letters = line.substring(from, at);
    matching &= UtilTypes.isValid(letters);
    return letters;
  }

  /** Reads a number; one that is too large comes back as the largest of its sign. */
  long number() {
    skipSpace();
    boolean negative = !accept('+') && accept('-');
    int from = at;
    long value = 0;
    for (; at < line.length() && line.charAt(at) >= '0' && line.charAt(at) <= '9'; at++) {
      value = value >= Long.MAX_VALUE / 10 ? Long.MAX_VALUE : 10 * value + line.charAt(at) - '0';
    }
    matching &= at > from;
    return negative ? -value : value;
  }

  /** The text that has not been matched. */
  String rest() {
    return line.substring(at);
  }

  private void skipSpace() {
    while (at < line.length() && " \t\013\f".indexOf(line.charAt(at)) >= 0) {
      at++;
    }
  }
}

package org.graphbase.format;

import org.graphbase.graph.UtilTypes;
import org.jspecify.annotations.Nullable;

/** Matches the header or the checksum line by the rules of C's {@code sscanf}. */
public final class StarLine {
  /** What a header states, and the text after it. */
  public record HeaderValues(String letters, long vertices, long arcs, String rest) {}

  /** The number on a checksum line, and the text after it. */
  public record ChecksumValue(long stated, String rest) {}

  private final String line;
  private int at;
  private boolean matching = true;

  private StarLine(String line) {
    this.line = line;
  }

  /** Reads a header; null if the line is none. */
  public static @Nullable HeaderValues header(String text) {
    StarLine line = new StarLine(text);
    line.expect(Format.HEADER_START);
    String letters = line.letters();
    line.expect(",");
    long vertices = line.number();
    line.expect("V,");
    long arcs = line.number();
    line.accept('A');
    line.accept(')');
    return line.matching ? new HeaderValues(letters, vertices, arcs, line.rest()) : null;
  }

  /** Reads a checksum line; null if the line is none. */
  public static @Nullable ChecksumValue checksum(String text) {
    StarLine line = new StarLine(text);
    line.expect(Format.CHECKSUM_START);
    long stated = line.number();
    return line.matching ? new ChecksumValue(stated, line.rest()) : null;
  }

  /** Passes over a text, in which a blank stands for any white space or none. */
  private void expect(String text) {
    for (int index = 0; index < text.length() && matching; index++) {
      if (text.charAt(index) == ' ') {
        skipSpace();
      } else {
        matching = accept(text.charAt(index));
      }
    }
  }

  /** Passes over a character if it comes next. */
  private boolean accept(char character) {
    boolean found = at < line.length() && line.charAt(at) == character;
    at += found ? 1 : 0;
    return found;
  }

  private String letters() {
    int from = at;
    at = Math.min(line.length(), at + UtilTypes.LENGTH);
    String letters = line.substring(from, at);
    matching &= UtilTypes.isValid(letters);
    return letters;
  }

  /** Reads a number; one that is too large comes back as the largest of its sign. */
  private long number() {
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
  private String rest() {
    return line.substring(at);
  }

  private void skipSpace() {
    while (at < line.length() && " \t\013\f".indexOf(line.charAt(at)) >= 0) {
      at++;
    }
  }
}

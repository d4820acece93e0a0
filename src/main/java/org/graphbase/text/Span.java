package org.graphbase.text;

/** The text from one position up to another. */
public record Span(Position start, Position end) {
  /** Orders spans by their starts. */
  public int compareStarts(Span other) {
    return start.compareTo(other.start);
  }

  /** Part of one line. */
  public static Span inLine(int line, int from, int to) {
    return new Span(new Position(line, from), new Position(line, to));
  }

  /** Whole lines with their line ends, from the first up to but not including the second. */
  public static Span lines(int from, int to) {
    return new Span(new Position(from, 0), new Position(to, 0));
  }

  /** The empty span at a position. */
  public static Span at(Position position) {
    return new Span(position, position);
  }

  /** Whether a position lies inside this span or at either of its ends. */
  public boolean touches(Position position) {
    return start.compareTo(position) <= 0 && position.compareTo(end) <= 0;
  }

  /** The number of lines that the span has a part in. */
  public int lineCount() {
    return end.line() - start.line() + 1;
  }

  /** The same span, moved down by a number of lines. */
  public Span movedDown(int lines) {
    return new Span(
        new Position(start.line() + lines, start.column()),
        new Position(end.line() + lines, end.column()));
  }
}

package org.graphbase.text;

/** A place in text. Both numbers count from 0, and columns count UTF-16 units, as in LSP. */
public record Position(int line, int column) implements Comparable<Position> {
  /** The column as people count it, in characters from 1, given the text of the line. */
  public int character(String lineText) {
    return lineText.codePointCount(0, Math.min(lineText.length(), column)) + 1;
  }

  @Override
  public int compareTo(Position other) {
    return line != other.line
        ? Integer.compare(line, other.line)
        : Integer.compare(column, other.column);
  }
}

package org.graphbase.text;

/** A place in text. Both numbers count from 0, and columns count UTF-16 units, as in LSP. */
public record Position(int line, int column) implements Comparable<Position> {
  @Override
  public int compareTo(Position other) {
    return line != other.line
        ? Integer.compare(line, other.line)
        : Integer.compare(column, other.column);
  }
}

package org.graphbase.document.edit;

import java.util.Arrays;
import java.util.List;
import org.graphbase.document.buffer.Lines;
import org.graphbase.document.buffer.Text;
import org.graphbase.text.Edit;
import org.graphbase.text.Position;
import org.graphbase.text.Span;
import org.graphbase.text.Utf8;

/** Finds edits of whole lines that turn one text into another, and leave the equal lines alone. */
public final class Difference {
  /**
   * The search for the next pair of equal lines skips at most this many lines, in both texts
   * together.
   */
  private static final int REACH = 12;

  private final byte[] bytes;
  private final int[] starts;
  private final int lines;

  /** Takes the chunks of a text from one index up to another. */
  private Difference(Text text, int from, int to) {
    bytes = text.bytes(from, to);
    lines =
        (to == text.chunks.length ? text.lineCount() : text.firstLines[to]) - text.firstLines[from];
    starts = new int[lines + 1];
    for (Lines line = new Lines(bytes); line.advance(); ) {
      starts[line.number + 1] = line.next;
    }
  }

  public static List<Edit> between(Text before, Text after) {
    // The chunks that two versions share at their starts and ends need no comparing.
    int first = 0;
    int oldEnd = before.chunks.length;
    int newEnd = after.chunks.length;
    for (;
        Math.min(oldEnd, newEnd) > 1 && before.chunks[oldEnd - 1] == after.chunks[newEnd - 1];
        oldEnd--) {
      newEnd--;
    }
    while (first + 1 < Math.min(oldEnd, newEnd) && before.chunks[first] == after.chunks[first]) {
      first++;
    }
    int base = before.firstLines[first];
    Difference old = new Difference(before, first, oldEnd);
    Difference now = new Difference(after, first, newEnd);
    EditList edits = new EditList(before);
    int from = 0;
    int to = 0;
    while (from < old.lines || to < now.lines) {
      if (old.sameLine(from, now, to)) {
        from++;
        to++;
        continue;
      }
      int[] skipped = old.linesUntilSame(from, now, to);
      String added = Utf8.decode(now.bytes, now.starts[to], now.starts[to + skipped[1]]);
      Position start =
          base + from < before.lineCount() ? new Position(base + from, 0) : before.end();
      edits.add(
          new Edit(
              new Span(start, before.spanOfLines(base + from, base + from + skipped[0]).end()),
              added));
      from += skipped[0];
      to += skipped[1];
    }
    return edits.finish();
  }

  /**
   * The numbers of lines to drop from this text and to add from the other until the two agree
   * again; 1 and 1 if they do not agree nearby.
   */
  private int[] linesUntilSame(int from, Difference other, int to) {
    if (from == lines || to == other.lines) {
      return new int[] {lines - from, other.lines - to};
    }
    if (!sameLine(from + 1, other, to + 1)) {
      for (int total = 1; total <= REACH; total++) {
        for (int dropped = 0; dropped <= total; dropped++) {
          if (sameLine(from + dropped, other, to + total - dropped)) {
            return new int[] {dropped, total - dropped};
          }
        }
      }
    }
    return new int[] {1, 1};
  }

  private boolean sameLine(int line, Difference other, int otherLine) {
    return line < lines
        && otherLine < other.lines
        && Arrays.equals(
            bytes,
            starts[line],
            starts[line + 1],
            other.bytes,
            other.starts[otherLine],
            other.starts[otherLine + 1]);
  }
}

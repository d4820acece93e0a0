package org.graphbase.ide.disk;

import java.util.Arrays;
import org.graphbase.document.buffer.Lines;

/** The line ends in a text's bytes. */
final class LineEnds {
  private LineEnds() {}

  /** The first line that ends with CR or CRLF, or -1. */
  static int firstReturn(byte[] bytes) {
    for (Lines line = new Lines(bytes); line.advance(); ) {
      if (line.isTerminated() && bytes[line.rawEnd] == '\r') {
        return line.number;
      }
    }
    return -1;
  }

  /** Whether there is a line end, and each is CRLF. */
  static boolean areAllCrlf(byte[] bytes) {
    boolean any = false;
    for (Lines line = new Lines(bytes); line.advance() && line.isTerminated(); any = true) {
      if (line.next - line.rawEnd != 2) {
        return false;
      }
    }
    return any;
  }

  /** Whether two texts have the same lines, whatever those end with. */
  static boolean sameLines(byte[] one, byte[] other) {
    Lines first = new Lines(one);
    Lines second = new Lines(other);
    while (first.advance()) {
      if (!second.advance()
          || !Arrays.equals(one, first.start, first.rawEnd, other, second.start, second.rawEnd)) {
        return false;
      }
    }
    return !second.advance();
  }
}

package org.graphbase.document.buffer;

import java.util.Arrays;
import org.graphbase.format.Checksum;
import org.jspecify.annotations.Nullable;

/**
 * Some hundreds of whole lines. Versions of a document share the chunks that an edit left alone,
 * and with them all that was worked out about those chunks.
 */
public final class Chunk {
  private static final int[] NO_LINES = {};

  public final byte[] bytes;
  public final int lineEnds;
  public final long checksum;
  public final long checksumWeight;

  /** The lines that do not look like part of a record, in order. Most chunks have none. */
  public final int[] unusualLines;

  /** The first line that ends with a carriage return, or -1. */
  public final int firstReturn;

  public final boolean hasBlankOrLongLine;

  /** Whether a line begins with a blank, or is empty where a string should go on. */
  public final boolean mayShowPaste;

  /**
   * Whether a line ends with a comma. Only then does the split into records depend on the header.
   */
  public final boolean hasOpenLine;

  /** Whether the last line that is not blank ends with a comma, so that its record may go on. */
  public final boolean endsOpen;

  /**
   * The results that {@link ChunkMemo} keeps here. The array is replaced as a whole, so a reader
   * needs no lock.
   */
  volatile @Nullable Object[] memos = new Object[ChunkMemo.SLOTS];

  Chunk(byte[] bytes) {
    this.bytes = bytes;
    Checksum sum = new Checksum();
    int[] unusual = NO_LINES;
    int unusualCount = 0;
    int ends = 0;
    int returnLine = -1;
    boolean misshapen = false;
    boolean anyOpen = false;
    boolean open = false;
    boolean inString = false;
    boolean pasted = false;
    boolean afterBackslash = false;
    for (Lines line = new Lines(bytes); line.advance(); ) {
      sum.addLine(bytes, line.start, line.end);
      ends += line.isTerminated() ? 1 : 0;
      if (returnLine < 0 && line.isTerminated() && bytes[line.rawEnd] == '\r') {
        returnLine = line.number;
      }
      boolean blank = line.isBlank();
      misshapen |= blank || line.isTooLong();
      pasted |= blank ? afterBackslash : line.indent() > 0;
      afterBackslash = line.endsWith('\\');
      open = blank ? open : line.endsWith(',');
      anyOpen |= open;
      if (!inString && !blank && !looksLikeData(line)) {
        if (unusualCount == unusual.length) {
          unusual = Arrays.copyOf(unusual, 2 * unusualCount + 1);
        }
        unusual[unusualCount++] = line.number;
      }
      inString =
          line.endsWith('\\') && (inString || !line.isComment()) && inString != line.hasOddQuotes();
    }
    lineEnds = ends;
    checksum = sum.value();
    checksumWeight = sum.weight();
    unusualLines = unusualCount == 0 ? NO_LINES : Arrays.copyOf(unusual, unusualCount);
    firstReturn = returnLine;
    hasBlankOrLongLine = misshapen;
    mayShowPaste = pasted;
    hasOpenLine = anyOpen;
    endsOpen = open;
  }

  private static boolean looksLikeData(Lines line) {
    byte first = line.bytes[line.start];
    if (first == '*' || first == '<' || first == '>') {
      return false;
    }
    for (int at = line.start; at < line.end; at++) {
      if (line.bytes[at] == ',' || line.bytes[at] == '"') {
        return true;
      }
    }
    return false;
  }
}

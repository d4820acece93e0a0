package org.graphbase.exchange.table;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.util.ArrayList;
import java.util.List;
import org.graphbase.exchange.common.TextCursor;
import org.graphbase.exchange.table.RowReader.Row;

/**
 * A quick way past the usual rows, which are a fixed number of bare cells with one separator
 * between each two. It takes a block of them at a time, and makes no object for a row.
 */
public final class PlainRows {
  /** What {@link #number} gives for a cell that is no natural number of up to nine digits. */
  public static final int WORD = -1;

  private static final int SMALLEST_BLOCK = 512;
  private static final int LONGEST_PAUSE = 63;
  private static final int LARGEST_BLOCK = 1 << 14;

  private final String text;
  private final TextCursor cursor;
  private final char separator;
  private final int width;

  /** Where each cell begins in the text, and after the last one where the next would. */
  private final int[] starts = new int[LARGEST_BLOCK / 2 + 1];

  private final int[] numbers = new int[LARGEST_BLOCK / 2];
  private int firstLine;

  // The size of the next block to scan. It shrinks where rows are not plain, so that failed
  // attempts cost little.
  private int blockSize = SMALLEST_BLOCK;
  private int lastPause;
  private int pause;

  PlainRows(String text, TextCursor cursor, char separator, int width) {
    this.text = text;
    this.cursor = cursor;
    this.separator = separator;
    this.width = width;
  }

  /**
   * Takes some of the plain rows that come next, and returns how many. Their cells count from 0.
   */
  public int next() {
    if (pause > 0) {
      pause--;
      return 0;
    }
    int start = cursor.offset();
    // Whatever Latin-1 lacks becomes a question mark, which therefore is not plain.
    byte[] block =
        text.substring(start, start + Math.min(blockSize, text.length() - start))
            .getBytes(ISO_8859_1);
    starts[0] = start;
    int rows = separator == '?' ? 0 : split(block, start) / width;
    int end = starts[rows * width];
    blockSize = Math.max(SMALLEST_BLOCK, Math.min(LARGEST_BLOCK, 4 * (end - start)));
    lastPause = rows > 0 ? 0 : Math.min(LONGEST_PAUSE, 2 * lastPause + 1);
    pause = lastPause;
    firstLine = cursor.line();
    cursor.skipLines(rows, end);
    return rows;
  }

  /** Returns the number of cells, of which the last few may belong to a row that is not plain. */
  private int split(byte[] block, int offset) {
    int cells = 0;
    int column = 0;
    int start = 0;
    int number = 0;
    boolean word = false;

    for (int at = 0; at < block.length; at++) {
      int unit = block[at];
      if (unit == separator || unit == '\n') {
        column = column == width - 1 ? 0 : column + 1;
        int size = at - start;
        if (size == 0 || (unit == '\n') != (column == 0)) {
          break;
        }
        numbers[cells++] = word || size > 9 || (block[start] == '0' && size > 1) ? WORD : number;
        start = at + 1;
        starts[cells] = offset + start;
        number = 0;
        word = false;
      } else if (unit >= '0' && unit <= '9') {
        number = 10 * number + unit - '0';
      } else if (unit >= '-' && unit < '{' && unit != '/' && unit != '?') {
        word = true;
      } else {
        break;
      }
    }
    return cells;
  }

  public int line(int row) {
    return firstLine + row;
  }

  public int start(int cell) {
    return starts[cell];
  }

  public int end(int cell) {
    return starts[cell + 1] - 1;
  }

  /** A cell's value, or {@link #WORD}. */
  public int number(int cell) {
    return numbers[cell];
  }

  /** One of the rows as {@link RowReader#next} would have given it. */
  public Row row(int row) {
    List<String> cells = new ArrayList<>(width);
    for (int cell = row * width; cell < (row + 1) * width; cell++) {
      cells.add(text.substring(start(cell), end(cell)));
    }
    return new Row(line(row), cells);
  }
}

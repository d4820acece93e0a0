package org.graphbase.generate.datasets;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntToLongFunction;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.graphbase.format.Checksum;
import org.graphbase.generate.data.DataFile;
import org.graphbase.generate.plan.Arguments;
import org.graphbase.generate.plan.SizeLimits;
import org.graphbase.support.internal.Words;

/** A rectangle of the Mona Lisa in {@code lisa.dat}, resampled to m rows and n columns. */
final class Portrait {
  /** The brightness of white in the file. */
  static final int WHITE = 255;

  static final List<String> SIZE_PARAMETERS = List.of("m", "n");

  private static final int COLUMNS = 250;
  private static final int LINES_PER_ROW = 5;
  private static final int RADIX = 85;

  // Five digits hold four pixels, and a row's last three digits its last two pixels.
  private static final Pattern FULL_LINE = Pattern.compile(".{75}");
  private static final Pattern LAST_LINE = Pattern.compile(".{13}");

  /** The rows or the columns from {@code from} up to {@code to}, resampled to {@code cells}. */
  record Axis(int from, int to, int cells) {
    int pixels() {
      return to - from;
    }

    /**
     * The sum of the pixels in a cell. Each pixel is split into one part for every cell, so that a
     * cell covers {@code pixels()} parts.
     */
    long sum(int cell, IntToLongFunction pixel) {
      long start = (long) cell * pixels();
      long end = start + pixels();
      long sum = 0;
      for (long at = start / cells; at * cells < end; at++) {
        long shared = Math.min(end, (at + 1) * cells) - Math.max(start, at * cells);
        sum += shared * pixel.applyAsLong(from + (int) at);
      }
      return sum;
    }

    /** The least number of cells that lie wholly within a pixel. */
    int cellsWithinPixel() {
      return Math.max(0, cells / pixels() - 1);
    }
  }

  final Axis rows;
  final Axis columns;
  private final List<int[]> pixels;

  Portrait(Arguments arguments) {
    columns = axis(arguments, "n", COLUMNS);
    pixels = read(arguments.data("lisa.dat"));
    rows = axis(arguments, "m", pixels.size());
    if (cells() > SizeLimits.MAX_VERTICES) {
      throw arguments.tooLarge(
          SIZE_PARAMETERS,
          "the picture would have more than "
              + Words.grouped(SizeLimits.MAX_VERTICES)
              + " pixels, the limit.");
    }
  }

  long cells() {
    return (long) rows.cells * columns.cells;
  }

  /** The sum of a cell that is all white. */
  long whiteSum() {
    return (long) WHITE * rows.pixels() * columns.pixels();
  }

  /** The rectangle as an id has it. */
  long[] bounds() {
    return new long[] {rows.from, rows.to, columns.from, columns.to};
  }

  /** The brightness of each of the file's pixels in the rectangle. */
  IntStream originals() {
    return pixels.subList(rows.from, rows.to).stream()
        .flatMapToInt(row -> Arrays.stream(row, columns.from, columns.to));
  }

  /**
   * The cells of a row, as shades from 0 to {@code white}. A sum of {@code dark} or less is 0, and
   * one of {@code light} or more is white.
   */
  int[] shades(int row, long white, long dark, long light) {
    long[] across = new long[COLUMNS];
    for (int column = columns.from; column < columns.to; column++) {
      int at = column;
      across[column] = rows.sum(row, down -> pixels.get(down)[at]);
    }
    IntToLongFunction pixel = column -> across[column];
    int[] shades = new int[columns.cells];
    for (int cell = 0; cell < shades.length; cell++) {
      long sum = Math.max(dark, Math.min(light, columns.sum(cell, pixel)));
      shades[cell] = (int) (white * (sum - dark) / (light - dark));
    }
    return shades;
  }

  private static Axis axis(Arguments arguments, String name, int available) {
    int to = Selection.count(arguments.atLeast(0, name + "1"), available);
    long from = arguments.atLeast(0, name + "0");
    if (from >= to) {
      throw arguments.wrong(
          name + "0", "is " + from + ", but must be less than " + name + "1, which is " + to + ".");
    }
    long cells = arguments.within(0, SizeLimits.MAX_VERTICES, name);
    return new Axis((int) from, to, (int) (cells == 0 ? to - from : cells));
  }

  private static List<int[]> read(DataFile file) {
    List<int[]> rows = new ArrayList<>();
    do {
      StringBuilder digits = new StringBuilder();
      for (int line = 1; line <= LINES_PER_ROW; line++) {
        digits.append(
            file.next(line < LINES_PER_ROW ? FULL_LINE : LAST_LINE, "a line of pixels").group());
      }
      int[] row = new int[COLUMNS];
      for (int column = 0; column < COLUMNS; column += 4) {
        int count = Math.min(4, COLUMNS - column);
        long packed = 0;
        for (int at = 0; at <= count; at++) {
          packed = packed * RADIX + Checksum.code((byte) digits.charAt(column / 4 * 5 + at));
        }
        for (int at = count - 1; at >= 0; at--, packed >>= Byte.SIZE) {
          row[column + at] = (int) packed & WHITE;
        }
      }
      rows.add(row);
    } while (file.hasNext());
    return rows;
  }
}

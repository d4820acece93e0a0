package org.graphbase.exchange.matrix;

import java.util.List;
import java.util.Locale;
import org.graphbase.exchange.builder.AttributeColumn;
import org.graphbase.exchange.builder.ImportBuilder;
import org.graphbase.exchange.common.Faults;
import org.graphbase.exchange.common.Numbers;
import org.graphbase.exchange.common.TextCursor;
import org.graphbase.exchange.common.WordLines;

/** Reads a matrix in NIST's Matrix Market format, as the adjacency matrix of a graph. */
public final class MarketReader {
  private static final String SIZES = "expected the numbers of rows, columns and entries.";

  private final WordLines lines;
  private final ImportBuilder builder;
  private final AttributeColumn weights;
  private final List<String> banner;
  private final boolean triangular;
  private int rows;
  private int columns;

  private MarketReader(String text, ImportBuilder builder) {
    this.builder = builder;
    lines = new WordLines(text, "%");
    weights = builder.lengths.from("weight", "the entries");
    banner =
        List.of(
            new TextCursor(text.stripLeading()).takeLine().toLowerCase(Locale.ROOT).split("\\s+"));
    triangular =
        banner.contains("symmetric")
            || banner.contains("hermitian")
            || banner.contains("skew-symmetric");
  }

  public static void read(String text, ImportBuilder builder) {
    new MarketReader(text, builder).file();
  }

  private void file() {
    if (!banner.get(0).endsWith("%matrixmarket")
        || !(banner.contains("coordinate") || banner.contains("array"))) {
      throw Faults.at(
          1, "expected a line like \"%%MatrixMarket matrix coordinate integer general\".");
    } else if (banner.contains("complex")) {
      builder.notes.add("Dropped the entries' values, which are complex.");
    } else if (banner.contains("skew-symmetric")) {
      builder.notes.add(
          "Read the entries below the diagonal as edges, and dropped their negatives above it.");
    }
    lines.advance();
    long height = lines.count(0, SIZES);
    long width = lines.count(1, SIZES);
    if (triangular && height != width) {
      throw lines.fault("a symmetric matrix must be square.");
    }
    builder.vertices.claim(height == width ? height : height + width, 1, lines.line());
    rows = (int) height;
    columns = (int) width;
    if (rows != columns) {
      builder.notes.add(
          "The matrix is not square, so it joins a vertex for each row to one for each column, which come after the rows.");
    }
    if (banner.contains("array")) {
      builder.listsEachLoopOnce();
      array();
    } else {
      coordinates(lines.count(2, SIZES));
    }
    if (lines.advance()) {
      throw lines.fault("there are more entries than the line of sizes says.");
    }
  }

  private void coordinates(long entries) {
    for (long entry = 0; entry < entries; entry++) {
      advance();
      add(lines.vertex(0, 1, rows) - 1, lines.vertex(1, 1, columns) - 1, 2);
      if (Numbers.isZero(lines.word(2))) {
        builder.notes.count(
            "Kept {} with the stated value 0", "edge", () -> "line " + lines.line());
      }
    }
  }

  /** The entries come column by column; of a symmetric matrix, only the lower triangle. */
  private void array() {
    int belowDiagonal = banner.contains("skew-symmetric") ? 1 : 0;
    for (int column = 0; column < columns && rows > 0; column++) {
      for (int row = triangular ? column + belowDiagonal : 0; row < rows; row++) {
        advance();
        if (!Numbers.isZero(lines.word(0))
            || (lines.size() > 1 && !Numbers.isZero(lines.word(1)))) {
          add(row, column, 0);
        }
      }
    }
  }

  private void add(int row, int column, int value) {
    boolean square = rows == columns;
    int edge =
        builder.edge(row, square ? column : rows + column, square && !triangular, lines.line());
    if (value < lines.size() && !banner.contains("complex")) {
      weights.put(edge, lines.word(value));
    }
  }

  private void advance() {
    if (!lines.advance()) {
      throw lines.fault("the file ends with fewer entries than the line of sizes says.");
    }
  }
}

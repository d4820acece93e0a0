package org.graphbase.exchange.table;

import java.util.ArrayList;
import java.util.List;
import org.graphbase.exchange.builder.ImportedLengths;
import org.graphbase.exchange.common.Notes;
import org.graphbase.exchange.table.RowReader.Row;
import org.graphbase.support.GraphBaseException;
import org.jspecify.annotations.Nullable;

/** A text of rows and cells, with what its first lines tell. */
public final class Table {
  /** How many rows the guesses about a table look at. */
  public static final int SAMPLE_ROWS = 100;

  private static final int GUESSING_SPAN = 1000;

  public final String text;
  public final char separator;
  public final Preamble preamble;

  /** The first rows. There is at least one. */
  public final List<Row> sample = new ArrayList<>();

  public Table(String text, Dialect dialect) {
    this.text = text;
    preamble = new Preamble(text);
    separator = preamble.isOwn() ? RowReader.BLANKS : SeparatorGuess.of(text, dialect);
    RowReader rows = rows();
    for (Row row; sample.size() < SAMPLE_ROWS && (row = rows.next()) != null; ) {
      sample.add(row);
    }
    if (sample.isEmpty()) {
      throw new GraphBaseException("The file has nothing but comments and empty rows.");
    }
  }

  /**
   * An estimate of the number of rows, from the length of the lines in the middle of the text. It
   * errs on the high side.
   */
  public long guessRows() {
    int from = text.length() / 2;
    int to = Math.min(text.length(), from + GUESSING_SPAN);
    long lines = 0;
    for (int at = from; at < to; at++) {
      lines += text.charAt(at) == '\n' ? 1 : 0;
    }
    return lines * text.length() / (to - from) * 9 / 8;
  }

  /** Starts again from the first row. */
  public RowReader rows() {
    return new RowReader(text, separator, line -> {});
  }

  /** The same, with a note on each comment that might be a row. */
  public RowReader rows(Notes notes) {
    return new RowReader(
        text,
        separator,
        line -> {
          if (line > preamble.lines() || !preamble.isUnderstood()) {
            notes.count(
                "Skipped {} with # or % in front (a name that begins so needs quotes)",
                "line", () -> "line " + line);
          }
        });
  }

  /** The last comment before the first row, as a row; or null. */
  public @Nullable Row lastComment() {
    String comment = preamble.lastComment();
    try {
      Row row =
          new RowReader(
                  comment,
                  comment.indexOf(separator) < 0 ? RowReader.BLANKS : separator,
                  line -> {})
              .next();
      return row == null ? null : new Row(preamble.lines(), row.cells());
    } catch (GraphBaseException prose) {
      return null;
    }
  }

  public ImportedLengths.Mark decimalMark() {
    return separator == ';' ? ImportedLengths.Mark.UNKNOWN : ImportedLengths.Mark.LIKELY_POINT;
  }
}

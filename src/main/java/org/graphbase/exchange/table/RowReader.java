package org.graphbase.exchange.table;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.function.IntConsumer;
import org.graphbase.exchange.common.Notes;
import org.graphbase.exchange.common.TextCursor;
import org.jspecify.annotations.Nullable;

/**
 * Splits a table into rows of cells, passing over comments and empty rows. Besides CSV's quotes, it
 * knows what NetworkX writes bare: a tuple as a name, and a dictionary at a row's end.
 */
public final class RowReader {
  /** The separator that stands for any run of white space. */
  public static final char BLANKS = ' ';

  /** The cells of a row, up to the last that is not empty. */
  public record Row(int line, List<String> cells) {
    public String cell(int column) {
      return column >= 0 && column < cells.size() ? cells.get(column) : "";
    }

    /** A cell as it is compared with the usual names of columns. */
    public String word(int column) {
      StringBuilder word = new StringBuilder();
      for (char letter : cell(column).toLowerCase(Locale.ROOT).toCharArray()) {
        word.append(Character.isWhitespace(letter) || "_:-".indexOf(letter) >= 0 ? "" : letter);
      }
      return word.toString();
    }

    /** How a note names this row. */
    public String shown() {
      return "line " + line + " (" + Notes.quoted(String.join(", ", cells)) + ")";
    }
  }

  private final String text;
  private final TextCursor cursor;
  private final char separator;
  private final IntConsumer doubtfulComments;

  /**
   * Starts at the first row.
   *
   * @param doubtfulComments told the line of each comment that might be a row, like "#a,#b"
   */
  RowReader(String text, char separator, IntConsumer doubtfulComments) {
    this.text = text;
    this.cursor = new TextCursor(text);
    this.separator = separator;
    this.doubtfulComments = doubtfulComments;
    if (cursor.sees("sep=") || cursor.sees("\"sep=")) {
      cursor.takeLine();
    }
  }

  static boolean isComment(String line) {
    return line.startsWith("#") || line.startsWith("%") || line.startsWith("//");
  }

  /** Reads on from the same place, as long as the rows are plain and have this many cells. */
  public PlainRows plain(int width) {
    return new PlainRows(text, cursor, separator, width);
  }

  public @Nullable Row next() {
    while (cursor.peek() != TextCursor.END) {
      int line = cursor.line();
      skipPadding();
      if (cursor.peek() == '#' || cursor.peek() == '%' || cursor.sees("//")) {
        String comment = cursor.takeLine();
        if (comment.indexOf(separator) > 1 && Character.isLetterOrDigit(comment.charAt(1))) {
          doubtfulComments.accept(line);
        }
        continue;
      }
      List<String> cells = cells();
      while (!cells.isEmpty() && cells.get(cells.size() - 1).isEmpty()) {
        cells.remove(cells.size() - 1);
      }
      if (!cells.isEmpty()) {
        return new Row(line, cells);
      }
    }
    return null;
  }

  private List<String> cells() {
    List<String> cells = new ArrayList<>(4);
    while (true) {
      if (cells.size() >= 2 && (cursor.sees("{'") || cursor.sees("{}"))) {
        cells.add(cursor.takeLine().strip());
        return cells;
      } else if (separator == BLANKS && cells.size() >= 2 && cursor.peek() == '#') {
        cursor.takeLine();
        return cells;
      }
      cells.add(cursor.peek() == '"' ? quoted() : bare());
      skipPadding();
      if (cursor.peek() == '\n' || cursor.peek() == TextCursor.END) {
        cursor.next();
        return cells;
      } else if (separator != BLANKS) {
        cursor.next();
        skipPadding();
      }
    }
  }

  private String quoted() {
    int start = cursor.offset();
    StringBuilder cell = new StringBuilder();
    cursor.next();
    while (true) {
      cell.append(cursor.takeWhile(unit -> unit != '"'));
      if (!cursor.take("\"")) {
        throw cursor.fault(start, "this quote is never closed.");
      } else if (!cursor.take("\"")) {
        break;
      }
      cell.append('"');
    }
    if (separator != BLANKS) {
      skipPadding();
    }
    if (cursor.peek() != TextCursor.END && !endsCell(cursor.peek())) {
      throw cursor.fault(
          start,
          "text follows the end of this quoted cell. A quote inside a cell is written twice.");
    }
    return cell.toString();
  }

  private String bare() {
    int start = cursor.offset();
    boolean tuple = separator == BLANKS && cursor.peek() == '(';
    String piece = cursor.takeWhile(unit -> !endsCell(unit));
    while (tuple && piece.endsWith(",") && cursor.take(" ")) {
      piece = cursor.takeWhile(unit -> !endsCell(unit));
    }
    String cell = tuple ? cursor.since(start) : piece;
    int end = cell.length();
    while (end > 0 && TextCursor.isSpace(cell.charAt(end - 1))) {
      end--;
    }
    return cell.substring(0, end);
  }

  private boolean endsCell(int unit) {
    return unit == '\n' || unit == separator || (separator == BLANKS && TextCursor.isSpace(unit));
  }

  private void skipPadding() {
    cursor.skipWhile(
        unit -> TextCursor.isSpace(unit) && unit != '\n' && (unit != separator || unit == BLANKS));
  }
}

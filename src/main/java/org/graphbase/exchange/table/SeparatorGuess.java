package org.graphbase.exchange.table;

import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.StringTokenizer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.graphbase.exchange.common.Numbers;

/** Tells what separates the cells of a table, which its extension often gets wrong. */
final class SeparatorGuess {
  private static final int SAMPLE_LINES = 200;
  private static final int SAMPLE_COLUMNS = 2000;

  // The separators, in the orders that settle a tie.
  private static final String BLANKS_FIRST = "\t ;,|";
  private static final String MARKS_FIRST = "\t;,| ";

  /**
   * The placeholder that replaces each match of {@link #ENCLOSED} before the separators are
   * counted.
   */
  private static final String ENCLOSURE = "x";

  /** Matches a line that states the separator: Excel's "sep=", or a header of source and target. */
  private static final Pattern STATED =
      Pattern.compile("(?i)\"?sep=(.)|\"?source\"? *?([,;\t|]| (?=\"?target)) *\"?target\\b");

  /**
   * Quoted cells, and NetworkX's tuples and dictionaries. A separator inside them does not count.
   */
  private static final Pattern ENCLOSED = Pattern.compile("\"[^\"]*\"|\\([^()]*, [^()]*\\)|\\{'.*");

  private static final Pattern PADDED = Pattern.compile("[,;|] | [,;|]");

  private SeparatorGuess() {}

  /**
   * The separator that occurs in the most of the first lines. A tie goes to the one that names are
   * least likely to hold.
   */
  static char of(String text, Dialect dialect) {

    char between = betweenNumbers(text);
    if (between != 0) {
      return between;
    }
    List<String> lines = firstLines(text);
    for (String line : lines.subList(0, Math.min(lines.size(), SAMPLE_LINES))) {
      Matcher stated = STATED.matcher(line);
      if (stated.lookingAt() && (stated.group(1) == null || line.equals(lines.get(0)))) {
        return stated.group(stated.group(1) != null ? 1 : 2).charAt(0);
      }
    }
    List<String> rows =
        lines.stream()
            .filter(line -> !RowReader.isComment(line))
            .map(line -> ENCLOSED.matcher(line).replaceAll(ENCLOSURE))
            .toList();
    boolean padded = rows.stream().allMatch(row -> PADDED.matcher(row).find());
    boolean blanksFirst = dialect == Dialect.PLAIN && !padded && !blanksSplitNames(rows);
    String candidates = blanksFirst ? BLANKS_FIRST : MARKS_FIRST;
    char best = dialect.separator;
    long most = 0;
    for (int index = 0; index < candidates.length(); index++) {
      char candidate = candidates.charAt(index);
      long split = rows.stream().filter(row -> splits(row, candidate)).count();
      // In a spreadsheet's file a blank is part of a name, unless nothing else separates.
      if (split > most
          && (candidate != RowReader.BLANKS || dialect == Dialect.PLAIN || most == 0)) {
        best = candidate;
        most = split;
      }
    }
    return best;
  }

  /** The separator, if every line of the sample is whole numbers with just that between; else 0. */
  private static char betweenNumbers(String text) {
    char between = 0;
    char last = '\n';
    int lines = 0;
    for (int at = 0; at < text.length() && lines < SAMPLE_LINES; at++) {
      char unit = text.charAt(at);
      if (unit < '0' || unit > '9') {
        between = between == 0 ? unit : between;
        if (last < '0' || last > '9' || (unit != between && unit != '\n')) {
          return 0;
        }
        lines += unit == '\n' ? 1 : 0;
      }
      last = unit;
    }
    return MARKS_FIRST.indexOf(between) >= 0 ? between : 0;
  }

  /** The lines up to the last row of the sample, without the blank ones. */
  private static List<String> firstLines(String text) {
    List<String> lines = new ArrayList<>();
    Iterator<String> all = text.lines().iterator();
    for (int rows = 0;
        rows < SAMPLE_LINES && lines.size() < 100 * SAMPLE_LINES && all.hasNext(); ) {
      String whole = all.next();
      if (!whole.isBlank()) {
        String line = whole.substring(0, Math.min(whole.length(), SAMPLE_COLUMNS)).strip();
        lines.add(line);
        rows += RowReader.isComment(line) ? 0 : 1;
      }
    }
    return lines;
  }

  /**
   * Whether some mark divides every row into the same number of cells, while blanks would leave
   * text where the length belongs. A mark that is in every first word may be part of the names.
   */
  private static boolean blanksSplitNames(List<String> rows) {
    return rows.stream().anyMatch(SeparatorGuess::hasTextAfterTwoWords)
        && ";,|"
            .chars()
            .anyMatch(
                mark ->
                    dividesEvenly(rows, mark)
                        && rows.stream()
                            .anyMatch(row -> row.lastIndexOf(' ', row.indexOf(mark)) >= 0));
  }

  private static boolean hasTextAfterTwoWords(String row) {
    StringTokenizer words = new StringTokenizer(row);
    String third = "";
    for (int count = 0; count < 3; count++) {
      third = words.hasMoreTokens() ? words.nextToken() : "";
    }
    return !third.isEmpty()
        && !third.equals(ENCLOSURE)
        && !third.startsWith("#")
        && !Numbers.isNumber(third);
  }

  private static boolean dividesEvenly(List<String> rows, int mark) {
    long[] counts =
        rows.stream()
            .mapToLong(row -> row.chars().filter(unit -> unit == mark).count())
            .distinct()
            .toArray();
    return counts.length == 1 && counts[0] > 0;
  }

  private static boolean splits(String row, char candidate) {
    return row.indexOf(candidate) >= 0 || (candidate == RowReader.BLANKS && row.indexOf('\t') >= 0);
  }
}

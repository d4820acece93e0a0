package org.graphbase.exchange.builder;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.IntUnaryOperator;
import org.graphbase.exchange.common.Faults;
import org.graphbase.exchange.common.Notes;
import org.graphbase.exchange.common.Numbers;
import org.graphbase.support.GraphBaseException;
import org.jspecify.annotations.Nullable;

/** Picks the one attribute of a file's edges that gives their lengths, and reads it. */
public final class ImportedLengths {
  /** The attributes that may give lengths, the best first. */
  private static final List<String> NAMES =
      List.of("length", "len", "weight", "distance", "cost", "value", "label");

  /** From this rank on, an attribute counts only if all its values are numbers. */
  public static final int DOUBTFUL = NAMES.indexOf("distance");

  /** What a file tells about its decimal mark before its numbers are seen. */
  public enum Mark {
    POINT,
    LIKELY_POINT,
    UNKNOWN
  }

  private final Map<String, List<@Nullable String>> columns = new LinkedHashMap<>();
  private final Notes notes;
  private Mark mark = Mark.POINT;

  ImportedLengths(Notes notes) {
    this.notes = notes;
  }

  /** The place of an attribute among those that may give lengths, or -1. */
  public static int rank(String attribute) {
    return NAMES.indexOf(attribute.toLowerCase(Locale.ROOT));
  }

  public void expect(Mark expected) {
    mark = expected;
  }

  public void offer(int edge, String attribute, String value) {
    if (Numbers.isMissing(value.strip())) {
      return;
    } else if (rank(attribute) < 0) {
      notes.drop("edge attribute", attribute);
      return;
    }
    List<@Nullable String> column =
        columns.computeIfAbsent(attribute.toLowerCase(Locale.ROOT), key -> new ArrayList<>());
    while (column.size() <= edge) {
      column.add(null);
    }
    column.set(edge, value.strip());
  }

  /** The length of each edge; 1 where the file gives none. */
  long[] read(int edges, IntUnaryOperator lines) {
    long[] lengths = new long[edges];
    Arrays.fill(lengths, 1);
    List<@Nullable String> column = choose();
    char decimal = decimalMark(column, lines);
    for (int edge = 0; edge < edges && !column.isEmpty(); edge++) {
      String value = edge < column.size() ? column.get(edge) : null;
      int line = lines.applyAsInt(edge);
      if (value == null) {
        notes.count("Gave the length 1 to {} without one", "edge", () -> "line " + line);
      } else {
        lengths[edge] =
            Numbers.isInteger(value) ? Long.parseLong(value) : rounded(value, decimal, line);
      }
    }
    return lengths;
  }

  private List<@Nullable String> choose() {
    List<Map.Entry<String, List<@Nullable String>>> ranked = new ArrayList<>(columns.entrySet());
    ranked.sort((one, other) -> Integer.compare(rank(one.getKey()), rank(other.getKey())));
    List<@Nullable String> chosen = List.of();
    for (Map.Entry<String, List<@Nullable String>> entry : ranked) {
      List<@Nullable String> column = entry.getValue();
      boolean doubtful = rank(entry.getKey()) >= DOUBTFUL;
      if (chosen.isEmpty()
          && (!doubtful || column.stream().allMatch(one -> one == null || Numbers.isNumber(one)))) {
        chosen = column;
        if (doubtful) {
          notes.add("Took the lengths from the attribute " + Notes.quoted(entry.getKey()) + ".");
        }
      } else if (!column.equals(chosen)) {
        notes.drop("edge attribute", entry.getKey());
      }
    }
    return chosen;
  }

  /**
   * Chooses a point or a comma, by a number that is valid with only one of them. "1,234" is valid
   * with both.
   */
  private char decimalMark(List<@Nullable String> column, IntUnaryOperator lines) {
    GraphBaseException doubt = null;
    for (int edge = 0; mark != Mark.POINT && edge < column.size(); edge++) {
      String value = column.get(edge);
      if (value == null || Numbers.isInteger(value)) {
        continue;
      }
      BigDecimal byPoint = Numbers.parse(value, '.');
      BigDecimal byComma = Numbers.parse(value, ',');
      if ((byPoint == null) != (byComma == null)) {
        return byComma == null ? '.' : ',';
      } else if (doubt == null
          && byPoint != null
          && byComma != null
          && byPoint.compareTo(byComma) != 0
          && (mark == Mark.UNKNOWN || value.contains(","))) {
        doubt =
            Faults.at(
                lines.applyAsInt(edge),
                "the length "
                    + Notes.quoted(value)
                    + " may be "
                    + byPoint.toPlainString()
                    + " or "
                    + byComma.toPlainString()
                    + ". Save the lengths as whole numbers, without a mark between thousands.");
      }
    }
    if (doubt != null) {
      throw doubt;
    }
    return '.';
  }

  private long rounded(String value, char decimal, int line) {
    BigDecimal exact = Numbers.parse(value, decimal);
    if (exact == null) {
      throw Faults.at(line, "the length " + Notes.quoted(value) + " is not a number.");
    }
    BigDecimal whole = exact.setScale(0, RoundingMode.HALF_UP);
    if (whole.toBigInteger().bitLength() >= Long.SIZE) {
      throw Faults.at(line, "the length " + Notes.quoted(value) + " does not fit in 64 bits.");
    } else if (whole.compareTo(exact) != 0) {
      notes.count(
          "Rounded {}, since lengths are integers",
          "fractional weight",
          () -> Notes.quoted(value) + " on line " + line + " became " + whole);
    }
    return whole.longValue();
  }
}

package org.graphbase.exchange.builder;

import java.math.BigDecimal;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import org.graphbase.exchange.common.Faults;
import org.graphbase.exchange.common.ImportSettings;
import org.graphbase.exchange.common.Notes;
import org.graphbase.exchange.common.Numbers;
import org.graphbase.support.GraphBaseException;
import org.graphbase.support.internal.Advice;
import org.jspecify.annotations.Nullable;

/** Picks the one attribute of a file's edges that gives their lengths, and reads it. */
public final class ImportedLengths {
  /** The attributes that may give lengths, the best first. */
  private static final List<String> NAMES =
      List.of("length", "len", "weight", "distance", "cost", "value", "label");

  /** From this rank on, an attribute counts only if all its values are numbers. */
  public static final int DOUBTFUL = NAMES.indexOf("distance");

  /** What the user names in place of an attribute, to give every edge the length 1. */
  public static final String NONE = "none";

  /** What is known of a file's decimal mark before its numbers are seen. */
  public enum Mark {
    POINT,
    LIKELY_POINT,
    UNKNOWN
  }

  private final ImportedAttributes attributes;
  private final ImportSettings settings;
  private final Notes notes;
  private Mark mark = Mark.POINT;
  private @Nullable AttributeColumn preferred;
  private String preferredOrigin = "";
  private String origin = "";

  ImportedLengths(ImportedAttributes attributes, ImportSettings settings, Notes notes) {
    this.attributes = attributes;
    this.settings = settings;
    this.notes = notes;
  }

  /** The place of an attribute among those that may give lengths, or -1. */
  public static int rank(String attribute) {
    return NAMES.indexOf(attribute.toLowerCase(Locale.ROOT));
  }

  public void expect(Mark expected) {
    mark = expected;
  }

  /**
   * The attribute for the lengths, in a format that has them in a certain place.
   *
   * @param place how the reading names that, such as "column 3"
   */
  public AttributeColumn from(String attribute, String place) {
    preferred = attributes.column(attribute);
    preferredOrigin = place;
    return preferred;
  }

  /** Where the lengths came from, or "" if there are none. */
  String origin() {
    return origin;
  }

  /** The length of each edge; 1 where the file gives none. */
  long[] read(int edges, int[] lines) {
    long[] lengths = new long[edges];
    AttributeColumn column = choose();
    if (column == null) {
      Arrays.fill(lengths, 1);
      if (settings.scale.compareTo(BigDecimal.ONE) != 0) {
        notes.add("Ignored the scale, since there are no lengths.");
      }
      return lengths;
    }
    column.taken = true;
    origin = column.equals(preferred) ? preferredOrigin : Notes.quoted(column.name);
    int[] entries = column.entries(edges);
    char decimal = decimalMark(column, entries, lines);
    Rounding rounding = new Rounding(settings.scale);
    for (int edge = 0; edge < edges; edge++) {
      int entry = entries[edge];
      int line = lines[edge];
      if (column.isMissing(entry)) {
        notes.count("Gave the length 1 to {} without one", "edge", () -> "line " + line);
        lengths[edge] = rounding.length("1", decimal, line);
      } else if (column.natural(entry) >= 0 && !rounding.scales) {
        lengths[edge] = column.natural(entry);
      } else {
        long packed = decimal == '.' ? column.packedDecimal(entry) : -1;
        lengths[edge] =
            packed >= 0
                ? rounding.length(packed, line)
                : rounding.length(column.text(entry).strip(), decimal, line);
      }
    }
    rounding.tell(notes, lengths);
    takeCopies(column);
    return lengths;
  }

  private @Nullable AttributeColumn choose() {
    String named = settings.lengthFrom;
    if (named != null) {
      AttributeColumn column = attributes.find(named);
      if (column == null && !named.equalsIgnoreCase(NONE)) {
        throw new GraphBaseException(
            "The file has no "
                + attributes.noun()
                + " "
                + Notes.quoted(named)
                + " to take the lengths from. "
                + attributes.choices());
      }
      return column;
    } else if (preferred != null && hasValues(preferred)) {
      return preferred;
    }
    for (String name : NAMES) {
      AttributeColumn column = attributes.find(name);
      if (column != null && hasValues(column)) {
        if (rank(name) < DOUBTFUL) {
          return column;
        } else if (isNumeric(column) && !settings.fields.mentions(name)) {
          noteGuess("attribute " + Notes.quoted(column.name));
          return column;
        }
      }
    }
    return null;
  }

  /**
   * Adds a note that the lengths were taken from a column or attribute whose name does not say that
   * they are lengths.
   */
  public void noteGuess(String place) {
    if (settings.lengthFrom == null) {
      notes.add("Took the lengths from the " + place + ". If they are not, ", Advice.LENGTHS);
    }
  }

  /**
   * Marks as used each attribute that repeats the lengths, as a label often does, so that dropping
   * it is not reported as a loss.
   */
  private void takeCopies(AttributeColumn lengths) {
    for (AttributeColumn other : attributes.all()) {
      if (!other.taken && other.size() == lengths.size() && rank(other.name) >= 0) {
        int entry = 0;
        while (entry < other.size() && other.text(entry).equals(lengths.text(entry))) {
          entry++;
        }
        other.taken = entry == other.size();
      }
    }
  }

  private static boolean hasValues(AttributeColumn column) {
    for (int entry = 0; entry < column.size(); entry++) {
      if (!column.isMissing(entry)) {
        return true;
      }
    }
    return false;
  }

  private static boolean isNumeric(AttributeColumn column) {
    for (int entry = 0; entry < column.size(); entry++) {
      if (!column.isMissing(entry) && !Numbers.isNumber(column.text(entry).strip())) {
        return false;
      }
    }
    return true;
  }

  /**
   * Chooses a point or a comma, by a number that is valid with only one of them. "1,234" is valid
   * with both.
   */
  private char decimalMark(AttributeColumn column, int[] entries, int[] lines) {
    GraphBaseException doubt = null;
    for (int edge = 0; mark != Mark.POINT && edge < entries.length; edge++) {
      if (column.isMissing(entries[edge]) || column.natural(entries[edge]) >= 0) {
        continue;
      }
      String value = column.text(entries[edge]).strip();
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
                lines[edge],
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
}

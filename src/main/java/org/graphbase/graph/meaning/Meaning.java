package org.graphbase.graph.meaning;

import java.time.LocalDate;
import org.graphbase.graph.Field;
import org.graphbase.graph.FieldType;
import org.jspecify.annotations.Nullable;

/**
 * What one utility field holds.
 *
 * @param name an identifier, such as {@code people}; the C library's, where that has one
 * @param description a phrase in plain text, such as "the city's population in 1980"
 */
public record Meaning(Field field, FieldType type, String name, String description, Code code) {
  /** How an integer stands for something that is not a plain amount. */
  public enum Code {
    PLAIN,
    RADIX_36,
    TWO_POLLS,
    VENUE,
    DAY_OF_SEASON
  }

  /** An integer of this field in words, such as "at home", or null if it speaks for itself. */
  public @Nullable String explain(long value) {
    if (value < 0 || value > Integer.MAX_VALUE) {
      return null;
    }
    return switch (code) {
      case PLAIN -> null;
      case RADIX_36 -> value == 0 || value >= 36 * 36 ? null : digit(value / 36) + digit(value);
      case TWO_POLLS -> (value >> 16) + " before the season, " + (value & 0xffff) + " after it";
      case VENUE -> venue(value);
      case DAY_OF_SEASON -> LocalDate.of(1990, 8, 26).plusDays(value).toString();
    };
  }

  private static String digit(long value) {
    return String.valueOf(Character.toUpperCase(Character.forDigit((int) (value % 36), 36)));
  }

  private static @Nullable String venue(long value) {
    return switch ((int) value) {
      case 1 -> "away";
      case 2 -> "on neutral ground";
      case 3 -> "at home";
      default -> null;
    };
  }
}

package org.graphbase.exchange.common;

import java.math.BigDecimal;
import java.util.Locale;
import java.util.Set;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Numbers as programs and spreadsheets write them. */
public final class Numbers {
  private static final int MAX_CHARACTERS = 400;
  private static final Set<String> MISSING =
      Set.of("", "-", "na", "n/a", "#n/a", "nan", "null", "none");
  private static final Pattern GROUPED_BY_BLANKS =
      Pattern.compile("[-+]?\\d{1,3}([ '\u00A0\u2009\u2019\u202F]\\d{3})+([.,]\\d*)?");
  private static final Pattern GROUPED_BY_COMMAS =
      Pattern.compile("[-+]?[1-9]\\d{0,2}(,\\d{3})+(\\.\\d*)?");
  private static final Pattern PLAIN =
      Pattern.compile("[-+]?(\\d+\\.?\\d*|\\.\\d+)([eE][-+]?\\d{1,3})?");

  private Numbers() {}

  /** Whether a cell stands for a missing value. */
  public static boolean isMissing(String value) {
    return value.length() < 5 && MISSING.contains(value.toLowerCase(Locale.ROOT));
  }

  /** Whether a value is digits, perhaps after a minus, and few enough for a long. */
  public static boolean isInteger(String value) {
    int start = value.startsWith("-") ? 1 : 0;
    for (int at = start; at < value.length(); at++) {
      if (value.charAt(at) < '0' || value.charAt(at) > '9') {
        return false;
      }
    }
    return value.length() > start && value.length() <= 18;
  }

  /** Whether a value is a number with either decimal mark. */
  public static boolean isNumber(String value) {
    return isInteger(value) || parse(value, '.') != null || parse(value, ',') != null;
  }

  /** A number whose decimal mark is a point or a comma, the other marking thousands; or null. */
  public static @Nullable BigDecimal parse(String value, char mark) {
    if (value.length() > MAX_CHARACTERS) {
      return null;
    }
    String text = value.replace('\u2212', '-');
    if (GROUPED_BY_BLANKS.matcher(text).matches()) {
      text = text.replaceAll("[^-+.,\\d]", "");
    }
    if (mark == ',') {
      text = text.replace('.', '\0').replace(',', '.').replace('\0', ',');
    }
    if (GROUPED_BY_COMMAS.matcher(text).matches()) {
      text = text.replace(",", "");
    }
    return PLAIN.matcher(text).matches() ? new BigDecimal(text) : null;
  }
}

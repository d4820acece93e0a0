package org.graphbase.exchange.common;

import java.math.BigDecimal;
import java.util.Locale;
import java.util.Set;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Numbers as programs and spreadsheets write them. */
public final class Numbers {
  /** Any number of this many digits fits in a long. */
  public static final int MAX_DIGITS = 18;

  /** The low bits of a packed decimal, which count the digits after its point. */
  private static final int SCALE_BITS = 5;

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
    return value.length() <= MAX_DIGITS && isDigits(value, start, value.length());
  }

  /**
   * The value of a natural number that is spelt just as {@link Long#toString} would spell it; -1
   * for any other text.
   */
  public static long natural(String value) {
    return natural(value, 0, value.length());
  }

  /** The same, for a part of a text. */
  public static long natural(String value, int from, int to) {
    int length = to - from;
    if (length == 0 || length > MAX_DIGITS || (length > 1 && value.charAt(from) == '0')) {
      return -1;
    }
    long number = 0;
    for (int at = from; at < to; at++) {
      int digit = value.charAt(at) - '0';
      if (digit < 0 || digit > 9) {
        return -1;
      }
      number = 10 * number + digit;
    }
    return number;
  }

  /**
   * Packs a decimal such as 0.25 into one long, from which {@link #unpacked} gives the same text;
   * -1 for any other spelling, or too many digits.
   */
  public static long packedDecimal(String text, int from, int to) {
    int point = from;
    while (point < to && text.charAt(point) != '.') {
      point++;
    }
    int decimals = to - point - 1;
    long digits = decimals < 1 || to - from > MAX_DIGITS + 1 ? -1 : natural(text, from, point);
    if (digits < 0 || !isDigits(text, point + 1, to)) {
      return -1;
    }
    for (int at = point + 1; at < to; at++) {
      digits = 10 * digits + text.charAt(at) - '0';
    }
    return digits < Long.MAX_VALUE >> SCALE_BITS ? digits << SCALE_BITS | decimals : -1;
  }

  public static BigDecimal unpacked(long packed) {
    return BigDecimal.valueOf(digitsOf(packed), decimalsOf(packed));
  }

  /** A packed decimal without its point. */
  public static long digitsOf(long packed) {
    return packed >> SCALE_BITS;
  }

  public static int decimalsOf(long packed) {
    return (int) packed & ((1 << SCALE_BITS) - 1);
  }

  /** Whether a value is a number with either decimal mark. */
  public static boolean isNumber(String value) {
    return isInteger(value) || parse(value, '.') != null || parse(value, ',') != null;
  }

  /** Whether a value is the number 0, however it is spelt. */
  public static boolean isZero(String value) {
    if (value.length() == 1) {
      return value.charAt(0) == '0';
    }
    BigDecimal number = parse(value.replace(',', '.'), '.');
    return number != null && number.signum() == 0;
  }

  /** A number whose decimal mark is a point or a comma, the other marking thousands; or null. */
  public static @Nullable BigDecimal parse(String value, char mark) {
    if (value.isEmpty() || value.length() > MAX_CHARACTERS || Character.isLetter(value.charAt(0))) {
      return null;
    }
    int point = mark == '.' ? value.indexOf('.') : -1;
    if ((point < 0 || isDigits(value, 0, point)) && isDigits(value, point + 1, value.length())) {
      return new BigDecimal(value);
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

  private static boolean isDigits(String value, int from, int to) {
    for (int at = from; at < to; at++) {
      if (value.charAt(at) < '0' || value.charAt(at) > '9') {
        return false;
      }
    }
    return to > from;
  }
}

package org.graphbase.exchange.builder;

import java.math.BigDecimal;
import java.math.RoundingMode;
import org.graphbase.exchange.common.Faults;
import org.graphbase.exchange.common.Notes;
import org.graphbase.exchange.common.Numbers;
import org.graphbase.support.internal.Advice;
import org.graphbase.support.internal.Note;
import org.graphbase.support.internal.Words;
import org.jspecify.annotations.Nullable;

/** Scales weights and rounds them to lengths, and suggests a scale that would lose less. */
final class Rounding {
  /** Up to this many decimals are worth keeping exactly; more are the noise of floating point. */
  private static final int EXACT_DECIMALS = 6;

  /**
   * If the weights cannot be kept exactly, the suggested scale keeps this many digits of the
   * smallest.
   */
  private static final int KEPT_DIGITS = 3;

  /**
   * The most digits that a suggested scale may give a length, so that sums of lengths still fit in
   * a long.
   */
  private static final int MOST_DIGITS = 14;

  private static final long[] TENS = powersOfTen();

  final boolean scales;
  private final BigDecimal scale;
  private long rounded;
  private long zeros;
  private String example = "";
  private int decimals;
  private int fewestDigits = Integer.MAX_VALUE;

  Rounding(BigDecimal scale) {
    this.scale = scale;
    scales = scale.compareTo(BigDecimal.ONE) != 0;
  }

  long length(String value, char decimal, int line) {
    if (!scales && Numbers.isInteger(value)) {
      return Long.parseLong(value);
    }
    BigDecimal weight = Numbers.parse(value, decimal);
    if (weight == null) {
      throw fault(value, "is not a number", line);
    }
    return length(weight, value, line);
  }

  /**
   * The length for a packed decimal. It avoids BigDecimal unless this weight could change the
   * suggested scale.
   */
  long length(long packed, int line) {
    long digits = Numbers.digitsOf(packed);
    int places = Numbers.decimalsOf(packed);
    // A weight with fewer digits before its point than any so far could change the suggested scale.
    if (scales
        || places > decimals
        || digits < TENS[Math.max(0, Math.min(Numbers.MAX_DIGITS, fewestDigits + places - 1))]) {
      return length(Numbers.unpacked(packed), null, line);
    }
    long whole = (digits + TENS[places] / 2) / TENS[places];
    if (whole * TENS[places] != digits) {
      rounded++;
      zeros += whole == 0 ? 1 : 0;
    }
    return whole;
  }

  /**
   * The length for a weight.
   *
   * @param spelt the weight in the file, or null if that is its plain string
   */
  private long length(BigDecimal weight, @Nullable String spelt, int line) {
    BigDecimal exact = scales ? weight.multiply(scale) : weight;
    BigDecimal whole = exact.setScale(0, RoundingMode.HALF_UP);
    if (whole.precision() > Numbers.MAX_DIGITS && whole.toBigInteger().bitLength() >= Long.SIZE) {
      throw fault(
          spelling(weight, spelt),
          (scales ? "times the scale " : "") + "does not fit in 64 bits",
          line);
    } else if (whole.compareTo(exact) != 0) {
      if (rounded++ == 0) {
        example = Notes.quoted(spelling(weight, spelt)) + " on line " + line + " became " + whole;
      }
      zeros += whole.signum() == 0 ? 1 : 0;
      decimals =
          exact.scale() > decimals
              ? Math.max(decimals, exact.stripTrailingZeros().scale())
              : decimals;
      fewestDigits = Math.min(fewestDigits, exact.precision() - exact.scale());
    }
    return whole.longValue();
  }

  private static long[] powersOfTen() {
    long[] tens = new long[Numbers.MAX_DIGITS + 1];
    tens[0] = 1;
    for (int power = 1; power < tens.length; power++) {
      tens[power] = 10 * tens[power - 1];
    }
    return tens;
  }

  private static String spelling(BigDecimal weight, @Nullable String spelt) {
    return spelt != null ? spelt : weight.toPlainString();
  }

  private static RuntimeException fault(String value, String cause, int line) {
    return Faults.at(
        line,
        "the length " + Notes.quoted(value) + " " + cause + ". To do without it, ",
        Advice.LENGTHS);
  }

  void tell(Notes notes, long[] lengths) {
    if (rounded == 0) {
      return;
    }
    long largest = 0;
    for (long length : lengths) {
      largest = Math.max(largest, Math.abs(Math.max(length, -Long.MAX_VALUE)));
    }
    int enough = Math.max(KEPT_DIGITS, KEPT_DIGITS - fewestDigits);
    int shift = decimals <= Math.max(EXACT_DECIMALS, enough) ? decimals : enough;
    shift = Math.min(shift, MOST_DIGITS - Long.toString(largest).length());
    String better = scale.scaleByPowerOfTen(shift).stripTrailingZeros().toPlainString();
    Note finer =
        shift <= 0
            ? new Note("")
            : new Note(
                shift == decimals ? " To keep every digit, " : " To keep more digits, ",
                Advice.SCALE,
                better);
    notes.add(
        finer.after(
            "Rounded "
                + Words.count(rounded, "fractional weight")
                + (zeros > 0 && rounded > 1 ? ", " + Words.grouped(zeros) + " of them to 0" : "")
                + ", since lengths are integers"
                + (rounded == 1 ? ": " : ", the first: ")
                + example
                + "."));
  }
}

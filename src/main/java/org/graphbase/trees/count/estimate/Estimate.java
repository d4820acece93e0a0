package org.graphbase.trees.count.estimate;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.math.MathContext;
import org.graphbase.trees.count.elimination.Remaindering;
import org.jspecify.annotations.Nullable;

/**
 * A product of positive doubles that may be far beyond their range, and a proven bound on how far
 * it lies from the number that it stands for.
 */
public final class Estimate {
  /** The largest relative error of one operation on doubles. */
  public static final double ROUNDING = 0x1p-53;

  /** The largest relative error at which six digits are still sure. */
  public static final double MAX_ERROR = 4.9e-7;

  private static final int LEAST_DIGITS = 6;
  private static final int MOST_DIGITS = 15;
  private static final MathContext PRECISE = new MathContext(30);

  private double fraction = 1;
  private long exponent;
  private double error;

  public Estimate() {}

  public static Estimate of(BigInteger number) {
    Estimate estimate = new Estimate();
    int shift = Math.max(0, number.bitLength() - Long.SIZE);
    estimate.multiply(number.shiftRight(shift).doubleValue());
    estimate.exponent += shift;
    estimate.widen(2 * ROUNDING);
    return estimate;
  }

  public Estimate inverse() {
    Estimate inverse = new Estimate();
    inverse.multiply(1 / fraction);
    inverse.exponent -= exponent;
    inverse.widen(error + ROUNDING);
    return inverse;
  }

  public boolean isZero() {
    return fraction == 0;
  }

  /** The nearest double, which may be 0 or infinite. */
  public double doubleValue() {
    return Math.scalb(
        fraction, (int) Math.max(Short.MIN_VALUE, Math.min(exponent, Short.MAX_VALUE)));
  }

  /** Multiplies by a factor that is 0, or within 2^1000 of 1 either way. */
  public void multiply(double factor) {
    if (factor != 1) {
      fraction *= factor;
      int scale = fraction == 0 ? 0 : Math.getExponent(fraction);
      fraction = Math.scalb(fraction, -scale);
      exponent += scale;
      error += ROUNDING;
    }
  }

  public void multiply(Estimate factor) {
    multiply(factor.fraction);
    exponent += factor.exponent;
    error += factor.error;
  }

  /**
   * Adds to the relative error. Errors are summed, and {@link #error} makes up for their products.
   */
  public void widen(double share) {
    error += share;
  }

  /** A bound on the relative error. It is valid as long as it is below 1%. */
  public double error() {
    return 1.01 * error;
  }

  /** A bound on the binary logarithm of the true number. */
  public double bits() {
    return exponent + Remaindering.log2(fraction) + 2 * error() + 1e-6;
  }

  /** The true number, if that is an integer and no other integer is near enough; otherwise null. */
  public @Nullable BigInteger integer() {
    double value = doubleValue();
    return value * (error() + ROUNDING) < 0.25 ? BigInteger.valueOf(Math.round(value)) : null;
  }

  /**
   * The number, rounded to as many digits as both ends of its interval agree on. If they agree on
   * fewer than six, it has six, and the last is off by less than one.
   */
  public BigDecimal value() {
    if (fraction == 0) {
      return BigDecimal.ZERO;
    }
    // The exponent of a power must fit in nine digits.
    BigDecimal power = BigDecimal.valueOf(1 << 16).pow((int) (exponent >> 4), PRECISE);
    BigDecimal middle =
        power.multiply(new BigDecimal(Math.scalb(fraction, (int) (exponent & 15))), PRECISE);
    BigDecimal reach = middle.multiply(new BigDecimal(error() + ROUNDING), PRECISE);
    BigDecimal low = middle.subtract(reach, PRECISE);
    BigDecimal high = middle.add(reach, PRECISE);
    int digits = MOST_DIGITS;
    while (digits > LEAST_DIGITS && rounded(low, digits).compareTo(rounded(high, digits)) != 0) {
      digits--;
    }
    return rounded(middle, digits);
  }

  /** The {@link #value} as in 5.53143151e45353, or "0". */
  @Override
  public String toString() {
    BigDecimal value = value();
    String digits = value.unscaledValue().toString();
    return value.signum() == 0
        ? "0"
        : digits.charAt(0)
            + "."
            + digits.substring(1)
            + "e"
            + (digits.length() - 1L - value.scale());
  }

  private static BigDecimal rounded(BigDecimal number, int digits) {
    BigDecimal rounded = number.round(new MathContext(digits));
    return rounded.setScale(rounded.scale() + digits - rounded.precision());
  }
}

package org.graphbase.trees.count.digits;

import java.math.BigInteger;
import java.util.Arrays;

/**
 * A positive integer in base one million. A high power is several times quicker to build in this
 * form than to convert from a BigInteger.
 */
final class Decimal {
  static final Decimal ONE = new Decimal(new long[] {1});

  /** Up to this length, the sums of products of limbs fit in a long. */
  static final int MAX_DIGITS = 50_000_000;

  private static final int DIGITS = 6;
  private static final long BASE = 1_000_000;
  private static final int KARATSUBA_LIMBS = 48;

  /** From the lowest up. The last is not 0. */
  private final long[] limbs;

  private Decimal(long[] limbs) {
    this.limbs = limbs;
  }

  Decimal squared() {
    return carried(square(limbs));
  }

  /** Takes time in proportion to the product of the two lengths. */
  Decimal times(BigInteger factor) {
    String digits = factor.toString();
    long[] sums = new long[limbs.length + digits.length() / DIGITS + 1];
    for (int end = digits.length(), shift = 0; end > 0; end -= DIGITS, shift++) {
      long limb = Long.parseLong(digits, Math.max(0, end - DIGITS), end, 10);
      for (int at = 0; at < limbs.length; at++) {
        sums[shift + at] += limb * limbs[at];
      }
    }
    return carried(sums);
  }

  @Override
  public String toString() {
    char[] lower = new char[(limbs.length - 1) * DIGITS];
    for (int at = 0, end = lower.length; end > 0; at++) {
      long limb = limbs[at];
      for (int left = DIGITS; left > 0; left--, limb /= 10) {
        lower[--end] = (char) ('0' + limb % 10);
      }
    }
    return limbs[limbs.length - 1] + new String(lower);
  }

  private static Decimal carried(long[] sums) {
    long carry = 0;
    int length = 0;
    for (int at = 0; at < sums.length; at++) {
      carry += sums[at];
      sums[at] = carry % BASE;
      carry /= BASE;
      length = sums[at] == 0 ? length : at + 1;
    }
    return new Decimal(Arrays.copyOf(sums, length));
  }

  /**
   * Squares a polynomial by Karatsuba's method. Sums on the way may overflow, which does no harm:
   * the result is right modulo 2^64, and is known to be smaller.
   */
  private static long[] square(long[] terms) {
    if (terms.length < KARATSUBA_LIMBS) {
      return squareShort(terms);
    }
    int half = (terms.length + 1) / 2;
    long[] lower = Arrays.copyOf(terms, half);
    long[] upper = Arrays.copyOfRange(terms, half, terms.length);
    long[] low = square(lower);
    long[] high = square(upper);
    add(lower, 0, upper, 1);
    long[] middle = square(lower);
    add(middle, 0, low, -1);
    add(middle, 0, high, -1);
    long[] result = Arrays.copyOf(low, 2 * terms.length);
    add(result, half, middle, 1);
    add(result, 2 * half, high, 1);
    return result;
  }

  private static long[] squareShort(long[] terms) {
    long[] result = new long[2 * terms.length];
    for (int one = 0; one < terms.length; one++) {
      result[2 * one] += terms[one] * terms[one];
      long twice = 2 * terms[one];
      for (int other = 0; other < one; other++) {
        result[one + other] += twice * terms[other];
      }
    }
    return result;
  }

  private static void add(long[] target, int shift, long[] terms, int sign) {
    for (int at = 0; at < terms.length; at++) {
      target[shift + at] += sign * terms[at];
    }
  }
}

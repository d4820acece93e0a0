package org.graphbase.trees.count.digits;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;

/** A product of up to millions of positive factors, in far less than quadratic time. */
public final class BigProduct {
  private static final int SHORT_BITS = 40_000;

  /** How often each small number is a factor. */
  private final int[] exponents = new int[256];

  private final List<BigInteger> others = new ArrayList<>();

  /**
   * The product for as long as it fits in a long, and 0 afterwards. It spares a small graph the
   * work on powers.
   */
  private long small = 1;

  public void multiply(int factor) {
    small = small <= Integer.MAX_VALUE ? small * factor : 0;
    if (factor < exponents.length) {
      exponents[factor]++;
    } else {
      others.add(BigInteger.valueOf(factor));
    }
  }

  public void multiply(BigInteger factor) {
    if (factor.bitLength() < Integer.SIZE) {
      multiply(factor.intValue());
    } else {
      small = 0;
      others.add(factor);
    }
  }

  /**
   * The product. It is found by squaring and multiplying, with one chain of squarings for all the
   * small factors.
   */
  public BigInteger value() {
    if (small != 0) {
      return BigInteger.valueOf(small);
    }
    BigInteger powers = BigInteger.ONE;
    for (int bit = Integer.SIZE - 2; bit >= 0; bit--) {
      powers = powers.pow(2).multiply(basesWith(bit));
    }
    return powers.multiply(byHalves(0, others.size()));
  }

  /** The value in decimal, and built that way if it is mostly powers of small factors. */
  public String digits() {
    if (small != 0) {
      return Long.toString(small);
    }
    double otherBits = 0;
    for (BigInteger other : others) {
      otherBits += other.bitLength();
    }
    double powerDigits = 0;
    for (int base = 2; base < exponents.length; base++) {
      powerDigits += exponents[base] * Math.log10(base);
    }
    if (otherBits > SHORT_BITS || powerDigits >= Decimal.MAX_DIGITS) {
      return value().toString();
    }
    Decimal powers = Decimal.ONE;
    for (int bit = Integer.SIZE - 2; bit >= 0; bit--) {
      powers = powers.squared().times(basesWith(bit));
    }
    return powers.times(byHalves(0, others.size())).toString();
  }

  /** The product of the small factors in whose exponents a given bit is set. */
  private BigInteger basesWith(int bit) {
    BigInteger bases = BigInteger.ONE;
    for (int base = 2; base < exponents.length; base++) {
      if ((exponents[base] >> bit & 1) != 0) {
        bases = bases.multiply(BigInteger.valueOf(base));
      }
    }
    return bases;
  }

  private BigInteger byHalves(int from, int to) {
    if (to - from <= 1) {
      return from == to ? BigInteger.ONE : others.get(from);
    }
    int middle = (from + to) / 2;
    return byHalves(from, middle).multiply(byHalves(middle, to));
  }
}

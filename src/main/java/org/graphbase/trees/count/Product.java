package org.graphbase.trees.count;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;

/** A product of many factors, multiplied by halves so that it does not take quadratic time. */
final class Product {
  private final List<BigInteger> factors = new ArrayList<>();
  private long small = 1;

  void multiply(int factor) {
    if (Long.numberOfLeadingZeros(small) + Integer.numberOfLeadingZeros(factor) <= Integer.SIZE) {
      factors.add(BigInteger.valueOf(small));
      small = 1;
    }
    small *= factor;
  }

  void multiply(BigInteger factor) {
    factors.add(factor);
  }

  BigInteger value() {
    return of(0, factors.size()).multiply(BigInteger.valueOf(small));
  }

  private BigInteger of(int from, int to) {
    if (to - from <= 1) {
      return from == to ? BigInteger.ONE : factors.get(from);
    }
    int middle = (from + to) / 2;
    return of(from, middle).multiply(of(middle, to));
  }
}

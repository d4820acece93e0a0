package org.graphbase.trees.count.matrix;

import java.math.BigInteger;

/** Integers as signed limbs of 24 bits from the lowest up, which are quick to reduce by a prime. */
public final class Limbs {
  private static final int BYTES = 3;
  public static final int BITS = BYTES * Byte.SIZE;

  private Limbs() {}

  public static int[] of(BigInteger number) {
    byte[] bytes = number.abs().toByteArray();
    int[] limbs = new int[(bytes.length + BYTES - 1) / BYTES];
    for (int at = 0; at < bytes.length; at++) {
      int part = (bytes[bytes.length - 1 - at] & 0xff) << (at % BYTES * Byte.SIZE);
      limbs[at / BYTES] += number.signum() * part;
    }
    return limbs;
  }

  public static double residue(int[] limbs, Modulus modulus) {
    double value = 0;
    for (int at = limbs.length - 1; at >= 0; at--) {
      value = modulus.reduce(value * (1 << BITS) + limbs[at]);
    }
    return value;
  }
}

package org.graphbase.trees.count.matrix;

import org.graphbase.trees.pieces.Piece;

/**
 * Arithmetic modulo a prime below 2^24, on integers that are held in doubles, for the sake of the
 * processor's vector instructions. Nothing is ever rounded: a reduced value is at most 2^23 in
 * size, a product of two is at most 2^46, and a sum of {@link #MAX_TERMS} products stays below
 * 2^53, up to which a double holds every integer.
 */
public final class Modulus implements Arithmetic {
  public static final int BITS = 24;

  /**
   * The most products that an entry may sum. 128 would fit in a double; the margin is for the
   * reduced weights that are added to it, and for a few products that go uncounted.
   */
  public static final int MAX_TERMS = 120;

  /** Adding this to a double and subtracting it again rounds to the nearest integer. */
  private static final double ROUNDER = 0x1.8p52;

  public final int prime;
  private final double size;
  private final double reciprocal;

  public Modulus(int prime) {
    this.prime = prime;
    size = prime;
    reciprocal = 1.0 / prime;
  }

  /**
   * A congruent value of size at most prime / 2 + 2. The rounded quotient may be off by one, but
   * its product with the prime and the difference are exact.
   */
  @Override
  public double reduce(double value) {
    return value - (value * reciprocal + ROUNDER - ROUNDER) * size;
  }

  @Override
  public void reduce(double[] values, int length) {
    double prime = size;
    double inverse = reciprocal;
    for (int at = 0; at < length; at++) {
      values[at] -= (values[at] * inverse + ROUNDER - ROUNDER) * prime;
    }
  }

  @Override
  public void scale(double[] target, double[] values, int length, double factor) {
    double prime = size;
    double inverse = reciprocal;
    for (int at = 0; at < length; at++) {
      double product = values[at] * factor;
      target[at] = product - (product * inverse + ROUNDER - ROUNDER) * prime;
    }
  }

  /** The congruent value from 0 up to the prime. */
  public int residue(double value) {
    int reduced = (int) reduce(value);
    return reduced < 0 ? reduced + prime : reduced;
  }

  /** The reduced inverse by Euclid's algorithm, or 0 for a multiple of the prime. */
  @Override
  public double invert(double value) {
    int larger = prime;
    int smaller = residue(value);
    int before = 0;
    int factor = 1;
    while (smaller > 1) {
      int quotient = larger / smaller;
      int rest = larger - quotient * smaller;
      larger = smaller;
      smaller = rest;
      int next = before - quotient * factor;
      before = factor;
      factor = next;
    }
    return smaller == 0 ? 0 : reduce(factor);
  }

  @Override
  public FrontMatrix matrix(Piece piece, int rows) {
    return new ResidueMatrix(piece.directed(), this, rows);
  }

  /** A reduced value that is congruent to any integer. */
  public double of(long value) {
    return reduce((double) (value == (int) value ? value : value % prime));
  }
}

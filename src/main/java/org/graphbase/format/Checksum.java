package org.graphbase.format;

import java.util.Arrays;

/**
 * The GraphBase checksum: each byte doubles the sum and adds its code, modulo a prime. It composes,
 * H(xy) = H(x) 2^|y| + H(y), so the sums of unchanged pieces of a file can be used again.
 */
public final class Checksum {
  public static final long PRIME = (1L << 30) - 83;
  private static final String ALPHABET =
      "0123456789ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz"
          + "_^~&@,;.:?!%#$+-*/|\\<=>()[]{}`'\" \n";

  /** The code of a line's end, which is the highest of any character that the format has. */
  public static final int NEWLINE_CODE = 95;

  private static final byte[] CODES = codes();

  private long value;
  private long length;

  /**
   * Adds a line, given without its trailing blanks and its line end. A line that begins with a star
   * is not summed.
   */
  public void addLine(byte[] bytes, int from, int to) {
    if (from < to && bytes[from] == '*') {
      return;
    }
    value = (2 * extend(value, bytes, from, to) + NEWLINE_CODE) % PRIME;
    length += to - from + 1;
  }

  /**
   * Adds whole lines with their line feeds. None may begin with a star, or have trailing blanks.
   */
  void addBytes(byte[] bytes, int from, int to) {
    value = extend(value, bytes, from, to) % PRIME;
    length += to - from;
  }

  public long value() {
    return value;
  }

  /** 2 to the number of bytes summed: what an earlier sum is multiplied by when these follow it. */
  public long weight() {
    return power(2, length);
  }

  public static int code(byte character) {
    return CODES[character & 0xFF];
  }

  /** The character with a code from 0 to {@link #NEWLINE_CODE}. */
  public static char character(int code) {
    return ALPHABET.charAt(code);
  }

  /** A power modulo the prime. */
  public static long power(long base, long exponent) {
    long result = 1;
    long square = base;
    for (long rest = exponent; rest > 0; rest >>= 1) {
      result = (rest & 1) == 0 ? result : result * square % PRIME;
      square = square * square % PRIME;
    }
    return result;
  }

  /** The sum of two pieces, from the first's value and the second's value and weight. */
  public static long join(long first, long second, long secondWeight) {
    return (first * secondWeight + second) % PRIME;
  }

  /** Makes a sum 23 bits smaller without a division, by taking off a multiple of the prime. */
  private static long reduced(long sum) {
    return sum - (sum >> 30) * PRIME;
  }

  /** A number below 2^48 that is congruent to the sum after some more bytes. */
  private static long extend(long start, byte[] bytes, int from, int to) {
    long sum = start;
    int at = from;
    for (; at < to - 3; at += 4) {
      int four =
          8 * code(bytes[at])
              + 4 * code(bytes[at + 1])
              + 2 * code(bytes[at + 2])
              + code(bytes[at + 3]);
      sum = 16 * reduced(sum) + four;
    }
    for (; at < to; at++) {
      sum = 2 * sum + code(bytes[at]);
    }
    return sum;
  }

  private static byte[] codes() {

    byte[] codes = new byte[256];
    Arrays.fill(codes, (byte) 127);
    for (int code = 0; code < ALPHABET.length(); code++) {
      codes[ALPHABET.charAt(code)] = (byte) code;
    }
    return codes;
  }
}

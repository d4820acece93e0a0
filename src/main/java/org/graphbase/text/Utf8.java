package org.graphbase.text;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayOutputStream;
import java.nio.charset.Charset;

/**
 * Converts between bytes and strings without losing a byte. A byte that is not valid UTF-8, as in a
 * file saved in a code page, becomes one lone surrogate, U+DC00 plus the byte, and turns back.
 */
public final class Utf8 {
  private static final int ESCAPE = 0xDC00;

  private Utf8() {}

  /** The bytes as a string that {@link #encode} turns back into them. */
  public static String decode(byte[] bytes, int from, int to) {
    String strict = new String(bytes, from, to - from, UTF_8);
    if (strict.indexOf(0xFFFD) < 0) {
      return strict;
    }
    StringBuilder text = new StringBuilder();
    for (int at = from; at < to; ) {
      int size = sizeAt(bytes, at, to);
      if (size == 1 && bytes[at] < 0) {
        text.append((char) (ESCAPE | (bytes[at] & 0xFF)));
      } else {
        text.append(new String(bytes, at, size, UTF_8));
      }
      at += size;
    }
    return text.toString();
  }

  /** The UTF-8 of a string, with the bytes that {@link #decode} escaped put back. */
  public static byte[] encode(String text) {
    ByteArrayOutputStream out = null;
    int done = 0;
    for (int at = 0; at < text.length(); at++) {
      if (isEscape(text, at)) {
        out = out == null ? new ByteArrayOutputStream() : out;
        out.writeBytes(text.substring(done, at).getBytes(UTF_8));
        out.write(text.charAt(at));
        done = at + 1;
      }
    }
    if (out == null) {
      return text.getBytes(UTF_8);
    }
    out.writeBytes(text.substring(done).getBytes(UTF_8));
    return out.toByteArray();
  }

  /**
   * The bytes as a person would read them: UTF-8 where they are that, and Windows-1252 elsewhere.
   */
  public static String readable(byte[] bytes, int from, int to) {
    return readable(decode(bytes, from, to));
  }

  /** A result of {@link #decode} as a person would read it. */
  public static String readable(String decoded) {
    char[] units = null;
    for (int at = 0; at < decoded.length(); at++) {
      if (isEscape(decoded, at)) {
        units = units == null ? decoded.toCharArray() : units;
        units[at] = inWindows1252(units[at] - ESCAPE);
      }
    }
    return units == null ? decoded : new String(units);
  }

  /** How many UTF-16 units the bytes decode to. */
  public static int units(byte[] bytes, int from, int to) {
    int units = 0;
    for (int at = from; at < to; ) {
      int size = sizeAt(bytes, at, to);
      units += size == 4 ? 2 : 1;
      at += size;
    }
    return units;
  }

  /** The offset after a number of UTF-16 units, never inside a character and never past the end. */
  public static int skip(byte[] bytes, int from, int to, int units) {
    int at = from;
    for (int left = units; left > 0 && at < to; ) {
      int size = sizeAt(bytes, at, to);
      left -= size == 4 ? 2 : 1;
      at += size;
    }
    return at;
  }

  /** The size of the character that starts at an offset; 1 for a byte that starts none. */
  public static int sizeAt(byte[] bytes, int at, int end) {
    int first = bytes[at] & 0xFF;
    if (first < 0xC2 || first > 0xF4) {
      return 1;
    }
    int size = first < 0xE0 ? 2 : first < 0xF0 ? 3 : 4;
    if (at + size > end) {
      return 1;
    }
    // These bounds on the second byte rule out overlong forms, surrogates and too high numbers.
    int second = bytes[at + 1] & 0xFF;
    int lowest = first == 0xE0 ? 0xA0 : first == 0xF0 ? 0x90 : 0x80;
    int highest = first == 0xED ? 0x9F : first == 0xF4 ? 0x8F : 0xBF;
    boolean valid = second >= lowest && second <= highest;
    for (int next = 2; next < size; next++) {
      valid &= (bytes[at + next] & 0xC0) == 0x80;
    }
    return valid ? size : 1;
  }

  /** The last offset, up to the given one, at which the bytes can be cut between characters. */
  public static int cutAtOrBefore(byte[] bytes, int from, int at, int end) {
    for (int start = at - 1; start >= from && start > at - 4; start--) {
      if (start + sizeAt(bytes, start, end) > at) {
        return start;
      }
    }
    return at;
  }

  /**
   * The character that a byte is in Windows-1252. The five bytes that it lacks keep their numbers,
   * so two names never become one.
   */
  private static char inWindows1252(int stray) {
    if (stray >= 0xA0) {
      return (char) stray;
    }
    char inPage = new String(new byte[] {(byte) stray}, Charset.forName("windows-1252")).charAt(0);
    return inPage == 0xFFFD ? (char) stray : inPage;
  }

  private static boolean isEscape(String text, int at) {
    char unit = text.charAt(at);
    return unit >= ESCAPE + 0x80
        && unit <= ESCAPE + 0xFF
        && (at == 0 || !Character.isHighSurrogate(text.charAt(at - 1)));
  }
}

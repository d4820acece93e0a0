package org.graphbase.io;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.PushbackInputStream;
import java.nio.charset.Charset;
import java.util.Arrays;

/** The ways in which editors and shells save text, as told by a file's first bytes. */
public enum Encoding {
  /** ASCII, UTF-8 or a code page: bytes that are read as they stand. */
  PLAIN("plain text", "UTF-8"),
  MARKED_UTF8("UTF-8 with a byte-order mark", "UTF-8"),
  UTF16_LITTLE("UTF-16", "UTF-16LE"),
  UTF16_BIG("UTF-16", "UTF-16BE"),
  UTF32_LITTLE("UTF-32", "UTF-32LE"),
  UTF32_BIG("UTF-32", "UTF-32BE");

  /** How many bytes {@link #of} looks at. */
  public static final int TELLING_BYTES = 8;

  private final String description;
  private final String charset;

  Encoding(String description, String charset) {
    this.description = description;
    this.charset = charset;
  }

  /** Tells the encoding by a byte-order mark, or by the zeros that pad ASCII in UTF-16. */
  public static Encoding of(byte[] start) {
    if (startsWith(start, 0xEF, 0xBB, 0xBF)) {
      return MARKED_UTF8;
    } else if (startsWith(start, 0xFF, 0xFE, 0, 0)) {
      return UTF32_LITTLE;
    } else if (startsWith(start, 0, 0, 0xFE, 0xFF)) {
      return UTF32_BIG;
    } else if (startsWith(start, 0xFF, 0xFE) || isPaddedAscii(start, 0)) {
      return UTF16_LITTLE;
    } else if (startsWith(start, 0xFE, 0xFF) || isPaddedAscii(start, 1)) {
      return UTF16_BIG;
    }
    return PLAIN;
  }

  /**
   * Tells the encoding of a stream that can push {@link #TELLING_BYTES} back, and reads nothing.
   */
  public static Encoding peek(PushbackInputStream stream) throws IOException {
    byte[] start = stream.readNBytes(TELLING_BYTES);
    stream.unread(start);
    return of(start);
  }

  public String description() {
    return description;
  }

  /** A whole file in this encoding, as UTF-8 without a mark. Plain bytes are not copied. */
  public byte[] toPlain(byte[] file) {
    byte[] bytes =
        charset.equals("UTF-8") ? file : new String(file, Charset.forName(charset)).getBytes(UTF_8);
    return of(bytes) == MARKED_UTF8 ? Arrays.copyOfRange(bytes, 3, bytes.length) : bytes;
  }

  private static boolean startsWith(byte[] bytes, int... prefix) {
    for (int at = 0; at < prefix.length; at++) {
      if (at >= bytes.length || bytes[at] != (byte) prefix[at]) {
        return false;
      }
    }
    return true;
  }

  private static boolean isPaddedAscii(byte[] bytes, int asciiAt) {
    for (int at = 0; at < TELLING_BYTES; at += 2) {
      if (at + 1 >= bytes.length || bytes[at + asciiAt] < '\t' || bytes[at + 1 - asciiAt] != 0) {
        return false;
      }
    }
    return true;
  }
}

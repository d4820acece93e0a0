package org.graphbase.server;

import java.io.BufferedInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * Splits the input into messages by their Content-Length headers. As a stream, it gives the body of
 * the current message.
 */
final class Frames extends InputStream {
  private static final Pattern LENGTH = Pattern.compile("(?i)content-length: *(\\d{1,18}) *$");

  /**
   * The number of characters kept from the end of a header line. Stray text before the header is
   * thus ignored.
   */
  private static final int KEPT = 200;

  /** The most bytes read at once, since the JDK allocates a native buffer of the size of a read. */
  private static final int PIECE = 1 << 16;

  private final InputStream in;
  private long left;

  Frames(InputStream in) {
    this.in = new BufferedInputStream(in, PIECE);
  }

  /** Passes over what is left of this message and the next one's headers; false at the end. */
  boolean advance() throws IOException {
    if (left > 0) {
      transferTo(OutputStream.nullOutputStream());
    }
    long length = -1;
    StringBuilder line = new StringBuilder();
    for (int next = in.read(); next >= 0; next = in.read()) {
      if (next != '\n') {
        line.append(next == '\r' ? "" : (char) next);
        line.delete(0, line.length() > 2 * KEPT ? KEPT : 0);
      } else if (line.length() == 0 && length >= 0) {
        left = length;
        return true;
      } else {
        Matcher header = LENGTH.matcher(line);
        length = header.find() ? Long.parseLong(header.group(1)) : length;
        line.setLength(0);
      }
    }
    return false;
  }

  /** How many bytes of the body are still to be read. */
  long left() {
    return left;
  }

  /**
   * Reads the rest of the body. A body that is too large for an array ends in an OutOfMemoryError.
   */
  byte[] readBody() throws IOException {
    byte[] body = new byte[(int) Math.min(Integer.MAX_VALUE, left)];
    readNBytes(body, 0, body.length);
    return body;
  }

  @Override
  public int read() throws IOException {
    byte[] one = new byte[1];
    return read(one, 0, 1) < 0 ? -1 : one[0] & 0xFF;
  }

  @Override
  public int read(byte[] bytes, int from, int length) throws IOException {
    int read = left == 0 ? -1 : in.read(bytes, from, (int) Math.min(left, Math.min(length, PIECE)));
    left -= Math.max(0, read);
    return read;
  }
}

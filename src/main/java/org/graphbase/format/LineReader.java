package org.graphbase.format;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;

/** Reads a stream line by line into one buffer, and holds each line to the format's length. */
final class LineReader {
  /** Enough for any line that may be read whole, the checksum line being exempt from the limit. */
  private static final int LOOKAHEAD = 1 << 12;

  private final InputStream in;
  private int filled;
  private int nextStart;
  private boolean drained;
  private long number;

  /** The current line is {@code bytes[start..end)}, and {@code bytes[end]} is a newline. */
  final byte[] bytes = new byte[1 << 16];

  int start;
  int end;

  /** Whether any line so far ended with a carriage return. */
  boolean sawReturn;

  LineReader(InputStream in) {
    this.in = in;
  }

  /** Moves to the next line, which must exist, and cuts off its trailing blanks. */
  void advance(int maxLength) throws IOException {
    number++;
    if (filled - nextStart < LOOKAHEAD && !drained) {
      refill();
    }
    byte[] buffer = bytes;
    start = nextStart;
    int at = Math.min(start, filled);
    // A sentinel newline follows the data, and one comparison passes over nearly every byte.
    while ((buffer[at] & 0xFF) > '\r' || (buffer[at] != '\n' && buffer[at] != '\r')) {
      at++;
    }
    if (start >= filled || at - start > maxLength) {
      throw fault();
    }
    nextStart = at + 1;
    if (buffer[at] == '\r') {
      sawReturn = true;
      nextStart += buffer[nextStart] == '\n' ? 1 : 0;
    }
    while (at > start && buffer[at - 1] == ' ') {
      at--;
    }
    buffer[at] = '\n';
    end = at;
  }

  /** Moves to the checksum line. */
  void advanceToLast() throws IOException {
    advance(LOOKAHEAD - 2);
  }

  /** The current line, with a character for each byte. */
  String text() {
    return new String(bytes, start, end - start, ISO_8859_1);
  }

  /** Copies everything after the current line. */
  void copyRest(OutputStream out) throws IOException {
    out.write(bytes, Math.min(nextStart, filled), Math.max(0, filled - nextStart));
    in.transferTo(out);
  }

  /** The number of the current line, counted from 0. */
  int index() {
    return (int) (number - 1);
  }

  FormatException fault() {
    return new FormatException(number);
  }

  private void refill() throws IOException {
    System.arraycopy(bytes, nextStart, bytes, 0, filled - nextStart);
    filled -= nextStart;
    nextStart = 0;
    int room = bytes.length - 1 - filled;
    int read = in.readNBytes(bytes, filled, room);
    drained = read < room;
    filled += read;
    bytes[filled] = '\n';
  }
}

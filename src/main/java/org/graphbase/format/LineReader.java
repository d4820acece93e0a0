package org.graphbase.format;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;

/**
 * Reads a stream line by line into one buffer, sums the lines, and holds each to the format's
 * length. A line's end is not looked for until it is needed: reading a record's values finds it.
 */
final class LineReader {
  /**
   * The number of bytes kept ready in the buffer. It covers any line that is read whole, even a
   * long checksum line.
   */
  private static final int LOOKAHEAD = 1 << 12;

  private final InputStream in;
  private int filled;
  private int nextStart;
  private boolean drained;
  private long number;

  private final Checksum checksum = new Checksum();

  /** The offset from which the finished lines have still to be added to the checksum. */
  private int unsummed;

  /**
   * The current line is {@code bytes[start..end)}, and {@code bytes[end]} is a newline. While the
   * end is not known, it is -1; some line end, or a newline after the data, still stops a reader.
   */
  final byte[] bytes = new byte[1 << 16];

  int start;
  int end;

  /** Whether any line so far ended with a carriage return. */
  boolean sawReturn;

  LineReader(InputStream in) {
    this.in = in;
  }

  /** Moves to the next line, which must exist, and returns its start. */
  int begin() throws IOException {
    number++;
    if (filled - nextStart < LOOKAHEAD && !drained) {
      refill();
    }
    start = nextStart;
    end = -1;
    if (start >= filled) {
      throw fault();
    }
    return start;
  }

  /**
   * Whether the rest of the current line, from an offset that follows a character other than a
   * blank, is only blanks.
   */
  boolean endsAt(int at) {
    if (bytes[at] > ' ') {
      return false;
    }
    if (end < 0 && bytes[at] == '\n' && at - start <= Format.MAX_LINE) {
      end = at;
      nextStart = at + 1;
    }
    return at == findEnd(Format.MAX_LINE);
  }

  /** Moves to the next line, which must exist, and finds its end. */
  void advance(int maxLength) throws IOException {
    begin();
    findEnd(maxLength);
  }

  /** Where the current line ends without its trailing blanks. */
  int findEnd(int maxLength) {
    if (end < 0) {
      scan(maxLength);
    }
    return end;
  }

  /** The checksum of the lines so far, if the current one begins with a star. */
  long checksum() {
    return checksum.value();
  }

  private void scan(int maxLength) {
    byte[] buffer = bytes;
    int at = start;
    // A sentinel newline follows the data, and one comparison passes over nearly every byte.
    while ((buffer[at] & 0xFF) > '\r' || (buffer[at] != '\n' && buffer[at] != '\r')) {
      at++;
    }
    if (at - start > maxLength) {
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
    if (at + 1 < nextStart || buffer[at] != '\n' || buffer[start] == '*') {
      checksum.addBytes(buffer, unsummed, start);
      checksum.addLine(buffer, start, at);
      unsummed = nextStart;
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
    checksum.addBytes(bytes, unsummed, nextStart);
    unsummed = 0;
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

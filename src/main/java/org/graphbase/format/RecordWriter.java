package org.graphbase.format;

import static java.nio.charset.StandardCharsets.US_ASCII;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.List;
import org.graphbase.text.Utf8;

/** Lays records out in lines, breaking them where {@code save_graph} does, and sums the lines. */
public final class RecordWriter {
  /** A value ends by this column, so that a comma or a backslash still fits. */
  private static final int WIDTH = Format.MAX_LINE - 1;

  /** The least number that has more digits than {@link #eightDigits} gives. */
  private static final int NINE_DIGITS = 100_000_000;

  /** The character 0 in each byte. */
  private static final long ZEROS = 0x30303030_30303030L;

  /** Room for a line with its end, and for the spare bytes that are stored past a number. */
  private static final int LINE_ROOM = Format.MAX_LINE + 1 + Long.BYTES;

  private final OutputStream out;
  private final Checksum checksum = new Checksum();
  private final byte[] buffer;

  /** The buffer again, for storing eight bytes at once. */
  private final ByteBuffer words;

  /** The finished lines from here on are not yet in the checksum. */
  private int unsummed;

  private int lineStart;
  private int at;
  private boolean inRecord;

  RecordWriter(OutputStream out, int bufferSize) {
    this.out = out;
    this.buffer = new byte[bufferSize];
    this.words = ByteBuffer.wrap(buffer).order(ByteOrder.LITTLE_ENDIAN);
  }

  /** One record, from its values as a file spells them, without the last line's end. */
  public static String layOut(List<String> values) {
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    RecordWriter writer = new RecordWriter(out, 4 * Format.MAX_LINE);
    try {
      for (String value : values) {
        writer.value(Utf8.encode(value));
      }
      writer.endRecord();
      writer.flush();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return Utf8.decode(out.toByteArray(), 0, out.size() - 1);
  }

  /**
   * The number that a file writes for a pointer: the record's number, or 0 for NONE and 1 for ONE.
   */
  static int numberOf(int pointer) {
    return pointer < 0 ? -1 - pointer : pointer;
  }

  /** Writes a number, after a letter unless that is 0. */
  void number(int letter, long number) throws IOException {
    if (number < 0 || number >= NINE_DIGITS) {
      longNumber(letter, number);
      return;
    }
    long digits = number < 10 ? number << 56 : eightDigits(number);
    // The bit that is set here keeps the last digit, even of 0.
    int zeros = Long.numberOfTrailingZeros(digits | 1L << 56) >> 3;
    int letters = letter == 0 ? 0 : 1;
    startValue(letters + Long.BYTES - zeros);
    int start = at;
    buffer[start] = (byte) letter;
    // One store of all eight bytes needs no branch on their number. Later text covers the spare
    // ones.
    words.putLong(start + letters, digits >>> (zeros << 3) | ZEROS);
    at = start + letters + Long.BYTES - zeros;
  }

  private void longNumber(int letter, long number) throws IOException {
    String digits = Long.toString(number);
    value((letter == 0 ? digits : (char) letter + digits).getBytes(US_ASCII));
  }

  /**
   * The eight decimal digits of a number, one in each byte, with the first in the lowest. Each step
   * halves all groups of digits at once, and divides by a product and a shift.
   */
  private static long eightDigits(long number) {
    long high = (number * 109_951_163) >>> 40;
    long fours = high | (number - 10_000 * high) << 32;
    high = ((fours * 5243) >>> 19) & 0x0000007F_0000007FL;
    long twos = high | (fours - 100 * high) << 16;
    high = ((twos * 103) >>> 10) & 0x000F_000F_000F_000FL;
    return high | (twos - 10 * high) << 8;
  }

  /** Writes a value as it is spelt. Only a quoted string can be too long for one line. */
  void value(byte[] value) throws IOException {
    startValue(value.length <= WIDTH ? value.length : 1);
    int done = 0;
    while (at - lineStart + value.length - done > WIDTH) {
      int cut = Utf8.cutAtOrBefore(value, done, done + WIDTH - (at - lineStart), value.length);
      append(value, done, cut);
      done = cut;
      buffer[at++] = '\\';
      endLine();
    }
    append(value, done, value.length);
  }

  void endRecord() throws IOException {
    inRecord = false;
    endLine();
  }

  /** Writes a line that begins with a star. */
  void starLine(String line) throws IOException {
    append(line.getBytes(US_ASCII), 0, line.length());
    endLine();
  }

  long checksum() {
    sumUpTo(lineStart);
    return checksum.value();
  }

  /** Hands all finished lines to the stream. */
  void flush() throws IOException {
    sumUpTo(lineStart);
    out.write(buffer, 0, at);
    unsummed = 0;
    at = 0;
    lineStart = 0;
  }

  private void startValue(int size) throws IOException {
    if (inRecord) {
      buffer[at++] = ',';
    }
    inRecord = true;
    if (at - lineStart + size > WIDTH) {
      endLine();
    }
  }

  private void append(byte[] bytes, int from, int to) {
    System.arraycopy(bytes, from, buffer, at, to - from);
    at += to - from;
  }

  private void sumUpTo(int end) {
    checksum.addBytes(buffer, unsummed, end);
    unsummed = end;
  }

  private void endLine() throws IOException {
    if (buffer[lineStart] == '*' && at > lineStart) {
      sumUpTo(lineStart);
      unsummed = at + 1;
    }
    buffer[at++] = '\n';
    lineStart = at;
    if (buffer.length - at < LINE_ROOM) {
      flush();
    }
  }
}

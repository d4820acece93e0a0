package org.graphbase.format;

import static java.nio.charset.StandardCharsets.US_ASCII;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.util.List;
import org.graphbase.text.Utf8;

/** Lays records out in lines, breaking them where {@code save_graph} does, and sums the lines. */
public final class RecordWriter {
  /** A value ends by this column, so that a comma or a backslash still fits. */
  private static final int WIDTH = Format.MAX_LINE - 1;

  private static final int[] POWERS_OF_TEN = {
    1, 10, 100, 1_000, 10_000, 100_000, 1_000_000, 10_000_000, 100_000_000, 1_000_000_000
  };

  private final OutputStream out;
  private final Checksum checksum = new Checksum();
  private final byte[] buffer;

  /** The finished lines from here on are not yet in the checksum. */
  private int unsummed;

  private int lineStart;
  private int at;
  private boolean inRecord;

  RecordWriter(OutputStream out, int bufferSize) {
    this.out = out;
    this.buffer = new byte[bufferSize];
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

  /** Writes a number, after a letter unless that is 0. */
  void number(int letter, long number) throws IOException {
    if (number < 0 || number > Integer.MAX_VALUE) {
      value(((letter == 0 ? "" : Character.toString(letter)) + number).getBytes(US_ASCII));
      return;
    }
    int rest = (int) number;
    int digits = digits(rest);
    startValue(letter == 0 ? digits : digits + 1);
    byte[] bytes = buffer;
    bytes[at] = (byte) letter;
    int end = at + (letter == 0 ? digits : digits + 1);
    int place = end;
    for (; rest >= 10; rest /= 10) {
      bytes[--place] = (byte) ('0' + rest % 10);
    }
    bytes[--place] = (byte) ('0' + rest);
    at = end;
  }

  private static int digits(int number) {
    // 1233 / 4096 is the decimal logarithm of 2.
    int fewest = ((Integer.SIZE - Integer.numberOfLeadingZeros(number)) * 1233) >> 12;
    return Math.max(1, number >= POWERS_OF_TEN[fewest] ? fewest + 1 : fewest);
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
    if (buffer.length - at <= Format.MAX_LINE) {
      flush();
    }
  }
}

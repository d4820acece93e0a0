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

  private final OutputStream out;
  private final Checksum checksum = new Checksum();
  private final byte[] buffer;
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
    int digits = 1;
    for (long rest = number / 10; rest != 0; rest /= 10) {
      digits++;
    }
    int prefix = number < 0 ? '-' : letter;
    startValue(digits + (prefix == 0 ? 0 : 1));
    if (prefix != 0) {
      buffer[at++] = (byte) prefix;
    }
    long rest = number;
    for (int index = at + digits - 1; index >= at; index--, rest /= 10) {
      buffer[index] = (byte) ('0' + Math.abs(rest % 10));
    }
    at += digits;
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
    return checksum.value();
  }

  /** Hands all finished lines to the stream. */
  void flush() throws IOException {
    out.write(buffer, 0, at);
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

  private void endLine() throws IOException {
    checksum.addLine(buffer, lineStart, at);
    buffer[at++] = '\n';
    lineStart = at;
    if (buffer.length - at <= Format.MAX_LINE) {
      flush();
    }
  }
}

package org.graphbase.format;

import static java.nio.charset.StandardCharsets.US_ASCII;

import java.io.IOException;
import org.graphbase.graph.Graph;
import org.graphbase.graph.RecordKind;

/**
 * Writes arc records that have no utility fields, which are most of a large file. Such a record
 * never needs a second line. The digits and their checksum come from a table, and the code makes
 * few calls, so that it is quick even before the JVM has optimized it.
 */
final class ArcWriter {
  /** The arcs in one buffer. For fewer, making the table would take longer than it saves. */
  private static final int BATCH = 4096;

  private static final int GROUP = 10_000;
  private static final int LONGEST_LINE = "V123456789,A123456789,-1234567890123456789\n".length();
  private static final int V = Checksum.code((byte) 'V');
  private static final int A = Checksum.code((byte) 'A');
  private static final int COMMA = Checksum.code((byte) ',');

  /**
   * For each group of four digits, from the lowest byte up: its four characters, their checksum,
   * and how many are left without leading zeros.
   */
  private final long[] groups = new long[GROUP];

  private final byte[] buffer = new byte[BATCH * LONGEST_LINE];
  private int at;

  /** Congruent to the checksum of the buffer, and below 2^48. */
  private long sum;

  ArcWriter() {
    groups[0] = 1L << 40 | 0x30303030;
    for (int group = 1; group < GROUP; group++) {
      long head = groups[group / 10];
      long digit = group % 10;
      long size = group < 10 ? 1 : (head >>> 40) + 1;
      groups[group] =
          size << 40
              | (2 * checksumOf(head) + digit) << 32
              | ('0' + digit) << 24
              | (int) head >>> 8;
    }
  }

  static boolean suits(Graph graph) {
    return graph.utilTypes().fieldsOf(RecordKind.ARC).size() == 3 && graph.arcRecords() > BATCH;
  }

  void write(Graph graph, RecordWriter out) throws IOException {
    for (int first = 0; first < graph.arcRecords(); first += BATCH) {
      at = 0;
      sum = 0;
      int end = Math.min(graph.arcRecords(), first + BATCH);
      for (int arc = first; arc < end; arc++) {
        line(graph.tip(arc), graph.next(arc), graph.length(arc));
      }
      out.lines(buffer, at, sum);
    }
  }

  private void line(int tip, int next, long length) {
    if (tip >= 0) {
      put('V', V);
    }
    number(RecordWriter.numberOf(tip));
    put(',', COMMA);
    if (next >= 0) {
      put('A', A);
    }
    number(RecordWriter.numberOf(next));
    put(',', COMMA);
    if (length >= 0 && length < 10) {
      put('0' + (int) length, (int) length);
    } else {
      number(length);
    }
    put('\n', Checksum.NEWLINE_CODE);
  }

  private void put(int character, int code) {
    buffer[at++] = (byte) character;
    sum = 2 * sum + code;
  }

  private void number(long number) {
    if (number < 0 || number >= GROUP * GROUP) {
      longNumber(number);
      return;
    }
    // This is number / GROUP.
    int upper = (int) ((number * 109_951_163L) >>> 40);
    long group = groups[upper > 0 ? upper : (int) number];
    int size = (int) (group >>> 40);
    byte[] bytes = buffer;
    int place = at;
    // All four bytes are stored, and later text covers the spare ones.
    int four = (int) group >>> (32 - 8 * size);
    bytes[place + 3] = (byte) (four >> 24);
    bytes[place + 2] = (byte) (four >> 16);
    bytes[place + 1] = (byte) (four >> 8);
    bytes[place] = (byte) four;
    place += size;
    long total = (Checksum.reduced(sum) << size) + checksumOf(group);
    if (upper > 0) {
      group = groups[(int) number - upper * GROUP];
      bytes[place + 3] = (byte) (group >> 24);
      bytes[place + 2] = (byte) (group >> 16);
      bytes[place + 1] = (byte) (group >> 8);
      bytes[place] = (byte) group;
      place += 4;
      total = 16 * total + checksumOf(group);
    }
    at = place;
    sum = total;
  }

  private void longNumber(long number) {
    for (byte character : Long.toString(number).getBytes(US_ASCII)) {
      sum = Checksum.reduced(sum);
      put(character, Checksum.code(character));
    }
  }

  private static long checksumOf(long group) {
    return group >>> 32 & 0xFF;
  }
}

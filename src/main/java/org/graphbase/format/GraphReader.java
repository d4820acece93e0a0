package org.graphbase.format;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.PushbackInputStream;
import java.util.List;
import org.graphbase.graph.GraphBuilder;
import org.graphbase.graph.RecordKind;
import org.graphbase.graph.UtilTypes;
import org.graphbase.io.Encoding;

/**
 * The strict reader: {@code restore_graph}. It takes every file in which the document model finds
 * no error, stops at the first fault in any other, and says only on which line that is.
 */
public final class GraphReader {
  /** No vertex or arc record, with its line end, is shorter than this. */
  private static final int MIN_RECORD_BYTES = 5;

  /**
   * A file that was read.
   *
   * @param regular whether the document model would remark on nothing but, perhaps, the checksum
   * @param checksumLine the number of that line, counted from 0
   * @param stated the number on it
   * @param actual the number that it should have
   * @param strays the references that lead nowhere, and in the graph are null pointers
   */
  public record Result(
      GraphFile file,
      boolean regular,
      int checksumLine,
      long stated,
      long actual,
      List<StrayReference> strays) {
    /** Whether the checksum is right, or negative and so not to be checked. */
    public boolean sealed() {
      return stated == actual || stated < 0;
    }
  }

  private final LineReader lines;
  private final ByteArrayOutputStream comments = new ByteArrayOutputStream();
  private final ByteArrayOutputStream trailer = new ByteArrayOutputStream();
  private final GraphBuilder graph = GraphBuilder.withoutRecords();
  private boolean regular;
  private long vertexRecords;
  private long arcRecords;
  private String afterHeader = "";

  private GraphReader(InputStream in, boolean plain) {
    lines = new LineReader(in);
    regular = plain;
  }

  /**
   * Reads a whole stream.
   *
   * @param size the number of bytes in it, or 0 if that is not known. The header's counts are
   *     trusted only as far as a file of this size could bear them out.
   * @throws FormatException at the first fault other than a wrong checksum
   */
  public static Result read(InputStream in, long size) throws IOException {
    return read(in, size, 0);
  }

  /**
   * Reads a file, and goes on past up to {@code maxStrays} references to records that do not exist.
   */
  public static Result read(InputStream in, long size, int maxStrays) throws IOException {
    PushbackInputStream stream = new PushbackInputStream(in, Encoding.TELLING_BYTES);
    Encoding encoding = Encoding.peek(stream);
    if (encoding == Encoding.PLAIN) {
      return new GraphReader(stream, true).readFile(size, maxStrays);
    }
    byte[] plain = encoding.toPlain(stream.readAllBytes());
    return new GraphReader(new ByteArrayInputStream(plain), false)
        .readFile(plain.length, maxStrays);
  }

  private Result readFile(long size, int maxStrays) throws IOException {
    while (!readHeader()) {
      require(lines.bytes[lines.start] == '*');
      comments.write(lines.bytes, lines.start, lines.end - lines.start + 1);
      regular = false;
    }
    require(vertexRecords >= 0 && arcRecords >= 0);
    long room = size / MIN_RECORD_BYTES;
    if (vertexRecords <= room && arcRecords <= room - vertexRecords) {
      graph.reserve(RecordKind.VERTEX, vertexRecords);
      graph.reserve(RecordKind.ARC, arcRecords);
    }
    RecordReader records = new RecordReader(lines, graph, vertexRecords, arcRecords, maxStrays);
    records.readAll(RecordKind.GRAPH, 1);
    readLine(Format.VERTICES);
    records.readAll(RecordKind.VERTEX, vertexRecords);
    readLine(Format.ARCS);
    records.readAll(RecordKind.ARC, arcRecords);
    long stated = readChecksum();

    return new Result(
        new GraphFile(comments.toByteArray(), graph.build(), trailer.toByteArray()),
        regular && !records.sawOddity && !lines.sawReturn,
        lines.index(),
        stated,
        lines.checksum(),
        List.copyOf(records.strays));
  }

  private boolean readHeader() throws IOException {
    lines.advance(Format.MAX_LINE);
    StarLine.HeaderValues header = StarLine.header(lines.text());
    if (header == null) {
      return false;
    }
    String letters = header.letters();
    vertexRecords = header.vertices();
    arcRecords = header.arcs();
    afterHeader = header.rest();
    regular &= lines.text().equals(Format.header(letters, vertexRecords, arcRecords));
    graph.setUtilTypes(new UtilTypes(letters));
    return true;
  }

  private void readLine(String wanted) throws IOException {
    lines.advance(Format.MAX_LINE);
    require(lines.text().equals(wanted));
  }

  private long readChecksum() throws IOException {
    lines.advanceToLast();
    StarLine.ChecksumValue line = StarLine.checksum(lines.text());
    if (line == null) {
      throw lines.fault();
    }
    long stated = line.stated();
    regular &= lines.text().equals(Format.CHECKSUM_START + stated);
    // The saved header and checksum line have no room for remarks, so these move below them.
    for (String remark : List.of(afterHeader.trim(), line.rest().trim())) {
      if (!remark.isEmpty()) {
        trailer.writeBytes((remark + "\n").getBytes(ISO_8859_1));
      }
    }
    lines.copyRest(trailer);
    return stated;
  }

  private void require(boolean condition) {
    if (!condition) {
      throw lines.fault();
    }
  }
}

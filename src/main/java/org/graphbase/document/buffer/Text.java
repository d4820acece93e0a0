package org.graphbase.document.buffer;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.SequenceInputStream;
import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.List;
import java.util.function.ObjIntConsumer;
import java.util.function.Predicate;
import org.graphbase.format.Checksum;
import org.graphbase.text.Edit;
import org.graphbase.text.Position;
import org.graphbase.text.Span;
import org.graphbase.text.Utf8;
import org.jspecify.annotations.Nullable;

/**
 * The bytes of one version of a document. An edit makes a new text and leaves this one as it is.
 */
public final class Text {
  public static final int LARGE_BYTES = 1_000_000;

  public static final int CHUNK_SIZE = 1 << 14;

  public final Chunk[] chunks;

  /**
   * The number of each chunk's first line. One more entry holds the number of line ends in the
   * text.
   */
  public final int[] firstLines;

  private final int chunkSize;
  private final long size;

  private Text(List<Chunk> parts, int chunkSize) {
    this.chunks = parts.toArray(new Chunk[0]);
    this.chunkSize = chunkSize;
    firstLines = new int[chunks.length + 1];
    long bytes = 0;
    for (int index = 0; index < chunks.length; index++) {
      firstLines[index + 1] = firstLines[index] + chunks[index].lineEnds;
      bytes += chunks[index].bytes.length;
    }
    size = bytes;
  }

  public static Text of(byte[] bytes, int length, int chunkSize) {
    return new Text(Chunker.split(bytes, length, chunkSize), chunkSize);
  }

  /** Reads a stream to its end. */
  public static Text read(InputStream in) throws IOException {
    return new Text(Chunker.read(in, CHUNK_SIZE), CHUNK_SIZE);
  }

  /** The same text, in which each chunk with an index in the set is part of the one before it. */
  public Text joined(BitSet continuations) {
    List<Chunk> parts = new ArrayList<>();
    for (int first = 0, end; first < chunks.length; first = end) {
      end = continuations.nextClearBit(first + 1);
      parts.add(end == first + 1 ? chunks[first] : new Chunk(bytes(first, end)));
    }
    return new Text(parts, chunkSize);
  }

  /**
   * Applies edits that do not overlap. A position past a line's or the text's end means that end.
   */
  public Text edited(List<Edit> edits) {
    Chunker result = new Chunker(chunkSize);
    Cursor cursor = new Cursor();
    cursor.copyEdited(edits, result);

    cursor.copyRest(result);
    return new Text(result.finish(), chunkSize);
  }

  /** Whether work on the whole text would be too slow to do at every keystroke. */
  public boolean isLarge() {
    return size > LARGE_BYTES;
  }

  /** The number of bytes. */
  public long size() {
    return size;
  }

  /** The number of lines. A final line end does not start another line. */
  public int lineCount() {
    return firstLines[chunks.length] + (endsWithLineEnd() ? 0 : 1);
  }

  /** Whether the text is empty or its last line is finished. */
  public boolean endsWithLineEnd() {
    byte[] last = chunks[chunks.length - 1].bytes;
    return last.length == 0 || last[last.length - 1] == '\n' || last[last.length - 1] == '\r';
  }

  public Position end() {
    int last = firstLines[chunks.length];
    return new Position(last, line(last).length());
  }

  /** The span of the whole text. */
  public Span all() {
    return new Span(new Position(0, 0), end());
  }

  /** A line without its end; empty if there is no such line. */
  public String line(int number) {
    Lines line = find(number);
    return line == null ? "" : Utf8.decode(line.bytes, line.start, line.rawEnd);
  }

  /** The span of a line without its end. */
  public Span spanOf(int line) {
    return Span.inLine(line, 0, line(line).length());
  }

  /** The span of a line, or of the last line if the text ends before it. */
  public Span spanNear(int line) {
    return spanOf(Math.max(0, Math.min(line, lineCount() - 1)));
  }

  /** The span of whole lines with their ends, cut off at the end of the text. */
  public Span spanOfLines(int from, int to) {
    boolean within = to <= firstLines[chunks.length];
    return new Span(new Position(from, 0), within ? new Position(to, 0) : end());
  }

  /** An edit that adds finished lines at the end of the text. */
  public Edit appending(String lines) {
    return new Edit(Span.at(end()), (endsWithLineEnd() ? "" : "\n") + lines);
  }

  /** The text of a span. */
  public String slice(Span span) {
    return slice(span, List.of());
  }

  /** The text of a span after some edits within it. */
  public String slice(Span span, List<Edit> edits) {
    Cursor cursor = new Cursor();
    cursor.moveTo(span.start(), null);
    Chunker parts = new Chunker(chunkSize);
    cursor.copyEdited(edits, parts);
    cursor.moveTo(span.end(), parts);
    return new Text(parts.finish(), chunkSize).toString();
  }

  public InputStream stream() {
    List<InputStream> parts = new ArrayList<>();
    for (Chunk chunk : chunks) {
      parts.add(new ByteArrayInputStream(chunk.bytes));
    }
    return new SequenceInputStream(Collections.enumeration(parts));
  }

  @Override
  public String toString() {
    return Utf8.decode(bytes(), 0, Math.toIntExact(size));
  }

  byte[] bytes() {
    return bytes(0, chunks.length);
  }

  /** The bytes of the chunks from one index up to another. */
  public byte[] bytes(int from, int to) {
    long total = 0;
    for (int index = from; index < to; index++) {
      total += chunks[index].bytes.length;
    }
    ByteBuffer all = ByteBuffer.allocate(Math.toIntExact(total));
    for (int index = from; index < to; index++) {
      all.put(chunks[index].bytes);
    }
    return all.array();
  }

  /** The checksum of some lines, and the factor by which they multiply the sum before them. */
  public record Sum(long value, long weight) {}

  /** The checksum of the lines from one up to another. */
  public Sum checksum(int from, int to) {
    long sum = 0;
    long weight = 1;
    for (int index = chunkOf(from); index < chunks.length && firstLines[index] < to; index++) {
      Chunk chunk = chunks[index];
      boolean whole = firstLines[index] >= from && firstLines[index + 1] < to;
      Sum part =
          whole
              ? new Sum(chunk.checksum, chunk.checksumWeight)
              : checksum(chunk, from - firstLines[index], to - firstLines[index]);
      sum = Checksum.join(sum, part.value, part.weight);
      weight = weight * part.weight % Checksum.PRIME;
    }
    return new Sum(sum, weight);
  }

  private static Sum checksum(Chunk chunk, int from, int to) {
    Checksum part = new Checksum();
    for (Lines line = new Lines(chunk.bytes); line.advance() && line.number < to; ) {
      if (line.number >= from) {
        part.addLine(chunk.bytes, line.start, line.end);
      }
    }
    return new Sum(part.value(), part.weight());
  }

  /** The first line from one up to another that passes a test, or -1. */
  public int firstLine(int from, int to, Predicate<Lines> test) {
    for (int index = chunkOf(from); index < chunks.length && firstLines[index] < to; index++) {
      for (Lines line = new Lines(chunks[index].bytes); line.advance(); ) {
        int number = firstLines[index] + line.number;
        if (number >= from && number < to && test.test(line)) {
          return number;
        }
      }
    }
    return -1;
  }

  /** Shows a visitor each line from one up to another, with its number. */
  public void forEachLine(int from, int to, ObjIntConsumer<Lines> visitor) {
    for (int index = chunkOf(from); index < chunks.length && firstLines[index] < to; index++) {
      for (Lines line = new Lines(chunks[index].bytes); line.advance(); ) {
        int number = firstLines[index] + line.number;
        if (number >= from && number < to) {
          visitor.accept(line, number);
        }
      }
    }
  }

  /** The chunk that holds a line; the last one for a line past the end. */
  public int chunkOf(int line) {
    return lastAtMost(firstLines, chunks.length, line);
  }

  /** The last index below a limit whose value is at most the given one, or 0. */
  public static int lastAtMost(int[] ascending, int limit, int value) {
    int low = 0;
    int high = limit - 1;
    while (low < high) {
      int middle = (low + high + 1) >>> 1;
      if (ascending[middle] <= value) {
        low = middle;
      } else {
        high = middle - 1;
      }
    }
    return low;
  }

  private @Nullable Lines find(int number) {
    int index = chunkOf(number);
    Lines line = new Lines(chunks[index].bytes);
    return number >= 0 && line.advanceTo(number - firstLines[index]) ? line : null;
  }

  /** A place in the bytes, which only moves forward. */
  private final class Cursor {
    private int index;
    private int offset;
    private Lines line = new Lines(chunks[0].bytes);

    /** Moves to a position, and copies what it passes if it is given somewhere to copy to. */
    void moveTo(Position position, @Nullable Chunker copy) {
      moveToChunk(chunkOf(position.line()), copy);
      byte[] bytes = chunks[index].bytes;
      int wanted = position.line() - firstLines[index];
      if (wanted < Math.max(0, line.number)) {
        return;
      }
      int target =
          line.advanceTo(wanted)
              ? Utf8.skip(bytes, line.start, line.rawEnd, position.column())
              : bytes.length;
      if (copy != null && target > offset) {
        copy.add(bytes, offset, target);
      }
      offset = Math.max(offset, target);
    }

    void copyEdited(List<Edit> edits, Chunker copy) {
      List<Edit> ordered = new ArrayList<>(edits);
      ordered.sort((one, other) -> one.span().compareStarts(other.span()));
      for (Edit edit : ordered) {
        moveTo(edit.span().start(), copy);
        byte[] inserted = Utf8.encode(edit.text());
        copy.add(inserted, 0, inserted.length);
        moveTo(edit.span().end(), null);
      }
    }

    void copyRest(Chunker copy) {
      moveToChunk(chunks.length - 1, copy);
      copyRestOfChunk(copy);
    }

    private void moveToChunk(int target, @Nullable Chunker copy) {
      if (target <= index) {
        return;
      }
      for (; index < target; index++, offset = 0) {
        if (copy != null) {
          copyRestOfChunk(copy);
        }
      }
      line = new Lines(chunks[index].bytes);
    }

    private void copyRestOfChunk(Chunker copy) {
      byte[] bytes = chunks[index].bytes;
      if (offset == 0 && bytes.length > 0) {
        copy.add(chunks[index]);
      } else {
        copy.add(bytes, offset, bytes.length);
      }
    }
  }
}

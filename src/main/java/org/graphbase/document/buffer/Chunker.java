package org.graphbase.document.buffer;

import java.io.IOException;
import java.io.InputStream;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;

/** Gathers bytes and old chunks, in order, into the chunks of a new text. */
final class Chunker {
  /** No correct record has more lines that end with a comma: it has nine fields at most. */
  private static final int MAX_OPEN_LINES = 8;

  /** The search for a chunk's end starts this many bytes early, to learn the state of the lines. */
  private static final int LOOK_BACK = 1 << 10;

  private static final int BLOCK_BYTES = 1 << 21;

  private final int size;
  private final List<Chunk> chunks = new ArrayList<>();
  private byte[] pending = {};
  private int length;

  /** Whether the pending bytes lie in a caller's array, which must not change. */
  private boolean borrowed;

  /** Makes chunks of about {@code size} bytes. */
  Chunker(int size) {
    this.size = size;
  }

  static List<Chunk> split(byte[] bytes, int length, int size) {
    Chunker chunker = new Chunker(size);
    chunker.pending = bytes;
    chunker.borrowed = true;
    chunker.length = length;
    return chunker.finish();
  }

  /** Reads block by block, so that the text is never in memory twice. */
  static List<Chunk> read(InputStream in, int size) throws IOException {
    Chunker chunker = new Chunker(size);
    for (int read = 1; read > 0; chunker.cut(Integer.MAX_VALUE)) {
      // Blocks start small and double, so that a small file takes little memory.
      long block = Math.min(BLOCK_BYTES, (chunker.chunks.size() + 1L) * size);
      chunker.reserve(Math.toIntExact(chunker.length + Math.max(block, chunker.length / 2)));
      read =
          in.readNBytes(chunker.pending, chunker.length, chunker.pending.length - chunker.length);
      chunker.length += read;
    }
    return chunker.finish();
  }

  void add(byte[] bytes, int from, int to) {
    if (from == to) {
      return;
    }
    if (length == 0 && wouldSplitLineEnd(bytes[from])) {
      byte[] last = chunks.remove(chunks.size() - 1).bytes;
      append(last, 0, last.length);
    }
    append(bytes, from, to);
  }

  /**
   * Appends a chunk of the old text. It is shared unchanged, unless pending bytes run on into it or
   * are too few for a chunk of their own.
   */
  void add(Chunk chunk) {
    if (length > 0) {
      cut(size / 4);
    }
    if (length > 0 || wouldSplitLineEnd(chunk.bytes[0])) {
      add(chunk.bytes, 0, chunk.bytes.length);
    } else {
      chunks.add(chunk);
    }
  }

  List<Chunk> finish() {
    cut(0);
    if (length > 0 || chunks.isEmpty()) {
      chunks.add(new Chunk(Arrays.copyOf(pending, length)));
    }
    return chunks;
  }

  private boolean wouldSplitLineEnd(byte next) {
    if (next != '\n' || chunks.isEmpty()) {
      return false;
    }
    byte[] last = chunks.get(chunks.size() - 1).bytes;
    return last[last.length - 1] == '\r';
  }

  private void append(byte[] bytes, int from, int to) {
    int needed = Math.addExact(length, to - from);
    reserve(needed);
    System.arraycopy(bytes, from, pending, length, to - from);
    length = needed;
  }

  private void reserve(int needed) {
    if (needed > pending.length) {
      pending = Arrays.copyOf(pending, Math.max(needed, length + length / 2));
    }
  }

  /**
   * Cuts the pending bytes into chunks. A rest that is too short, or that ends inside a record,
   * stays pending.
   */
  private void cut(int smallestLast) {
    List<Integer> cuts = new ArrayList<>(List.of(0));
    int done = 0;
    for (int next = chunkEnd(done, smallestLast); next > 0; next = chunkEnd(done, smallestLast)) {
      done = next;
      cuts.add(done);
    }
    Chunk[] made = new Chunk[cuts.size() - 1];
    Cores.fill(
        made,
        made.length,
        index -> new Chunk(Arrays.copyOfRange(pending, cuts.get(index), cuts.get(index + 1))));
    Collections.addAll(chunks, made);
    length -= done;
    if (borrowed) {
      pending = Arrays.copyOfRange(pending, done, done + length);
      borrowed = false;
    } else {
      System.arraycopy(pending, done, pending, 0, length);
    }
  }

  /**
   * Where the chunk that starts at an offset can end, or -1. That is where no record can go on,
   * whatever the header says: a comma or a backslash at a line's end reaches over one blank line at
   * most. A long run of lines that all end with a comma is a mistake, and is cut too; if a record
   * does go on there, {@link Text#joined} puts the two chunks together again.
   */
  private int chunkEnd(int start, int smallestLast) {
    int from = Math.max(start, (int) Math.min(length, (long) start + size) - LOOK_BACK);
    // If the search starts in mid-text, the state of that line and of the one before is unknown, so
    // no cut is made there.
    int reach = from == start ? 0 : 3;
    int commaLines = 0;
    for (Lines line = new Lines(pending, from, length); line.advance(); ) {
      boolean blank = line.isBlank();
      reach = line.endsWith(',') || line.endsWith('\\') ? 2 : blank ? reach - 1 : 0;
      commaLines = line.endsWith(',') ? commaLines + 1 : blank ? commaLines : 0;
      boolean enough =
          line.next == length
              ? length - start >= smallestLast
              : line.next - start >= size && length - line.next >= size / 2;
      boolean beforeBlank =
          line.next < length && pending[line.next] <= '\r' && pending[line.next] >= 0;
      if (enough
          && line.isTerminated()
          && (reach <= 0 || (commaLines > MAX_OPEN_LINES && !beforeBlank))) {
        return line.next;
      }
    }
    return -1;
  }
}

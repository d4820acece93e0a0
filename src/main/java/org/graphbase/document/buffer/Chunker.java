package org.graphbase.document.buffer;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;

/** Gathers bytes and old chunks, in order, into the chunks of a new text. */
final class Chunker {
  private final int size;
  private final List<Chunk> chunks = new ArrayList<>();
  private byte[] pending = {};
  private int length;

  /** Aims at chunks of so many bytes. */
  Chunker(int size) {
    this.size = size;
  }

  static List<Chunk> split(byte[] bytes, int length, int size) {
    Chunker chunker = new Chunker(size);
    chunker.pending = bytes;
    chunker.length = length;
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

  /** Adds an old chunk, as it is unless the bytes before it run on into it or are very few. */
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
    if (needed > pending.length) {
      pending = Arrays.copyOf(pending, Math.max(needed, length + length / 2));
    }
    System.arraycopy(bytes, from, pending, length, to - from);
    length = needed;
  }

  /**
   * Makes chunks of the pending bytes. A chunk may end only where no record can go on, whatever the
   * header says: a comma or a backslash at a line's end reaches over one blank line at most.
   */
  private void cut(int smallestLast) {
    List<Integer> cuts = new ArrayList<>(List.of(0));
    int done = 0;
    int reach = 0;
    for (Lines line = new Lines(pending, 0, length); line.advance(); ) {
      reach = line.endsWith(',') || line.endsWith('\\') ? 2 : line.isBlank() ? reach - 1 : 0;
      boolean enough =
          line.next == length
              ? length - done >= smallestLast
              : line.next - done >= size && length - line.next >= size / 2;
      if (enough && reach <= 0 && line.isTerminated()) {
        done = line.next;
        cuts.add(done);
      }
    }
    Chunk[] made = new Chunk[cuts.size() - 1];
    Cores.fill(
        made,
        made.length,
        index -> new Chunk(Arrays.copyOfRange(pending, cuts.get(index), cuts.get(index + 1))));
    Collections.addAll(chunks, made);
    pending = Arrays.copyOfRange(pending, done, length);
    length -= done;
  }
}

package org.graphbase.document.buffer;

import java.util.Objects;
import java.util.concurrent.atomic.AtomicInteger;
import org.jspecify.annotations.Nullable;

/**
 * A result that a higher layer keeps for each chunk, for as long as the chunk lives. Threads may
 * race to set it, so a result says which circumstances it holds for.
 */
public final class ChunkMemo<T> {
  /**
   * The number of slots in each chunk. Every memo takes one for good, so memos must be constants.
   */
  static final int SLOTS = 4;

  private static final AtomicInteger taken = new AtomicInteger();

  private final int slot = Objects.checkIndex(taken.getAndIncrement(), SLOTS);
  private final Class<T> type;

  public ChunkMemo(Class<T> type) {
    this.type = type;
  }

  public @Nullable T get(Chunk chunk) {
    return type.cast(chunk.memos[slot]);
  }

  public T set(Chunk chunk, T result) {
    synchronized (chunk) {
      @Nullable Object[] memos = chunk.memos.clone();
      memos[slot] = result;
      chunk.memos = memos;
    }
    return result;
  }
}

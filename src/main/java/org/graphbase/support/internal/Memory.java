package org.graphbase.support.internal;

import org.graphbase.support.GraphBaseException;

/** Refuses work that cannot fit in the heap, before it starts. */
public final class Memory {
  private static final long MEGABYTE = 1 << 20;

  private Memory() {}

  /**
   * Throws unless the heap has room for {@code bytes} more.
   *
   * @param work the subject of a sentence, such as "Counting this graph"
   */
  public static void require(long bytes, String work) {
    if (bytes <= available()) {
      return;
    }
    if (bytes <= Runtime.getRuntime().maxMemory()) {
      System.gc();
      if (bytes <= available()) {
        return;
      }
    }
    throw refusal(work + " needs about " + (bytes / MEGABYTE + 1) + " MB of memory.", bytes);
  }

  /** What to tell a user whose heap ran out. */
  public static GraphBaseException exhausted() {
    return refusal("Out of memory.", Runtime.getRuntime().maxMemory());
  }

  /** The bytes that the heap can still give, garbage not counted. */
  public static long available() {
    Runtime runtime = Runtime.getRuntime();
    return runtime.maxMemory() - (runtime.totalMemory() - runtime.freeMemory());
  }

  private static GraphBaseException refusal(String cause, long wanted) {
    long limit = Runtime.getRuntime().maxMemory();
    long gigabytes = ((limit + Math.min(wanted, Long.MAX_VALUE / 2)) >> 30) + 1;
    return new AdvisedException(
        new Note(
            cause + " Java may use " + limit / MEGABYTE + " MB; ",
            Advice.MEMORY,
            Long.toString(gigabytes)));
  }
}

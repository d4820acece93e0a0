package org.graphbase.support.internal;

import org.graphbase.support.GraphBaseException;

/** Refuses work that cannot fit in the heap, before it starts. */
public final class Memory {
  private static final long MEGABYTE = 1 << 20;
  private static final String RAISE = "raise its maximum heap size to ";
  private static final String UNIT = " GB.";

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
    throw new GraphBaseException(
        work + " needs about " + (bytes / MEGABYTE + 1) + " MB of memory. " + advice(bytes));
  }

  /** What to tell a user whose heap ran out. */
  public static String exhausted() {
    return "Out of memory. " + advice(Runtime.getRuntime().maxMemory());
  }

  /**
   * A message in which any advice to raise the heap says how to do that in the caller's program.
   *
   * @param how such as "set JAVA_OPTS=-Xmx$1g", where $1 stands for the number of gigabytes
   */
  public static String advising(String message, String how) {
    return message.contains(RAISE)
        ? message.replaceFirst(RAISE + "(\\d+)" + UNIT, "to raise that, " + how + ".")
        : message;
  }

  /** The bytes that the heap can still give, garbage not counted. */
  public static long available() {
    Runtime runtime = Runtime.getRuntime();
    return runtime.maxMemory() - (runtime.totalMemory() - runtime.freeMemory());
  }

  private static String advice(long wanted) {
    long limit = Runtime.getRuntime().maxMemory();
    long gigabytes = ((limit + Math.min(wanted, Long.MAX_VALUE / 2)) >> 30) + 1;
    return "Java may use " + limit / MEGABYTE + " MB; " + RAISE + gigabytes + UNIT;
  }
}

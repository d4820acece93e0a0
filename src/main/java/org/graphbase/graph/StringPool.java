package org.graphbase.graph;

import java.util.Arrays;
import org.graphbase.support.GraphBaseException;

/** The bytes of all strings, end to end. A handle is an offset and a length; 0 is "". */
final class StringPool {
  private static final int MAX_BYTES = Integer.MAX_VALUE - 8;

  private byte[] bytes = new byte[64];
  private int size;

  /** The length of the longest string. */
  int longest;

  long add(byte[] source, int from, int to) {
    int length = to - from;
    if (length > bytes.length - size) {
      if (length > MAX_BYTES - size) {
        throw new GraphBaseException("The graph's strings take more than the limit of 2 GB.");
      }
      bytes = Arrays.copyOf(bytes, (int) Math.min(MAX_BYTES, 3L * (size + length) / 2));
    }
    System.arraycopy(source, from, bytes, size, length);
    size += length;
    longest = Math.max(longest, length);
    return (long) (size - length) << 32 | length;
  }

  byte[] get(long handle) {
    int offset = (int) (handle >>> 32);
    return Arrays.copyOfRange(bytes, offset, offset + (int) handle);
  }

  StringPool copy() {
    StringPool copy = new StringPool();
    copy.bytes = Arrays.copyOf(bytes, size);
    copy.size = size;
    copy.longest = longest;
    return copy;
  }
}

package org.graphbase.io;

import java.io.ByteArrayInputStream;
import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.util.Arrays;
import java.util.zip.GZIPInputStream;
import java.util.zip.GZIPOutputStream;
import org.graphbase.support.GraphBaseException;
import org.graphbase.support.internal.Memory;
import org.graphbase.support.internal.Words;

/** Compression with gzip. An input is told by its first bytes, and an output by its name. */
public final class Gzip {
  private static final String SUFFIX = ".gz";
  private static final int BUFFER = 1 << 16;

  private Gzip() {}

  /** A file's name without any final ".gz". */
  public static String plainName(String name) {
    int end = name.length() - SUFFIX.length();
    return name.regionMatches(true, end, SUFFIX, 0, SUFFIX.length())
        ? name.substring(0, end)
        : name;
  }

  public static boolean isPacked(byte[] start) {
    return start.length > 1 && start[0] == 0x1F && start[1] == (byte) 0x8B;
  }

  /**
   * The content of a compressed file; any other is returned as it is.
   *
   * @throws GraphBaseException if it is damaged, or passes the limit of an input or the heap
   */
  public static byte[] unpacked(byte[] file) {
    if (!isPacked(file)) {
      return file;
    }
    byte[] content = new byte[BUFFER];
    int size = 0;
    try (InputStream in = new GZIPInputStream(new ByteArrayInputStream(file), BUFFER)) {
      while ((size += in.readNBytes(content, size, content.length - size)) == content.length) {
        if (size > Source.MAX_BYTES) {
          throw new GraphBaseException(
              "The file unpacks to more than the limit of "
                  + Words.count(Source.MAX_BYTES, "byte")
                  + ".");
        }
        long capacity = Math.min(2L * size, Source.MAX_BYTES + 1L);
        Memory.require(2 * capacity, "Unpacking this file");
        content = Arrays.copyOf(content, (int) capacity);
      }
    } catch (EOFException e) {
      throw new GraphBaseException("The file is compressed with gzip, and is cut short.", e);
    } catch (IOException e) {
      throw new GraphBaseException(
          "The file is compressed with gzip, and is damaged: " + Words.reason(e) + ".", e);
    }
    return Arrays.copyOf(content, size);
  }

  /** The content, compressed if the name of its file ends in ".gz". */
  public static AtomicFile.Content forName(String name, AtomicFile.Content content) {
    if (plainName(name).equals(name)) {
      return content;
    }
    return out -> {
      GZIPOutputStream packed = new GZIPOutputStream(out, BUFFER);
      content.writeTo(packed);
      packed.finish();
    };
  }
}

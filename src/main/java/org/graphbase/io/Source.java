package org.graphbase.io;

import java.io.ByteArrayInputStream;
import java.io.File;
import java.io.FileInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import org.graphbase.support.GraphBaseException;
import org.graphbase.support.internal.Words;
import org.jspecify.annotations.Nullable;

/** An input that can be read more than once: a regular file, or the bytes of a stream. */
public final class Source {
  /** The size of the largest input. */
  public static final int MAX_BYTES = 2_000_000_000;

  private static final int PIECE = 1 << 16;

  private final @Nullable File file;
  private final byte[] bytes;
  private final long size;

  private Source(@Nullable File file, byte[] bytes, long size) {
    if (size > MAX_BYTES) {
      throw new GraphBaseException(
          "The file is larger than the limit of " + Words.count(MAX_BYTES, "byte") + ".");
    }
    this.file = file;
    this.bytes = bytes;
    this.size = size;
  }

  public static Source of(Path path) throws IOException {
    if (path.getFileSystem() == FileSystems.getDefault()) {
      File file = path.toFile();
      if (file.isFile() && file.canRead()) {
        return new Source(file, new byte[0], file.length());
      }
    }
    try (InputStream in = Files.newInputStream(path)) {
      return of(in);
    }
  }

  public static Source of(InputStream in) throws IOException {
    return of(in.readNBytes(MAX_BYTES + 1));
  }

  public static Source of(byte[] bytes) {
    return new Source(null, bytes, bytes.length);
  }

  /** The number of bytes. */
  public long size() {
    return size;
  }

  /** The whole content. */
  public byte[] bytes() throws IOException {
    if (file == null) {
      return bytes;
    }
    // A stream would copy the whole file through a native buffer of its size.
    byte[] content = new byte[(int) size];
    try (InputStream in = open()) {
      int filled = 0;
      for (int got = 0; got >= 0 && filled < content.length; filled += Math.max(got, 0)) {
        got = in.read(content, filled, Math.min(PIECE, content.length - filled));
      }
      byte[] grown = in.readAllBytes();
      if (filled < content.length || grown.length > 0) {
        content = Arrays.copyOf(content, filled + grown.length);
        System.arraycopy(grown, 0, content, filled, grown.length);
      }
      return content;
    }
  }

  /** A stream from the start of the content, which the caller closes. */
  public InputStream open() throws IOException {
    return file == null ? new ByteArrayInputStream(bytes) : new FileInputStream(file);
  }

  /** The first bytes, or all if there are fewer. */
  public byte[] start(int count) throws IOException {
    try (InputStream in = open()) {
      return in.readNBytes(count);
    }
  }

  /** This input, or its content if it is compressed with gzip. */
  public Source unpacked() throws IOException {
    return Gzip.isPacked(start(2)) ? of(Gzip.unpacked(bytes())) : this;
  }
}

package org.graphbase.io;

import java.io.ByteArrayInputStream;
import java.io.File;
import java.io.FileInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import org.graphbase.support.GraphBaseException;
import org.graphbase.support.internal.Words;
import org.jspecify.annotations.Nullable;

/** An input that can be read more than once: a regular file, or the bytes of a stream. */
public final class Source {
  /** The size of the largest input. */
  public static final int MAX_BYTES = 2_000_000_000;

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
    byte[] bytes = in.readNBytes(MAX_BYTES + 1);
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
    try (InputStream in = open()) {
      return in.readAllBytes();
    }
  }

  /** A stream from the start of the content, which the caller closes. */
  public InputStream open() throws IOException {
    return file == null ? new ByteArrayInputStream(bytes) : new FileInputStream(file);
  }
}

package org.graphbase.io;

import java.io.BufferedOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.channels.Channels;
import java.nio.channels.FileChannel;
import java.nio.file.AccessDeniedException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.util.concurrent.ThreadLocalRandom;
import org.graphbase.support.Internal;
import org.jspecify.annotations.Nullable;

/**
 * Writes a file so that it is either wholly replaced or left as it was. A command that also reads
 * files writes through a {@link FileGuard}.
 */
@Internal
public final class AtomicFile {
  /**
   * Keeps other threads of this process from replacing a file at the same time. A {@link WriteLock}
   * keeps out other processes.
   */
  private static final Object ONE_THREAD = new Object();

  /** Produces a file's bytes. It need not flush or close the stream. */
  @FunctionalInterface
  public interface Content {
    void writeTo(OutputStream out) throws IOException;
  }

  private final Path target;
  private final Path temporary;

  /** Held while the target is being changed. An interrupt waits for it before it cleans up. */
  private final Object replacement = new Object();

  private AtomicFile(Path target) {
    this.target = target;
    temporary =
        target.resolveSibling(
            ".graphbase-" + Long.toHexString(ThreadLocalRandom.current().nextLong()) + ".tmp");
  }

  /**
   * Writes to a temporary file beside the target, and then moves that over it. The target keeps its
   * permissions, its extended attributes and its links. A device or a pipe is written directly, and
   * an open descriptor such as /dev/stdout is appended to.
   */
  public static void write(Path path, Content content) throws IOException {
    write(path, null, content);
  }

  /**
   * Writes a file atomically. If a version is given, it refuses unless the file is still that
   * version.
   */
  static void write(Path path, @Nullable FileVersion read, Content content) throws IOException {
    WriteTarget target = WriteTarget.of(path);
    if (target.isDescriptor() && (read == null || !read.isNamed(path))) {
      target.append(content);
    } else if (Files.exists(path) && !Files.isRegularFile(path)) {
      try (OutputStream out = Files.newOutputStream(path)) {
        writeBuffered(out, content);
      }
    } else if (Files.exists(target.file) && !Files.isWritable(target.file)) {
      throw new AccessDeniedException(path.toString());
    } else {
      new AtomicFile(target.file).replace(read, content);
    }
  }

  static void writeBuffered(OutputStream out, Content content) throws IOException {
    OutputStream buffered = new BufferedOutputStream(out, 1 << 16);
    content.writeTo(buffered);
    buffered.flush();
  }

  private void replace(@Nullable FileVersion read, Content content) throws IOException {
    Thread cleaner =
        new Thread() {
          @Override
          public void run() {
            synchronized (replacement) {
              temporary.toFile().delete();
            }
          }
        };
    setHook(cleaner, true);
    try {
      fillTemporary(content);
      synchronized (ONE_THREAD) {
        commit(read);
      }
    } finally {
      Files.deleteIfExists(temporary);
      setHook(cleaner, false);
    }
  }

  private void fillTemporary(Content content) throws IOException {
    boolean replacing = Files.exists(target);
    if (replacing) {
      FileMetadata.createLike(target, temporary);
    } else {
      Files.createFile(temporary);
    }
    try (FileChannel channel = FileChannel.open(temporary, StandardOpenOption.WRITE)) {
      writeBuffered(Channels.newOutputStream(channel), content);
      channel.truncate(channel.position());
      if (replacing) {
        // Some file systems report a full disk only here, and the old file is about to go.
        channel.force(false);
      }
    }
  }

  /** The check and the change happen under one lock, so only one of two writers passes. */
  private void commit(@Nullable FileVersion read) throws IOException {
    if (Files.exists(target)) {
      try (FileChannel old = WriteLock.open(target)) {
        boolean linked = FileMetadata.hasOtherNames(target);
        if (read != null) {
          read.requireUnchanged(target, old);
        }
        if (linked) {
          overwrite(old);
          return;
        } else if (FileMetadata.isUnix(target)) {
          move();
          return;
        }
        // Windows does not replace a file that is open, so there the lock ends first.
      }
    } else if (read != null) {
      throw read.changed();
    }
    move();
  }

  private void move() throws IOException {
    synchronized (replacement) {
      Files.move(temporary, target, StandardCopyOption.ATOMIC_MOVE);
    }
  }

  /**
   * A move would part a file from its other hard links, so such a file is overwritten from the
   * finished copy. The part that makes it longer goes first: a full disk then changes nothing.
   */
  private void overwrite(FileChannel to) throws IOException {
    synchronized (replacement) {
      try (FileChannel from = FileChannel.open(temporary)) {
        long oldSize = to.size();
        try {
          copy(from, to, oldSize, from.size());
        } catch (IOException e) {
          to.truncate(oldSize);
          throw e;
        }
        copy(from, to, 0, Math.min(oldSize, from.size()));
        to.truncate(from.size());
        to.force(false);
      }
    }
  }

  private static void copy(FileChannel from, FileChannel to, long start, long end)
      throws IOException {
    to.position(start);
    for (long at = start; at < end; ) {
      at += from.transferTo(at, end - at, to);
    }
  }

  private static void setHook(Thread cleaner, boolean wanted) {
    try {
      if (wanted) {
        Runtime.getRuntime().addShutdownHook(cleaner);
      } else {
        Runtime.getRuntime().removeShutdownHook(cleaner);
      }
    } catch (IllegalStateException shuttingDown) {
      // The JVM is shutting down, as when a program saves from a hook of its own. Our hook does no
      // harm if it runs.
    }
  }
}

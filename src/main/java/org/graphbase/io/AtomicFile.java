package org.graphbase.io;

import java.io.BufferedOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.channels.Channels;
import java.nio.channels.FileChannel;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.nio.file.attribute.PosixFileAttributeView;
import java.nio.file.attribute.PosixFileAttributes;
import java.util.concurrent.ThreadLocalRandom;
import org.graphbase.support.Internal;

/** Writes a file so that it is either wholly replaced or left as it was. */
@Internal
public final class AtomicFile {
  private static final int MAX_LINKS = 40;

  /** Produces a file's bytes. It need not flush or close the stream. */
  @FunctionalInterface
  public interface Content {
    void writeTo(OutputStream out) throws IOException;
  }

  private AtomicFile() {}

  /**
   * Writes to a temporary file beside the target, and then moves that over it. The target keeps its
   * permissions and the symbolic links that lead to it. A device or a pipe is written directly.
   */
  public static void write(Path path, Content content) throws IOException {
    if (Files.exists(path) && !Files.isRegularFile(path)) {
      try (OutputStream out = new BufferedOutputStream(Files.newOutputStream(path))) {
        content.writeTo(out);
      }
      return;
    }
    Path target = followLinks(path.toAbsolutePath());
    boolean replacing = Files.exists(target);
    if (replacing && !Files.isWritable(target)) {
      throw new AccessDeniedException(path.toString());
    }
    Path temporary =
        target.resolveSibling(
            ".graphbase-" + Long.toHexString(ThreadLocalRandom.current().nextLong()) + ".tmp");
    // An interrupt removes the temporary file, but first waits for a replacement that has begun.
    Object replacement = new Object();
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
      try (FileChannel channel =
          FileChannel.open(temporary, StandardOpenOption.CREATE_NEW, StandardOpenOption.WRITE)) {
        if (replacing) {
          copyPermissions(target, temporary);
        }
        OutputStream out = new BufferedOutputStream(Channels.newOutputStream(channel), 1 << 16);
        content.writeTo(out);
        out.flush();
        if (replacing) {
          // Some file systems report a full disk only here, and the old file is about to go.
          channel.force(false);
        }
      }
      synchronized (replacement) {
        if (replacing && hasOtherNames(target)) {
          overwrite(target, temporary);
        } else {
          Files.move(temporary, target, StandardCopyOption.ATOMIC_MOVE);
        }
      }
    } finally {
      Files.deleteIfExists(temporary);
      setHook(cleaner, false);
    }
  }

  private static Path followLinks(Path path) throws IOException {
    Path target = path;
    for (int links = 0; Files.isSymbolicLink(target); links++) {
      if (links == MAX_LINKS) {
        throw new FileSystemException(path.toString(), null, "Too many levels of symbolic links");
      }
      target = target.resolveSibling(Files.readSymbolicLink(target));
    }
    return target;
  }

  private static void copyPermissions(Path from, Path to) throws IOException {
    PosixFileAttributeView view = Files.getFileAttributeView(to, PosixFileAttributeView.class);
    if (view == null) {
      return;
    }
    PosixFileAttributes old = Files.readAttributes(from, PosixFileAttributes.class);
    try {
      view.setPermissions(old.permissions());
      view.setGroup(old.group());
      view.setOwner(old.owner());
    } catch (FileSystemException notAllowed) {
      // Only a privileged user can give a file away, and some file systems keep no permissions.
    }
  }

  private static boolean hasOtherNames(Path file) throws IOException {
    return file.getFileSystem().supportedFileAttributeViews().contains("unix")
        && (Integer) Files.getAttribute(file, "unix:nlink") > 1;
  }

  /**
   * A move would part a file from its other hard links, so such a file is overwritten from the
   * finished copy. The part that makes it longer goes first: a full disk then changes nothing.
   */
  private static void overwrite(Path target, Path finished) throws IOException {
    try (FileChannel from = FileChannel.open(finished);
        FileChannel to = FileChannel.open(target, StandardOpenOption.WRITE)) {
      long oldSize = to.size();
      try {
        copy(from, to, oldSize, from.size());
      } catch (IOException e) {
        to.truncate(oldSize);
        throw e;
      }
      copy(from, to, 0, Math.min(oldSize, from.size()));
      to.truncate(from.size());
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
      // A program may save from a hook of its own, and ours does no harm if it is running already.
    }
  }
}

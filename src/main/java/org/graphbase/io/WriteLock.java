package org.graphbase.io;

import java.io.IOException;
import java.io.InterruptedIOException;
import java.nio.channels.FileChannel;
import java.nio.channels.OverlappingFileLockException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.nio.file.attribute.BasicFileAttributes;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * Opens a file once no other process holds this lock on it. The lock is on the file and not on its
 * name, so it holds across hard links, and it ends with its process.
 *
 * <p>POSIX drops a process's lock when the process closes any descriptor of the file. So the holder
 * must reach the content only through the channel that it gets here.
 */
final class WriteLock {
  private static final long PATIENCE_NANOS = 30_000_000_000L;
  private static final long POLL_MILLIS = 10;

  /** The locked byte lies past the end of any file, since on Windows a lock stops readers too. */
  private static final long POSITION = Long.MAX_VALUE - 1;

  private WriteLock() {}

  /** The locked file, open for writing, and for reading if that is allowed. Closing unlocks it. */
  static FileChannel open(Path path) throws IOException {
    long start = System.nanoTime();
    while (System.nanoTime() - start < PATIENCE_NANOS) {
      Object identity = identity(path);
      FileChannel file =
          Files.isReadable(path)
              ? FileChannel.open(path, StandardOpenOption.WRITE, StandardOpenOption.READ)
              : FileChannel.open(path, StandardOpenOption.WRITE);
      boolean held = false;
      try {
        // While we waited, the last holder of the lock may have moved another file to this name.
        held = tryLock(file) && Objects.equals(identity, identity(path));
      } finally {
        if (!held) {
          file.close();
        }
      }
      if (held) {
        return file;
      }
      pause();
    }
    throw new FileSystemException(path.toString(), null, "Another program keeps it locked.");
  }

  private static boolean tryLock(FileChannel file) {
    try {
      return file.tryLock(POSITION, 1, false) != null;
    } catch (IOException | OverlappingFileLockException unlockable) {
      // The file system has no locks, or the program that called the library holds one itself.
      return true;
    }
  }

  private static @Nullable Object identity(Path path) throws IOException {
    return Files.readAttributes(path, BasicFileAttributes.class).fileKey();
  }

  private static void pause() throws InterruptedIOException {
    try {
      Thread.sleep(POLL_MILLIS);
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      throw new InterruptedIOException("Interrupted while another program had it locked.");
    }
  }
}

package org.graphbase.io;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.util.Map;
import java.util.zip.CRC32;

/**
 * The state of a regular file just before it was read: its identity, size and times. The time of
 * the last status change is among them where there is one, since no program can set that back.
 *
 * <p>A change within the same tick of the file system's clock as the change before it alters no
 * time. So of a file that was changed just now, a checksum of the content is kept too.
 */
final class FileVersion {
  /** The coarsest resolution of a file system's timestamps, which is FAT's. */
  private static final long TICK_MILLIS = 2000;

  private static final long NO_CHECKSUM = -1;

  private final Path given;
  private final Path real;
  private final Map<String, Object> stamp;
  private final long checksum;

  FileVersion(Path path) throws IOException {
    given = path;
    real = realPath(path);
    stamp = stamp(path);
    if (isRecent(stamp)) {
      try (FileChannel file = FileChannel.open(path)) {
        checksum = checksum(file);
      }
    } else {
      checksum = NO_CHECKSUM;
    }
  }

  /** Whether the file was read under this very name. */
  boolean isNamed(Path path) {
    return given.equals(path);
  }

  /** Whether a path leads to this file, or to the place where it was. */
  boolean isOf(Path path) {
    try {
      return isNamed(path)
          || real.equals(path.toAbsolutePath().normalize())
          || Files.isSameFile(real, path);
    } catch (IOException absent) {
      return false;
    }
  }

  /**
   * Throws unless the file is as it was. The stamp comes last, to leave the least time between this
   * check and the replacement.
   */
  void requireUnchanged(Path path, FileChannel content) throws IOException {
    if ((checksum != NO_CHECKSUM && checksum != checksum(content)) || !stamp.equals(stamp(path))) {
      throw changed();
    }
  }

  IOException changed() {
    return new FileSystemException(
        given.toString(),
        null,
        "It changed after it was read, so it is left as it is. Please try again.");
  }

  private static Map<String, Object> stamp(Path path) throws IOException {
    return Files.readAttributes(
        path,
        FileMetadata.isUnix(path)
            ? "unix:fileKey,size,lastModifiedTime,ctime"
            : "fileKey,size,lastModifiedTime");
  }

  private static boolean isRecent(Map<String, Object> stamp) {
    for (Object value : stamp.values()) {
      if (value instanceof FileTime time
          && System.currentTimeMillis() - time.toMillis() <= TICK_MILLIS) {
        return true;
      }
    }
    return false;
  }

  /**
   * The path with its links followed, if it still exists. A descriptor's file may not, as with a
   * shell's here-document.
   */
  private static Path realPath(Path path) {
    try {
      return path.toRealPath();
    } catch (IOException nameless) {
      return path;
    }
  }

  private static long checksum(FileChannel file) throws IOException {
    CRC32 sum = new CRC32();
    ByteBuffer block = ByteBuffer.allocate(1 << 16);
    for (long at = 0; file.read(block.clear(), at) >= 0; at += block.position()) {
      sum.update(block.array(), 0, block.position());
    }
    return sum.getValue();
  }
}

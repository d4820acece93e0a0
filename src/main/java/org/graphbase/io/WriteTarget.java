package org.graphbase.io;

import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.nio.file.attribute.PosixFilePermission;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * Where a path's symbolic links lead: to a file, which need not exist, or through an open
 * descriptor such as /dev/stdout, /dev/fd/3 or /proc/self/fd/3.
 */
public final class WriteTarget {
  private static final int MAX_LINKS = 40;

  /** The file at the end of the symbolic links. */
  final Path file;

  /** The descriptor on the way there, if any, as a name in a folder that has no links. */
  private final @Nullable Path descriptor;

  private WriteTarget(Path file, @Nullable Path descriptor) {
    this.file = file;
    this.descriptor = descriptor;
  }

  public static WriteTarget of(Path path) throws IOException {
    Path file = path.toAbsolutePath();
    Path descriptor = asDescriptor(file);
    for (int links = 0; Files.isSymbolicLink(file); links++) {
      if (links == MAX_LINKS) {
        throw new FileSystemException(path.toString(), null, "Too many levels of symbolic links");
      }
      file = file.resolveSibling(Files.readSymbolicLink(file));
      descriptor = descriptor == null ? asDescriptor(file) : descriptor;
    }
    return new WriteTarget(file, descriptor);
  }

  public boolean isStandardOutput() throws IOException {
    return isOwnDescriptor("1");
  }

  boolean isDescriptor() {
    return descriptor != null;
  }

  /** Adds to what the descriptor has been given so far, as the shell's {@code >>} expects. */
  void append(AtomicFile.Content content) throws IOException {
    Path link = Objects.requireNonNull(descriptor);
    if (isOwnDescriptor("1") || isOwnDescriptor("2")) {
      FileDescriptor open = isOwnDescriptor("1") ? FileDescriptor.out : FileDescriptor.err;
      AtomicFile.writeBuffered(new FileOutputStream(open), content);
      return;
    }
    // Java cannot adopt any other descriptor, so its file is opened anew. That would also succeed
    // for one that is open for reading, such as a jar of this JVM's; the link's mode tells which.
    if (!Files.getPosixFilePermissions(link, LinkOption.NOFOLLOW_LINKS)
        .contains(PosixFilePermission.OWNER_WRITE)) {
      throw new FileSystemException(link.toString(), null, "It is not open for writing");
    }
    try (OutputStream out = Files.newOutputStream(link, StandardOpenOption.APPEND)) {
      AtomicFile.writeBuffered(out, content);
    }
  }

  private boolean isOwnDescriptor(String number) throws IOException {
    return descriptor != null
        && descriptor.endsWith(number)
        && (descriptor.startsWith("/dev/fd")
            || descriptor.startsWith(Path.of("/proc/self").toRealPath()));
  }

  private static @Nullable Path asDescriptor(Path path) throws IOException {
    Path folder = path.getParent();
    if (folder == null || !folder.endsWith("fd") || !Files.isDirectory(folder)) {
      return null;
    }
    Path real = folder.toRealPath();
    return real.startsWith("/proc") || real.startsWith("/dev/fd")
        ? real.resolve(path.getFileName())
        : null;
  }
}

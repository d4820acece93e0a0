package org.graphbase.io;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

/**
 * The files of one command. It remembers the state of each file that it opens, and refuses to write
 * over one that has changed since, under whatever name. Not thread-safe.
 */
public final class FileGuard {
  private final List<FileVersion> read = new ArrayList<>();

  /** Opens a file that the command may later write. */
  public Source open(Path path) throws IOException {
    watch(path);
    return Source.of(path);
  }

  /** Remembers the state of a file that is about to be read in some other way. */
  public void watch(Path path) throws IOException {
    if (Files.isRegularFile(path)) {
      read.add(new FileVersion(path));
    }
  }

  /**
   * Writes as {@link AtomicFile#write(Path, AtomicFile.Content)} does.
   *
   * @throws IOException also if the file was opened here and has changed since; it is left alone
   */
  public void write(Path path, AtomicFile.Content content) throws IOException {
    for (FileVersion version : read) {
      if (version.isOf(path)) {
        AtomicFile.write(path, version, content);
        read.remove(version);
        return;
      }
    }
    AtomicFile.write(path, content);
  }
}

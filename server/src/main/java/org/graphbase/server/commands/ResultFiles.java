package org.graphbase.server.commands;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;

/** Results that no message can hold. LSP has no clipboard, but any editor opens files. */
final class ResultFiles {
  private ResultFiles() {}

  /** Keeps a result in a file until the server stops. */
  static Path keep(String prefix, String suffix, byte[] content) throws IOException {
    Path file = Files.createTempFile(prefix, suffix);
    file.toFile().deleteOnExit();
    return Files.write(file, content);
  }
}

package org.graphbase.server.commands;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.graphbase.support.GraphBaseException;
import org.graphbase.support.internal.Words;
import org.graphbase.text.Utf8;

/** Results that no message can hold. LSP has no clipboard, but any editor opens files. */
final class ResultFiles {
  private ResultFiles() {}

  /**
   * Keeps a result in a file until the server stops.
   *
   * @param noun what a message calls the result
   */
  static Path keep(String noun, String prefix, String suffix, String content) {
    try {
      Path file = Files.createTempFile(prefix, suffix);
      file.toFile().deleteOnExit();
      return Files.write(file, Utf8.encode(content));
    } catch (IOException e) {
      throw new GraphBaseException("Cannot keep the " + noun + " in a file: " + Words.reason(e), e);
    }
  }
}

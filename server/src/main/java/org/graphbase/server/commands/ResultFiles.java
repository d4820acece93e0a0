package org.graphbase.server.commands;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.graphbase.support.GraphBaseException;
import org.graphbase.support.internal.Words;
import org.graphbase.text.Utf8;

/**
 * Temporary files for results that are too large for a message. LSP has no clipboard, but every
 * editor can open a file.
 */
final class ResultFiles {
  private ResultFiles() {}

  /**
   * Keeps a result in a file until the server stops.
   *
   * @param noun what a message calls the result
   */
  static Path keep(String noun, String prefix, String suffix, String content) {
    try {
      Path file = Files.createTempFile(folder(), prefix, suffix);
      file.toFile().deleteOnExit();
      return Files.write(file, Utf8.encode(content));
    } catch (IOException e) {
      throw new GraphBaseException("Cannot keep the " + noun + " in a file: " + Words.reason(e), e);
    }
  }

  /**
   * The folder for the files: TMPDIR if that is set. The JVM ignores that variable on Linux, where
   * a sandboxed viewer may not see /tmp.
   */
  private static Path folder() {
    String chosen = System.getenv("TMPDIR");
    return Path.of(
            chosen != null && new File(chosen).isDirectory()
                ? chosen
                : System.getProperty("java.io.tmpdir"))
        .toAbsolutePath();
  }
}

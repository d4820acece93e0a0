package org.graphbase.cli.console;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;

/** Tells terminals from files and pipes. */
public final class Terminal {
  private static final int TYPE_BITS = 0xF000;
  private static final int CHARACTER_DEVICE = 0x2000;

  private Terminal() {}

  /** Whether what is written to a file may show on a screen: any character device but /dev/null. */
  public static boolean is(Path file) {
    try {
      return ((Integer) Files.getAttribute(file, "unix:mode") & TYPE_BITS) == CHARACTER_DEVICE
          && !Files.isSameFile(file, Path.of("/dev/null"));
    } catch (IOException | UnsupportedOperationException absentOrNotUnix) {
      return false;
    }
  }

  /**
   * Whether a standard stream is a terminal. Java's own test answers only for standard input and
   * output together.
   */
  @SuppressWarnings("SystemConsoleNull") // Console.isTerminal needs Java 22.
  static boolean isOn(int descriptor) {
    Path path = Path.of("/dev/fd/" + descriptor);
    return Files.exists(path) ? is(path) : System.console() != null;
  }
}

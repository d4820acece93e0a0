package org.graphbase.cli.console;

import java.io.IOException;
import java.util.List;
import org.graphbase.support.internal.Words;

/** Ends a command with a message and an exit status. */
public final class Failure extends RuntimeException {
  private static final long serialVersionUID = 1;

  final int status;

  /**
   * Further lines. A line break within the message itself would be shown as a control character.
   */
  final transient List<String> details;

  public Failure(int status, String message) {
    this(status, message, List.of());
  }

  public Failure(int status, String message, List<String> details) {
    super(message);
    this.status = status;
    this.details = details;
  }

  /** A file could not be read or written. */
  public static Failure of(String verb, String name, IOException e) {
    return new Failure(Exit.BAD_CALL, "Cannot " + verb + " " + name + ": " + Words.reason(e));
  }
}

package org.graphbase.cli;

import java.io.IOException;
import org.graphbase.support.Words;

/** Ends a command with a message and an exit status. */
final class Failure extends RuntimeException {
  private static final long serialVersionUID = 1;

  final int status;

  Failure(int status, String message) {
    super(message);
    this.status = status;
  }

  /** A file could not be read or written. */
  static Failure of(String verb, String name, IOException e) {
    return new Failure(Exit.BAD_CALL, "Cannot " + verb + " " + name + ": " + Words.reason(e));
  }
}

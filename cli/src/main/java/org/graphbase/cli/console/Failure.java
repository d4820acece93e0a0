package org.graphbase.cli.console;

import java.io.IOException;
import org.graphbase.support.Words;

/** Ends a command with a message and an exit status. */
public final class Failure extends RuntimeException {
  private static final long serialVersionUID = 1;

  final int status;

  public Failure(int status, String message) {
    super(message);
    this.status = status;
  }

  /** A file could not be read or written. */
  public static Failure of(String verb, String name, IOException e) {
    return new Failure(Exit.BAD_CALL, "Cannot " + verb + " " + name + ": " + Words.reason(e));
  }
}

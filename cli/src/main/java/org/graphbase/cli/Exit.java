package org.graphbase.cli;

/** The exit statuses. */
final class Exit {
  /** Success, warnings included. */
  static final int OK = 0;

  /** The input is at fault. */
  static final int BAD_INPUT = 1;

  /** The call is wrong, or a file cannot be opened or written. */
  static final int BAD_CALL = 2;

  private Exit() {}
}

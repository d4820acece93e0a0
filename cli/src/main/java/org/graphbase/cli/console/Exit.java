package org.graphbase.cli.console;

/** The exit statuses. */
public final class Exit {
  /** Success, warnings included. */
  public static final int OK = 0;

  /** The input is at fault. */
  public static final int BAD_INPUT = 1;

  /** The call is wrong, or a file cannot be opened or written. */
  public static final int BAD_CALL = 2;

  private Exit() {}
}

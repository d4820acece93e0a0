package org.graphbase.ambit.syntax;

/** How large a program may be. A later release may raise these, and never lower them. */
public final class ProgramLimits {
  /** The latest version of the language. */
  public static final int VERSION = 2;

  public static final int MAX_CHARACTERS = 500_000;

  /**
   * The size of the longest program in UTF-32 with a byte-order mark. No other encoding takes more.
   */
  public static final int MAX_BYTES = 4 * MAX_CHARACTERS + 4;

  /** The most characters in a name, chosen so that any name fits in a string of a .gb file. */
  public static final int MAX_NAME = 1000;

  public static final int MAX_TYPES = 200;
  public static final int MAX_LINKS = 100;
  public static final int MAX_PROBLEMS = 100;

  private ProgramLimits() {}
}

package org.graphbase.text;

/** A problem in a file of any of our languages, as the command line and the server report it. */
public interface Finding {
  Span span();

  Severity severity();

  /** The stable name of this kind of problem, such as {@code vertex-range}. */
  String codeName();

  String message();
}

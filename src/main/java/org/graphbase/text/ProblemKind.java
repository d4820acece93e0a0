package org.graphbase.text;

/** A kind of problem in one of our languages. */
public interface ProblemKind {
  /** The name that users see and scripts rely on, such as "vertex-range". */
  String code();

  Severity severity();

  /** The page of the manual that has a heading for the code. */
  String page();
}

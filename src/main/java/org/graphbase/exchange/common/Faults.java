package org.graphbase.exchange.common;

import org.graphbase.support.GraphBaseException;
import org.graphbase.support.internal.Advice;
import org.graphbase.support.internal.AdvisedException;
import org.graphbase.support.internal.Note;

/** Errors in a file, each with its place. Lines and columns count from 1. */
public final class Faults {
  /** How deep subgraphs, lists and elements may nest. */
  public static final int MAX_DEPTH = 100;

  public static final String TOO_DEEP =
      "the nesting is deeper than the limit of " + MAX_DEPTH + ".";

  private Faults() {}

  public static GraphBaseException at(int line, String cause) {
    return new GraphBaseException("Line " + line + ": " + cause);
  }

  public static GraphBaseException at(int line, int column, String cause) {
    return new GraphBaseException("Line " + line + ", column " + column + ": " + cause);
  }

  public static GraphBaseException at(String text, int offset, String cause) {
    int start = text.lastIndexOf('\n', offset - 1) + 1;
    int line = 1 + (int) text.chars().limit(start).filter(unit -> unit == '\n').count();
    return at(line, text.codePointCount(start, offset) + 1, cause);
  }

  public static GraphBaseException at(int line, String cause, Advice advice) {
    return at(line, new Note(cause, advice));
  }

  public static GraphBaseException at(int line, Note cause) {
    return new AdvisedException(cause.after("Line " + line + ": "));
  }
}

package org.graphbase.trees.pieces;

import org.graphbase.support.internal.Advice;
import org.graphbase.support.internal.AdvisedException;
import org.graphbase.support.internal.Note;

/** The trees that were asked for have a direction, and no root was given. */
public final class RootNeededException extends AdvisedException {
  private static final long serialVersionUID = 1;

  private final String why;

  RootNeededException(String why) {
    super(new Note(why + " Its spanning trees need a root: ", Advice.ROOT));
    this.why = why;
  }

  /** A sentence that says what gives the graph a direction. */
  public String why() {
    return why;
  }
}

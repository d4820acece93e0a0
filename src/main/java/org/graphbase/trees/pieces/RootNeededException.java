package org.graphbase.trees.pieces;

import org.graphbase.support.GraphBaseException;

/** The trees that were asked for have a direction, and no root was given. */
public final class RootNeededException extends GraphBaseException {
  private static final long serialVersionUID = 1;

  private final String why;

  RootNeededException(String why) {
    super(why + " Its spanning trees need a root.");
    this.why = why;
  }

  /** A sentence that says what gives the graph a direction. */
  public String why() {
    return why;
  }
}

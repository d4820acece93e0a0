package org.graphbase;

import org.graphbase.document.InvalidFileException;
import org.graphbase.support.GraphBaseException;
import org.graphbase.support.Internal;

/** A .gb file cannot be restored. The message tells the first reason, and the text all of them. */
@Internal
public final class InvalidTextException extends GraphBaseException {
  private static final long serialVersionUID = 1;

  private final transient GraphText text;

  InvalidTextException(InvalidFileException fault) {
    super(String.valueOf(fault.getMessage()));
    text = new GraphText(fault.document());
  }

  public GraphText text() {
    return text;
  }
}

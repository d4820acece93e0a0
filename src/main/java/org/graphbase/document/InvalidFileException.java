package org.graphbase.document;

import org.graphbase.support.GraphBaseException;
import org.graphbase.text.Problem;

/** A file cannot be restored. The message tells the first reason, and the document all of them. */
public final class InvalidFileException extends GraphBaseException {
  private static final long serialVersionUID = 1;

  private final transient Document document;

  InvalidFileException(Document document, Problem first) {
    super("Line " + (first.span().start().line() + 1) + " has an error. " + first.message() + ".");
    this.document = document;
  }

  public Document document() {
    return document;
  }
}

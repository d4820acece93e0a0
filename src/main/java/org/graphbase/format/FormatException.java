package org.graphbase.format;

import org.graphbase.support.GraphBaseException;

/** The strict reader met a fault. The document model can say what it is. */
public final class FormatException extends GraphBaseException {
  private static final long serialVersionUID = 1;

  FormatException(long line) {
    super("Line " + line + " breaks the rules of the GraphBase format.");
  }
}

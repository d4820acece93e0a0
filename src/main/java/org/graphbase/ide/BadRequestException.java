package org.graphbase.ide;

import org.graphbase.support.GraphBaseException;

/** An argument from the client is malformed, which is no fault of the user's. */
public final class BadRequestException extends GraphBaseException {
  private static final long serialVersionUID = 1;

  public BadRequestException(String message) {
    super(message);
  }
}

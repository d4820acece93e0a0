package org.graphbase.support;

/** The input is at fault. The message names the cause and the place, and is fit to show a user. */
public class GraphBaseException extends RuntimeException {
  private static final long serialVersionUID = 1;

  public GraphBaseException(String message) {
    super(message);
  }

  public GraphBaseException(String message, Throwable cause) {
    super(message, cause);
  }
}

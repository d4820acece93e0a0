package org.graphbase.server.protocol;

import java.util.Map;
import org.graphbase.support.GraphBaseException;
import org.jspecify.annotations.Nullable;

/** A failure that a client can act on. Its data goes into the error response. */
public final class Refusal extends GraphBaseException {
  private static final long serialVersionUID = 1;

  private final transient Map<String, Object> data;

  public Refusal(String message, Map<String, Object> data) {
    super(message);
    this.data = data;
  }

  /** The data of the refusal that caused a failure, or null if none did. */
  static @Nullable Object dataOf(Throwable failure) {
    for (Throwable cause = failure; cause != null; cause = cause.getCause()) {
      if (cause instanceof Refusal refusal) {
        return refusal.data;
      }
    }
    return null;
  }
}

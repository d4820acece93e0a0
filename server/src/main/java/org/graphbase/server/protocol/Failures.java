package org.graphbase.server.protocol;

import java.util.logging.Level;
import java.util.logging.Logger;
import org.eclipse.lsp4j.jsonrpc.ResponseErrorException;
import org.eclipse.lsp4j.jsonrpc.messages.ResponseError;
import org.eclipse.lsp4j.jsonrpc.messages.ResponseErrorCode;
import org.graphbase.support.GraphBaseException;
import org.graphbase.support.internal.Memory;

/** Turns whatever a handler throws into an error response whose message a user can read. */
public final class Failures {
  private static final String MORE_MEMORY =
      "set JAVA_OPTS=-Xmx$1g (in VS Code, the setting graphbase.java.options)";

  private Failures() {}

  /** The error for a failure. A fault of ours is logged, with its stack, on standard error. */
  public static ResponseError error(Throwable failure) {
    if (failure instanceof ResponseErrorException worded) {
      return worded.getResponseError();
    } else if (failure instanceof OutOfMemoryError) {
      return new ResponseError(
          ResponseErrorCode.RequestFailed, Memory.advising(Memory.exhausted(), MORE_MEMORY), null);
    } else if (failure instanceof GraphBaseException) {
      String message = Memory.advising(String.valueOf(failure.getMessage()), MORE_MEMORY);
      for (Throwable cause = failure; cause != null; cause = cause.getCause()) {
        if (cause instanceof Refusal refusal) {
          return refusal.toError(message);
        }
      }
      return new ResponseError(ResponseErrorCode.RequestFailed, message, null);
    }
    Logger.getLogger("graphbase").log(Level.SEVERE, "A request failed", failure);
    return new ResponseError(
        ResponseErrorCode.InternalError,
        "This is a fault in GraphBase Tools. Please report it, with the language server's log.",
        null);
  }
}

package org.graphbase.server.protocol;

import java.util.logging.Level;
import java.util.logging.Logger;
import org.eclipse.lsp4j.jsonrpc.ResponseErrorException;
import org.eclipse.lsp4j.jsonrpc.messages.ResponseError;
import org.eclipse.lsp4j.jsonrpc.messages.ResponseErrorCode;
import org.graphbase.ide.BadRequestException;
import org.graphbase.support.GraphBaseException;
import org.graphbase.support.internal.Advice;
import org.graphbase.support.internal.AdvisedException;
import org.graphbase.support.internal.Memory;

/** Turns whatever a handler throws into an error response whose message a user can read. */
public final class Failures {

  private Failures() {}

  /** The error for a failure. A fault of ours is logged, with its stack, on standard error. */
  public static ResponseError error(Throwable failure) {
    if (failure instanceof ResponseErrorException worded) {
      return worded.getResponseError();
    } else if (failure instanceof OutOfMemoryError) {
      return error(Memory.exhausted());
    } else if (failure instanceof BadRequestException) {
      return new ResponseError(ResponseErrorCode.InvalidParams, failure.getMessage(), null);
    } else if (failure instanceof GraphBaseException) {
      String message = message(failure);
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

  private static String message(Throwable failure) {
    String message = String.valueOf(failure.getMessage());
    return AdvisedException.noteOf(failure)
        .filter(note -> note.advice() == Advice.MEMORY)
        .map(
            note ->
                note.rewordedIn(
                    message,
                    "to raise that, set JAVA_OPTS=-Xmx"
                        + note.value()
                        + "g (in VS Code, the setting graphbase.java.options)"))
        .orElse(message);
  }
}

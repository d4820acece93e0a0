package org.graphbase.server.protocol;

import java.util.concurrent.CancellationException;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.Executor;
import java.util.function.BooleanSupplier;
import java.util.function.Function;
import java.util.logging.Level;
import java.util.logging.Logger;
import org.eclipse.lsp4j.jsonrpc.ResponseErrorException;
import org.eclipse.lsp4j.jsonrpc.messages.ResponseError;
import org.eclipse.lsp4j.jsonrpc.messages.ResponseErrorCode;
import org.graphbase.support.GraphBaseException;
import org.graphbase.support.Memory;
import org.jspecify.annotations.Nullable;

/** Turns whatever a handler throws into an error response whose message a user can read. */
public final class Failures {
  private Failures() {}

  /** Starts work, which is told how to see whether the client has cancelled its request. */
  public static <T> CompletableFuture<T> answer(
      Executor executor, Function<BooleanSupplier, @Nullable T> work) {
    CompletableFuture<T> answer = new CompletableFuture<>();
    executor.execute(
        () -> {
          try {
            if (!answer.isCancelled()) {
              answer.complete(work.apply(answer::isCancelled));
            }
          } catch (CancellationException e) {
            answer.cancel(false);
          } catch (RuntimeException | OutOfMemoryError | StackOverflowError e) {
            answer.completeExceptionally(
                new ResponseErrorException(
                    new ResponseError(
                        ResponseErrorCode.RequestFailed, message(e), Refusal.dataOf(e))));
          }
        });
    return answer;
  }

  /** What to tell the user. A fault of ours is also logged, with its stack, on standard error. */
  public static String message(Throwable failure) {
    if (failure instanceof GraphBaseException) {
      return String.valueOf(failure.getMessage());
    } else if (failure instanceof OutOfMemoryError) {
      return Memory.exhausted();
    }
    Logger.getLogger("graphbase").log(Level.SEVERE, "A request failed", failure);
    return "This is a fault in GraphBase Tools; please report it: " + failure;
  }
}

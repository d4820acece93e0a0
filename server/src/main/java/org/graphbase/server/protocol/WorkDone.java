package org.graphbase.server.protocol;

import java.util.concurrent.CancellationException;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ThreadLocalRandom;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import java.util.function.BooleanSupplier;
import org.eclipse.lsp4j.ProgressParams;
import org.eclipse.lsp4j.WorkDoneProgressBegin;
import org.eclipse.lsp4j.WorkDoneProgressCreateParams;
import org.eclipse.lsp4j.WorkDoneProgressEnd;
import org.eclipse.lsp4j.WorkDoneProgressNotification;
import org.eclipse.lsp4j.WorkDoneProgressReport;
import org.eclipse.lsp4j.jsonrpc.messages.Either;
import org.graphbase.support.Progress;
import org.graphbase.support.internal.Throttle;
import org.jspecify.annotations.Nullable;

/** Shows a command's progress in the editor once it has taken a while, and lets it be cancelled. */
public final class WorkDone implements Progress {
  private static final long QUIET_MILLIS = 300;

  private static final long POLL_MILLIS = 100;

  private final Editor editor;
  private final Either<String, Integer> token;
  private final BooleanSupplier requestCancelled;
  private volatile boolean cancelled;
  private volatile boolean waiting;
  private @Nullable CompletableFuture<Void> created;
  private final Throttle throttle = Throttle.forDisplay(QUIET_MILLIS);
  private boolean begun;
  private boolean ended;

  /** Reports under the client's token if it gave one, and else under one of its own. */
  public WorkDone(
      Editor editor, @Nullable Either<String, Integer> given, BooleanSupplier requestCancelled) {
    this.editor = editor;
    this.requestCancelled = requestCancelled;
    token =
        given != null
            ? given
            : Either.forLeft(
                "graphbase-" + Long.toHexString(ThreadLocalRandom.current().nextLong()));
    created = given != null ? CompletableFuture.completedFuture(null) : null;
  }

  public Either<String, Integer> token() {
    return token;
  }

  public void cancel() {
    cancelled = true;
  }

  public boolean isCancelled() {
    return cancelled || requestCancelled.getAsBoolean();
  }

  /** Whether the command is waiting for the client, and so perhaps for its user. */
  public boolean isWaiting() {
    return waiting;
  }

  /**
   * Waits for the client's answer, unless the command is cancelled first.
   *
   * @throws ExecutionException if the client answers with an error
   */
  <T> @Nullable T await(CompletableFuture<T> answer) throws ExecutionException {
    waiting = true;
    try {
      while (true) {
        try {
          return answer.get(POLL_MILLIS, TimeUnit.MILLISECONDS);
        } catch (TimeoutException notYet) {
          checkCancelled();
        }
      }
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      throw new CancellationException();
    } finally {
      waiting = false;
    }
  }

  /** Throws {@link CancellationException} if the user has cancelled the command. */
  public void checkCancelled() {
    if (isCancelled()) {
      throw new CancellationException();
    }
  }

  @Override
  public synchronized void report(String stage, long done, long total) {
    checkCancelled();
    if (ended || !throttle.isDue() || !isCreated() || !throttle.admit()) {
      return;
    }
    int percentage = total > 0 ? (int) Math.min(100, 100.0 * done / total) : 0;
    if (begun) {
      WorkDoneProgressReport report = new WorkDoneProgressReport();
      report.setMessage(stage);
      report.setPercentage(percentage);
      send(report);
    } else {
      WorkDoneProgressBegin begin = new WorkDoneProgressBegin();
      begin.setTitle("GraphBase");
      begin.setMessage(stage);
      begin.setPercentage(percentage);
      begin.setCancellable(true);
      send(begin);
      begun = true;
    }
  }

  public synchronized void end() {
    ended = true;
    if (begun) {
      send(new WorkDoneProgressEnd());
    }
  }

  /**
   * Whether the client has granted the progress token. The first call asks for it, and none waits
   * for the answer.
   */
  private boolean isCreated() {
    if (created == null && editor.support().progress()) {
      created = editor.client().createProgress(new WorkDoneProgressCreateParams(token));
    }
    return created != null && created.isDone() && !created.isCompletedExceptionally();
  }

  private void send(WorkDoneProgressNotification notification) {
    editor.client().notifyProgress(new ProgressParams(token, Either.forLeft(notification)));
  }
}

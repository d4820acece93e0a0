package org.graphbase.server;

import static java.util.Objects.requireNonNull;

import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.Executor;
import java.util.concurrent.Executors;
import java.util.concurrent.Semaphore;
import java.util.concurrent.TimeUnit;
import java.util.function.Consumer;
import org.eclipse.lsp4j.Diagnostic;
import org.eclipse.lsp4j.MessageType;
import org.eclipse.lsp4j.PublishDiagnosticsParams;
import org.graphbase.server.Opening.Revision;
import org.graphbase.server.protocol.Editor;
import org.graphbase.server.protocol.Failures;
import org.graphbase.server.protocol.Threads;
import org.graphbase.text.Problem;

/**
 * Works out and sends diagnostics, off the thread that takes in the keystrokes. A small file gets a
 * complete set for each version. A large one skips versions that are already outdated, and gets the
 * warnings that take a walk through its whole graph once the typing pauses.
 */
final class Publisher {
  private static final long PAUSE_MILLIS = 400;

  /**
   * The number of versions that may wait for their diagnostics before outdated ones are skipped.
   */
  private static final int MAX_BACKLOG = 500;

  private final Semaphore backlog = new Semaphore(MAX_BACKLOG);
  private final Editor editor;

  private final Executor small = Executors.newSingleThreadExecutor(Threads.named("diagnostics"));
  private final Executor large =
      Executors.newSingleThreadExecutor(Threads.named("large-diagnostics"));
  private final Executor paused =
      CompletableFuture.delayedExecutor(
          PAUSE_MILLIS,
          TimeUnit.MILLISECONDS,
          Executors.newSingleThreadExecutor(Threads.named("graph-diagnostics")));

  Publisher(Editor editor) {
    this.editor = editor;
  }

  /** Publishes the problems of a file's latest version. */
  void publish(Opening opening) {
    Revision revision = requireNonNull(opening.revision());
    // A task that may be skipped holds only a number, so it keeps no old version alive.
    long number = revision.number();
    if (revision.file().buffer().isLarge()) {
      large.execute(
          () ->
              ifLatest(
                  opening, number, now -> send(opening, now, now.file().buffer().quickProblems())));
      paused.execute(() -> ifLatest(opening, number, now -> sendTheRest(opening, now)));
    } else if (backlog.tryAcquire()) {
      small.execute(
          () -> {
            backlog.release();
            guarded(() -> send(opening, revision, revision.file().buffer().problems()));
          });
    } else {
      small.execute(
          () ->
              ifLatest(opening, number, now -> send(opening, now, now.file().buffer().problems())));
    }
  }

  void withdraw(String uri) {
    editor.client().publishDiagnostics(new PublishDiagnosticsParams(uri, List.of()));
  }

  private void sendTheRest(Opening opening, Revision revision) {
    List<Problem> all = revision.file().buffer().problems();
    boolean more = !all.equals(revision.file().buffer().quickProblems());
    if (more) {
      large.execute(() -> ifLatest(opening, revision.number(), now -> send(opening, now, all)));
    }
    // Prepare the fixes where they are slow to find: for a warning about the whole graph, and in a
    // file that was just opened.
    if (more || revision.number() == 0) {
      ifLatest(opening, revision.number(), Publisher::prepareFixes);
    }
  }

  private static void prepareFixes(Revision revision) {
    try {
      revision.file().buffer().prepareFixes();
    } catch (OutOfMemoryError e) {
      // The fixes were only being prepared. A request for them will meet the same error, and report
      // it.
    }
  }

  private void ifLatest(Opening opening, long number, Consumer<Revision> work) {
    Revision now = opening.revision();
    if (now != null && now.number() == number) {
      guarded(() -> work.accept(now));
    }
  }

  private void guarded(Runnable work) {
    try {
      work.run();
    } catch (RuntimeException | OutOfMemoryError | StackOverflowError e) {
      editor.show(MessageType.Error, Failures.error(e).getMessage());
    }
  }

  private void send(Opening opening, Revision revision, List<Problem> problems) {
    List<Diagnostic> diagnostics = problems.stream().map(editor::diagnostic).toList();
    PublishDiagnosticsParams params =
        new PublishDiagnosticsParams(opening.uri(), diagnostics, revision.file().version());
    opening.publish(revision, () -> editor.client().publishDiagnostics(params));
  }
}

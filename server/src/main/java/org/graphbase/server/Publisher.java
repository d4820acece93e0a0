package org.graphbase.server;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.Executor;
import java.util.concurrent.Executors;
import java.util.concurrent.Semaphore;
import java.util.concurrent.TimeUnit;
import java.util.function.Consumer;
import java.util.function.Function;
import org.eclipse.lsp4j.Diagnostic;
import org.eclipse.lsp4j.PublishDiagnosticsParams;
import org.graphbase.server.protocol.Editor;
import org.graphbase.server.protocol.Failures;
import org.graphbase.server.protocol.OpenFile;
import org.graphbase.server.protocol.Threads;
import org.graphbase.text.Problem;
import org.jspecify.annotations.Nullable;

/**
 * Works out and sends diagnostics, off the thread that takes in the keystrokes. A small file gets a
 * complete set for each version. A large one skips versions that are already outdated, and gets the
 * warnings that take a walk through its whole graph once the typing pauses.
 */
final class Publisher {
  private static final long PAUSE_MILLIS = 400;

  /**
   * A client that sends edits this far ahead of their diagnostics gets only those of the latest.
   */
  private static final int MAX_BACKLOG = 500;

  private final Semaphore backlog = new Semaphore(MAX_BACKLOG);
  private final Editor editor;
  private final Function<String, @Nullable OpenFile> latest;
  private final Executor small = Executors.newSingleThreadExecutor(Threads.named("diagnostics"));
  private final Executor large =
      Executors.newSingleThreadExecutor(Threads.named("large-diagnostics"));
  private final Executor paused =
      CompletableFuture.delayedExecutor(
          PAUSE_MILLIS,
          TimeUnit.MILLISECONDS,
          Executors.newSingleThreadExecutor(Threads.named("graph-diagnostics")));

  /** The version of each file that was last published, which no older one may follow. */
  private final Map<String, Integer> published = new HashMap<>();

  Publisher(Editor editor, Function<String, @Nullable OpenFile> latest) {
    this.editor = editor;
    this.latest = latest;
  }

  void publish(OpenFile file) {
    // A task that may be skipped holds only a name and a number, so it keeps no old version alive.
    String uri = file.uri();
    int version = file.version();
    if (file.isLarge()) {
      large.execute(() -> ifLatest(uri, version, now -> send(now, now.quickProblems())));
      paused.execute(() -> ifLatest(uri, version, this::sendTheRest));
    } else if (backlog.tryAcquire()) {
      small.execute(
          () -> {
            backlog.release();
            guarded(() -> send(file, file.problems()));
          });
    } else {
      small.execute(() -> ifLatest(uri, version, now -> send(now, now.problems())));
    }
  }

  void withdraw(String uri) {
    synchronized (this) {
      published.remove(uri);
      editor.client().publishDiagnostics(new PublishDiagnosticsParams(uri, List.of()));
    }
  }

  private void sendTheRest(OpenFile file) {
    List<Problem> all = file.problems();
    if (!all.equals(file.quickProblems())) {
      large.execute(() -> ifLatest(file.uri(), file.version(), now -> send(now, all)));
    }
  }

  private void ifLatest(String uri, int version, Consumer<OpenFile> work) {
    OpenFile file = latest.apply(uri);
    if (file != null && file.version() == version) {
      guarded(() -> work.accept(file));
    }
  }

  private void guarded(Runnable work) {
    try {
      work.run();
    } catch (RuntimeException | OutOfMemoryError e) {
      editor.showError(Failures.message(e));
    }
  }

  private void send(OpenFile file, List<Problem> problems) {
    List<Diagnostic> diagnostics = problems.stream().map(editor::diagnostic).toList();
    synchronized (this) {
      OpenFile now = latest.apply(file.uri());
      boolean outdated = file.version() < published.getOrDefault(file.uri(), Integer.MIN_VALUE);
      if (now != null
          && file.version() <= now.version()
          && (!outdated || file.version() == now.version())) {
        published.put(file.uri(), file.version());
        editor
            .client()
            .publishDiagnostics(
                new PublishDiagnosticsParams(file.uri(), diagnostics, file.version()));
      }
    }
  }
}

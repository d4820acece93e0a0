package org.graphbase.server;

import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.concurrent.CancellationException;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.Executor;
import java.util.concurrent.Executors;
import java.util.concurrent.TimeUnit;
import java.util.function.Predicate;
import org.eclipse.lsp4j.ExecuteCommandParams;
import org.eclipse.lsp4j.MessageType;
import org.eclipse.lsp4j.jsonrpc.ResponseErrorException;
import org.eclipse.lsp4j.jsonrpc.messages.Either;
import org.eclipse.lsp4j.jsonrpc.messages.ResponseError;
import org.graphbase.ide.Cancellation;
import org.graphbase.server.protocol.Call;
import org.graphbase.server.protocol.CommandArguments;
import org.graphbase.server.protocol.Editor;
import org.graphbase.server.protocol.Failures;
import org.graphbase.server.protocol.Handler;
import org.graphbase.server.protocol.OpenFile;
import org.graphbase.server.protocol.Protocol;
import org.graphbase.server.protocol.Refusal;
import org.graphbase.server.protocol.Threads;
import org.graphbase.server.protocol.WorkDone;
import org.graphbase.support.internal.Words;
import org.jspecify.annotations.Nullable;

/** Runs each command on a thread of its own, on the text as it was when the command came. */
final class CommandService {
  /** How long an editor that blocks is kept waiting, before the command goes on without it. */
  private static final long BLOCKING_MILLIS = 1500;

  private static final String STILL_WORKING =
      "Still working. The outcome will be shown when it is ready; closing the file stops the work.";

  private final Editor editor;
  private final OpenFiles files;
  private final Map<String, Handler> handlers = new TreeMap<>();
  private final Set<Execution> running = ConcurrentHashMap.newKeySet();
  private final Executor workers = Executors.newCachedThreadPool(Threads.named("command"));

  CommandService(Editor editor, Languages languages, OpenFiles files) {
    this.editor = editor;
    this.files = files;
    languages.all().forEach(language -> handlers.putAll(language.commands()));
  }

  List<String> names() {
    return List.copyOf(handlers.keySet());
  }

  CompletableFuture<Object> execute(ExecuteCommandParams params) {
    String name = Protocol.required(params.getCommand(), "command");
    Handler handler = handlers.get(name);
    if (handler == null) {
      throw Refusal.invalidParams("There is no command " + Words.shown(name) + ".");
    }
    cancel(other -> other.inBackground && other.params.equals(params));
    Execution execution = new Execution(params, handler);
    running.add(execution);
    workers.execute(execution::run);
    if (editor.kind().blocksOnCommands()) {
      CompletableFuture.delayedExecutor(BLOCKING_MILLIS, TimeUnit.MILLISECONDS, workers)
          .execute(execution::releaseEditor);
    }
    return execution.answer;
  }

  void cancelProgress(Either<String, Integer> token) {
    cancel(execution -> execution.work.token().equals(token));
  }

  void cancelAll() {
    cancel(execution -> true);
  }

  private void cancel(Predicate<Execution> which) {
    running.stream().filter(which).forEach(execution -> execution.work.cancel());
  }

  /** One command, from its request to its outcome. */
  private final class Execution {
    final ExecuteCommandParams params;
    final CompletableFuture<Object> answer = new CompletableFuture<>();
    final WorkDone work;

    /** Whether the request has been answered although the work goes on. */
    volatile boolean inBackground;

    private final Handler handler;
    private final CommandArguments arguments;
    private final @Nullable OpenFile file;

    Execution(ExecuteCommandParams params, Handler handler) {
      this.params = params;
      this.handler = handler;
      arguments = new CommandArguments(params.getCommand(), params.getArguments());
      String uri = arguments.firstIfString();
      file = uri == null ? null : files.get(uri);
      work = new WorkDone(editor, params.getWorkDoneToken(), this::isAbandoned);
    }

    void run() {
      try {
        answer.complete(result());
      } catch (CancellationException e) {
        answer.cancel(false);
      } catch (RuntimeException | OutOfMemoryError | StackOverflowError e) {
        fail(Failures.error(e));
      }
    }

    synchronized void releaseEditor() {
      // Show the message before answering: Emacs can leave a message unread if it comes right
      // behind the answer that it waits for.
      if (!answer.isDone() && !work.isWaiting() && running.contains(this)) {
        editor.showResult(MessageType.Info, STILL_WORKING);
      }
      inBackground = answer.complete(Map.of("running", true, "message", STILL_WORKING));
    }

    private @Nullable Object result() {
      try {
        Call call = new Call(editor, arguments, file, files::get, work);
        return Cancellation.watching(work::isCancelled, () -> handler.run(call));
      } finally {
        running.remove(this);
        work.end();
      }
    }

    /**
     * Reports a failure so that the user sees it once: in a message, unless the editor shows error
     * responses itself.
     */
    private synchronized void fail(ResponseError error) {
      if (inBackground || !editor.kind().showsFailedCommands()) {
        editor.showResult(MessageType.Error, error.getMessage());
      } else {
        error.setMessage(editor.kind().literal(error.getMessage()));
      }
      answer.completeExceptionally(new ResponseErrorException(error));
    }

    private boolean isAbandoned() {
      return answer.isCancelled()
          || (inBackground && file != null && files.get(file.uri()) == null);
    }
  }
}

package org.graphbase.server;

import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.concurrent.CancellationException;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.Executor;
import java.util.concurrent.Executors;
import java.util.function.BooleanSupplier;
import org.eclipse.lsp4j.DidChangeConfigurationParams;
import org.eclipse.lsp4j.DidChangeWatchedFilesParams;
import org.eclipse.lsp4j.ExecuteCommandParams;
import org.eclipse.lsp4j.MessageType;
import org.eclipse.lsp4j.jsonrpc.messages.Either;
import org.eclipse.lsp4j.services.WorkspaceService;
import org.graphbase.server.ambit.AmbitCommands;
import org.graphbase.server.commands.CountCommands;
import org.graphbase.server.commands.ExchangeCommands;
import org.graphbase.server.commands.GenerateCommands;
import org.graphbase.server.commands.RestoreCommands;
import org.graphbase.server.commands.view.ViewCommands;
import org.graphbase.server.gb.actions.FixCommands;
import org.graphbase.server.gb.actions.StructureCommands;
import org.graphbase.server.gb.features.VertexQueries;
import org.graphbase.server.protocol.Call;
import org.graphbase.server.protocol.CommandArguments;
import org.graphbase.server.protocol.Editor;
import org.graphbase.server.protocol.Failures;
import org.graphbase.server.protocol.Handler;
import org.graphbase.server.protocol.OpenFile;
import org.graphbase.server.protocol.Threads;
import org.graphbase.server.protocol.WorkDone;
import org.graphbase.support.GraphBaseException;
import org.graphbase.support.Words;
import org.jspecify.annotations.Nullable;

/** Runs each command on a thread of its own, on the text as it was when the command came. */
final class CommandService implements WorkspaceService {
  private final Editor editor;
  private final OpenFiles files;
  private final Map<String, Handler> handlers = new TreeMap<>();
  private final Map<Either<String, Integer>, WorkDone> running = new ConcurrentHashMap<>();
  private final Executor workers = Executors.newCachedThreadPool(Threads.named("command"));

  CommandService(Editor editor, OpenFiles files) {
    this.editor = editor;
    this.files = files;
    handlers.putAll(RestoreCommands.handlers());
    handlers.putAll(FixCommands.handlers());
    handlers.putAll(StructureCommands.handlers());
    handlers.putAll(VertexQueries.handlers());
    handlers.putAll(GenerateCommands.handlers());
    handlers.putAll(CountCommands.handlers());
    handlers.putAll(AmbitCommands.handlers());
    handlers.putAll(ViewCommands.handlers());
    handlers.putAll(ExchangeCommands.handlers());
  }

  List<String> names() {
    return List.copyOf(handlers.keySet());
  }

  void cancel(Either<String, Integer> token) {
    WorkDone work = running.get(token);
    if (work != null) {
      work.cancel();
    }
  }

  @Override
  public CompletableFuture<Object> executeCommand(ExecuteCommandParams params) {
    CommandArguments arguments = new CommandArguments(params.getCommand(), params.getArguments());
    String uri = arguments.firstIfString();
    OpenFile file = uri == null ? null : files.get(uri);
    return Failures.answer(workers, cancelled -> run(params, arguments, file, cancelled));
  }

  @Override
  public void didChangeConfiguration(DidChangeConfigurationParams params) {
    editor.configure(params.getSettings());
  }

  @Override
  public void didChangeWatchedFiles(DidChangeWatchedFilesParams params) {}

  private @Nullable Object run(
      ExecuteCommandParams params,
      CommandArguments arguments,
      @Nullable OpenFile file,
      BooleanSupplier cancelled) {
    Handler handler = handlers.get(params.getCommand());
    if (handler == null) {
      throw new GraphBaseException(
          "There is no command " + Words.shown(String.valueOf(params.getCommand())) + ".");
    }
    WorkDone work = new WorkDone(editor, params.getWorkDoneToken(), cancelled);
    running.put(work.token(), work);
    try {
      return handler.run(new Call(editor, arguments, file, files::get, work));
    } catch (CancellationException e) {
      throw e;
    } catch (RuntimeException | OutOfMemoryError | StackOverflowError e) {
      String message = Failures.message(e);
      editor.showResult(MessageType.Error, message);
      throw new GraphBaseException(message, e);
    } finally {
      running.remove(work.token());
      work.end();
    }
  }
}

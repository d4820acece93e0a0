package org.graphbase.server;

import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.Executor;
import java.util.concurrent.Executors;
import java.util.function.Function;
import org.eclipse.lsp4j.CodeAction;
import org.eclipse.lsp4j.CodeActionParams;
import org.eclipse.lsp4j.Command;
import org.eclipse.lsp4j.DidChangeTextDocumentParams;
import org.eclipse.lsp4j.DidCloseTextDocumentParams;
import org.eclipse.lsp4j.DidOpenTextDocumentParams;
import org.eclipse.lsp4j.DidSaveTextDocumentParams;
import org.eclipse.lsp4j.TextDocumentIdentifier;
import org.eclipse.lsp4j.jsonrpc.messages.Either;
import org.eclipse.lsp4j.services.TextDocumentService;
import org.graphbase.server.protocol.Failures;
import org.graphbase.server.protocol.OpenFile;
import org.graphbase.server.protocol.Threads;
import org.jspecify.annotations.Nullable;

/** Takes in edits, and hands each request to the file that it is about, on another thread. */
final class TextService implements TextDocumentService {
  private final OpenFiles files;
  private final Executor queries = Executors.newFixedThreadPool(4, Threads.named("query"));

  TextService(OpenFiles files) {
    this.files = files;
  }

  @Override
  public void didOpen(DidOpenTextDocumentParams params) {
    files.open(params.getTextDocument());
  }

  @Override
  public void didChange(DidChangeTextDocumentParams params) {
    files.change(params.getTextDocument(), params.getContentChanges());
  }

  @Override
  public void didClose(DidCloseTextDocumentParams params) {
    files.close(params.getTextDocument().getUri());
  }

  @Override
  public void didSave(DidSaveTextDocumentParams params) {}

  @Override
  public CompletableFuture<List<Either<Command, CodeAction>>> codeAction(CodeActionParams params) {
    return ask(params.getTextDocument(), file -> file.codeActions(params));
  }

  /** The answer about a file that is not open is null, which LSP allows for every such request. */
  private <T> CompletableFuture<T> ask(
      TextDocumentIdentifier id, Function<OpenFile, @Nullable T> query) {
    OpenFile file = files.get(id.getUri());
    if (file == null) {
      return CompletableFuture.completedFuture(null);
    }
    return Failures.answer(queries, cancelled -> query.apply(file));
  }
}

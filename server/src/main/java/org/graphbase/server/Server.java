package org.graphbase.server;

import java.io.InputStream;
import java.io.OutputStream;
import java.util.concurrent.CompletableFuture;
import org.eclipse.lsp4j.InitializeParams;
import org.eclipse.lsp4j.InitializeResult;
import org.eclipse.lsp4j.ServerInfo;
import org.eclipse.lsp4j.SetTraceParams;
import org.eclipse.lsp4j.WorkDoneProgressCancelParams;
import org.eclipse.lsp4j.services.LanguageServer;
import org.eclipse.lsp4j.services.TextDocumentService;
import org.eclipse.lsp4j.services.WorkspaceService;
import org.graphbase.server.protocol.Editor;
import org.graphbase.server.protocol.Threads;

/** The life of the server, from {@code initialize} to {@code exit}. */
public final class Server implements LanguageServer {
  private final String version;
  private final Editor editor = new Editor();
  private final OpenFiles files = new OpenFiles(editor);
  private final TextService text = new TextService(files);
  private final CommandService commands = new CommandService(editor, files);
  private final CompletableFuture<Integer> exitStatus = new CompletableFuture<>();
  private volatile boolean shutDown;

  private Server(String version) {
    this.version = version;
  }

  /** Serves until the client says exit, closes the input or ends, and returns the exit status. */
  public static int serve(InputStream in, OutputStream out, String version) {
    Server server = new Server(version);
    Connection connection = new Connection(server, server.files, in, out);
    server.editor.connect(connection.client());
    Threads.named("reader").newThread(() -> server.listen(connection)).start();
    return server.exitStatus.join();
  }

  @Override
  public CompletableFuture<InitializeResult> initialize(InitializeParams params) {
    editor.initialize(params);
    if (params.getProcessId() != null) {
      ProcessHandle.of(params.getProcessId())
          .ifPresent(
              parent -> {
                var unused = parent.onExit().thenRun(this::exit);
              });
    }
    return CompletableFuture.completedFuture(
        new InitializeResult(
            Capabilities.of(commands.names()), new ServerInfo("graphbase", version)));
  }

  @Override
  public CompletableFuture<Object> shutdown() {
    shutDown = true;
    return CompletableFuture.completedFuture(null);
  }

  @Override
  public void exit() {
    exitStatus.complete(shutDown ? 0 : 1);
  }

  @Override
  public void setTrace(SetTraceParams params) {}

  @Override
  public void cancelProgress(WorkDoneProgressCancelParams params) {
    commands.cancel(params.getToken());
  }

  @Override
  public TextDocumentService getTextDocumentService() {
    return text;
  }

  @Override
  public WorkspaceService getWorkspaceService() {
    return commands;
  }

  private void listen(Connection connection) {
    try {
      connection.listen();
    } finally {
      exit();
    }
  }
}

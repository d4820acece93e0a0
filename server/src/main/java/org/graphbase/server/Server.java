package org.graphbase.server;

import static java.util.concurrent.CompletableFuture.completedFuture;

import java.io.InputStream;
import java.io.OutputStream;
import java.util.concurrent.CompletableFuture;
import org.eclipse.lsp4j.DidChangeConfigurationParams;
import org.eclipse.lsp4j.DidChangeTextDocumentParams;
import org.eclipse.lsp4j.DidCloseTextDocumentParams;
import org.eclipse.lsp4j.DidOpenTextDocumentParams;
import org.eclipse.lsp4j.DidSaveTextDocumentParams;
import org.eclipse.lsp4j.ExecuteCommandOptions;
import org.eclipse.lsp4j.ExecuteCommandParams;
import org.eclipse.lsp4j.InitializeParams;
import org.eclipse.lsp4j.InitializeResult;
import org.eclipse.lsp4j.ServerCapabilities;
import org.eclipse.lsp4j.ServerInfo;
import org.eclipse.lsp4j.TextDocumentSyncKind;
import org.eclipse.lsp4j.TextDocumentSyncOptions;
import org.eclipse.lsp4j.WorkDoneProgressCancelParams;
import org.graphbase.server.Dispatcher.Stage;
import org.graphbase.server.protocol.Editor;
import org.graphbase.server.protocol.Feature;
import org.graphbase.server.protocol.Protocol;
import org.graphbase.server.protocol.Threads;

/** The life of the server, from {@code initialize} to {@code exit}, and where each message goes. */
public final class Server {
  private final String version;
  private final Editor editor = new Editor();
  private final Languages languages = new Languages();
  private final OpenFiles files = new OpenFiles(editor, languages);
  private final QueryService queries = new QueryService(languages, files);
  private final CommandService commands = new CommandService(editor, languages, files);
  private final Dispatcher dispatcher = new Dispatcher();
  private final CompletableFuture<Integer> exitStatus = new CompletableFuture<>();

  private Server(String version) {
    this.version = version;
    dispatcher.onRequest("initialize", InitializeParams.class, this::initialize);
    dispatcher.onRequest("shutdown", this::shutdown);
    dispatcher.onNotification("exit", this::exit);
    dispatcher.onNotification(
        "textDocument/didOpen",
        DidOpenTextDocumentParams.class,
        params -> files.open(params.getTextDocument()));
    dispatcher.onNotification(
        "textDocument/didChange",
        DidChangeTextDocumentParams.class,
        params -> files.change(params.getTextDocument(), params.getContentChanges()));
    dispatcher.onNotification(
        "textDocument/didSave",
        DidSaveTextDocumentParams.class,
        params -> files.saved(Protocol.uri(params.getTextDocument())));
    dispatcher.onNotification(
        "textDocument/didClose",
        DidCloseTextDocumentParams.class,
        params -> files.close(Protocol.uri(params.getTextDocument())));
    dispatcher.onNotification(
        "workspace/didChangeConfiguration",
        DidChangeConfigurationParams.class,
        params -> editor.configure(params.getSettings()));
    dispatcher.onRequest("workspace/executeCommand", ExecuteCommandParams.class, commands::execute);
    dispatcher.onNotification(
        "window/workDoneProgress/cancel",
        WorkDoneProgressCancelParams.class,
        params -> commands.cancelProgress(params.getToken()));
    queries.features().forEach(this::route);
  }

  /**
   * Serves until the client says exit, closes the input or ends, and returns the exit status.
   *
   * @param clientProcess the id of the client's process, or 0 to learn it from the client
   */
  public static int serve(InputStream in, OutputStream out, String version, long clientProcess) {
    Server server = new Server(version);
    if (clientProcess > 0) {
      server.endWith(clientProcess);
    }
    Connection connection = new Connection(server.dispatcher, server.files, in, out);
    server.editor.connect(connection.client());
    Threads.named("reader").newThread(() -> server.listen(connection)).start();
    return server.exitStatus.join();
  }

  private <P> void route(Feature<P, ?> feature) {
    dispatcher.onRequest(
        feature.method(), feature.paramsType(), params -> queries.ask(feature, params));
  }

  private CompletableFuture<InitializeResult> initialize(InitializeParams params) {
    editor.initialize(params);
    if (params.getProcessId() != null) {
      endWith(params.getProcessId());
    }
    dispatcher.enter(Stage.RUNNING);
    return completedFuture(
        new InitializeResult(capabilities(), new ServerInfo("graphbase", version)));
  }

  private ServerCapabilities capabilities() {
    TextDocumentSyncOptions sync = new TextDocumentSyncOptions();
    sync.setOpenClose(true);
    sync.setSave(true);
    sync.setChange(
        editor.kind().needsFullSync()
            ? TextDocumentSyncKind.Full
            : TextDocumentSyncKind.Incremental);
    ServerCapabilities offer = new ServerCapabilities();
    offer.setTextDocumentSync(sync);
    offer.setExecuteCommandProvider(new ExecuteCommandOptions(commands.names()));
    queries.features().forEach(feature -> feature.announce(offer, editor.support()));
    return offer;
  }

  private CompletableFuture<?> shutdown() {
    dispatcher.enter(Stage.SHUT_DOWN);
    commands.cancelAll();
    files.closeAll();
    return completedFuture(null);
  }

  /** A process that cannot be seen, as from a container, is not watched. */
  private void endWith(long process) {
    ProcessHandle.of(process)
        .ifPresent(
            client -> {
              var unused = client.onExit().thenRun(this::exit);
            });
  }

  private void exit() {
    exitStatus.complete(dispatcher.stage() == Stage.SHUT_DOWN ? 0 : 1);
  }

  private void listen(Connection connection) {
    try {
      connection.listen();
    } finally {
      exit();
    }
  }
}

package org.graphbase.server;

import static java.util.Objects.requireNonNull;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.catchThrowableOfType;

import com.google.gson.Gson;
import com.google.gson.JsonElement;
import java.io.BufferedInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.channels.Channels;
import java.nio.channels.Pipe;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.eclipse.lsp4j.ApplyWorkspaceEditParams;
import org.eclipse.lsp4j.ApplyWorkspaceEditResponse;
import org.eclipse.lsp4j.ClientCapabilities;
import org.eclipse.lsp4j.ClientInfo;
import org.eclipse.lsp4j.CodeAction;
import org.eclipse.lsp4j.CodeActionContext;
import org.eclipse.lsp4j.CodeActionParams;
import org.eclipse.lsp4j.Diagnostic;
import org.eclipse.lsp4j.DidChangeTextDocumentParams;
import org.eclipse.lsp4j.DidCloseTextDocumentParams;
import org.eclipse.lsp4j.DidOpenTextDocumentParams;
import org.eclipse.lsp4j.DidSaveTextDocumentParams;
import org.eclipse.lsp4j.ExecuteCommandParams;
import org.eclipse.lsp4j.InitializeParams;
import org.eclipse.lsp4j.MessageActionItem;
import org.eclipse.lsp4j.MessageParams;
import org.eclipse.lsp4j.Position;
import org.eclipse.lsp4j.ProgressParams;
import org.eclipse.lsp4j.PublishDiagnosticsParams;
import org.eclipse.lsp4j.Range;
import org.eclipse.lsp4j.ServerCapabilities;
import org.eclipse.lsp4j.ShowDocumentParams;
import org.eclipse.lsp4j.ShowDocumentResult;
import org.eclipse.lsp4j.ShowMessageRequestParams;
import org.eclipse.lsp4j.TextDocumentContentChangeEvent;
import org.eclipse.lsp4j.TextDocumentIdentifier;
import org.eclipse.lsp4j.TextDocumentItem;
import org.eclipse.lsp4j.TextEdit;
import org.eclipse.lsp4j.VersionedTextDocumentIdentifier;
import org.eclipse.lsp4j.WorkDoneProgressCreateParams;
import org.eclipse.lsp4j.WorkspaceEdit;
import org.eclipse.lsp4j.jsonrpc.Launcher;
import org.eclipse.lsp4j.jsonrpc.ResponseErrorException;
import org.eclipse.lsp4j.jsonrpc.messages.Either;
import org.eclipse.lsp4j.jsonrpc.messages.ResponseError;
import org.eclipse.lsp4j.launch.LSPLauncher;
import org.eclipse.lsp4j.services.LanguageClient;
import org.eclipse.lsp4j.services.LanguageServer;
import org.eclipse.lsp4j.services.TextDocumentService;
import org.graphbase.server.protocol.Protocol;
import org.graphbase.server.protocol.Threads;

/**
 * An editor for tests. It talks to a real server over pipes, and keeps its own copy of each text.
 */
public final class TestEditor implements AutoCloseable {
  private static final int PATIENCE_SECONDS = 60;

  public static final Range START = new Range(new Position(0, 0), new Position(0, 0));

  /** A square with one diagonal, which has 8 spanning trees. */
  public static final String KITE =
      """
      * GraphBase graph (util_types IZVZZZSZZZZZZZ,5V,10A)
      "kite",4,10
      * Vertices
      "north",A4,10,V2
      "east",A6,-3,0
      "south",A8,7,V0
      "west",A9,0,1
      "",0,0,0
      * Arcs
      V1,0,2,"ne"
      V0,0,2,"ne"
      V2,A0,5,"ns"
      V0,0,5,"ns"
      V3,A2,2,"nw"
      V0,0,2,"nw"
      V2,A1,3,"es"
      V1,A3,3,"es"
      V3,A7,3,"sw"
      V2,A5,3,"sw"
      * Checksum 312635403
      """;

  private static final String CAPABLE =
      """
      {"workspace": {"applyEdit": true, "workspaceEdit": {"documentChanges": true}},
       "window": {"workDoneProgress": true, "showDocument": {"support": true}},
       "textDocument": {"hover": {"contentFormat": ["markdown"]},
                        "publishDiagnostics": {"codeDescriptionSupport": true},
                        "rename": {"prepareSupport": true},
                        "codeAction": {"codeActionLiteralSupport": {}, "isPreferredSupport": true},
                        "documentSymbol": {"hierarchicalDocumentSymbolSupport": true}}}
      """;

  /** How the user answers a question. At first, by dismissing it. */
  public volatile Function<ShowMessageRequestParams, CompletableFuture<MessageActionItem>> user =
      question -> CompletableFuture.completedFuture(null);

  /** The edits that the server has asked to have applied. */
  public final List<WorkspaceEdit> edits = new CopyOnWriteArrayList<>();

  /** Every set of diagnostics that has come, in order. */
  public final BlockingQueue<PublishDiagnosticsParams> publications = new LinkedBlockingQueue<>();

  public final ServerCapabilities offer;

  /** The messages that the server has shown. */
  public final List<String> shown = new CopyOnWriteArrayList<>();

  /** The progress that the server has reported. */
  public final BlockingQueue<ProgressParams> progress = new LinkedBlockingQueue<>();

  public final LanguageServer server;
  public final CompletableFuture<Integer> exitStatus = new CompletableFuture<>();

  private final Map<String, String> texts = new ConcurrentHashMap<>();
  private final Map<String, Integer> versions = new ConcurrentHashMap<>();
  private final Map<String, CompletableFuture<List<Diagnostic>>> published =
      new ConcurrentHashMap<>();
  private final BlockingQueue<String> messages = new LinkedBlockingQueue<>();
  private final OutputStream toServer;

  public TestEditor() {
    this(Map.of());
  }

  public TestEditor(Map<String, Object> options) {
    this(options, CAPABLE, null);
  }

  /** An editor that gives a name, such as "Neovim", and a version. */
  public static TestEditor named(String name, String version) {
    return new TestEditor(Map.of(), CAPABLE, new ClientInfo(name, version));
  }

  public TestEditor(Map<String, Object> options, String capabilities, ClientInfo info) {
    try {
      Pipe up = Pipe.open();
      Pipe down = Pipe.open();
      toServer = Channels.newOutputStream(up.sink());
      InputStream serverIn = new BufferedInputStream(Channels.newInputStream(up.source()));
      Threads.named("test-server")
          .newThread(
              () ->
                  exitStatus.complete(
                      Server.serve(serverIn, Channels.newOutputStream(down.sink()), "test", 0)))
          .start();
      Launcher<LanguageServer> launcher =
          LSPLauncher.createClientLauncher(
              new Client(),
              new BufferedInputStream(Channels.newInputStream(down.source())),
              toServer,
              Executors.newCachedThreadPool(Threads.named("test-client")),
              null);
      var unused = launcher.startListening();
      server = launcher.getRemoteProxy();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    InitializeParams params = new InitializeParams();
    params.setCapabilities(new Gson().fromJson(capabilities, ClientCapabilities.class));
    params.setClientInfo(info);
    params.setInitializationOptions(options);
    offer = await(server.initialize(params)).getCapabilities();
  }

  public static TextDocumentIdentifier id(String uri) {
    return new TextDocumentIdentifier(uri);
  }

  /** The answer; an error response is thrown as a ResponseErrorException. */
  public static <T> T await(Future<T> answer) {
    try {
      return answer.get(PATIENCE_SECONDS, TimeUnit.SECONDS);
    } catch (ExecutionException e) {
      throw (RuntimeException) e.getCause();
    } catch (InterruptedException | TimeoutException e) {
      throw new AssertionError("The server gave no answer", e);
    }
  }

  /** Waits for the next thing to come from the server. */
  public static <T> T next(BlockingQueue<T> queue) {
    try {
      return requireNonNull(queue.poll(PATIENCE_SECONDS, TimeUnit.SECONDS), "Nothing came");
    } catch (InterruptedException e) {
      throw new AssertionError(e);
    }
  }

  /** Opens a .gb file that is not on disk, and returns its URI. */
  public String open(String text) {
    return open("untitled:graph-" + texts.size() + ".gb", "graphbase", text);
  }

  public String open(String uri, String language, String text) {
    texts.put(uri, text);
    versions.put(uri, 1);
    text().didOpen(new DidOpenTextDocumentParams(new TextDocumentItem(uri, language, 1, text)));
    return uri;
  }

  public TextDocumentService text() {
    return server.getTextDocumentService();
  }

  public String text(String uri) {
    return texts.get(uri);
  }

  /** The range that {@link Marks} finds in a file's present text. */
  public Range range(String uri, String marked) {
    return Marks.range(text(uri), marked);
  }

  /** The start of that range. */
  public Position cursor(String uri, String marked) {
    return range(uri, marked).getStart();
  }

  /** Types over the marked part of a quotation. */
  public void type(String uri, String marked, String text) {
    type(uri, range(uri, marked), text);
  }

  public void type(String uri, Range range, String text) {
    apply(uri, List.of(new TextEdit(range, text)));
  }

  /** Applies edits as an editor does, and tells the server. */
  public void apply(String uri, List<? extends TextEdit> edits) {
    List<TextEdit> backwards = new ArrayList<>(edits);
    backwards.sort(Comparator.comparing(edit -> Protocol.position(edit.getRange().getStart())));
    Collections.reverse(backwards);
    List<TextDocumentContentChangeEvent> changes = new ArrayList<>();
    for (TextEdit edit : backwards) {
      String old = texts.get(uri);
      Range range = edit.getRange();
      texts.put(
          uri,
          old.substring(0, offset(old, range.getStart()))
              + edit.getNewText()
              + old.substring(offset(old, range.getEnd())));
      changes.add(new TextDocumentContentChangeEvent(range, edit.getNewText()));
    }
    int version = versions.merge(uri, 1, Integer::sum);
    text()
        .didChange(
            new DidChangeTextDocumentParams(
                new VersionedTextDocumentIdentifier(uri, version), changes));
  }

  public void apply(WorkspaceEdit edit) {
    if (edit.getDocumentChanges() == null) {
      edit.getChanges().forEach(this::apply);
      return;
    }
    for (var change : edit.getDocumentChanges()) {
      VersionedTextDocumentIdentifier id = change.getLeft().getTextDocument();
      assertThat(id.getVersion()).isEqualTo(versions.get(id.getUri()));
      apply(id.getUri(), change.getLeft().getEdits().stream().map(Either::getLeft).toList());
    }
  }

  /** Carries out a code action, whether it has an edit or a command. */
  public void apply(CodeAction action) {
    if (action.getEdit() != null) {
      apply(action.getEdit());
    } else {
      execute(action.getCommand().getCommand(), action.getCommand().getArguments().toArray());
    }
  }

  /** The first diagnostics that the server publishes for the present version. */
  public List<Diagnostic> diagnostics(String uri) {
    return await(publication(uri, versions.get(uri)));
  }

  public List<String> codes(String uri) {
    return diagnostics(uri).stream().map(diagnostic -> diagnostic.getCode().getLeft()).toList();
  }

  public List<CodeAction> actions(String uri, Range range, Diagnostic... diagnostics) {
    CodeActionParams params =
        new CodeActionParams(id(uri), range, new CodeActionContext(List.of(diagnostics)));
    return await(text().codeAction(params)).stream().map(Either::getRight).toList();
  }

  /** The code action with this title at the marked part of a quotation. */
  public CodeAction action(String uri, String marked, String title) {
    return action(uri, range(uri, marked), title);
  }

  /** The code action with this title at the start of the file. */
  public CodeAction action(String uri, String title) {
    return action(uri, START, title);
  }

  /** The code action with this title at a place. */
  public CodeAction action(String uri, Range range, String title) {
    List<CodeAction> actions = actions(uri, range);
    assertThat(actions).extracting(CodeAction::getTitle).contains(title);
    return actions.stream()
        .filter(action -> action.getTitle().equals(title))
        .findFirst()
        .orElseThrow();
  }

  public CompletableFuture<Object> start(String command, Object... arguments) {
    return server
        .getWorkspaceService()
        .executeCommand(new ExecuteCommandParams(command, Arrays.asList(arguments)));
  }

  public JsonElement execute(String command, Object... arguments) {
    return new Gson().toJsonTree(await(start(command, arguments)));
  }

  /** The error that a command answers with. */
  public ResponseError failure(String command, Object... arguments) {
    return catchThrowableOfType(ResponseErrorException.class, () -> execute(command, arguments))
        .getResponseError();
  }

  /** Waits until a message that holds some words has been shown, and returns it. */
  public String awaitMessage(String words) {
    while (true) {
      String message = next(messages);
      if (message.contains(words)) {
        return message;
      }
    }
  }

  /** Tells the server of a save. The test writes the file, in whatever form it is about. */
  public void saved(String uri) {
    published.remove(uri + " " + versions.get(uri));
    text().didSave(new DidSaveTextDocumentParams(id(uri)));
  }

  public void close(String uri) {
    text().didClose(new DidCloseTextDocumentParams(id(uri)));
    published.keySet().removeIf(key -> key.startsWith(uri + " "));
  }

  @Override
  public void close() {
    try {
      toServer.close();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private CompletableFuture<List<Diagnostic>> publication(String uri, Integer version) {
    return published.computeIfAbsent(uri + " " + version, key -> new CompletableFuture<>());
  }

  private static int offset(String text, Position position) {
    Matcher line = Pattern.compile("([^\r\n]*)(\r\n|\r|\n|\\z)").matcher(text);
    for (int number = 0; line.find(); number++) {
      if (number == position.getLine()) {
        return Math.min(line.start() + position.getCharacter(), line.end(1));
      }
    }
    return text.length();
  }

  private final class Client implements LanguageClient {
    @Override
    public void publishDiagnostics(PublishDiagnosticsParams params) {
      publications.add(params);
      publication(params.getUri(), params.getVersion()).complete(params.getDiagnostics());
    }

    @Override
    public CompletableFuture<ApplyWorkspaceEditResponse> applyEdit(
        ApplyWorkspaceEditParams params) {
      edits.add(params.getEdit());
      apply(params.getEdit());
      return CompletableFuture.completedFuture(new ApplyWorkspaceEditResponse(true));
    }

    @Override
    public void showMessage(MessageParams params) {
      shown.add(params.getMessage());
      messages.add(params.getMessage());
    }

    @Override
    public CompletableFuture<MessageActionItem> showMessageRequest(
        ShowMessageRequestParams params) {
      shown.add(params.getMessage());
      return user.apply(params);
    }

    @Override
    public CompletableFuture<Void> createProgress(WorkDoneProgressCreateParams params) {
      return CompletableFuture.completedFuture(null);
    }

    @Override
    public void notifyProgress(ProgressParams params) {
      progress.add(params);
    }

    @Override
    public CompletableFuture<ShowDocumentResult> showDocument(ShowDocumentParams params) {
      shown.add(params.getUri());
      return CompletableFuture.completedFuture(new ShowDocumentResult(true));
    }

    @Override
    public void telemetryEvent(Object event) {}

    @Override
    public void logMessage(MessageParams params) {}
  }
}

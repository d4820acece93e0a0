package org.graphbase.server.protocol;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import org.eclipse.lsp4j.ClientCapabilities;
import org.eclipse.lsp4j.Diagnostic;
import org.eclipse.lsp4j.DiagnosticCodeDescription;
import org.eclipse.lsp4j.DiagnosticSeverity;
import org.eclipse.lsp4j.DocumentSymbol;
import org.eclipse.lsp4j.InitializeParams;
import org.eclipse.lsp4j.Location;
import org.eclipse.lsp4j.MessageParams;
import org.eclipse.lsp4j.MessageType;
import org.eclipse.lsp4j.SnippetTextEdit;
import org.eclipse.lsp4j.SymbolInformation;
import org.eclipse.lsp4j.TextDocumentEdit;
import org.eclipse.lsp4j.TextEdit;
import org.eclipse.lsp4j.VersionedTextDocumentIdentifier;
import org.eclipse.lsp4j.WorkspaceEdit;
import org.eclipse.lsp4j.jsonrpc.messages.Either;
import org.eclipse.lsp4j.services.LanguageClient;
import org.graphbase.text.Edit;
import org.graphbase.text.Problem;
import org.jspecify.annotations.Nullable;

/** The client: what it can do, what its user has set, and the ways to tell it things. */
public final class Editor {
  private volatile @Nullable LanguageClient client;
  private volatile ClientCapabilities capabilities = new ClientCapabilities();
  private volatile Settings settings = Settings.defaults();

  public void connect(LanguageClient connected) {
    client = connected;
  }

  public void initialize(InitializeParams params) {
    capabilities = Objects.requireNonNullElseGet(params.getCapabilities(), ClientCapabilities::new);
    configure(params.getInitializationOptions());
  }

  public void configure(@Nullable Object json) {
    settings = settings.with(json);
  }

  public LanguageClient client() {
    return requireNonNull(client);
  }

  public Settings settings() {
    return settings;
  }

  /** Whether the client has a capability, any part of the path to which may be missing. */
  public <T> boolean can(
      Function<ClientCapabilities, @Nullable T> group, Function<T, @Nullable Boolean> flag) {
    return Optional.ofNullable(group.apply(capabilities)).map(flag).orElse(false);
  }

  /** Tells the user the outcome of a command, unless the client does that itself. */
  public void showResult(MessageType type, String message) {
    if (settings.showResults()) {
      client().showMessage(new MessageParams(type, message));
    }
  }

  public void showError(String message) {
    client().showMessage(new MessageParams(MessageType.Error, message));
  }

  public Diagnostic diagnostic(Problem problem) {
    DiagnosticSeverity severity =
        switch (problem.severity()) {
          case ERROR -> DiagnosticSeverity.Error;
          case WARNING -> DiagnosticSeverity.Warning;
          case INFO -> DiagnosticSeverity.Information;
        };
    Diagnostic diagnostic =
        new Diagnostic(
            Protocol.range(problem.span()),
            problem.message(),
            severity,
            "graphbase",
            problem.code());
    if (!settings.diagnosticsPage().isEmpty()) {
      String page = settings.diagnosticsPage().replace("diagnostics.md", problem.kind().page());
      diagnostic.setCodeDescription(new DiagnosticCodeDescription(page + "#" + problem.code()));
    }
    return diagnostic;
  }

  /** An outline as a tree if the client can show one, and as a flat list otherwise. */
  public List<Either<SymbolInformation, DocumentSymbol>> outline(
      String uri, List<DocumentSymbol> symbols) {
    boolean tree =
        can(
            ClientCapabilities::getTextDocument,
            text ->
                text.getDocumentSymbol() == null
                    ? null
                    : text.getDocumentSymbol().getHierarchicalDocumentSymbolSupport());
    List<Either<SymbolInformation, DocumentSymbol>> outline = new ArrayList<>();
    for (DocumentSymbol symbol : symbols) {
      if (tree) {
        outline.add(Either.forRight(symbol));
      } else {
        outline.add(
            Either.forLeft(
                new SymbolInformation(
                    symbol.getName(), symbol.getKind(), new Location(uri, symbol.getRange()))));
        outline.addAll(outline(uri, Objects.requireNonNullElse(symbol.getChildren(), List.of())));
      }
    }
    return outline;
  }

  /** Edits for one version of a file. They name that version if the client can check it. */
  public WorkspaceEdit edit(OpenFile file, List<Edit> edits) {
    List<TextEdit> changes = Protocol.edits(edits);
    if (!can(
        ClientCapabilities::getWorkspace,
        workspace ->
            workspace.getWorkspaceEdit() == null
                ? null
                : workspace.getWorkspaceEdit().getDocumentChanges())) {
      return new WorkspaceEdit(Map.of(file.uri(), changes));
    }
    TextDocumentEdit versioned =
        new TextDocumentEdit(
            new VersionedTextDocumentIdentifier(file.uri(), file.version()),
            changes.stream().map(Either::<TextEdit, SnippetTextEdit>forLeft).toList());
    return new WorkspaceEdit(List.of(Either.forLeft(versioned)));
  }
}

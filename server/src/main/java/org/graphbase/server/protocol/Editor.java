package org.graphbase.server.protocol;

import static java.util.Objects.requireNonNull;

import java.util.List;
import java.util.Map;
import org.eclipse.lsp4j.Diagnostic;
import org.eclipse.lsp4j.DiagnosticCodeDescription;
import org.eclipse.lsp4j.DiagnosticSeverity;
import org.eclipse.lsp4j.InitializeParams;
import org.eclipse.lsp4j.MessageParams;
import org.eclipse.lsp4j.MessageType;
import org.eclipse.lsp4j.SnippetTextEdit;
import org.eclipse.lsp4j.TextDocumentEdit;
import org.eclipse.lsp4j.TextEdit;
import org.eclipse.lsp4j.VersionedTextDocumentIdentifier;
import org.eclipse.lsp4j.WorkspaceEdit;
import org.eclipse.lsp4j.jsonrpc.messages.Either;
import org.eclipse.lsp4j.services.LanguageClient;
import org.graphbase.server.client.ClientKind;
import org.graphbase.server.client.Settings;
import org.graphbase.server.client.Support;
import org.graphbase.text.Edit;
import org.graphbase.text.Problem;
import org.jspecify.annotations.Nullable;

/** The client: what it can do, what its user has set, and the ways to tell it things. */
public final class Editor {
  private volatile @Nullable LanguageClient client;
  private volatile Support support = new Support(null);
  private volatile ClientKind kind = ClientKind.OTHER;
  private volatile Settings settings = Settings.defaults();

  public void connect(LanguageClient connected) {
    client = connected;
  }

  public void initialize(InitializeParams params) {
    support = new Support(params.getCapabilities());
    kind = ClientKind.of(params.getClientInfo(), support);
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

  public Support support() {
    return support;
  }

  public ClientKind kind() {
    return kind;
  }

  /** Tells the user the outcome of a command, unless the client does that itself. */
  public void showResult(MessageType type, String message) {
    if (settings.showResults()) {
      show(type, message);
    }
  }

  /** Shows plain text, whatever characters it holds. */
  public void show(MessageType type, String message) {
    client().showMessage(new MessageParams(type, kind.literal(message)));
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
    if (support.diagnosticLinks() && !settings.diagnosticsPage().isEmpty()) {
      String page = settings.diagnosticsPage().replace("diagnostics.md", problem.kind().page());
      diagnostic.setCodeDescription(new DiagnosticCodeDescription(page + "#" + problem.code()));
    }
    return diagnostic;
  }

  /** Edits for one version of a file. They name that version if the client can check it. */
  public WorkspaceEdit edit(OpenFile file, List<Edit> edits) {
    return workspaceEdit(file, file.inEditor(edits));
  }

  WorkspaceEdit workspaceEdit(OpenFile file, List<TextEdit> changes) {
    if (!support.versionedEdits()) {
      return new WorkspaceEdit(Map.of(file.uri(), changes));
    }
    TextDocumentEdit versioned =
        new TextDocumentEdit(
            new VersionedTextDocumentIdentifier(file.uri(), file.version()),
            changes.stream().map(Either::<TextEdit, SnippetTextEdit>forLeft).toList());
    return new WorkspaceEdit(List.of(Either.forLeft(versioned)));
  }
}

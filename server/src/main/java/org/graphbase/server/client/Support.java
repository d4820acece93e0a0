package org.graphbase.server.client;

import java.util.List;
import java.util.Optional;
import org.eclipse.lsp4j.ClientCapabilities;
import org.eclipse.lsp4j.CodeActionCapabilities;
import org.eclipse.lsp4j.CompletionCapabilities;
import org.eclipse.lsp4j.CompletionItemKind;
import org.eclipse.lsp4j.CompletionItemKindCapabilities;
import org.eclipse.lsp4j.DocumentSymbolCapabilities;
import org.eclipse.lsp4j.FoldingRangeCapabilities;
import org.eclipse.lsp4j.HoverCapabilities;
import org.eclipse.lsp4j.MarkupKind;
import org.eclipse.lsp4j.PublishDiagnosticsCapabilities;
import org.eclipse.lsp4j.RenameCapabilities;
import org.eclipse.lsp4j.ShowDocumentCapabilities;
import org.eclipse.lsp4j.SymbolKind;
import org.eclipse.lsp4j.SymbolKindCapabilities;
import org.eclipse.lsp4j.TextDocumentClientCapabilities;
import org.eclipse.lsp4j.WindowClientCapabilities;
import org.eclipse.lsp4j.WorkspaceClientCapabilities;
import org.eclipse.lsp4j.WorkspaceEditCapabilities;
import org.jspecify.annotations.Nullable;

/** The capabilities that decide what the server may send. One that a client omits is absent. */
public final class Support {
  private final ClientCapabilities declared;

  public Support(@Nullable ClientCapabilities declared) {
    this.declared = declared == null ? new ClientCapabilities() : declared;
  }

  public boolean applyEdit() {
    return workspace().map(WorkspaceClientCapabilities::getApplyEdit).orElse(false);
  }

  public boolean versionedEdits() {
    return workspace()
        .map(WorkspaceClientCapabilities::getWorkspaceEdit)
        .map(WorkspaceEditCapabilities::getDocumentChanges)
        .orElse(false);
  }

  public boolean progress() {
    return Optional.ofNullable(declared.getWindow())
        .map(WindowClientCapabilities::getWorkDoneProgress)
        .orElse(false);
  }

  public boolean showDocument() {
    return Optional.ofNullable(declared.getWindow())
        .map(WindowClientCapabilities::getShowDocument)
        .map(ShowDocumentCapabilities::isSupport)
        .orElse(false);
  }

  public boolean markdownHovers() {
    return text()
        .map(TextDocumentClientCapabilities::getHover)
        .map(HoverCapabilities::getContentFormat)
        .orElse(List.of())
        .contains(MarkupKind.MARKDOWN);
  }

  public boolean diagnosticLinks() {
    return diagnostics()
        .map(PublishDiagnosticsCapabilities::getCodeDescriptionSupport)
        .orElse(false);
  }

  /** Whether the client takes CodeAction objects. If not, it may be sent only commands. */
  public boolean actionLiterals() {
    return actions().map(CodeActionCapabilities::getCodeActionLiteralSupport).isPresent();
  }

  public boolean preferredActions() {
    return actions().map(CodeActionCapabilities::getIsPreferredSupport).orElse(false);
  }

  public boolean prepareRename() {
    return text()
        .map(TextDocumentClientCapabilities::getRename)
        .map(RenameCapabilities::getPrepareSupport)
        .orElse(false);
  }

  public boolean symbolTrees() {
    return symbols()
        .map(DocumentSymbolCapabilities::getHierarchicalDocumentSymbolSupport)
        .orElse(false);
  }

  /**
   * Whether the client can take a kind of symbol. One that lists its kinds must cope with any;
   * others know only those of LSP 1.
   */
  public boolean knows(SymbolKind kind) {
    return kind.getValue() <= SymbolKind.Array.getValue()
        || symbols()
            .map(DocumentSymbolCapabilities::getSymbolKind)
            .map(SymbolKindCapabilities::getValueSet)
            .isPresent();
  }

  /** Whether the client can take a kind of completion, by the same rule as for symbols. */
  public boolean knows(CompletionItemKind kind) {
    return kind.getValue() <= CompletionItemKind.Reference.getValue()
        || text()
            .map(TextDocumentClientCapabilities::getCompletion)
            .map(CompletionCapabilities::getCompletionItemKind)
            .map(CompletionItemKindCapabilities::getValueSet)
            .isPresent();
  }

  public int maxFolds() {
    return text()
        .map(TextDocumentClientCapabilities::getFoldingRange)
        .map(FoldingRangeCapabilities::getRangeLimit)
        .filter(limit -> limit > 0)
        .orElse(Integer.MAX_VALUE);
  }

  /**
   * Whether the client sets both of these capabilities to false. Old versions of Eglot, which send
   * no name, are told by that.
   */
  boolean deniesLinksAndRelatedInformation() {
    return diagnostics()
        .filter(given -> Boolean.FALSE.equals(given.getCodeDescriptionSupport()))
        .filter(given -> Boolean.FALSE.equals(given.getRelatedInformation()))
        .isPresent();
  }

  private Optional<WorkspaceClientCapabilities> workspace() {
    return Optional.ofNullable(declared.getWorkspace());
  }

  private Optional<TextDocumentClientCapabilities> text() {
    return Optional.ofNullable(declared.getTextDocument());
  }

  private Optional<PublishDiagnosticsCapabilities> diagnostics() {
    return text().map(TextDocumentClientCapabilities::getPublishDiagnostics);
  }

  private Optional<CodeActionCapabilities> actions() {
    return text().map(TextDocumentClientCapabilities::getCodeAction);
  }

  private Optional<DocumentSymbolCapabilities> symbols() {
    return text().map(TextDocumentClientCapabilities::getDocumentSymbol);
  }
}

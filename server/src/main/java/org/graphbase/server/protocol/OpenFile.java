package org.graphbase.server.protocol;

import java.util.List;
import org.eclipse.lsp4j.CodeAction;
import org.eclipse.lsp4j.CodeActionParams;
import org.eclipse.lsp4j.CodeLens;
import org.eclipse.lsp4j.CodeLensParams;
import org.eclipse.lsp4j.Command;
import org.eclipse.lsp4j.CompletionItem;
import org.eclipse.lsp4j.CompletionList;
import org.eclipse.lsp4j.CompletionParams;
import org.eclipse.lsp4j.DefinitionParams;
import org.eclipse.lsp4j.DocumentFormattingParams;
import org.eclipse.lsp4j.DocumentHighlight;
import org.eclipse.lsp4j.DocumentHighlightParams;
import org.eclipse.lsp4j.DocumentSymbol;
import org.eclipse.lsp4j.DocumentSymbolParams;
import org.eclipse.lsp4j.FoldingRange;
import org.eclipse.lsp4j.FoldingRangeRequestParams;
import org.eclipse.lsp4j.Hover;
import org.eclipse.lsp4j.HoverParams;
import org.eclipse.lsp4j.InlayHint;
import org.eclipse.lsp4j.InlayHintParams;
import org.eclipse.lsp4j.Location;
import org.eclipse.lsp4j.LocationLink;
import org.eclipse.lsp4j.PrepareRenameDefaultBehavior;
import org.eclipse.lsp4j.PrepareRenameParams;
import org.eclipse.lsp4j.PrepareRenameResult;
import org.eclipse.lsp4j.Range;
import org.eclipse.lsp4j.ReferenceParams;
import org.eclipse.lsp4j.RenameParams;
import org.eclipse.lsp4j.SemanticTokens;
import org.eclipse.lsp4j.SemanticTokensParams;
import org.eclipse.lsp4j.SemanticTokensRangeParams;
import org.eclipse.lsp4j.SymbolInformation;
import org.eclipse.lsp4j.TextEdit;
import org.eclipse.lsp4j.WillSaveTextDocumentParams;
import org.eclipse.lsp4j.WorkspaceEdit;
import org.eclipse.lsp4j.jsonrpc.messages.Either;
import org.eclipse.lsp4j.jsonrpc.messages.Either3;
import org.graphbase.text.Problem;
import org.graphbase.text.Span;
import org.jspecify.annotations.Nullable;

/** One version of a file that is open in the editor. It never changes, so any thread may use it. */
public interface OpenFile {
  String uri();

  int version();

  /** The next version, with a span replaced; with the whole text replaced if the span is null. */
  OpenFile changed(int version, @Nullable Span span, String text);

  /** All problems. */
  List<Problem> problems();

  /** Whether the file is so large that {@link #quickProblems} should be sent first. */
  default boolean isLarge() {
    return false;
  }

  /** The problems that can be found in the time of a keystroke. */
  default List<Problem> quickProblems() {
    return problems();
  }

  default List<Either<Command, CodeAction>> codeActions(CodeActionParams params) {
    return List.of();
  }

  default @Nullable Hover hover(HoverParams params) {
    return null;
  }

  default @Nullable Either<List<? extends Location>, List<? extends LocationLink>> definition(
      DefinitionParams params) {
    return null;
  }

  default List<? extends Location> references(ReferenceParams params) {
    return List.of();
  }

  default List<? extends DocumentHighlight> documentHighlight(DocumentHighlightParams params) {
    return List.of();
  }

  default @Nullable Either<List<CompletionItem>, CompletionList> completion(
      CompletionParams params) {
    return null;
  }

  default List<Either<SymbolInformation, DocumentSymbol>> documentSymbol(
      DocumentSymbolParams params) {
    return List.of();
  }

  default List<FoldingRange> foldingRange(FoldingRangeRequestParams params) {
    return List.of();
  }

  default List<InlayHint> inlayHint(InlayHintParams params) {
    return List.of();
  }

  default @Nullable SemanticTokens semanticTokensFull(SemanticTokensParams params) {
    return null;
  }

  default @Nullable SemanticTokens semanticTokensRange(SemanticTokensRangeParams params) {
    return null;
  }

  default List<? extends CodeLens> codeLens(CodeLensParams params) {
    return List.of();
  }

  default @Nullable Either3<Range, PrepareRenameResult, PrepareRenameDefaultBehavior> prepareRename(
      PrepareRenameParams params) {
    return null;
  }

  default @Nullable WorkspaceEdit rename(RenameParams params) {
    return null;
  }

  default List<? extends TextEdit> formatting(DocumentFormattingParams params) {
    return List.of();
  }

  default List<TextEdit> willSaveWaitUntil(WillSaveTextDocumentParams params) {
    return List.of();
  }
}

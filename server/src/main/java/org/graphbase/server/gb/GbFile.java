package org.graphbase.server.gb;

import java.util.List;
import java.util.concurrent.atomic.AtomicReference;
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
import org.graphbase.document.Document;
import org.graphbase.document.diagnostics.Report;
import org.graphbase.graph.UtilTypes;
import org.graphbase.server.gb.actions.CodeActions;
import org.graphbase.server.gb.features.Colours;
import org.graphbase.server.gb.features.Completion;
import org.graphbase.server.gb.features.HoverFeature;
import org.graphbase.server.gb.features.InlayHints;
import org.graphbase.server.gb.features.Lenses;
import org.graphbase.server.gb.features.Navigation;
import org.graphbase.server.gb.features.OnSave;
import org.graphbase.server.gb.features.Outline;
import org.graphbase.server.gb.features.Rename;
import org.graphbase.server.protocol.DocumentFile;
import org.graphbase.server.protocol.Editor;
import org.graphbase.server.protocol.OpenFile;
import org.graphbase.server.protocol.Protocol;
import org.graphbase.text.Edit;
import org.graphbase.text.Problem;
import org.graphbase.text.Span;
import org.jspecify.annotations.Nullable;

/** An open .gb file, which hands each request to the handler of its feature. */
public final class GbFile implements DocumentFile {
  private static final int LARGE_BYTES = 1_000_000;

  private final Editor editor;
  private final String uri;
  private final int version;
  private final Document document;

  /** Shared by all versions of the file. */
  private final AtomicReference<UtilTypes> settledTypes;

  private GbFile(
      Editor editor,
      String uri,
      int version,
      Document document,
      AtomicReference<UtilTypes> settledTypes) {
    this.editor = editor;
    this.uri = uri;
    this.version = version;
    this.document = document;
    this.settledTypes = settledTypes;
  }

  public static GbFile of(Editor editor, String uri, int version, Document document) {
    return new GbFile(editor, uri, version, document, new AtomicReference<>());
  }

  @Override
  public String uri() {
    return uri;
  }

  @Override
  public int version() {
    return version;
  }

  @Override
  public Document document() {
    return document;
  }

  @Override
  public Editor editor() {
    return editor;
  }

  @Override
  public @Nullable UtilTypes settledTypes() {
    return settledTypes.get();
  }

  @Override
  public OpenFile changed(int newVersion, @Nullable Span span, String text) {
    Document next =
        span == null ? Document.of(text) : document.edited(List.of(new Edit(span, text)));
    return new GbFile(editor, uri, newVersion, next, settledTypes);
  }

  @Override
  public boolean isLarge() {
    return document.text().size() > LARGE_BYTES;
  }

  @Override
  public List<Problem> problems() {
    return noted(document.report());
  }

  @Override
  public List<Problem> quickProblems() {
    return noted(document.localReport());
  }

  @Override
  public List<Either<Command, CodeAction>> codeActions(CodeActionParams params) {
    return CodeActions.of(this, params);
  }

  @Override
  public @Nullable Hover hover(HoverParams params) {
    return HoverFeature.at(this, Protocol.position(params.getPosition()));
  }

  @Override
  public @Nullable Either<List<? extends Location>, List<? extends LocationLink>> definition(
      DefinitionParams params) {
    return Navigation.definition(this, Protocol.position(params.getPosition()));
  }

  @Override
  public List<? extends Location> references(ReferenceParams params) {
    return Navigation.references(
        this,
        Protocol.position(params.getPosition()),
        params.getContext() != null && params.getContext().isIncludeDeclaration());
  }

  @Override
  public List<? extends DocumentHighlight> documentHighlight(DocumentHighlightParams params) {
    return Navigation.highlights(this, Protocol.position(params.getPosition()));
  }

  @Override
  public @Nullable Either<List<CompletionItem>, CompletionList> completion(
      CompletionParams params) {
    return Either.forRight(Completion.at(document, Protocol.position(params.getPosition())));
  }

  @Override
  public List<Either<SymbolInformation, DocumentSymbol>> documentSymbol(
      DocumentSymbolParams params) {
    return editor.outline(uri, Outline.symbols(document));
  }

  @Override
  public List<FoldingRange> foldingRange(FoldingRangeRequestParams params) {
    return Outline.folds(document);
  }

  @Override
  public List<InlayHint> inlayHint(InlayHintParams params) {
    return InlayHints.in(document, Protocol.span(params.getRange()));
  }

  @Override
  public @Nullable SemanticTokens semanticTokensFull(SemanticTokensParams params) {
    return isLarge() ? null : Colours.in(document, document.text().all());
  }

  @Override
  public @Nullable SemanticTokens semanticTokensRange(SemanticTokensRangeParams params) {
    return Colours.in(document, Protocol.span(params.getRange()));
  }

  @Override
  public List<? extends CodeLens> codeLens(CodeLensParams params) {
    return Lenses.of(this);
  }

  @Override
  public @Nullable Either3<Range, PrepareRenameResult, PrepareRenameDefaultBehavior> prepareRename(
      PrepareRenameParams params) {
    return Rename.prepare(document, Protocol.position(params.getPosition()));
  }

  @Override
  public @Nullable WorkspaceEdit rename(RenameParams params) {
    return Rename.of(
        this, Protocol.position(params.getPosition()), Protocol.wellFormed(params.getNewName()));
  }

  @Override
  public List<? extends TextEdit> formatting(DocumentFormattingParams params) {
    return OnSave.formatted(document);
  }

  @Override
  public List<TextEdit> willSaveWaitUntil(WillSaveTextDocumentParams params) {
    return OnSave.beforeSave(this);
  }

  private List<Problem> noted(Report report) {
    if (report.restorable()) {
      settledTypes.set(document.records().schema().effective());
    }
    return report.problems();
  }
}

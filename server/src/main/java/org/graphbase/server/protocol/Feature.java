package org.graphbase.server.protocol;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.function.BiConsumer;
import java.util.function.BiFunction;
import java.util.function.Function;
import org.eclipse.lsp4j.CodeAction;
import org.eclipse.lsp4j.CodeActionKind;
import org.eclipse.lsp4j.CodeActionOptions;
import org.eclipse.lsp4j.CodeActionParams;
import org.eclipse.lsp4j.CodeLens;
import org.eclipse.lsp4j.CodeLensOptions;
import org.eclipse.lsp4j.CodeLensParams;
import org.eclipse.lsp4j.CompletionList;
import org.eclipse.lsp4j.CompletionOptions;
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
import org.eclipse.lsp4j.PrepareRenameParams;
import org.eclipse.lsp4j.PrepareRenameResult;
import org.eclipse.lsp4j.ReferenceParams;
import org.eclipse.lsp4j.RenameOptions;
import org.eclipse.lsp4j.RenameParams;
import org.eclipse.lsp4j.SemanticTokenModifiers;
import org.eclipse.lsp4j.SemanticTokens;
import org.eclipse.lsp4j.SemanticTokensLegend;
import org.eclipse.lsp4j.SemanticTokensParams;
import org.eclipse.lsp4j.SemanticTokensRangeParams;
import org.eclipse.lsp4j.SemanticTokensWithRegistrationOptions;
import org.eclipse.lsp4j.ServerCapabilities;
import org.eclipse.lsp4j.TextDocumentIdentifier;
import org.eclipse.lsp4j.TextEdit;
import org.eclipse.lsp4j.WillSaveTextDocumentParams;
import org.eclipse.lsp4j.WorkspaceEdit;
import org.eclipse.lsp4j.jsonrpc.messages.Either;
import org.graphbase.ide.TokenType;
import org.graphbase.server.client.Support;

/**
 * An LSP request about an open file, declared here alone: its method, its types, how it is
 * announced, and how its answer is fitted to the client. A {@link Language} gives it a handler.
 *
 * @param <P> the type of the request's parameters
 * @param <R> the type of a handler's answer
 */
public final class Feature<P, R> {
  public static final Feature<HoverParams, Hover> HOVER =
      new Feature<>(
          "hover",
          HoverParams.class,
          HoverParams::getTextDocument,
          (offer, client) -> offer.setHoverProvider(true));

  public static final Feature<DefinitionParams, List<Location>> DEFINITION =
      new Feature<>(
          "definition",
          DefinitionParams.class,
          DefinitionParams::getTextDocument,
          (offer, client) -> offer.setDefinitionProvider(true));

  public static final Feature<ReferenceParams, List<Location>> REFERENCES =
      new Feature<>(
          "references",
          ReferenceParams.class,
          ReferenceParams::getTextDocument,
          (offer, client) -> offer.setReferencesProvider(true));

  public static final Feature<DocumentHighlightParams, List<DocumentHighlight>> HIGHLIGHTS =
      new Feature<>(
          "documentHighlight",
          DocumentHighlightParams.class,
          DocumentHighlightParams::getTextDocument,
          (offer, client) -> offer.setDocumentHighlightProvider(true));

  public static final Feature<CompletionParams, CompletionList> COMPLETION =
      new Feature<>(
          "completion",
          CompletionParams.class,
          CompletionParams::getTextDocument,
          (offer, client) ->
              offer.setCompletionProvider(
                  new CompletionOptions(false, List.of("*", "-", ".", ">", ":", "?"))),
          ClientFallbacks::completions);

  public static final Feature<DocumentSymbolParams, List<DocumentSymbol>> SYMBOLS =
      new Feature<>(
          "documentSymbol",
          DocumentSymbolParams.class,
          DocumentSymbolParams::getTextDocument,
          (offer, client) -> offer.setDocumentSymbolProvider(true),
          ClientFallbacks::symbols);

  public static final Feature<FoldingRangeRequestParams, List<FoldingRange>> FOLDS =
      new Feature<>(
          "foldingRange",
          FoldingRangeRequestParams.class,
          FoldingRangeRequestParams::getTextDocument,
          (offer, client) -> offer.setFoldingRangeProvider(true),
          ClientFallbacks::folds);

  public static final Feature<InlayHintParams, List<InlayHint>> INLAY_HINTS =
      new Feature<>(
          "inlayHint",
          InlayHintParams.class,
          InlayHintParams::getTextDocument,
          (offer, client) -> offer.setInlayHintProvider(true));

  public static final Feature<SemanticTokensParams, SemanticTokens> ALL_TOKENS =
      new Feature<>(
          "semanticTokens/full",
          SemanticTokensParams.class,
          SemanticTokensParams::getTextDocument,
          (offer, client) -> tokens(offer).setFull(true));

  public static final Feature<SemanticTokensRangeParams, SemanticTokens> TOKENS_IN_RANGE =
      new Feature<>(
          "semanticTokens/range",
          SemanticTokensRangeParams.class,
          SemanticTokensRangeParams::getTextDocument,
          (offer, client) -> tokens(offer).setRange(true));

  public static final Feature<CodeLensParams, List<CodeLens>> LENSES =
      new Feature<>(
          "codeLens",
          CodeLensParams.class,
          CodeLensParams::getTextDocument,
          (offer, client) -> offer.setCodeLensProvider(new CodeLensOptions(false)));

  public static final Feature<CodeActionParams, List<CodeAction>> ACTIONS =
      new Feature<>(
          "codeAction",
          CodeActionParams.class,
          CodeActionParams::getTextDocument,
          Feature::announceActions,
          ClientFallbacks::actions);

  /** Has no capability of its own: it is announced as an option of {@link #RENAME}. */
  public static final Feature<PrepareRenameParams, PrepareRenameResult> PREPARE_RENAME =
      new Feature<>(
          "prepareRename",
          PrepareRenameParams.class,
          PrepareRenameParams::getTextDocument,
          (offer, client) -> {});

  public static final Feature<RenameParams, WorkspaceEdit> RENAME =
      new Feature<>(
          "rename",
          RenameParams.class,
          RenameParams::getTextDocument,
          (offer, client) ->
              offer.setRenameProvider(
                  client.prepareRename()
                      ? Either.forRight(new RenameOptions(true))
                      : Either.forLeft(true)));

  public static final Feature<DocumentFormattingParams, List<TextEdit>> FORMATTING =
      new Feature<>(
          "formatting",
          DocumentFormattingParams.class,
          DocumentFormattingParams::getTextDocument,
          (offer, client) -> offer.setDocumentFormattingProvider(true));

  public static final Feature<WillSaveTextDocumentParams, List<TextEdit>> BEFORE_SAVE =
      new Feature<>(
          "willSaveWaitUntil",
          WillSaveTextDocumentParams.class,
          WillSaveTextDocumentParams::getTextDocument,
          (offer, client) -> offer.getTextDocumentSync().getRight().setWillSaveWaitUntil(true));

  private final String name;
  private final Class<P> paramsType;
  private final Function<P, TextDocumentIdentifier> subject;
  private final BiConsumer<ServerCapabilities, Support> announcement;
  private final BiFunction<OpenFile, R, Object> fitting;

  private Feature(
      String name,
      Class<P> paramsType,
      Function<P, TextDocumentIdentifier> subject,
      BiConsumer<ServerCapabilities, Support> announcement) {
    this(name, paramsType, subject, announcement, (file, answer) -> answer);
  }

  private Feature(
      String name,
      Class<P> paramsType,
      Function<P, TextDocumentIdentifier> subject,
      BiConsumer<ServerCapabilities, Support> announcement,
      BiFunction<OpenFile, R, Object> fitting) {
    this.name = name;
    this.paramsType = paramsType;
    this.subject = subject;
    this.announcement = announcement;
    this.fitting = fitting;
  }

  public String method() {
    return "textDocument/" + name;
  }

  public Class<P> paramsType() {
    return paramsType;
  }

  /** The URI of the file that a request is about. */
  public String uri(P params) {
    return Protocol.uri(subject.apply(params));
  }

  /** Adds this feature to the server's capabilities, in a form that the client understands. */
  public void announce(ServerCapabilities offer, Support client) {
    announcement.accept(offer, client);
  }

  Object fit(OpenFile file, R answer) {
    return fitting.apply(file, answer);
  }

  private static SemanticTokensWithRegistrationOptions tokens(ServerCapabilities offer) {
    if (offer.getSemanticTokensProvider() == null) {
      offer.setSemanticTokensProvider(
          new SemanticTokensWithRegistrationOptions(
              new SemanticTokensLegend(
                  Arrays.stream(TokenType.values())
                      .map(type -> type.name().toLowerCase(Locale.ROOT))
                      .toList(),
                  List.of(SemanticTokenModifiers.Declaration))));
    }
    return offer.getSemanticTokensProvider();
  }

  private static void announceActions(ServerCapabilities offer, Support client) {
    List<String> kinds =
        List.of(
            CodeActionKind.QuickFix,
            CodeActionKind.Refactor,
            CodeActionKind.Source,
            CodeActionKind.SourceFixAll);
    offer.setCodeActionProvider(
        client.actionLiterals()
            ? Either.forRight(new CodeActionOptions(kinds))
            : Either.forLeft(true));
  }
}

package org.graphbase.server.ambit;

import java.util.List;
import org.eclipse.lsp4j.CodeLens;
import org.eclipse.lsp4j.CodeLensParams;
import org.eclipse.lsp4j.Command;
import org.eclipse.lsp4j.CompletionItem;
import org.eclipse.lsp4j.CompletionList;
import org.eclipse.lsp4j.CompletionParams;
import org.eclipse.lsp4j.DefinitionParams;
import org.eclipse.lsp4j.DocumentHighlight;
import org.eclipse.lsp4j.DocumentHighlightParams;
import org.eclipse.lsp4j.DocumentSymbol;
import org.eclipse.lsp4j.DocumentSymbolParams;
import org.eclipse.lsp4j.FoldingRange;
import org.eclipse.lsp4j.FoldingRangeRequestParams;
import org.eclipse.lsp4j.Hover;
import org.eclipse.lsp4j.HoverParams;
import org.eclipse.lsp4j.Location;
import org.eclipse.lsp4j.LocationLink;
import org.eclipse.lsp4j.ReferenceParams;
import org.eclipse.lsp4j.SymbolInformation;
import org.eclipse.lsp4j.jsonrpc.messages.Either;
import org.graphbase.ambit.Program;
import org.graphbase.ambit.model.Mention;
import org.graphbase.ambit.model.Model;
import org.graphbase.ambit.syntax.Tree;
import org.graphbase.server.protocol.Editor;
import org.graphbase.server.protocol.OpenFile;
import org.graphbase.server.protocol.Protocol;
import org.graphbase.text.Position;
import org.graphbase.text.Problem;
import org.graphbase.text.Span;
import org.jspecify.annotations.Nullable;

/** One version of an open program. Programs are short, so each version is read afresh. */
final class AmbitFile implements OpenFile {
  /** Past so many characters, a version that is already outdated gets no diagnostics. */
  private static final int LARGE = 20_000;

  private final Editor editor;
  private final String uri;
  private final int version;
  private final String text;
  private @Nullable Program program;

  AmbitFile(Editor editor, String uri, int version, String text) {
    this.editor = editor;
    this.uri = uri;
    this.version = version;
    this.text = text;
  }

  /** The text is read when first needed, and so never on the thread that takes in keystrokes. */
  synchronized Program program() {
    program = program == null ? Program.parse(text) : program;
    return program;
  }

  private Model model() {
    return program().model();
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
  public OpenFile changed(int newVersion, @Nullable Span span, String inserted) {
    String changed =
        span == null
            ? inserted
            : text.substring(0, offset(span.start()))
                + inserted
                + text.substring(offset(span.end()));
    return new AmbitFile(editor, uri, newVersion, changed);
  }

  @Override
  public boolean isLarge() {
    return text.length() > LARGE;
  }

  @Override
  public List<Problem> problems() {
    return model().problems();
  }

  @Override
  public @Nullable Hover hover(HoverParams params) {
    List<Mention> here = mentionsAt(params.getPosition());
    return here.isEmpty() ? null : Hovers.of(model(), here).toHover(editor, here.get(0).span());
  }

  @Override
  public Either<List<? extends Location>, List<? extends LocationLink>> definition(
      DefinitionParams params) {
    return Either.forLeft(
        locations(related(params.getPosition()).stream().filter(Mention::declares).toList()));
  }

  @Override
  public List<? extends Location> references(ReferenceParams params) {
    boolean all = params.getContext() == null || params.getContext().isIncludeDeclaration();
    return locations(
        related(params.getPosition()).stream()
            .filter(mention -> all || !mention.declares())
            .toList());
  }

  @Override
  public List<? extends DocumentHighlight> documentHighlight(DocumentHighlightParams params) {
    return locations(related(params.getPosition())).stream()
        .map(location -> new DocumentHighlight(location.getRange()))
        .toList();
  }

  @Override
  public Either<List<CompletionItem>, CompletionList> completion(CompletionParams params) {
    Position cursor = Protocol.position(params.getPosition());
    String before = text.substring(offset(new Position(cursor.line(), 0)), offset(cursor));
    return Either.forLeft(Completions.of(model(), cursor.line(), before));
  }

  @Override
  public List<Either<SymbolInformation, DocumentSymbol>> documentSymbol(
      DocumentSymbolParams params) {
    return editor.outline(uri, Symbols.of(model().tree()));
  }

  @Override
  public List<FoldingRange> foldingRange(FoldingRangeRequestParams params) {
    return model().tree().blocks().stream()
        .map(Tree.Block::span)
        .filter(span -> span.start().line() < span.end().line())
        .map(span -> new FoldingRange(span.start().line(), span.end().line()))
        .toList();
  }

  @Override
  public List<? extends CodeLens> codeLens(CodeLensParams params) {
    Command run = new Command("Run", AmbitCommands.RUN, List.of(uri));
    return model().rules().stream()
        .limit(1)
        .map(first -> new CodeLens(Protocol.range(first.block().name().span()), run, null))
        .toList();
  }

  private List<Mention> mentionsAt(org.eclipse.lsp4j.Position cursor) {
    Position position = Protocol.position(cursor);
    return model().mentions().stream().filter(mention -> mention.span().touches(position)).toList();
  }

  /** Every mention of what is named at the cursor. */
  private List<Mention> related(org.eclipse.lsp4j.Position cursor) {
    List<Mention.Symbol> symbols = mentionsAt(cursor).stream().map(Mention::symbol).toList();
    return model().mentions().stream()
        .filter(mention -> symbols.contains(mention.symbol()))
        .toList();
  }

  private List<Location> locations(List<Mention> mentions) {
    return mentions.stream()
        .map(Mention::span)
        .distinct()
        .sorted((one, other) -> one.start().compareTo(other.start()))
        .map(span -> new Location(uri, Protocol.range(span)))
        .toList();
  }

  /** A position past the end of its line or of the text counts as that end, as LSP says. */
  private int offset(Position position) {
    int start = 0;
    for (int line = 0; line < position.line() && start < text.length(); line++) {
      start = lineEnd(start);
      start = Math.min(text.length(), start + (text.startsWith("\r\n", start) ? 2 : 1));
    }
    return start + Math.min(position.column(), lineEnd(start) - start);
  }

  private int lineEnd(int start) {
    int end = start;
    while (end < text.length() && text.charAt(end) != '\n' && text.charAt(end) != '\r') {
      end++;
    }
    return end;
  }
}

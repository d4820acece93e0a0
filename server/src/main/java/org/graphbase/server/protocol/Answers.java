package org.graphbase.server.protocol;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.eclipse.lsp4j.CodeAction;
import org.eclipse.lsp4j.CodeActionKind;
import org.eclipse.lsp4j.CodeActionParams;
import org.eclipse.lsp4j.Command;
import org.eclipse.lsp4j.CompletionItem;
import org.eclipse.lsp4j.CompletionItemKind;
import org.eclipse.lsp4j.CompletionList;
import org.eclipse.lsp4j.CompletionParams;
import org.eclipse.lsp4j.DefinitionParams;
import org.eclipse.lsp4j.Diagnostic;
import org.eclipse.lsp4j.DocumentHighlight;
import org.eclipse.lsp4j.DocumentHighlightKind;
import org.eclipse.lsp4j.DocumentHighlightParams;
import org.eclipse.lsp4j.DocumentSymbol;
import org.eclipse.lsp4j.FoldingRange;
import org.eclipse.lsp4j.Hover;
import org.eclipse.lsp4j.HoverParams;
import org.eclipse.lsp4j.Location;
import org.eclipse.lsp4j.MarkupContent;
import org.eclipse.lsp4j.MarkupKind;
import org.eclipse.lsp4j.PrepareRenameParams;
import org.eclipse.lsp4j.PrepareRenameResult;
import org.eclipse.lsp4j.ReferenceParams;
import org.eclipse.lsp4j.RenameParams;
import org.eclipse.lsp4j.SymbolKind;
import org.eclipse.lsp4j.TextEdit;
import org.eclipse.lsp4j.WorkspaceEdit;
import org.eclipse.lsp4j.jsonrpc.messages.Either;
import org.graphbase.ide.Buffer;
import org.graphbase.ide.ItemKind;
import org.graphbase.ide.OutlineItem;
import org.graphbase.ide.QuickFix;
import org.graphbase.ide.Suggestion;
import org.graphbase.text.Edit;
import org.graphbase.text.Position;
import org.jspecify.annotations.Nullable;

/** Asks a {@link Buffer} what a request asks, and gives the answer in LSP's types. */
public final class Answers {
  /** Runs a quick fix that was too slow to work out in advance. */
  public static final String APPLY_FIX = "graphbase.applyFix";

  private Answers() {}

  public static List<CodeAction> quickFixes(OpenFile file, CodeActionParams params) {
    if (!Protocol.wants(params, CodeActionKind.QuickFix)) {
      return List.of();
    }
    List<Diagnostic> given =
        params.getContext() == null ? null : params.getContext().getDiagnostics();
    List<Buffer.Marked> named =
        Objects.requireNonNullElse(given, List.<Diagnostic>of()).stream()
            .filter(
                each ->
                    each.getCode() != null && each.getCode().isLeft() && each.getRange() != null)
            .map(
                each -> new Buffer.Marked(each.getCode().getLeft(), Protocol.span(each.getRange())))
            .toList();
    return file.buffer().quickFixes(Protocol.span(params.getRange()), named).stream()
        .map(fix -> action(file, fix))
        .toList();
  }

  static @Nullable Hover hover(OpenFile file, HoverParams params) {
    Buffer.Explanation found = file.buffer().explain(Protocol.cursor(params));
    if (found == null) {
      return null;
    }
    String markdown = file.editor().support().markdownHovers() ? found.text().markdown() : null;
    return new Hover(
        markdown != null
            ? new MarkupContent(MarkupKind.MARKDOWN, markdown)
            : new MarkupContent(MarkupKind.PLAINTEXT, found.text().plain()),
        Protocol.range(found.span()));
  }

  static List<Location> definition(OpenFile file, DefinitionParams params) {
    return file.buffer().definition(Protocol.cursor(params)).stream()
        .map(span -> new Location(file.uri(), Protocol.range(span)))
        .toList();
  }

  static List<Location> references(OpenFile file, ReferenceParams params) {
    boolean all = params.getContext() != null && params.getContext().isIncludeDeclaration();
    return file.buffer().occurrences(Protocol.cursor(params), false).stream()
        .filter(each -> all || !each.declares())
        .map(each -> new Location(file.uri(), Protocol.range(each.span())))
        .toList();
  }

  static List<DocumentHighlight> highlights(OpenFile file, DocumentHighlightParams params) {
    return file.buffer().occurrences(Protocol.cursor(params), true).stream()
        .map(
            each ->
                new DocumentHighlight(
                    Protocol.range(each.span()),
                    each.declares() ? DocumentHighlightKind.Write : DocumentHighlightKind.Read))
        .toList();
  }

  static CompletionList completions(OpenFile file, CompletionParams params) {
    List<CompletionItem> items = new ArrayList<>();
    for (Suggestion suggestion : file.buffer().completions(Protocol.cursor(params))) {
      CompletionItem item = new CompletionItem(suggestion.label());
      item.setDetail(suggestion.detail());
      item.setKind(completionKind(suggestion.kind()));
      item.setTextEdit(
          Either.forLeft(
              new TextEdit(Protocol.range(suggestion.edit().span()), suggestion.edit().text())));
      if (suggestion.filter() != null) {
        item.setFilterText(suggestion.filter());
        item.setSortText("%05d".formatted(items.size()));
      }
      items.add(item);
    }
    return new CompletionList(file.buffer().completesInSteps(), items);
  }

  static List<DocumentSymbol> symbols(List<OutlineItem> items) {
    return items.stream()
        .map(
            item ->
                new DocumentSymbol(
                    item.name(),
                    symbolKind(item.kind()),
                    Protocol.range(item.span()),
                    Protocol.range(item.selection()),
                    item.detail(),
                    symbols(item.children())))
        .toList();
  }

  static List<FoldingRange> folds(OpenFile file) {
    return file.buffer().folds().stream()
        .map(span -> new FoldingRange(span.start().line(), span.end().line()))
        .toList();
  }

  static @Nullable PrepareRenameResult prepareRename(OpenFile file, PrepareRenameParams params) {
    Buffer.Renamable found = file.buffer().renamable(Protocol.cursor(params));
    return found == null
        ? null
        : new PrepareRenameResult(Protocol.range(found.span()), found.name());
  }

  static WorkspaceEdit rename(OpenFile file, RenameParams params) {
    String name = Protocol.wellFormed(Protocol.required(params.getNewName(), "newName"));
    return file.editor().edit(file, file.buffer().rename(Protocol.cursor(params), name));
  }

  private static CodeAction action(OpenFile file, QuickFix fix) {
    CodeAction action = new CodeAction(fix.title());
    action.setKind(CodeActionKind.QuickFix);
    action.setDiagnostics(fix.problems().stream().map(file.editor()::diagnostic).toList());
    action.setIsPreferred(fix.preferred());
    List<Edit> edits = fix.edits();
    if (edits != null) {
      action.setEdit(file.editor().edit(file, edits));
    } else {
      Position start = fix.problems().get(0).span().start();
      action.setCommand(
          new Command(
              fix.title(),
              APPLY_FIX,
              List.of(file.uri(), start.line(), start.column(), fix.title())));
    }
    return action;
  }

  private static CompletionItemKind completionKind(ItemKind kind) {
    return switch (kind) {
      case GRAPH, SECTION, VERTEX, REFERENCE -> CompletionItemKind.Reference;
      case KEYWORD -> CompletionItemKind.Keyword;
      case TYPE -> CompletionItemKind.Struct;
      case LINK -> CompletionItemKind.Field;
      case NODE -> CompletionItemKind.Constant;
      case DUMMY -> CompletionItemKind.Variable;
      case RULE -> CompletionItemKind.Function;
    };
  }

  private static SymbolKind symbolKind(ItemKind kind) {
    return switch (kind) {
      case GRAPH -> SymbolKind.Module;
      case SECTION -> SymbolKind.Namespace;
      case VERTEX, REFERENCE, KEYWORD, DUMMY -> SymbolKind.Object;
      case TYPE -> SymbolKind.Struct;
      case LINK -> SymbolKind.Field;
      case NODE -> SymbolKind.Constant;
      case RULE -> SymbolKind.Function;
    };
  }
}

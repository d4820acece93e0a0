package org.graphbase.server.protocol;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.eclipse.lsp4j.CodeAction;
import org.eclipse.lsp4j.CompletionItem;
import org.eclipse.lsp4j.CompletionItemKind;
import org.eclipse.lsp4j.CompletionList;
import org.eclipse.lsp4j.DocumentSymbol;
import org.eclipse.lsp4j.FoldingRange;
import org.eclipse.lsp4j.Location;
import org.eclipse.lsp4j.SymbolInformation;
import org.eclipse.lsp4j.SymbolKind;
import org.graphbase.server.client.Support;

/** Recasts a handler's answer for a client that lacks some capability. */
final class ClientFallbacks {
  private ClientFallbacks() {}

  static CompletionList completions(OpenFile file, CompletionList list) {
    for (CompletionItem item : list.getItems()) {
      if (!file.editor().support().knows(item.getKind())) {
        item.setKind(CompletionItemKind.Value);
      }
    }
    return list;
  }

  static List<FoldingRange> folds(OpenFile file, List<FoldingRange> folds) {
    return folds.stream().limit(file.editor().support().maxFolds()).toList();
  }

  /** A tree if the client can show one, and a flat list otherwise. */
  static List<Object> symbols(OpenFile file, List<DocumentSymbol> symbols) {
    Support client = file.editor().support();
    List<Object> outline = new ArrayList<>();
    for (DocumentSymbol symbol : symbols) {
      if (!client.knows(symbol.getKind())) {
        symbol.setKind(SymbolKind.Class);
      }
      List<Object> children =
          symbols(file, Objects.requireNonNullElse(symbol.getChildren(), List.of()));
      if (client.symbolTrees()) {
        outline.add(symbol);
      } else {
        outline.add(
            new SymbolInformation(
                symbol.getName(), symbol.getKind(), new Location(file.uri(), symbol.getRange())));
        outline.addAll(children);
      }
    }
    return outline;
  }

  /** The actions as they are, or as bare commands for a client that takes nothing else. */
  static List<Object> actions(OpenFile file, List<CodeAction> actions) {
    Support client = file.editor().support();
    List<Object> fitted = new ArrayList<>();
    for (CodeAction action : actions) {
      if (client.actionLiterals()) {
        action.setIsPreferred(client.preferredActions() ? action.getIsPreferred() : null);
        fitted.add(action);
      } else if (action.getEdit() == null) {
        fitted.add(action.getCommand());
      } else if (client.applyEdit()) {
        fitted.add(EditCommand.of(file, action));
      }
    }
    return fitted;
  }
}

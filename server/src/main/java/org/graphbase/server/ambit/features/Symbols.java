package org.graphbase.server.ambit.features;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import org.eclipse.lsp4j.DocumentSymbol;
import org.eclipse.lsp4j.FoldingRange;
import org.eclipse.lsp4j.SymbolKind;
import org.graphbase.ambit.syntax.Names;
import org.graphbase.ambit.syntax.Tree;
import org.graphbase.server.protocol.Protocol;
import org.graphbase.text.Span;

/** The outline: types with their links, the tokens with their nodes, and rules with their exits. */
public final class Symbols {
  private Symbols() {}

  public static List<FoldingRange> folds(Tree tree) {
    return tree.blocks().stream()
        .map(Tree.Block::span)
        .filter(span -> span.start().line() < span.end().line())
        .map(span -> new FoldingRange(span.start().line(), span.end().line()))
        .toList();
  }

  public static List<DocumentSymbol> of(Tree tree) {
    return tree.blocks().stream().map(Symbols::block).toList();
  }

  private static DocumentSymbol block(Tree.Block block) {
    List<DocumentSymbol> children = new ArrayList<>();
    for (Tree.LinkDeclaration link : block.lines(Tree.LinkDeclaration.class)) {
      String targets =
          link.targets().stream()
              .map(target -> Names.shown(target.text()))
              .collect(Collectors.joining(" | "));
      children.add(symbol(link.name(), SymbolKind.Field, link.name().span(), targets));
    }
    for (Tree.NodeList list : block.lines(Tree.NodeList.class)) {
      String type = Names.shown(list.type().text());
      list.names()
          .forEach(name -> children.add(symbol(name, SymbolKind.Constant, name.span(), type)));
    }
    String exits =
        block.lines(Tree.Exit.class).stream()
            .map(
                exit ->
                    (exit.success() ? "success " : "failure ") + Names.shown(exit.rule().text()))
            .collect(Collectors.joining(", "));
    SymbolKind kind =
        switch (block.kind()) {
          case TYPE -> SymbolKind.Struct;
          case TOKENS -> SymbolKind.Namespace;
          case RULE -> SymbolKind.Function;
        };
    DocumentSymbol symbol = symbol(block.name(), kind, block.span(), exits);
    symbol.setChildren(children);
    return symbol;
  }

  private static DocumentSymbol symbol(Tree.Name name, SymbolKind kind, Span whole, String detail) {
    return new DocumentSymbol(
        Names.shown(name.text()), kind, Protocol.range(whole), Protocol.range(name.span()), detail);
  }
}

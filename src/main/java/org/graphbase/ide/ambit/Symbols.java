package org.graphbase.ide.ambit;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import org.graphbase.ambit.syntax.Names;
import org.graphbase.ambit.syntax.Tree;
import org.graphbase.ide.ItemKind;
import org.graphbase.ide.OutlineItem;

/** The outline: types with their links, the tokens with their nodes, and rules with their exits. */
final class Symbols {
  private Symbols() {}

  static List<OutlineItem> of(Tree tree) {
    return tree.blocks().stream().map(Symbols::block).toList();
  }

  private static OutlineItem block(Tree.Block block) {
    List<OutlineItem> children = new ArrayList<>();
    for (Tree.LinkDeclaration link : block.lines(Tree.LinkDeclaration.class)) {
      String targets =
          link.targets().stream()
              .map(target -> Names.shown(target.text()))
              .collect(Collectors.joining(" | "));
      children.add(leaf(link.name(), ItemKind.LINK, targets));
    }
    for (Tree.NodeList list : block.lines(Tree.NodeList.class)) {
      String type = Names.shown(list.type().text());
      list.names().forEach(name -> children.add(leaf(name, ItemKind.NODE, type)));
    }
    String exits =
        block.lines(Tree.Exit.class).stream()
            .map(
                exit ->
                    (exit.success() ? "success " : "failure ") + Names.shown(exit.rule().text()))
            .collect(Collectors.joining(", "));
    ItemKind kind =
        switch (block.kind()) {
          case TYPE -> ItemKind.TYPE;
          case TOKENS -> ItemKind.SECTION;
          case RULE -> ItemKind.RULE;
        };
    return new OutlineItem(
        Names.shown(block.name().text()), kind, block.span(), block.name().span(), exits, children);
  }

  private static OutlineItem leaf(Tree.Name name, ItemKind kind, String detail) {
    return new OutlineItem(
        Names.shown(name.text()), kind, name.span(), name.span(), detail, List.of());
  }
}

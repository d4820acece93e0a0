package org.graphbase.ide.ambit;

import java.util.List;
import java.util.stream.Collectors;
import org.graphbase.ambit.model.BuiltIns;
import org.graphbase.ambit.model.Mention;
import org.graphbase.ambit.model.Model;
import org.graphbase.ambit.model.NodeName;
import org.graphbase.ambit.model.NodeType;
import org.graphbase.ambit.model.Rule;
import org.graphbase.ambit.syntax.Names;
import org.graphbase.ide.HoverText;
import org.graphbase.support.internal.Words;

/** Says what a name stands for. */
final class Hovers {
  private final Model model;
  private final HoverText card = new HoverText();

  private Hovers(Model model) {
    this.model = model;
  }

  static HoverText of(Model model, List<Mention> mentions) {
    Hovers hovers = new Hovers(model);
    List<Mention.Symbol> symbols = mentions.stream().map(Mention::symbol).distinct().toList();
    for (int at = 0; at < symbols.size(); at++) {
      if (at > 0) {
        hovers.card.paragraph();
      }
      hovers.describe(symbols.get(at));
    }
    return hovers.card;
  }

  private void describe(Mention.Symbol symbol) {
    switch (symbol.kind()) {
      case TYPE -> type(model.types().get(symbol.owner()));
      case LINK -> link(model.types().get(symbol.owner()), symbol.name());
      case NODE -> node(new NodeName(symbol.owner(), symbol.name()));
      case RULE -> rule(model.rules().get(symbol.owner()));
      case DUMMY -> dummy(model.rules().get(symbol.owner()), symbol.name());
    }
  }

  private void type(NodeType type) {
    card.title("Type")
        .text(" ")
        .code(Names.shown(type.name()))
        .text(", drawn as a " + type.shape().replace('_', ' '));
    type.links().values().forEach(link -> card.paragraph().code(declaration(link)));
  }

  private void link(NodeType type, String name) {
    NodeType.Link link = type.links().get(name);
    card.title("Link")
        .text(" ")
        .code(link == null ? name : declaration(link))
        .text(" of type ")
        .code(Names.shown(type.name()));
    String meaning = model.usesGraph() ? BuiltIns.meaning(type.index(), name) : null;
    if (meaning != null) {
      boolean constant = BuiltIns.isConstant(type.index(), name);
      card.paragraph()
          .text(meaning + (constant ? " It is constant." : " It is saved with the graph."));
    }
  }

  private String declaration(NodeType.Link link) {
    return Names.shown(link.name())
        + (link.origin() == null ? "" : " at " + link.origin())
        + " -> "
        + model.types().in(link.targets()).stream()
            .map(type -> Names.shown(type.name()))
            .collect(Collectors.joining(" | "));
  }

  private void node(NodeName node) {
    card.title("Node").text(" ").code(node.shown(model.types()));
    model
        .tokens()
        .links(node)
        .forEach(
            (link, to) ->
                card.paragraph()
                    .text("Constant link ")
                    .code("-" + Names.shown(link) + "-> " + Names.shown(to.name())));
  }

  private void rule(Rule rule) {
    card.title("Rule").text(" ").code(Names.shown(rule.name()));
    card.text(
        " finds " + Words.count(rule.finds().size(), "link") + " and sets " + rule.sets().size());
    exit("On success", rule.success());
    if (!rule.finds().isEmpty()) {
      exit("On failure", rule.failure());
    }
  }

  private void exit(String outcome, int target) {
    String next = Diagrams.exit(model, target);
    card.paragraph().text(outcome + ": ");
    if (next == null) {
      card.text("the program stops");
    } else {
      card.code(Names.shown(next));
    }
  }

  private void dummy(Rule rule, String label) {
    card.title("Dummy").text(" ").code(Words.shown(label));
    for (Rule.Link link : rule.finds()) {
      Rule.Node node = rule.nodes().get(link.to());
      if (node.dummy() && node.label().equals(label)) {
        if (!node.types().isEmpty()) {
          card.text(" of type ").code(model.types().describe(node.types()));
        }
        card.paragraph()
            .text("Found by the link ")
            .code(Names.shown(link.name()))
            .text(" of ")
            .code(rule.nodes().get(link.from()).shown());
        return;
      }
    }
  }
}

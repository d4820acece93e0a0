package org.graphbase.ide.ambit;

import java.util.ArrayList;
import java.util.List;
import org.graphbase.ambit.Program;
import org.graphbase.ambit.model.GraphTypes;
import org.graphbase.ambit.model.Model;
import org.graphbase.ambit.model.NodeType;
import org.graphbase.ambit.model.Rule;
import org.graphbase.ide.JsonRange;
import org.jspecify.annotations.Nullable;

/** A program's types and rules as a client draws them. */
public record Diagrams(
    List<Type> types, boolean hasTokens, boolean usesGraph, List<Diagram> rules) {
  record Type(String name, String shape, List<Origin> links) {}

  record Origin(String name, @Nullable String origin) {}

  record Diagram(
      String name,
      JsonRange range,
      @Nullable String success,
      @Nullable String failure,
      List<Node> nodes,
      List<Link> links) {}

  record Node(
      int id,
      @Nullable String type,
      @Nullable String name,
      String label,
      List<String> notNames,
      JsonRange range) {}

  record Link(int from, String link, int to, boolean set, JsonRange range) {}

  public static Diagrams of(Program program) {
    Model model = program.model();
    return new Diagrams(
        types(model),
        model.hasTokens(),
        model.usesGraph(),
        model.rules().stream().map(rule -> diagram(model, rule)).toList());
  }

  static List<Type> types(Model model) {
    List<Type> types = new ArrayList<>();
    for (NodeType type : GraphTypes.inUse(model).all()) {
      List<Origin> links =
          type.links().values().stream()
              .map(link -> new Origin(link.name(), link.origin()))
              .toList();
      types.add(new Type(type.name(), type.shape(), links));
    }
    return types;
  }

  private static Diagram diagram(Model model, Rule rule) {
    List<Node> nodes = new ArrayList<>();
    for (Rule.Node node : rule.nodes()) {
      String type =
          node.types().cardinality() == 1
              ? model.types().get(node.types().nextSetBit(0)).name()
              : null;
      nodes.add(
          new Node(
              nodes.size(),
              type,
              node.dummy() ? null : node.label(),
              node.label(),
              new ArrayList<>(),
              JsonRange.of(node.span())));
    }
    for (Rule.Exclusion exclusion : rule.exclusions()) {
      nodes.get(exclusion.dummy()).notNames().add(nodes.get(exclusion.other()).label());
    }
    List<Link> links = new ArrayList<>();
    rule.finds().forEach(link -> links.add(link(link, false)));
    rule.sets().forEach(link -> links.add(link(link, true)));
    // A node that is only excluded is no part of the picture. Such nodes are listed last.
    int drawn =
        links.stream().mapToInt(link -> Math.max(link.from(), link.to()) + 1).max().orElse(0);
    while (drawn < nodes.size() && rule.nodes().get(drawn).dummy()) {
      drawn++;
    }
    return new Diagram(
        rule.name(),
        JsonRange.of(rule.block().span()),
        exit(model, rule.success()),
        exit(model, rule.failure()),
        nodes.subList(0, drawn),
        links);
  }

  private static Link link(Rule.Link link, boolean set) {
    return new Link(link.from(), link.name(), link.to(), set, JsonRange.of(link.span()));
  }

  /** The name of the rule that an exit leads to, or null if it stops the program. */
  static @Nullable String exit(Model model, int target) {
    return target == Rule.STOP ? null : model.rules().get(target).name();
  }
}

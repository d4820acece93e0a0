package org.graphbase.ambit.model;

import static java.util.Objects.requireNonNull;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.graphbase.ambit.model.Mention.Kind;
import org.graphbase.ambit.syntax.Names;
import org.graphbase.ambit.syntax.ProgramCode;
import org.graphbase.ambit.syntax.Tree;
import org.graphbase.ambit.syntax.Tree.Name;
import org.graphbase.text.Position;
import org.jspecify.annotations.Nullable;

/** Checks one rule, orders its solid links, and works out the types that its dummies can have. */
final class RuleChecker {
  private record Origin(int node, String link, boolean broken) {}

  private final Scope scope;
  private final int number;
  private final Map<String, Integer> rules;
  private final List<Rule.Node> nodes = new ArrayList<>();

  /** The place of each node: a named node by its NodeName, and any other by its label. */
  private final Map<Object, Integer> places = new HashMap<>();

  private final Map<Origin, Rule.Link> links = new HashMap<>();
  private final List<Rule.Link> solid = new ArrayList<>();
  private final List<Rule.Link> broken = new ArrayList<>();
  private final List<Rule.Link> repeated = new ArrayList<>();
  private final List<Rule.Exclusion> exclusions = new ArrayList<>();
  private Tree.@Nullable Node previous;
  private int previousPlace;

  RuleChecker(Scope scope, int number, Map<String, Integer> rules) {
    this.scope = scope;
    this.number = number;
    this.rules = rules;
  }

  Rule check(Tree.Block block) {
    scope.unknown.enter(block);
    block.lines(Tree.Arrow.class).forEach(this::add);
    for (Tree.Exclusion exclusion : block.lines(Tree.Exclusion.class)) {
      int dummy = place(exclusion.dummy());
      exclusion.others().forEach(other -> exclusions.add(new Rule.Exclusion(dummy, place(other))));
    }
    List<Rule.Link> finds = followSolidLinks();
    Rule rule =
        new Rule(
            block,
            List.copyOf(nodes),
            finds,
            List.copyOf(broken),
            List.copyOf(exclusions),
            exit(block, true),
            exit(block, false));
    repeated.forEach(this::checkTypes);
    broken.forEach(link -> checkVariable(rule, link, checkTypes(link)));
    return rule;
  }

  /** Reports a broken link that is constant in all the types that can own it. */
  private void checkVariable(Rule rule, Rule.Link link, BitSet owners) {
    Rule.Node from = nodes.get(link.from());
    String subject = "The link " + Names.shown(link.name()) + " of " + from.shown();
    if (scope.usesGraph
        && !owners.isEmpty()
        && owners.stream().boxed().allMatch(type -> BuiltIns.isConstant(type, link.name()))) {
      scope.report(
          scope.problems,
          ProgramCode.BUILT_IN,
          link.span(),
          subject
              + " is built in and constant, since no field of the file holds it. Declare a link"
              + " of your own under \"type "
              + scope.types.get(owners.nextSetBit(0)).name()
              + "\", and set that.");
    } else if (rule.setsConstant(link, scope.tokens)) {
      NodeName node =
          from.named() != null ? from.named() : scope.tokens.first(owners.nextSetBit(0));
      scope.report(
          scope.problemsWithTokens,
          ProgramCode.CONSTANT_LINK,
          link.span(),
          subject
              + " is set in the tokens, so it is constant and no rule may set it. To give it a"
              + " starting value, move it from the tokens to a new first rule, as a broken link: "
              + Names.shown(node.name())
              + " .."
              + Names.shown(link.name())
              + "..> "
              + Names.shown(requireNonNull(scope.tokens.links(node).get(link.name())).name()));
    }
  }

  private void add(Tree.Arrow arrow) {
    Name name = arrow.link();
    Rule.Link link =
        new Rule.Link(place(arrow.from()), name.text(), place(arrow.to()), name.span());
    Rule.Link earlier =
        links.putIfAbsent(new Origin(link.from(), name.text(), arrow.broken()), link);
    if (earlier != null && earlier.to() == link.to()) {
      repeated.add(link);
      return;
    } else if (earlier != null) {
      scope.report(
          ProgramCode.DUPLICATE_LINK,
          name,
          "This rule already "
              + (arrow.broken() ? "sets" : "follows")
              + " the link "
              + Names.shown(name.text())
              + " of "
              + nodes.get(link.from()).shown()
              + " to "
              + nodes.get(earlier.to()).shown()
              + ". A link points to one node (restriction R2).");
    }
    (arrow.broken() ? broken : solid).add(link);
  }

  /**
   * The index of a node in the rule. The last answer is cached, since a node in the middle of a
   * path is asked for twice.
   */
  private int place(Tree.Node written) {
    if (previous == null || !isAtSamePosition(written, previous)) {
      previous = written;
      previousPlace = written.dummy() ? placeOfDummy(written) : placeOfNamed(written);
    }
    return previousPlace;
  }

  private static boolean isAtSamePosition(Tree.Node one, Tree.Node other) {
    Position start = one.name().span().start();
    Position otherStart = other.name().span().start();
    return start.line() == otherStart.line() && start.column() == otherStart.column();
  }

  private int placeOfNamed(Tree.Node written) {
    NodeName named = scope.node(written, scope.problemsWithTokens);
    Name name = written.name();
    int place =
        places.computeIfAbsent(
            named == null ? Names.written(name.text()) : named, key -> nodes.size());
    if (place == nodes.size()) {
      BitSet types = named == null ? new BitSet() : Types.only(named.type());
      nodes.add(new Rule.Node(name.text(), false, named, types, name.span()));
    }
    return place;
  }

  private int placeOfDummy(Tree.Node written) {
    Name name = written.name();
    int place = places.computeIfAbsent(name.text(), key -> nodes.size());
    if (place == nodes.size()) {
      nodes.add(new Rule.Node(name.text(), true, null, scope.types.every(), name.span()));
      scope.declare(Kind.DUMMY, number, name);
    } else {
      scope.mention(Kind.DUMMY, number, name);
    }
    if (written.type() != null) {
      NodeType type = scope.type(written.type());
      BitSet types = types(place);
      if (type != null && !types.isEmpty() && !types.get(type.index())) {
        scope.report(
            ProgramCode.LINK_TYPE,
            written.type(),
            nodes.get(place).shown()
                + " already has the type "
                + scope.types.describe(types)
                + ".");
      }
      types.and(type == null ? new BitSet() : Types.only(type.index()));
    }
    return place;
  }

  /** Walks out from the named nodes. Each link narrows the types of the dummies at its ends. */
  private List<Rule.Link> followSolidLinks() {
    Map<Integer, List<Rule.Link>> leaving = new HashMap<>();
    solid.forEach(
        link -> leaving.computeIfAbsent(link.from(), from -> new ArrayList<>()).add(link));
    BitSet reached = new BitSet();
    Deque<Integer> waiting = new ArrayDeque<>();
    for (int place = 0; place < nodes.size(); place++) {
      if (!nodes.get(place).dummy()) {
        reached.set(place);
        waiting.add(place);
      }
    }
    List<Rule.Link> ordered = new ArrayList<>();
    while (!waiting.isEmpty()) {
      for (Rule.Link link : leaving.getOrDefault(waiting.remove(), List.of())) {
        ordered.add(link);
        BitSet owners = checkTypes(link);
        if (!owners.isEmpty()) {
          narrow(link.from(), owners);
        }
        narrow(link.to(), scope.types.targets(owners, link.name()));
        if (!reached.get(link.to())) {
          reached.set(link.to());
          waiting.add(link.to());
        }
      }
    }
    for (int at = reached.nextClearBit(0); at < nodes.size(); at = reached.nextClearBit(at + 1)) {
      Rule.Node dummy = nodes.get(at);
      scope.report(scope.unknown.dummy(new Name(dummy.label(), dummy.span())));
      ordered.addAll(leaving.getOrDefault(at, List.of()));
    }
    return List.copyOf(ordered);
  }

  private void narrow(int place, BitSet types) {
    if (nodes.get(place).dummy()) {
      types(place).and(types);
    }
  }

  private BitSet checkTypes(Rule.Link link) {
    return scope.link(types(link.from()), new Name(link.name(), link.span()), types(link.to()));
  }

  private BitSet types(int place) {
    return nodes.get(place).types();
  }

  private int exit(Tree.Block block, boolean success) {
    int target = Rule.STOP;
    boolean seen = false;
    for (Tree.Exit exit : block.lines(Tree.Exit.class)) {
      if (exit.success() != success) {
        continue;
      }
      Name name = exit.rule();
      Integer found = rules.get(name.text());
      if (seen) {
        scope.report(
            ProgramCode.DUPLICATE_EXIT,
            name,
            "This rule already has a " + (success ? "success" : "failure") + " exit.");
      } else if (found == null) {
        scope.report(scope.unknown.rule(name, rules.keySet()));
      } else {
        target = found;
        scope.mention(Kind.RULE, found, name);
      }
      seen = true;
    }
    return target;
  }
}

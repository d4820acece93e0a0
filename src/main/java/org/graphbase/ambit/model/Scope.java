package org.graphbase.ambit.model;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collection;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Supplier;
import org.graphbase.ambit.model.Mention.Kind;
import org.graphbase.ambit.syntax.Names;
import org.graphbase.ambit.syntax.Problems;
import org.graphbase.ambit.syntax.ProgramCode;
import org.graphbase.ambit.syntax.Tree;
import org.graphbase.ambit.syntax.Tree.Name;
import org.graphbase.support.internal.Words;
import org.graphbase.text.Edit;
import org.graphbase.text.Problem;
import org.graphbase.text.Span;
import org.jspecify.annotations.Nullable;

/** Looks names up, notes where each is mentioned, and reports those that are wrong. */
final class Scope {
  private static final int ANY_TYPE = -1;

  final Types types = new Types();
  final Tokens tokens = new Tokens();
  final List<Mention> mentions = new ArrayList<>();
  final Problems problems = new Problems();

  /**
   * The problems of rules that depend on the tokens, and so do not count when a data file replaces
   * them.
   */
  final Problems problemsWithTokens = new Problems();

  final boolean usesGraph;

  private final Tree tree;
  private final Guesses guesses = new Guesses();
  private final boolean hasTokens;
  private boolean quiet;

  /** The dummies that solid links lead to, in the rule that is being checked. */
  private Set<String> dummies = Set.of();

  Scope(Tree tree) {
    this.tree = tree;
    usesGraph = tree.usesGraph();
    hasTokens = usesGraph || !tree.blocks(Tree.Kind.TOKENS).isEmpty();
  }

  void setQuiet(boolean quiet) {
    this.quiet = quiet;
  }

  /** Notes which rule is being checked, so that its dummies can be offered for a wrong name. */
  void enter(Tree.Block rule) {
    dummies = new LinkedHashSet<>();
    for (Tree.Arrow arrow : rule.lines(Tree.Arrow.class)) {
      if (!arrow.broken() && arrow.to().dummy()) {
        dummies.add(arrow.to().name().text());
      }
    }
  }

  void reportUnreached(Name dummy) {
    reportMistyped(
        ProgramCode.UNREACHED_DUMMY,
        dummy,
        "No path of solid links leads from a named node to "
            + Words.shown(dummy.text())
            + ", so the rule cannot find it.",
        () -> dummies.contains(dummy.text()) ? Set.of() : dummies);
  }

  void report(ProgramCode code, Name place, String message) {
    report(problems, code, place.span(), message);
  }

  void report(Problems list, ProgramCode code, Span place, String message) {
    report(list, new Problem(code, place, message));
  }

  private void report(Problems list, Problem problem) {
    if (!quiet) {
      list.add(problem);
    }
  }

  /** Reports a wrong name, and offers the nearest of the right ones. */
  void reportMistyped(
      ProgramCode code, Name name, String message, Supplier<? extends Collection<String>> choices) {
    reportMistyped(problems, new Problem(code, name.span(), message), name, choices);
  }

  private void reportMistyped(
      Problems list, Problem problem, Name name, Supplier<? extends Collection<String>> choices) {
    String meant = quiet ? null : guesses.nearest(name.text(), choices);
    if (meant == null) {
      report(list, problem);
    } else {
      boolean dummy = dummies.contains(meant);
      report(list, Guesses.offering(problem, dummy ? meant : Names.written(meant)));
    }
  }

  void declare(Kind kind, int owner, Name name) {
    mentions.add(new Mention(new Mention.Symbol(kind, owner, name.text()), name.span(), true));
  }

  void mention(Kind kind, int owner, Name name) {
    mentions.add(new Mention(new Mention.Symbol(kind, owner, name.text()), name.span(), false));
  }

  @Nullable NodeType type(Name name) {
    NodeType type = types.named(name.text());
    if (type == null && BuiltIns.TYPES.contains(name.text())) {
      reportWithoutUse(ProgramCode.UNKNOWN_TYPE, name, types.unknown(name.text()));
    } else if (type == null) {
      reportMistyped(ProgramCode.UNKNOWN_TYPE, name, types.unknown(name.text()), types::names);
    } else {
      mention(Kind.TYPE, type.index(), name);
    }
    return type;
  }

  /** Reports a name that would be built in, had the program asked for that. */
  private void reportWithoutUse(ProgramCode code, Name name, String message) {
    int line = tree.blocks().get(0).span().start().line();
    report(
        problems,
        new Problem(
                code,
                name.span(),
                message + " To work on an ordinary graph, add the line \"use graph\".")
            .withGuess("Add \"use graph\"", Edit.beforeLine(line, "use graph\n\n")));
  }

  /** Whether a node is a vertex or an arc, which only the data can tell of. */
  boolean isRecord(NodeName node) {
    return usesGraph && BuiltIns.isRecord(node.type());
  }

  private List<String> namesOfTokens(int type) {
    return tokens.nodes().stream()
        .filter(node -> type == ANY_TYPE || node.type() == type)
        .map(NodeName::name)
        .toList();
  }

  /**
   * Finds a named node.
   *
   * @param ifAbsent where to report a node whose type is written, but which the tokens lack
   */
  @Nullable NodeName node(Tree.Node written, Problems ifAbsent) {
    Name name = written.name();
    NodeName node;
    if (written.type() == null) {
      node = byNameAlone(name);
    } else {
      NodeType type = type(written.type());
      node = type == null ? null : new NodeName(type.index(), name.text());
      if (node != null && hasTokens && !tokens.nodes().contains(node) && !isRecord(node)) {
        int owner = node.type();
        reportMistyped(
            ifAbsent,
            new Problem(
                ProgramCode.UNKNOWN_NODE,
                name.span(),
                "The tokens have no node " + node.shown(types) + "."),
            name,
            () -> orDummy(name, namesOfTokens(owner)));
      }
    }
    if (node != null) {
      mention(Kind.NODE, node.type(), name);
    }
    return node;
  }

  private @Nullable NodeName byNameAlone(Name name) {
    List<NodeName> found = tokens.named(name.text());
    String shown = Names.shown(name.text());
    if (found.size() == 1) {
      return found.get(0);
    } else if (found.isEmpty()) {
      reportUnknown(name);
    } else {
      report(
          ProgramCode.AMBIGUOUS_NODE,
          name,
          "Several types have a node "
              + shown
              + ". Write its type, as in "
              + found.get(0).shown(types)
              + " or "
              + found.get(1).shown(types)
              + ".");
    }
    return null;
  }

  private void reportUnknown(Name name) {
    String shown = Names.shown(name.text());
    String message =
        hasTokens
            ? "The tokens have no node " + shown + "."
            : "No tokens tell the type of " + shown + ", so write it: TYPE:" + shown + ".";
    if (!usesGraph && name.text().equals(BuiltIns.THE_GRAPH.name())) {
      reportWithoutUse(ProgramCode.UNKNOWN_NODE, name, message);
      return;
    }
    reportMistyped(
        ProgramCode.UNKNOWN_NODE,
        name,
        message
            + " A dummy starts with a question mark"
            + (usesGraph ? ", and a vertex of the data is written vertex:" + shown + "." : "."),
        () -> orDummy(name, namesOfTokens(ANY_TYPE)));
  }

  /** The dummy whose question mark was left out, if there is one, and otherwise the tokens. */
  private List<String> orDummy(Name name, List<String> tokens) {
    String dummy = "?" + name.text();
    return dummies.contains(dummy) ? List.of(dummy) : tokens;
  }

  /**
   * Checks a link between nodes that can have the given types. An empty set stands for a node that
   * is already reported as a mistake.
   *
   * @return those of the first types that have the link
   */
  BitSet link(BitSet from, Name link, BitSet to) {
    BitSet owners = types.owners(from, link.text());
    owners.stream().limit(Mention.MAX_OWNERS).forEach(owner -> mention(Kind.LINK, owner, link));
    BitSet targets = types.targets(owners, link.text());
    if (owners.isEmpty() && !from.isEmpty()) {
      reportMistyped(
          ProgramCode.UNKNOWN_LINK, link, types.lacks(from, link.text()), () -> types.links(from));
    } else if (!targets.isEmpty() && !to.isEmpty() && !targets.intersects(to)) {
      report(ProgramCode.LINK_TYPE, link, types.forbids(owners, link.text(), to));
    }
    return owners;
  }
}

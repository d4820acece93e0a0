package org.graphbase.ambit.model;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.graphbase.ambit.model.Mention.Kind;
import org.graphbase.ambit.syntax.Names;
import org.graphbase.ambit.syntax.Problems;
import org.graphbase.ambit.syntax.ProgramCode;
import org.graphbase.ambit.syntax.Tree;
import org.graphbase.ambit.syntax.Tree.Name;
import org.graphbase.text.Problem;
import org.graphbase.text.Span;
import org.jspecify.annotations.Nullable;

/** Looks names up, notes where each is mentioned, and reports those that are wrong. */
final class Scope {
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

  final UnknownNames unknown;

  /** The names that the tokens list under a wrong type. That mistake is reported only there. */
  final Set<String> untyped = new HashSet<>();

  private final boolean hasTokens;
  private boolean quiet;

  Scope(Tree tree) {
    unknown = new UnknownNames(tree, types, tokens);
    usesGraph = tree.usesGraph();
    hasTokens = usesGraph || !tree.blocks(Tree.Kind.TOKENS).isEmpty();
  }

  void setQuiet(boolean quiet) {
    this.quiet = quiet;
  }

  void report(ProgramCode code, Name place, String message) {
    report(problems, code, place.span(), message);
  }

  void report(Problems list, ProgramCode code, Span place, String message) {
    report(list, new Problem(code, place, message));
  }

  void report(Problem problem) {
    report(problems, problem);
  }

  private void report(Problems list, Problem problem) {
    if (!quiet) {
      list.add(problem);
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
    if (type == null) {
      report(unknown.type(name));
    } else {
      mention(Kind.TYPE, type.index(), name);
    }
    return type;
  }

  /** Whether a node is a vertex or an arc, whose existence depends on the data. */
  boolean isRecord(NodeName node) {
    return usesGraph && BuiltIns.isRecord(node.type());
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
        report(ifAbsent, unknown.node(name, node));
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
      if (!untyped.contains(name.text())) {
        report(unknown.node(name, hasTokens));
      }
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

  /**
   * Checks a link between nodes that can have the given types. An empty set stands for a node that
   * is already reported as a mistake.
   *
   * @return those of the first types that have the link
   */
  BitSet link(BitSet from, Name link, BitSet to) {
    BitSet owners = types.owners(from, link.text());
    for (int owner : owners.stream().boxed().limit(Mention.MAX_OWNERS).toList()) {
      mention(Kind.LINK, owner, link);
    }
    BitSet targets = types.targets(owners, link.text());
    if (owners.isEmpty() && !from.isEmpty()) {
      report(unknown.link(link, from));
    } else if (!targets.isEmpty() && !to.isEmpty() && !targets.intersects(to)) {
      report(ProgramCode.LINK_TYPE, link, types.forbids(owners, link.text(), to));
    }
    return owners;
  }
}

package org.graphbase.ambit.model;

import java.util.BitSet;
import java.util.Collection;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.function.Supplier;
import org.graphbase.ambit.syntax.Names;
import org.graphbase.ambit.syntax.ProgramCode;
import org.graphbase.ambit.syntax.ProgramLimits;
import org.graphbase.ambit.syntax.Tree;
import org.graphbase.ambit.syntax.Tree.Name;
import org.graphbase.support.internal.EditDistance;
import org.graphbase.support.internal.Words;
import org.graphbase.text.Edit;
import org.graphbase.text.Problem;
import org.graphbase.text.Reference;
import org.jspecify.annotations.Nullable;

/** Words the problem of a name that stands for nothing, with a guess at what was meant. */
final class UnknownNames {
  private static final int ANY_TYPE = -1;
  private static final int MAX_GUESSED_LENGTH = 60;
  private static final List<String> WORDS_FOR_STOP = List.of("stop", "halt", "end", "exit", "done");
  private static final List<String> WORDS_FOR_NIL = List.of("nil", "null", "none", "0");

  private final Tree tree;
  private final Types types;
  private final Tokens tokens;

  /** The dummies that solid links lead to, in the rule that is being checked. */
  private Set<String> dummies = Set.of();

  /**
   * How many more misspelt names get a suggestion. Each is compared with all names, so only those
   * that can be shown get one.
   */
  private int guessesLeft = ProgramLimits.MAX_PROBLEMS;

  UnknownNames(Tree tree, Types types, Tokens tokens) {
    this.tree = tree;
    this.types = types;
    this.tokens = tokens;
  }

  /** Notes which rule is being checked. */
  void enter(Tree.Block rule) {
    dummies = new LinkedHashSet<>();
    for (Tree.Arrow arrow : rule.lines(Tree.Arrow.class)) {
      if (!arrow.broken() && arrow.to().dummy()) {
        dummies.add(arrow.to().name().text());
      }
    }
  }

  Problem type(Name name) {
    Problem problem = problem(ProgramCode.UNKNOWN_TYPE, name, types.unknown(name.text()));
    if (BuiltIns.TYPES.contains(name.text())) {
      return needingUse(problem);
    }
    String advice = "Declare it with the heading: type " + Names.shown(name.text());
    return offering(problem, nearest(name.text(), types::names), advice);
  }

  Problem shape(Name name) {
    String message =
        "There is no shape "
            + Names.shown(name.text())
            + ". The shapes are "
            + Names.listed(NodeType.SHAPES, "and")
            + ".";
    return offering(
        problem(ProgramCode.UNKNOWN_SHAPE, name, message),
        nearest(name.text(), () -> NodeType.SHAPES),
        "");
  }

  Problem rule(Name name, Collection<String> rules) {
    String message =
        "There is no rule "
            + Names.shown(name.text())
            + "; the program has "
            + Names.listed(rules, "and")
            + ".";
    boolean stops = WORDS_FOR_STOP.contains(lower(name.text()));
    return offering(
        problem(ProgramCode.UNKNOWN_RULE, name, message),
        nearest(
            name.text(),
            () ->
                rules.stream()
                    .filter(rule -> !stops || rule.equalsIgnoreCase(name.text()))
                    .toList()),
        "To stop, leave the exit out.");
  }

  Problem link(Name name, BitSet owners) {
    Problem problem = problem(ProgramCode.UNKNOWN_LINK, name, types.lacks(owners, name.text()));
    int owner = owners.nextSetBit(0);
    if (tree.usesGraph() && BuiltIns.isRecord(owner)) {
      if (List.of("len", "length", "name").contains(name.text())) {
        return offering(problem, null, "A rule sees only pointers, not names or lengths.");
      } else if (owner == BuiltIns.ARC && List.of("source", "tail", "from").contains(name.text())) {
        return offering(
            problem,
            null,
            "An arc does not know the vertex that it leaves; in an undirected graph, that is the tip of its mate.");
      }
    }
    return offering(
        problem,
        nearest(name.text(), () -> types.links(owners)),
        "A new link is declared under \"type " + Names.shown(types.get(owner).name()) + "\".");
  }

  /**
   * The problem of a dummy that no solid link leads to. A name of one letter gets no suggestion.
   */
  Problem dummy(Name name) {
    String message =
        "No path of solid links leads from a named node to "
            + Words.shown(name.text())
            + ", so the rule cannot find it.";
    boolean guessable = name.text().length() > 2 && !dummies.contains(name.text());
    return offering(
        problem(ProgramCode.UNREACHED_DUMMY, name, message),
        guessable ? nearestAsItIs(name.text(), () -> dummies) : null,
        "Links are followed only forwards.");
  }

  /** The problem of an unknown node that is written with its type. */
  Problem node(Name name, NodeName node) {
    return offering(
        problem(
            ProgramCode.UNKNOWN_NODE, name, "The tokens have no node " + node.shown(types) + "."),
        nearestNode(name.text(), node.type()),
        "");
  }

  /** The problem of an unknown node that is written without its type. */
  Problem node(Name name, boolean hasTokens) {
    String shown = Names.shown(name.text());
    Problem problem =
        problem(
            ProgramCode.UNKNOWN_NODE,
            name,
            hasTokens
                ? "The tokens have no node " + shown + "."
                : "No tokens tell the type of " + shown + ", so write it: TYPE:" + shown + ".");
    if (!tree.usesGraph() && name.text().equals(BuiltIns.THE_GRAPH.name())) {
      return needingUse(problem);
    }
    String builtIn = tree.usesGraph() ? builtInNode(name.text()) : null;
    if (builtIn == null
        && types.named(name.text()) != null
        && !dummies.contains("?" + name.text())) {
      return offering(problem, null, "That is a type; for any node of it, write " + shown + ":?x.");
    }
    return offering(
        problem,
        builtIn != null ? builtIn : nearestNode(name.text(), ANY_TYPE),
        "A dummy starts with a question mark"
            + (tree.usesGraph() ? ", and a vertex of the data is written vertex:" + shown : "")
            + ".");
  }

  private static @Nullable String builtInNode(String name) {
    Reference record = Reference.parse(name);
    if (record != null) {
      return BuiltIns.TYPES.get(record.isVertex() ? BuiltIns.VERTEX : BuiltIns.ARC) + ":" + name;
    } else if (WORDS_FOR_NIL.contains(lower(name))) {
      return BuiltIns.THE_NIL.name();
    }
    return List.of("g", "graph").contains(lower(name)) ? BuiltIns.THE_GRAPH.name() : null;
  }

  /** The dummy whose question mark was left out, if there is one, or else the nearest token. */
  private @Nullable String nearestNode(String name, int type) {
    return dummies.contains("?" + name)
        ? "?" + name
        : nearest(
            name,
            () ->
                tokens.nodes().stream()
                    .filter(node -> type == ANY_TYPE || node.type() == type)
                    .map(NodeName::name)
                    .toList());
  }

  /** The name that was likely meant, in quotes if it needs them; null if there is none. */
  private @Nullable String nearest(String typed, Supplier<Collection<String>> choices) {
    String nearest = nearestAsItIs(typed, choices);
    return nearest == null ? null : Names.written(nearest);
  }

  private @Nullable String nearestAsItIs(String typed, Supplier<Collection<String>> choices) {
    if (typed.length() > MAX_GUESSED_LENGTH || guessesLeft == 0) {
      return null;
    }
    guessesLeft--;
    List<String> names = List.copyOf(choices.get());
    List<String> lower = names.stream().map(UnknownNames::lower).toList();
    String nearest =
        lower.contains(lower(typed)) ? lower(typed) : EditDistance.nearest(typed, lower);
    return nearest == null ? null : names.get(lower.indexOf(nearest));
  }

  private static String lower(String name) {
    return name.toLowerCase(Locale.ROOT);
  }

  private static Problem problem(ProgramCode code, Name name, String message) {
    return new Problem(code, name.span(), message);
  }

  /**
   * The problem with a fix that writes the name that was likely meant; without such a name, with
   * the advice.
   */
  private static Problem offering(Problem problem, @Nullable String meant, String advice) {
    String more = meant == null ? advice : "Did you mean " + Words.shown(meant) + "?";
    Problem worded =
        new Problem(problem.kind(), problem.span(), (problem.message() + " " + more).strip());
    return meant == null
        ? worded
        : worded.withGuess("Change to " + Words.shown(meant), new Edit(problem.span(), meant));
  }

  /** The problem of a name that would be built in if the program said {@code use graph}. */
  private Problem needingUse(Problem problem) {
    int line = tree.blocks().get(0).span().start().line();
    return offering(problem, null, "To work on an ordinary graph, add the line \"use graph\".")
        .withGuess("Add \"use graph\"", Edit.beforeLine(line, "use graph\n\n"));
  }
}

package org.graphbase.cli.commands;

import java.util.function.Supplier;
import org.graphbase.cli.arguments.CommandSyntax;
import org.graphbase.cli.arguments.Flag;
import org.graphbase.cli.arguments.ValueOption;
import org.graphbase.cli.console.Exit;
import org.graphbase.cli.console.Failure;
import org.graphbase.graph.Graph;
import org.graphbase.graph.VertexNames;
import org.graphbase.support.GraphBaseException;
import org.graphbase.support.Progress;
import org.graphbase.support.internal.Advice;
import org.graphbase.support.internal.AdvisedException;
import org.graphbase.trees.SpanningTrees;
import org.graphbase.trees.TreeFamily;

/** The options by which {@code count}, {@code trees} and {@code draw} say which trees are meant. */
final class TreeArguments {
  final ValueOption root;
  final Flag weighted;
  final Flag forest;

  TreeArguments(CommandSyntax syntax) {
    root =
        syntax.option(
            "--root",
            "NAME",
            "In a directed graph, take the trees whose arcs lead away from this vertex: its name, or"
                + " a reference such as V3.");
    weighted = syntax.flag("--weighted", "Give each tree the product of its lengths as a weight.");
    forest = syntax.flag("--forest", "Choose a tree in every component of an undirected graph.");
  }

  /** The trees that the options mean. */
  TreeFamily family(Graph graph, Progress progress) {
    TreeFamily family = rooted(graph, root, progress);
    family = weighted.isOn() ? family.weighted() : family;
    return forest.isOn() ? family.forests() : family;
  }

  /** The trees from the vertex that an option names, if it is given. */
  static TreeFamily rooted(Graph graph, ValueOption root, Progress progress) {
    TreeFamily family = SpanningTrees.of(graph).watchedBy(progress);
    return root.isGiven()
        ? family.from(
            Failure.ifWrongCall("--root: ", () -> VertexNames.nameFirst(graph, root.valueOr(""))))
        : family;
  }

  static long seed(ValueOption seed, long otherwise) {
    return Failure.ifWrongCall("--seed: ", () -> TreeFamily.checkedSeed(seed.countOr(otherwise)));
  }

  /**
   * Asks a question that may need a root. In a directed graph the lack of one is a wrong call, but
   * two lengths on an edge are more likely a slip in the file.
   */
  static <T> T ask(Graph graph, Supplier<T> question) {
    try {
      return question.get();
    } catch (GraphBaseException e) {
      boolean needsRoot =
          AdvisedException.noteOf(e).filter(note -> note.advice() == Advice.ROOT).isPresent();
      throw Failure.of(needsRoot && graph.isDirected() ? Exit.BAD_CALL : Exit.BAD_INPUT, "", e);
    }
  }
}

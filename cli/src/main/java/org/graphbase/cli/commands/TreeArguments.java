package org.graphbase.cli.commands;

import org.graphbase.cli.arguments.CommandSyntax;
import org.graphbase.cli.arguments.Flag;
import org.graphbase.cli.arguments.ValueOption;
import org.graphbase.cli.console.Exit;
import org.graphbase.cli.console.Failure;
import org.graphbase.graph.Graph;
import org.graphbase.graph.internal.VertexNames;
import org.graphbase.support.GraphBaseException;
import org.graphbase.trees.pieces.Network;
import org.graphbase.trees.pieces.RootNeededException;
import org.graphbase.trees.pieces.TreeOptions;
import org.jspecify.annotations.Nullable;

/** The options by which {@code count} and {@code trees} say which trees are meant. */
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

  Network network(Graph graph) {
    try {
      return new Network(graph, new TreeOptions(root(graph), weighted.isOn(), forest.isOn()));
    } catch (RootNeededException e) {
      // A missing option is a wrong call, but two lengths on an edge are more likely a slip in the
      // file.
      throw new Failure(
          graph.isDirected() ? Exit.BAD_CALL : Exit.BAD_INPUT,
          e.why()
              + " Its spanning trees need a root: add --root with a vertex's name, or with a"
              + " reference such as V0.");
    }
  }

  /** Why there is no tree, and what to ask for instead; null if there is one. */
  static @Nullable String whyNone(Network network) {
    return network.lacksConnection()
        ? network.whyNone() + " Add --forest to take a tree in every component."
        : network.whyNone();
  }

  private int root(Graph graph) {
    String name = root.value();
    try {
      return name == null ? Graph.NONE : VertexNames.nameFirst(graph, name);
    } catch (GraphBaseException e) {
      throw new Failure(Exit.BAD_CALL, "--root: " + e.getMessage());
    }
  }
}

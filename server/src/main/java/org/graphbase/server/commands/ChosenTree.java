package org.graphbase.server.commands;

import java.nio.file.Path;
import java.util.Random;
import org.graphbase.format.GraphFile;
import org.graphbase.format.GraphWriter;
import org.graphbase.server.protocol.Call;
import org.graphbase.support.GraphBaseException;
import org.graphbase.support.internal.Words;
import org.graphbase.trees.SpanningTree;
import org.graphbase.trees.choose.EdgeNumbers;
import org.graphbase.trees.choose.MinimumTree;
import org.graphbase.trees.choose.RandomTrees;
import org.graphbase.trees.pieces.Network;
import org.jspecify.annotations.Nullable;

/**
 * A random or a shortest spanning tree; in a graph that is not connected, one in every component.
 *
 * @param length the sum of its lengths, as a string because JSON's numbers are read as doubles
 * @param uri a .gb file that holds the tree as a graph, until the server stops
 * @param seed the seed of a random tree
 */
record ChosenTree(String length, int edges, String uri, @Nullable Long seed, String message) {
  static ChosenTree minimum(Call call) {
    Network network = MinimumTree.network(call.graph(), false);
    network = network.lacksConnection() ? TreeQuestions.forests(network) : network;
    EdgeNumbers edges = numbers(network);
    return of(
        call,
        network,
        new SpanningTree(network, edges, MinimumTree.of(network.graph(), edges), "a minimum"),
        null);
  }

  static ChosenTree random(Call call, Network trees) {
    long seed =
        call.arguments().optionalInteger(3, "the seed", new Random().nextInt(Integer.MAX_VALUE));
    Network network = trees.lacksConnection() ? TreeQuestions.forests(trees) : trees;
    EdgeNumbers edges = numbers(network);
    int[] tree = edges.numbersOf(new RandomTrees(network, seed, call.progress()).next());
    return of(call, network, new SpanningTree(network, edges, tree, "a random"), seed);
  }

  private static EdgeNumbers numbers(Network network) {
    if (network.whyNone() != null) {
      throw new GraphBaseException("There is no tree to choose. " + network.whyNone());
    }
    return new EdgeNumbers(network);
  }

  private static ChosenTree of(Call call, Network network, SpanningTree tree, @Nullable Long seed) {
    Path file =
        ResultFiles.keep(
            "tree",
            seed == null ? "minimum-tree-" : "random-tree-",
            ".gb",
            GraphWriter.text(GraphFile.of(call.inUnicode(tree.toGraph(), call.uri()))));
    int edges = tree.edges().size();
    String message =
        (seed == null ? "A minimum spanning " : "A random spanning ")
            + (network.options().forest() ? "forest, with a tree in every component," : "tree")
            + TreeQuestions.fromRoot(network)
            + " has "
            + Words.count(edges, network.isDirected() ? "arc" : "edge")
            + " and the length "
            + tree.length()
            + (seed == null ? "." : ". Its seed is " + seed + ".");
    call.show(message + " It is in " + file);
    return new ChosenTree(tree.length().toString(), edges, file.toUri().toString(), seed, message);
  }
}

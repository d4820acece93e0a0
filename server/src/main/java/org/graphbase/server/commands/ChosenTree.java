package org.graphbase.server.commands;

import java.nio.file.Path;
import org.graphbase.ide.BoundedText;
import org.graphbase.server.protocol.Call;
import org.graphbase.support.internal.Words;
import org.graphbase.trees.ChosenTrees;
import org.graphbase.trees.SpanningTree;
import org.graphbase.trees.TreeFamily;
import org.graphbase.trees.TreeReport;
import org.jspecify.annotations.Nullable;

/**
 * A random or a shortest spanning tree; in a graph that is not connected, one in every component.
 *
 * @param length the sum of its lengths, as a string because JSON's numbers are read as doubles
 * @param uri a .gb file that holds the tree as a graph, until the server stops
 * @param seed the seed of a random tree
 */
record ChosenTree(String length, int edges, String uri, @Nullable Long seed, String message) {
  static ChosenTree random(Call call, TreeFamily family) {
    long seed = call.arguments().optionalInteger(3, "the seed", TreeFamily.anySeed());
    return of(call, family.chooseRandom(seed), seed);
  }

  static ChosenTree of(Call call, ChosenTrees chosen, @Nullable Long seed) {
    SpanningTree tree = chosen.first();
    TreeReport trees = chosen.report();
    Path file =
        ResultFiles.keep(
            "tree",
            seed == null ? "minimum-tree-" : "random-tree-",
            ".gb",
            BoundedText.of(call.inUnicode(tree.toGraph(), call.uri())));
    int edges = tree.edges().size();
    String message =
        (seed == null ? "A minimum spanning " : "A random spanning ")
            + (trees.isOfForests() ? "forest, with a tree in every component," : "tree")
            + trees.fromRoot()
            + " has "
            + Words.count(edges, trees.root() != null ? "arc" : "edge")
            + " and the length "
            + tree.length()
            + (seed == null ? "." : ". Its seed is " + seed + ".");
    call.show(message + " It is in " + file);
    return new ChosenTree(tree.length().toString(), edges, file.toUri().toString(), seed, message);
  }
}

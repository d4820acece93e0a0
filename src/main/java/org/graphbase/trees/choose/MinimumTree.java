package org.graphbase.trees.choose;

import java.util.Arrays;
import java.util.BitSet;
import org.graphbase.graph.Graph;
import org.graphbase.graph.links.DisjointSets;
import org.graphbase.support.GraphBaseException;
import org.graphbase.trees.pieces.Asymmetry;
import org.graphbase.trees.pieces.Network;
import org.graphbase.trees.pieces.RootNeededException;
import org.graphbase.trees.pieces.TreeOptions;

/**
 * Kruskal's algorithm, in O(m log m) time. Of edges with one length, the lower-numbered comes
 * first.
 */
public final class MinimumTree {
  private MinimumTree() {}

  /**
   * Checks that a graph has shortest trees.
   *
   * @throws GraphBaseException if the graph is directed, or an edge has two lengths
   */
  public static Network network(Graph graph, boolean forest) {
    String why;
    try {
      Network network = new Network(graph, new TreeOptions(Graph.NONE, false, forest));
      why = Asymmetry.twoLengths(graph, network.topology());
      if (why == null) {
        return network;
      }
    } catch (RootNeededException directed) {
      why = directed.why();
    }
    throw new GraphBaseException(
        why + " A shortest tree is found only where nothing has a direction.");
  }

  /** The numbers of the edges of a shortest tree in every component, in increasing order. */
  public static int[] of(Graph graph, EdgeNumbers legend) {
    long[] lengths = new long[legend.count()];
    Arrays.setAll(lengths, at -> graph.length(legend.arc(at + 1)));
    long[] sorted = lengths.clone();
    Arrays.sort(sorted);
    // A length's rank fits in a key beside the edge's number, which the length itself may not.
    long[] keys = new long[lengths.length];
    Arrays.setAll(
        keys, at -> (long) Arrays.binarySearch(sorted, lengths[at]) << Integer.SIZE | (at + 1));
    Arrays.sort(keys);

    DisjointSets parts = new DisjointSets(graph.vertexCount());
    BitSet tree = new BitSet();
    for (long key : keys) {
      int edge = (int) key;
      tree.set(edge, parts.join(legend.from(edge), legend.to(edge)));
    }
    return tree.stream().toArray();
  }
}

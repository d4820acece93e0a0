package org.graphbase.trees.choose;

import java.util.Arrays;
import org.graphbase.graph.Graph;
import org.graphbase.graph.links.Topology;
import org.graphbase.support.GraphBaseException;
import org.graphbase.support.Progress;
import org.graphbase.support.internal.FlipRandom;
import org.graphbase.trees.pieces.Asymmetry;
import org.graphbase.trees.pieces.Heap;
import org.graphbase.trees.pieces.Network;
import org.graphbase.trees.pieces.Pieces;
import org.graphbase.trees.pieces.SharedProgress;
import org.jspecify.annotations.Nullable;

/**
 * Wilson's algorithm: a walk from each vertex goes against the arcs until it meets the tree, and
 * joins it with its loops erased. Each tree comes with a chance in proportion to its weight. A walk
 * ends when it leaves its piece, so that trees and cacti take linear time.
 */
public final class RandomTrees {
  private static final int STEPS_PER_REPORT = 1 << 20;

  /** The numbers of GB_FLIP have so many bits. */
  private static final int FLIP_BITS = 31;

  private final Pieces pieces;
  private final FlipRandom random;
  private final SharedProgress sharedProgress;
  private final int n;

  /** For each vertex, where its ways in begin: the arcs by which a tree may enter it. */
  private final int[] starts;

  private final int[] slots;

  /** For each way in, its other end; or n, which is always in the tree, if it leaves the piece. */
  private final int[] origins;

  /** For each way in, the sum of the weights up to it at its vertex; null without weights. */
  private final long @Nullable [] sums;

  private int steps;

  /**
   * Prepares for a graph that has trees.
   *
   * @throws GraphBaseException if the weights that enter a vertex sum to more than a long holds
   */
  public RandomTrees(Network network, long seed, Progress progress) {
    Topology graph = network.topology();
    pieces = network.pieces();
    random = new FlipRandom(seed);
    sharedProgress = new SharedProgress(progress);
    n = graph.n();
    Heap.require(16.0 * graph.arcCount() + 16.0 * n);
    starts = new int[n + 2];
    slots = new int[graph.arcCount()];
    origins = new int[graph.arcCount()];
    // The first pass counts each vertex's ways in, and the second lists them.
    listWaysIn(network, false);
    for (int vertex = 2; vertex < starts.length; vertex++) {
      starts[vertex] += starts[vertex - 1];
    }
    listWaysIn(network, true);
    sums = network.options().weighted() ? sums(network.graph()) : null;
  }

  /** The slots of the arcs of another tree. An edge has the slot of either of its arcs. */
  public int[] next() {
    boolean[] inTree = new boolean[n + 1];
    inTree[n] = true;
    int[] ways = new int[n];
    int[] tree = new int[n];
    int size = 0;
    for (int piece = 0; piece < pieces.count(); piece++) {
      if (pieces.size(piece) > 1 && pieces.plainCount(piece) > 0) {
        size = cutCircuit(piece, tree, size);
        continue;
      }
      for (int place = 0; place < pieces.size(piece); place++) {
        int first = pieces.member(piece, place);
        walk(first, inTree, ways);
        for (int vertex = first; !inTree[vertex]; vertex = origins[ways[vertex]]) {
          inTree[vertex] = true;
          tree[size++] = slots[ways[vertex]];
        }
      }
    }
    return Arrays.copyOf(tree, size);
  }

  /**
   * Walks at random until it meets the tree. A later visit overwrites a vertex's way, which erases
   * the loop between the two.
   */
  private void walk(int first, boolean[] inTree, int[] ways) {
    for (int vertex = first; !inTree[vertex]; ) {
      int way = pick(starts[vertex], starts[vertex + 1]);
      ways[vertex] = way;
      vertex = origins[way];
      if (++steps % STEPS_PER_REPORT == 0) {
        sharedProgress.begin("Walking at random", 0);
      }
    }
  }

  /**
   * A walk round a circuit takes quadratic time, so the edge to leave out is drawn at once. The
   * members are in their order round it; those before the cut hang on the one before, and the rest
   * on the next.
   */
  private int cutCircuit(int piece, int[] tree, int size) {
    int members = pieces.size(piece);
    int cut = (int) below(members + 1L);
    for (int place = 0; place < members; place++) {
      int toward = place < cut ? place - 1 : place + 1;
      int origin = toward < 0 || toward == members ? n : pieces.member(piece, toward);
      int way = starts[pieces.member(piece, place)];
      tree[size + place] = slots[origins[way] == origin ? way : way + 1];
    }
    return size + members;
  }

  private int pick(int from, int to) {
    if (sums == null) {
      return from + (int) below(to - from);
    }
    int found = Arrays.binarySearch(sums, from, to, below(sums[to - 1]));
    return found >= 0 ? found + 1 : ~found;
  }

  /**
   * A number from 0 up to the bound. It is made of GB_FLIP's high bits, since the lowest bit is the
   * sum of two earlier ones, which biases a walk that takes many choices between two ways.
   */
  private long below(long bound) {
    while (bound <= 1L << FLIP_BITS) {
      // Lemire's method: every value has equally many draws whose product is not rejected.
      long product = random.next() * bound;
      long low = product & (1L << FLIP_BITS) - 1;
      if (low >= bound || low >= (1L << FLIP_BITS) % bound) {
        return product >>> FLIP_BITS;
      }
    }
    while (true) {
      long bits = (long) random.next() << 33 | (long) random.next() << 2 | random.topBits(2);
      long drawn = bits >>> Long.numberOfLeadingZeros(bound);
      if (drawn < bound) {
        return drawn;
      }
    }
  }

  private void listWaysIn(Network network, boolean counted) {
    Topology graph = network.topology();
    boolean directed = network.isDirected();
    for (int from = 0; from < n; from++) {
      for (int slot = graph.start(from); slot < graph.start(from + 1); slot++) {
        // An edge's arc from a vertex stands for its arc into that vertex.
        int origin = directed ? from : graph.tip(slot);
        int vertex = directed ? graph.tip(slot) : from;
        if (origin == vertex
            || pieces.weight(slot) == 0
            || pieces.entered(origin, vertex) != vertex) {
          continue;
        }
        if (counted) {
          int way = starts[vertex + 1]++;
          slots[way] = slot;
          origins[way] = pieces.pieceOf(origin) == pieces.pieceOf(vertex) ? origin : n;
        } else {
          starts[vertex + 2]++;
        }
      }
    }
  }

  private long[] sums(Graph graph) {
    long[] result = new long[starts[n]];
    for (int vertex = 0; vertex < n; vertex++) {
      long sum = 0;
      for (int way = starts[vertex]; way < starts[vertex + 1]; way++) {
        sum += pieces.weight(slots[way]);
        if (sum < 0) {
          throw new GraphBaseException(
              "The lengths at "
                  + Asymmetry.label(graph, vertex)
                  + " sum to 2^63 or more, which is too much for a random choice.");
        }
        result[way] = sum;
      }
    }
    return result;
  }
}

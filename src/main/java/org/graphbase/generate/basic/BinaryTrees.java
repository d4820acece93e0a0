package org.graphbase.generate.basic;

import java.util.List;
import org.graphbase.format.Format;
import org.graphbase.generate.plan.Arguments;
import org.graphbase.generate.plan.BuildContext;
import org.graphbase.generate.plan.GraphIds;
import org.graphbase.generate.plan.GraphSize;
import org.graphbase.generate.plan.Recipe;
import org.graphbase.graph.Graph;
import org.graphbase.graph.GraphBuilder;

/**
 * {@code binary}: the binary trees with n internal nodes, adjacent if they differ by a rotation. A
 * tree's name is its Polish prefix code.
 */
public final class BinaryTrees extends Recipe {
  private static final char NODE = '.';
  private static final char LEAF = 'x';

  /** The cap on counts: above every limit, but low enough that the product of two is finite. */
  private static final double HUGE = 1e50;

  private final int n;
  private final int maxHeight;

  public BinaryTrees(Arguments arguments) {
    super(arguments.flag("directed"), List.of("n", "max_height"));
    n = (int) arguments.within(0, Format.MAX_STRING / 2, "n");
    maxHeight = (int) arguments.boundUpTo(n, "max_height");
    // The C library's own bound: from 20 nodes on, only low or nearly full trees.
    if (n >= 20 && maxHeight >= 6 && Math.pow(2, maxHeight) - 1 - n > 8) {
      throw arguments.tooLarge(
          sizeParameters, "there are too many trees: over 14 million, the C library's limit.");
    }
  }

  /** Counts the trees and their rotations for each number of nodes, one height after another. */
  @Override
  protected GraphSize size() {
    double[] lower = new double[n + 1];
    double[] trees = new double[n + 1];
    double[] rotations = new double[n + 1];
    trees[0] = 1;
    for (int height = 1; height <= maxHeight; height++) {
      // A rotation is within one of the two subtrees, or at the root, where it moves three
      // subtrees.
      double[] inside = underRoot(rotations, trees);
      rotations = underRoot(underRoot(lower, lower), lower);
      for (int nodes = 0; nodes <= n; nodes++) {
        rotations[nodes] += 2 * inside[nodes];
      }
      lower = trees;
      trees = underRoot(trees, trees);
      trees[0] = 1;
    }
    return GraphSize.exactly(
        trees[n],
        rotations[n] * GraphSize.arcsPerLink(directed),
        2 * n + 1,
        trees[n] * NameTable.BYTES_PER_VERTEX);
  }

  @Override
  protected GraphBuilder build(BuildContext context) {
    GraphBuilder graph =
        context.start(GraphIds.call("binary", n, maxHeight, directed), NameTable.TYPES);
    context.joining(graph.n());
    if (graph.n() > 0) {
      new Codes(new NameTable(graph, context), context).complete(0, n + 1, 1 << maxHeight, 0);
    }
    return graph;
  }

  /**
   * Counts the pairs of a left and a right subtree under a root. Each array is indexed by the
   * number of nodes.
   */
  private double[] underRoot(double[] left, double[] right) {
    double[] joined = new double[n + 1];
    for (int i = 0; i < n; i++) {
      for (int j = 0; left[i] > 0 && i + j < n; j++) {
        joined[i + j + 1] = Math.min(HUGE, joined[i + j + 1] + left[i] * right[j]);
      }
    }
    return joined;
  }

  /** Makes the codes in lexicographic order, with a leaf before a node. */
  private final class Codes {
    private final char[] code = new char[2 * n + 1];
    private final NameTable names;
    private final BuildContext context;

    Codes(NameTable names, BuildContext context) {
      this.names = names;
      this.context = context;
    }

    /**
     * Completes the code in every way.
     *
     * @param leaves how many leaves are still to come
     * @param room the most leaves of the subtree that starts here, a power of 2
     * @param waiting the sum of the rooms of the right subtrees not yet begun: one bit for each
     */
    void complete(int at, int leaves, int room, int waiting) {
      if (at == code.length) {
        joinRotations(names.add(new String(code)));
        return;
      }
      if (leaves - 1 <= waiting) {
        code[at] = LEAF;
        int next = Integer.lowestOneBit(waiting);
        complete(at + 1, leaves - 1, next, waiting - next);
      }
      if (room > 1 && leaves >= Integer.bitCount(waiting) + 2) {
        code[at] = NODE;
        complete(at + 1, leaves, room / 2, waiting + room / 2);
      }
    }

    /** Turns each "..AB" into ".A.B", which is an earlier vertex unless it is too high. */
    private void joinRotations(int vertex) {
      for (int at = 0; at + 1 < code.length; at++) {
        if (code[at] == NODE && code[at + 1] == NODE) {
          char[] rotated = code.clone();
          int to = at + 1;
          for (int open = 1; open > 0; to++) {
            rotated[to] = code[to + 1];
            open += rotated[to] == NODE ? 1 : -1;
          }
          rotated[to] = NODE;
          int neighbour = names.find(new String(rotated));
          if (neighbour != Graph.NONE) {
            context.link(vertex, neighbour, 1);
          }
        }
      }
    }
  }
}

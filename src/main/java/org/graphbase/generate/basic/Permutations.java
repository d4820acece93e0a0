package org.graphbase.generate.basic;

import java.util.List;
import org.graphbase.format.Format;
import org.graphbase.generate.plan.Arguments;
import org.graphbase.generate.plan.BuildContext;
import org.graphbase.generate.plan.GraphIds;
import org.graphbase.generate.plan.GraphSize;
import org.graphbase.generate.plan.Recipe;
import org.graphbase.generate.plan.SizeLimits;
import org.graphbase.graph.GraphBuilder;

/** {@code perms}: the orders of a multiset, adjacent if they differ by a swap of two neighbours. */
public final class Permutations extends Recipe {
  /** The elements as they are written in names, from the least. */
  private static final String SYMBOLS =
      "0123456789ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz_^~&@,;.:?!%#$+-*/|<=>()[]{}`'";

  private static final int[] RANKS = new int[128];

  static {
    for (int rank = 0; rank < SYMBOLS.length(); rank++) {
      RANKS[SYMBOLS.charAt(rank)] = rank;
    }
  }

  private final SizeList copies;
  private final String sorted;
  private final long allInversions;
  private final int maxInversions;

  public Permutations(Arguments arguments) {
    super(arguments.flag("directed"), List.of("n0", "n1", "n2", "n3", "n4", "max_inv"));
    long[] given = SizeList.read(arguments, SizeList.BOUNDS, true);
    copies =
        SizeList.bounds(
            given[0] > 0 ? given : new long[] {1, given[0], 0, 0, 0}, Format.MAX_STRING + 1);
    StringBuilder elements = new StringBuilder();
    long inversions = 0;
    for (int rank = 0; rank < copies.sizes().length; rank++) {
      inversions += elements.length() * copies.sizes()[rank];
      elements.append(SYMBOLS.substring(rank, rank + 1).repeat((int) copies.sizes()[rank]));
    }
    if (elements.length() > Format.MAX_STRING) {
      throw arguments.tooLarge(
          SizeList.BOUNDS,
          "there are more than " + Format.MAX_STRING + " elements, which no name can hold.");
    }
    sorted = elements.toString();
    allInversions = inversions;
    maxInversions = (int) arguments.boundUpTo(inversions, "max_inv");
  }

  @Override
  protected GraphSize size() {
    // Doubling the bound finds a count that passes the limit while the table is still short.
    int bound = Math.min(maxInversions, 16);
    double vertices = count(bound);
    while (bound < maxInversions && vertices <= SizeLimits.MAX_VERTICES) {
      bound = Math.min(maxInversions, 2 * bound);
      vertices = count(bound);
    }
    // Each link is a descent of one order. Over all orders of n elements, there are n times as many
    // inversions as descents.
    GraphSize.Range links =
        bound == allInversions
            ? GraphSize.Range.exactly(vertices * bound / sorted.length())
            : new GraphSize.Range(
                vertices - 1, vertices * Math.min(sorted.length(), maxInversions));
    return new GraphSize(
        GraphSize.Range.exactly(vertices),
        links.times(GraphSize.arcsPerLink(directed)),
        sorted.length(),
        vertices * NameTable.BYTES_PER_VERTEX);
  }

  @Override
  protected GraphBuilder build(BuildContext context) {
    GraphBuilder graph =
        context.start(
            GraphIds.call("perms", copies.spelling(), maxInversions, directed), NameTable.TYPES);
    NameTable names = new NameTable(graph, context);
    Order order = new Order();
    long descents = 0;
    do {
      names.add(new String(order.letters));
      for (int at = 1; at < order.letters.length; at++) {
        descents += descends(order.letters, at) ? 1 : 0;
      }
    } while (order.advance());

    context.reserve(descents * GraphSize.arcsPerLink(directed));
    context.joining(graph.n());
    for (int vertex = 0; vertex < graph.n(); vertex++) {
      char[] letters = graph.name(vertex).toCharArray();
      for (int at = 1; at < letters.length; at++) {
        if (descends(letters, at)) {
          swap(letters, at);
          context.link(names.find(new String(letters)), vertex, 1);
          swap(letters, at);
        }
      }
      context.advance();
    }
    return graph;
  }

  /**
   * The number of orders with at most {@code bound} inversions, or any number past the limit if
   * there are too many.
   */
  private double count(int bound) {
    GaussianSeries orders = new GaussianSeries(bound);
    long earlier = copies.sizes()[0];
    for (int rank = 1; rank < copies.sizes().length; rank++) {
      if (!orders.multiplyByBinomial(earlier, copies.sizes()[rank])) {
        break;
      }
      earlier += copies.sizes()[rank];
    }
    return orders.sum();
  }

  private static boolean descends(char[] letters, int at) {
    return RANKS[letters[at - 1]] > RANKS[letters[at]];
  }

  private static void swap(char[] letters, int at) {
    char moved = letters[at];
    letters[at] = letters[at - 1];
    letters[at - 1] = moved;
  }

  /**
   * One order, and its inversion table: how many smaller elements each one of the sorted multiset
   * has jumped over. The tables are taken in lexicographic order.
   */
  private final class Order {
    final char[] letters = sorted.toCharArray();
    private final int[] jumps = new int[letters.length];
    private int inversions;

    boolean advance() {
      for (int element = letters.length - 1; element > 0; element--) {
        // An element cannot pass the front, nor an earlier copy of itself.
        boolean isCopy = sorted.charAt(element) == sorted.charAt(element - 1);
        if (inversions < maxInversions
            && jumps[element] < (isCopy ? jumps[element - 1] : element)) {
          swap(letters, element - jumps[element]++);
          inversions++;
          return true;
        }
        for (; jumps[element] > 0; inversions--) {
          swap(letters, element - --jumps[element]);
        }
      }
      return false;
    }
  }
}

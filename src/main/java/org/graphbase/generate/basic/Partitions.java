package org.graphbase.generate.basic;

import java.util.Arrays;
import java.util.List;
import org.graphbase.generate.plan.Arguments;
import org.graphbase.generate.plan.BuildContext;
import org.graphbase.generate.plan.GraphIds;
import org.graphbase.generate.plan.GraphSize;
import org.graphbase.generate.plan.Recipe;
import org.graphbase.generate.plan.SizeLimits;
import org.graphbase.graph.GraphBuilder;

/** {@code parts}: the partitions of n, adjacent if splitting a part turns one into the other. */
public final class Partitions extends Recipe {
  /**
   * The largest sum that is counted by a table. With three or more parts, a sum that is further
   * than this from both 0 and the greatest possible sum has too many partitions.
   */
  private static final int MAX_TABULATED = 200_000;

  private final int n;
  private final int maxParts;
  private final int maxSize;

  public Partitions(Arguments arguments) {
    super(arguments.flag("directed"), List.of("n", "max_parts", "max_size"));
    n = (int) arguments.within(1, SizeLimits.MAX_SUM, "n");
    maxParts = (int) arguments.boundUpTo(n, "max_parts");
    maxSize = (int) arguments.boundUpTo(n, "max_size");
    if (maxParts > SizeList.MAX_DIMENSIONS) {
      throw arguments.wrong(
          "max_parts",
          "allows " + maxParts + " parts, but may allow at most " + SizeList.MAX_DIMENSIONS + ".");
    }
  }

  @Override
  protected GraphSize size() {
    // Complements in the box of maxParts by maxSize pair the partitions of n with those of maxParts
    // * maxSize - n, so count for the smaller sum.
    long nearer = Math.min(n, (long) maxParts * maxSize - n);
    if (nearer < 0) {
      return size(0, 0);
    }
    if (maxParts <= 2) {
      long pairs = maxParts == 2 ? nearer / 2 : 0;
      return size((double) pairs + 1, n <= maxSize ? (double) pairs : 0);
    }
    int last = (int) Math.min(nearer, MAX_TABULATED);
    GaussianSeries partitions = new GaussianSeries(last);
    if (!partitions.multiplyByBinomial(maxSize, maxParts)) {
      return size(Double.MAX_VALUE, 0);
    }
    // Each link is the parts that both ends share, at most maxParts - 2, and a split of the
    // remainder in two.
    GaussianSeries shorter = new GaussianSeries(last);
    shorter.multiplyByBinomial(maxSize, maxParts - 2);
    double links = 0;
    for (int power = 0; power <= last; power++) {
      long lacking = n - (nearer == n ? power : (maxParts - 2L) * maxSize - power);
      if (lacking > 0 && lacking <= maxSize) {
        links += (double) (lacking / 2 * shorter.term(power));
      }
    }
    return size((double) partitions.term(last), links);
  }

  private GraphSize size(double vertices, double links) {
    double parts = Math.max((double) n / maxSize, Math.min(maxParts, Math.sqrt(n)));
    return GraphSize.exactly(
        vertices,
        links * GraphSize.arcsPerLink(directed),
        2 * Math.min(parts, maxParts) - 1,
        vertices * NameTable.BYTES_PER_VERTEX);
  }

  @Override
  protected GraphBuilder build(BuildContext context) {
    GraphBuilder graph =
        context.start(GraphIds.call("parts", n, maxParts, maxSize, directed), NameTable.TYPES);
    context.joining(graph.n());
    complete(new int[maxParts + 1], 0, n, new NameTable(graph, context), context);
    return graph;
  }

  /** Adds the partitions that begin with these parts, largest first, in lexicographic order. */
  private void complete(int[] parts, int count, int left, NameTable names, BuildContext context) {
    if (left == 0) {
      parts[count] = 0;
      int vertex = names.add(name(parts, count));
      if (count < maxParts) {
        joinSplits(parts, count, vertex, names, context);
      }
      return;
    }
    int most = Math.min(left, count == 0 ? maxSize : parts[count - 1]);
    for (int part = (left - 1) / (maxParts - count) + 1; part <= most; part++) {
      parts[count] = part;
      complete(parts, count + 1, left - part, names, context);
    }
  }

  /** Equal parts split alike, so only the last of them is split. */
  private static void joinSplits(
      int[] parts, int count, int vertex, NameTable names, BuildContext context) {
    for (int at = 0; at < count; at++) {
      for (int piece = parts[at] / 2; piece > 0 && parts[at] != parts[at + 1]; piece--) {
        int[] split = Arrays.copyOf(parts, count + 1);
        split[at] -= piece;
        split[count] = piece;
        context.link(vertex, names.find(name(split, count + 1)), 1);
      }
    }
  }

  private static String name(int[] parts, int count) {
    int[] ascending = Arrays.copyOf(parts, count);
    Arrays.sort(ascending);
    StringBuilder name = new StringBuilder().append(ascending[count - 1]);
    for (int at = count - 2; at >= 0; at--) {
      name.append('+').append(ascending[at]);
    }
    return name.toString();
  }
}

package org.graphbase.generate.basic;

import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.Consumer;
import org.graphbase.generate.plan.Arguments;
import org.graphbase.generate.plan.BuildContext;
import org.graphbase.generate.plan.GraphIds;
import org.graphbase.generate.plan.GraphSize;
import org.graphbase.generate.plan.Recipe;
import org.graphbase.generate.plan.SizeLimits;
import org.graphbase.graph.GraphBuilder;

/**
 * {@code subsets}: the n-element subsets of a multiset, adjacent by the size of their intersection.
 * A subset is a point whose coordinates tell how often it has each element.
 */
public final class Subsets extends Recipe {
  /** Up to this n the links are counted by a table, and above it by finding them all. */
  private static final int MAX_TABULATED = 64;

  private static final int LINKS_PER_CHECK = 1 << 20;

  private static final int SAMPLE = 3000;

  /** A sample with fewer links than this tells too little. */
  private static final int LEAST_SAMPLED_LINKS = 10_000;

  /** The share of a sample's forecast that is relied on. */
  private static final double CAUTION = 0.8;

  private final Compositions parts;
  private final long sizeBits;

  private Subsets(Compositions parts, long sizeBits, boolean directed) {
    super(directed, Compositions.PARAMETERS);
    this.parts = parts;
    this.sizeBits = sizeBits;
  }

  public static Recipe of(Arguments arguments) {
    return new Subsets(
        Compositions.of(arguments), arguments.integer("size_bits"), arguments.flag("directed"));
  }

  /** The pairs from five elements, adjacent if they are disjoint. */
  public static Recipe petersen() {
    return new Subsets(new Compositions(2, new long[] {1, -4, 0, 0, 0}), 1, false);
  }

  @Override
  protected GraphSize size() {
    double vertices = Compositions.count(parts.sum, parts.bounds);
    GraphSize.Range links =
        parts.sum > MAX_TABULATED || vertices > SizeLimits.MAX_VERTICES
            ? GraphSize.Range.upTo(vertices * (vertices + 1) / 2)
            : GraphSize.Range.exactly(tabulateLinks(vertices));
    return parts.size(vertices, links.times(GraphSize.arcsPerLink(directed)));
  }

  @Override
  protected GraphBuilder build(BuildContext context) {
    if (parts.sum > MAX_TABULATED) {
      context.requireRoomFor(sampleArcs());
    }
    String bits = "0x" + Long.toHexString(sizeBits);
    GraphBuilder graph =
        context.start(
            GraphIds.call("subsets", parts.sum, parts.spelling, bits, directed), Coordinates.TYPES);
    NameTable names = new NameTable(graph, context);
    if (parts.sum > MAX_TABULATED) {
      context.stage("counting the arcs", graph.n());
      context.reserve(findAllArcs(context));
    }
    context.joining(graph.n());
    parts.forEach(
        part -> {
          int vertex = names.add(Coordinates.name(part));
          Coordinates.setFields(graph, vertex, part);
          new Search(
                  part,
                  context,
                  other -> context.link(names.find(Coordinates.name(other)), vertex, 1))
              .run();
        });
    return graph;
  }

  /**
   * Somewhat fewer arcs than a dense graph has, judged by a random sample of its vertices; 0 for a
   * sparse or small one. It serves only to refuse a graph sooner than counting would.
   */
  private long sampleArcs() {
    double vertices = Compositions.count(parts.sum, parts.bounds);
    if (vertices < SAMPLE) {
      return 0;
    }
    SplittableRandom random = new SplittableRandom(0);
    List<long[]> sample = new ArrayList<>();
    parts.forEach(
        part -> {
          if (random.nextDouble(vertices) < SAMPLE) {
            sample.add(part.clone());
          }
        });
    long links = 0;
    for (int one = 0; one < sample.size(); one++) {
      for (int other = 0; other < one; other++) {
        links += areAdjacent(sample.get(one), sample.get(other)) ? 1 : 0;
      }
    }
    double scale = vertices / sample.size();
    return links < LEAST_SAMPLED_LINKS
        ? 0
        : (long) (CAUTION * (double) links * scale * scale * GraphSize.arcsPerLink(directed));
  }

  private boolean areAdjacent(long[] one, long[] other) {
    long shared = 0;
    for (int axis = 0; axis < one.length; axis++) {
      shared += Math.min(one[axis], other[axis]);
    }
    return joinsAny(shared, shared);
  }

  private long findAllArcs(BuildContext context) {
    long[] arcs = {0};
    Consumer<long[]> counter =
        other -> {
          arcs[0] += GraphSize.arcsPerLink(directed);
          if (arcs[0] % LINKS_PER_CHECK == 0) {
            context.requireRoomFor(arcs[0]);
          }
        };
    parts.forEach(
        part -> {
          new Search(part, context, counter).run();
          context.advance();
        });
    return arcs[0];
  }

  /**
   * Counts the ordered pairs of subsets by the number of elements that they share, and that each
   * has alone.
   */
  private double tabulateLinks(double vertices) {
    int n = (int) parts.sum;
    double[][][] pairs = new double[n + 1][n + 1][n + 1];
    pairs[0][0][0] = 1;
    for (long bound : parts.bounds) {
      // From the top down, so that each entry is read before smaller ones are added to it.
      for (int shared = n; shared >= 0; shared--) {
        for (int first = n - shared; first >= 0; first--) {
          for (int second = n - shared; second >= 0; second--) {
            addElement(pairs, shared, first, second, (int) bound);
          }
        }
      }
    }
    double links = 0;
    for (int shared = 0; shared <= n; shared++) {
      if (joinsAny(shared, shared)) {
        links += shared == n ? vertices : pairs[shared][n - shared][n - shared] / 2;
      }
    }
    return links;
  }

  private static void addElement(double[][][] pairs, int shared, int first, int second, int bound) {
    double ways = pairs[shared][first][second];
    int free = pairs.length - 1 - shared;
    for (int both = 0;
        ways > 0 && both <= Math.min(bound, free - Math.max(first, second));
        both++) {
      double[][] table = pairs[shared + both];
      table[first][second] += both > 0 ? ways : 0;
      for (int alone = 1; both + alone <= Math.min(bound, free - first); alone++) {
        table[first + alone][second] += ways;
      }
      for (int alone = 1; both + alone <= Math.min(bound, free - second); alone++) {
        table[first][second + alone] += ways;
      }
    }
  }

  /**
   * Whether any intersection size from {@code least} to {@code most} makes two subsets adjacent.
   */
  private boolean joinsAny(long least, long most) {
    return least < Long.SIZE
        && sizeBits >>> least != 0
        && Long.numberOfTrailingZeros(sizeBits >>> least) <= most - least;
  }

  /**
   * Finds the neighbours of a subset that do not come after it, in lexicographic order. It drops a
   * prefix as soon as no completion can be a neighbour, so a sparse graph costs far less than
   * testing all pairs.
   */
  private final class Search {
    private final long[] part;
    private final long[] partTails;
    private final long[] other;
    private final BuildContext context;
    private final Consumer<long[]> visitor;

    Search(long[] part, BuildContext context, Consumer<long[]> visitor) {
      this.part = part;
      this.context = context;
      this.visitor = visitor;
      partTails = Compositions.tailSums(part);
      other = new long[part.length];
    }

    void run() {
      extend(0, parts.sum, 0, true);
    }

    private void extend(int axis, long left, long shared, boolean sameSoFar) {
      if (axis == part.length) {
        visitor.accept(other);
        return;
      }
      long most = Math.min(left, sameSoFar ? part[axis] : parts.bounds[axis]);
      long inside = partTails[axis + 1];
      long outside = parts.roomFrom(axis + 1) - inside;
      for (long value = parts.least(axis, left); value <= most; value++) {
        long common = shared + Math.min(value, part[axis]);
        if (common >= Long.SIZE) {
          break;
        }
        long rest = left - value;
        if (joinsAny(common + Math.max(0, rest - outside), common + Math.min(rest, inside))) {
          other[axis] = value;
          extend(axis + 1, rest, common, sameSoFar && value == part[axis]);
        }
        context.step(1);
      }
    }
  }
}

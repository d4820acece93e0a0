package org.graphbase.generate.random;

import java.util.function.IntSupplier;
import org.graphbase.generate.plan.Arguments;
import org.graphbase.generate.plan.BuildContext;
import org.graphbase.generate.plan.GraphSize;
import org.graphbase.graph.Graph;
import org.graphbase.graph.GraphBuilder;
import org.graphbase.support.internal.FlipRandom;
import org.graphbase.support.internal.Words;

/**
 * Arcs or edges between ends that are drawn at random.
 *
 * @param count how many are drawn, rejected ones not counted
 * @param multi whether a duplicate is rejected (0), added (1) or merged with the first (-1)
 * @param distinct how many different ones can be drawn
 */
record RandomLinks(
    long count, int multi, boolean self, boolean directed, double distinct, LengthRange lengths) {

  /** Refuses a request for more than can be drawn, on which the C library would never return. */
  static RandomLinks of(Arguments arguments, boolean self, boolean directed, double distinct) {
    long count = arguments.atLeast(0, "m");
    int multi = Long.signum(arguments.integer("multi"));
    String link = directed ? "arc" : "edge";
    if (count > 0 && distinct == 0) {
      throw arguments.wrong(
          "m", "is " + count + ", but every possible " + link + " is a self-loop, and self is 0.");
    }
    if (multi == 0 && count > distinct) {
      String possible = Words.count((long) distinct, "distinct " + link);
      throw arguments.wrong(
          "m", "is " + count + ", but only " + possible + " can be drawn, and multi is 0.");
    }
    return new RandomLinks(count, multi, self, directed, distinct, LengthRange.of(arguments));
  }

  /**
   * The size of the graph. If duplicates are merged, room is planned for as many as could differ.
   */
  GraphSize size(double vertices, double tableBytes) {
    double most = multi < 0 ? Math.min((double) count, distinct) : count;
    double least = multi < 0 ? Math.min(1, most) : most;
    GraphSize.Range arcs = new GraphSize.Range(least, most).times(GraphSize.arcsPerLink(directed));
    double bytes =
        (arcs.most() - arcs.least()) * GraphSize.ARC_BYTES + DuplicateFinder.bytes(pairs());
    return new GraphSize(
        GraphSize.Range.exactly(vertices),
        arcs,
        Math.floor(Math.log10(vertices)),
        tableBytes + bytes);
  }

  /** Names the vertices by their numbers, and joins them. */
  void fill(
      GraphBuilder graph,
      BuildContext context,
      FlipRandom random,
      IntSupplier sources,
      IntSupplier targets) {
    for (int vertex = 0; vertex < graph.n(); vertex++) {
      graph.setName(vertex, Integer.toString(vertex));
      context.advance();
    }
    context.reserve(pairs() * GraphSize.arcsPerLink(directed));
    context.stage(directed ? "drawing arcs" : "drawing edges", count);
    DuplicateFinder seen = new DuplicateFinder(graph, directed, pairs(), context);
    for (long left = count; left > 0; ) {
      int from = sources.getAsInt();
      int to = targets.getAsInt();
      if ((from != to || self) && add(from, to, seen, context, random)) {
        left--;
        context.advance();
      } else {
        context.step(1);
      }
    }
  }

  private boolean add(
      int from, int to, DuplicateFinder seen, BuildContext context, FlipRandom random) {
    if (multi > 0) {
      context.link(from, to, lengths.draw(random));
      return true;
    }
    int first = directed ? from : Math.min(from, to);
    int second = directed ? to : Math.max(from, to);
    int earlier = seen.find(first, second);
    if (earlier == Graph.NONE) {
      seen.add(first, second, context.link(from, to, lengths.draw(random)));
    } else if (multi < 0) {
      context.shorten(earlier, lengths.draw(random));
    }
    return earlier == Graph.NONE || multi < 0;
  }

  /** The most pairs of vertices that must be remembered. */
  private long pairs() {
    return multi > 0 ? 0 : Math.min(count, (long) distinct);
  }
}

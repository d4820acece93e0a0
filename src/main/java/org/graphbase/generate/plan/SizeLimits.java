package org.graphbase.generate.plan;

import java.util.List;
import org.graphbase.graph.Graph;
import org.graphbase.graph.GraphBuilder;
import org.graphbase.support.GraphBaseException;
import org.graphbase.support.internal.Memory;
import org.graphbase.support.internal.Words;

/**
 * Refuses a graph that passes a limit or the heap, and names the arguments that decide its size.
 */
public final class SizeLimits {
  public static final int MAX_VERTICES = Graph.MAX_RECORDS - GraphBuilder.SPARE_VERTICES;
  public static final int MAX_ARCS =
      Graph.MAX_RECORDS - Graph.MAX_RECORDS % GraphBuilder.ARCS_PER_BLOCK;

  /** The greatest number that may be split into coordinates or parts. */
  public static final int MAX_SUM = 1_000_000_000;

  private static final int MAX_LETTERS = 2_000_000_000;

  /** A generational heap keeps about a third of itself for young objects, not for large arrays. */
  private static final double HEADROOM = 1.4;

  private final Arguments arguments;
  private final List<String> blamed;

  SizeLimits(Arguments arguments, List<String> blamed) {
    this.arguments = arguments;
    this.blamed = blamed;
  }

  void require(GraphSize size) {
    double vertices = size.vertices().least();
    requireAtMost(vertices, MAX_VERTICES, "vertices");
    requireArcs(size.arcs().least());
    requireAtMost(vertices * size.nameLength(), MAX_LETTERS, "characters in its names");
    requireMemory(size.recordBytes() + size.otherBytes());
  }

  void requireArcs(double arcs) {
    requireAtMost(arcs, MAX_ARCS, "arcs");
  }

  void requireMemory(double bytes) {
    long needed = (long) (bytes * HEADROOM);
    boolean fitsAlone = needed < Runtime.getRuntime().maxMemory();
    try {
      Memory.require(needed, fitsAlone ? "besides the memory in use, the graph" : "the graph");
    } catch (GraphBaseException e) {
      throw arguments.tooLarge(blamed, String.valueOf(e.getMessage())).because(e);
    }
  }

  private void requireAtMost(double count, int limit, String things) {
    if (count > limit) {
      throw arguments.tooLarge(
          blamed,
          "the graph would have more than " + Words.grouped(limit) + " " + things + ", the limit.");
    }
  }
}

package org.graphbase.generate.plan;

import org.graphbase.graph.Field;
import org.graphbase.graph.GraphBuilder;
import org.graphbase.graph.RecordKind;
import org.graphbase.graph.UtilTypes;
import org.graphbase.support.Progress;

/**
 * Where one call's graph is built. Its records are allocated through here, so that none is made
 * past the limits or the heap, and its loops report here, so that each can be watched and
 * cancelled.
 */
public final class BuildContext {
  private static final int STEPS_PER_REPORT = 1 << 16;

  private final String generator;
  private final BoundCall call;
  private final GraphSize planned;
  private final boolean directed;
  private final SizeLimits limits;
  private final Progress progress;

  private GraphBuilder graph = GraphBuilder.withoutRecords();
  private long reservedArcs;
  private String stage = "";
  private long total;
  private long done;
  private long stepsToReport = STEPS_PER_REPORT;

  BuildContext(
      String generator,
      BoundCall call,
      GraphSize planned,
      boolean directed,
      SizeLimits limits,
      Progress progress) {
    this.generator = generator;
    this.call = call;
    this.planned = planned;
    this.directed = directed;
    this.limits = limits;
    this.progress = progress;
  }

  /** Builds an operand's graph, with its arcs paired into edges if this call is undirected. */
  public GraphBuilder operand(BoundCall operand) {
    return operand(operand, directed);
  }

  public GraphBuilder operand(BoundCall operand, boolean asArcs) {
    GraphBuilder built = operand.build(progress);
    return asArcs || operand.directed() || !operand.comesFromFile() ? built : EdgePairs.of(built);
  }

  /** Builds a graph that this call's own is made from. */
  public GraphBuilder part(Recipe part) {
    return call.build(part, part.size(), progress);
  }

  /** Refuses this call, or one around it, if its recipe now knows it to be too large. */
  public void replan() {
    call.replan();
  }

  /** Starts the graph, with unnamed vertices and room for the arcs that it is sure to have. */
  public GraphBuilder start(String id, UtilTypes types) {
    return start(id, types, planned);
  }

  /** Starts a graph whose size is better known now than when it was planned. */
  public GraphBuilder start(String id, UtilTypes types, GraphSize size) {
    limits.require(size);
    graph = GraphBuilder.withVertices((int) size.vertices().least());
    graph.setId(id);
    graph.setUtilTypes(types);
    reserve((long) size.arcs().least());
    stage("naming the vertices", graph.n());
    return graph;
  }

  /** Makes room for a total of {@code arcs} arc records. */
  public void reserve(long arcs) {
    if (arcs > reservedArcs) {
      requireRoomFor(arcs);
      reservedArcs = arcs + Math.floorMod(-arcs, GraphBuilder.ARCS_PER_BLOCK);
      graph.reserve(RecordKind.ARC, reservedArcs);
    }
  }

  public void requireRoomFor(long arcs) {
    limits.requireArcs((double) arcs);
    limits.requireMemory((double) arcs * GraphSize.ARC_BYTES);
  }

  /** Adds an arc or an edge, as the graph is directed or not, and returns its first record. */
  public int link(int from, int to, long length) {
    long needed = graph.m() + GraphSize.arcsPerLink(directed);
    if (needed > reservedArcs) {
      reserve(Math.max(needed, Math.min(SizeLimits.MAX_ARCS, needed + needed / 2)));
    }
    step(1);
    return directed ? graph.addArc(from, to, length) : graph.addEdge(from, to, length);
  }

  /** Sets a field of both arcs of an edge that {@link #link} returned. */
  public void setOnEdge(Field field, int edge, long value) {
    graph.setInteger(field, edge, value);
    graph.setInteger(field, edge + 1, value);
  }

  /**
   * Lowers the length of an arc or edge that {@link #link} returned, unless it is lower already.
   */
  public void shorten(int arc, long length) {
    if (length < graph.length(arc)) {
      graph.setInteger(Field.LEN, arc, length);
      // In the C library, blocks are not adjacent in memory, so a block's last record has no mate
      // after it.
      if (!directed && (arc + 1) % GraphBuilder.ARCS_PER_BLOCK != 0) {
        graph.setInteger(Field.LEN, arc + 1, length);
      }
    }
  }

  /** Begins the stage that makes the arcs or edges. */
  public void joining(long parts) {
    stage("joining the vertices", parts);
  }

  /** Begins a stage that will call {@link #advance} {@code parts} times. */
  public void stage(String doing, long parts) {
    stage = generator + ": " + doing;
    total = parts;
    done = 0;
  }

  public void advance() {
    done++;
    step(1);
  }

  /** Counts work towards the next report, without moving the stage's percentage. */
  public void step(int steps) {
    stepsToReport -= steps;
    if (stepsToReport <= 0) {
      stepsToReport = STEPS_PER_REPORT;
      progress.report(stage, done, total);
    }
  }
}

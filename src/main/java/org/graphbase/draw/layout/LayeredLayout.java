package org.graphbase.draw.layout;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.graphbase.draw.geometry.Point;
import org.graphbase.draw.geometry.Points;
import org.graphbase.draw.layout.Layers.Node;
import org.graphbase.graph.internal.EdgeView;
import org.graphbase.support.Progress;

/** Rows from the top down, which arcs follow. A long edge bends round the rows that it passes. */
public final class LayeredLayout {
  private static final int MAX_SUITED = 400;
  private static final int MAX_BENDS = 100_000;
  private static final double BEND_WIDTH = 0.3;

  private final Subgraph graph;
  private final Layers layers = new Layers();
  private final Node[] nodes;

  /** The nodes that each long edge passes from its source to its tip, by the number of its arc. */
  private final Map<Integer, List<Node>> routes = new HashMap<>();

  private LayeredLayout(Subgraph graph) {
    this.graph = graph;
    nodes = new Node[graph.n()];
  }

  /** Whether a graph is directed, has no cycle, and is small enough for its rows to be followed. */
  public static boolean suits(Subgraph graph) {
    return graph.view.directed()
        && graph.n() <= MAX_SUITED
        && graph.pairs() > 0
        && graph.pairs() <= 4L * graph.n()
        && RowChoice.isAcyclic(graph);
  }

  public static Positions of(Subgraph graph, Progress progress) {
    return Packing.of(
        graph,
        part -> {
          progress.report("Ordering the layers", 0, 0);
          return new LayeredLayout(part).arrange();
        });
  }

  private Arrangement arrange() {
    addNodes(RowChoice.rows(graph));
    addLinks();
    layers.order();
    layers.align();
    Points points = new Points(graph.n());
    for (int vertex = 0; vertex < graph.n(); vertex++) {
      points.x[vertex] = nodes[vertex].x;
    }
    // A wide drawing needs taller rows, or its edges would lie nearly flat.
    double rowHeight =
        Math.max(1.1, Math.min(6, 0.45 * points.bounds().width() / layers.rowCount()));
    for (int vertex = 0; vertex < graph.n(); vertex++) {
      points.y[vertex] = rowHeight * nodes[vertex].row;
    }
    Map<Integer, List<Point>> bends = new HashMap<>();
    routes.forEach(
        (arc, route) ->
            bends.put(
                arc, route.stream().map(node -> new Point(node.x, rowHeight * node.row)).toList()));
    return new Arrangement(graph, points, bends);
  }

  /** Breadth first, so that the first order already keeps neighbours together. */
  private void addNodes(int[] rows) {
    int[] hops = new int[graph.n()];
    Arrays.fill(hops, -1);
    int[] queue = new int[graph.n()];
    graph.search(0, hops, queue);
    for (int vertex : queue) {
      nodes[vertex] = layers.add(rows[vertex], Math.max(1, 0.5 + graph.nameWidth(vertex)), false);
    }
  }

  private void addLinks() {
    EdgeView view = graph.view;
    int bends = 0;
    for (int edge : graph.edges()) {
      Node from = nodes[graph.indexOf(view.from(edge))];
      Node to = nodes[graph.indexOf(view.to(edge))];
      int span = Math.abs(to.row - from.row);
      if (span == 0 || (span > 1 && bends + span > MAX_BENDS)) {
        continue;
      }
      Node upper = from.row < to.row ? from : to;
      List<Node> route = new ArrayList<>();
      for (int step = 1; step < span; step++) {
        Node bend = layers.add(upper.row + 1, BEND_WIDTH, true);
        Layers.link(upper, bend);
        route.add(bend);
        upper = bend;
      }
      Layers.link(upper, from.row < to.row ? to : from);
      if (from.row > to.row) {
        Collections.reverse(route);
      }
      if (span > 1) {
        routes.put(view.arc(edge), route);
        bends += span - 1;
      }
    }
  }
}

package org.graphbase.trees.pieces;

import java.util.Arrays;
import org.graphbase.graph.Graph;
import org.graphbase.graph.links.Mates;
import org.graphbase.graph.links.Topology;
import org.graphbase.text.Reference;
import org.jspecify.annotations.Nullable;

/**
 * Names the arc or edge that makes a graph, or its lengths, depend on direction. It is often a
 * typing error.
 */
public final class Asymmetry {
  private Asymmetry() {}

  /** A sentence that names an arc with no reverse. */
  public static String whyDirected(Graph graph, Topology topology) {
    // A vertex with more arcs out than in is quickly found, and one such mistake always makes one.
    int[] surplus = new int[topology.n()];
    for (int slot = 0; slot < topology.arcCount(); slot++) {
      surplus[topology.tip(slot)]--;
    }
    int from = 0;
    while (from < topology.n() && topology.degree(from) + surplus[from] <= 0) {
      from++;
    }
    if (from == topology.n()) {
      return "The graph is directed.";
    }
    Arrays.fill(surplus, 0);
    for (int vertex = 0; vertex < topology.n(); vertex++) {
      for (int slot = topology.start(vertex); slot < topology.start(vertex + 1); slot++) {
        surplus[topology.tip(slot)] += vertex == from ? 1 : 0;
        surplus[vertex] -= topology.tip(slot) == from ? 1 : 0;
      }
    }
    int to = 0;
    while (surplus[to] <= 0) {
      to++;
    }
    return "The graph is directed: an arc from "
        + label(graph, from)
        + " to "
        + label(graph, to)
        + " has no reverse.";
  }

  /** A sentence that names an edge with two lengths, or null if there is none but self-loops. */
  public static @Nullable String twoLengths(Graph graph, Topology topology) {
    int[] mates = Mates.ofAll(graph, graph::length);
    for (int from = 0; from < topology.n(); from++) {
      for (int slot = topology.start(from); slot < topology.start(from + 1); slot++) {
        int arc = topology.arc(slot);
        if (topology.tip(slot) != from && graph.length(arc) != graph.length(mates[arc])) {
          return "An edge has two lengths: "
              + graph.length(arc)
              + " from "
              + label(graph, from)
              + " to "
              + label(graph, topology.tip(slot))
              + ", and "
              + graph.length(mates[arc])
              + " back.";
        }
      }
    }
    return null;
  }

  /** A vertex as a message names it. */
  public static String label(Graph graph, int vertex) {
    return Reference.vertex(vertex).withName(graph.name(vertex));
  }
}

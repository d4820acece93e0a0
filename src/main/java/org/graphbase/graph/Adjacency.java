package org.graphbase.graph;

import static org.graphbase.graph.links.Links.NONE;

import java.util.stream.IntStream;
import org.graphbase.graph.links.Direction;
import org.graphbase.graph.links.Mates;
import org.graphbase.graph.links.Topology;

/** What one walk through all arc lists tells about a graph. It never changes. */
final class Adjacency {
  final Topology topology;
  final boolean directed;

  /** For each arc record, the vertex whose list holds it, or NONE. */
  final int[] sources;

  final int[] mates;

  /** The arcs that stand for the edges, in increasing order. */
  final int[] edgeArcs;

  Adjacency(GraphData graph) {
    topology = Topology.of(graph);
    directed = Direction.byArcs(topology);
    sources = topology.sources();
    mates = Mates.ofAll(graph, graph::length);
    edgeArcs = IntStream.range(0, sources.length).filter(arc -> isEdge(graph, arc)).toArray();
  }

  private boolean isEdge(GraphData graph, int arc) {
    if (sources[arc] == NONE || directed) {
      return sources[arc] != NONE;
    }
    boolean loop = sources[arc] == graph.tip(arc);
    return loop ? mates[arc] == NONE || arc < mates[arc] : sources[arc] < graph.tip(arc);
  }
}

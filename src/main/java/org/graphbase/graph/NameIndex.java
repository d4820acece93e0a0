package org.graphbase.graph;

import static org.graphbase.graph.links.Links.NONE;

import java.util.Arrays;
import java.util.stream.IntStream;

/** A hash table from names to vertices, with chains in an array. It keeps no strings. */
final class NameIndex {
  private final GraphData graph;
  private final int[] heads;
  private final int[] nexts;

  NameIndex(GraphData graph) {
    this.graph = graph;
    nexts = new int[graph.vertexCount()];
    heads = new int[nexts.length | 1];
    Arrays.fill(heads, NONE);
    for (int vertex = nexts.length - 1; vertex >= 0; vertex--) {
      int chain = chainOf(graph.name(vertex));
      nexts[vertex] = heads[chain];
      heads[chain] = vertex;
    }
  }

  /** The vertices that have a name, in increasing order. */
  int[] find(String name) {
    IntStream.Builder found = IntStream.builder();
    for (int vertex = heads[chainOf(name)]; vertex != NONE; vertex = nexts[vertex]) {
      if (graph.name(vertex).equals(name)) {
        found.add(vertex);
      }
    }
    return found.build().toArray();
  }

  private int chainOf(String name) {
    return Math.floorMod(name.hashCode(), heads.length);
  }
}

package org.graphbase.generate.basic;

import java.util.Arrays;
import org.graphbase.generate.plan.BuildContext;
import org.graphbase.graph.Field;
import org.graphbase.graph.FieldType;
import org.graphbase.graph.Graph;
import org.graphbase.graph.GraphBuilder;
import org.graphbase.graph.UtilTypes;
import org.graphbase.graph.meaning.Legends;

/** Names the vertices in order, and finds them by name, with the C library's hash table. */
final class NameTable {
  /** The types of a graph that keeps the table: u is the next in a chain, v the head of one. */
  static final UtilTypes TYPES = Legends.HASHED.types();

  static final int BYTES_PER_VERTEX = 4 * Integer.BYTES;

  private static final long MULTIPLIER = 314_159;
  private static final long PRIME = 516_595_003;

  private final GraphBuilder graph;
  private final BuildContext context;
  private final boolean kept;
  private final int[] heads;
  private final int[] nexts;
  private int named;

  NameTable(GraphBuilder graph, BuildContext context) {
    this.graph = graph;
    this.context = context;
    kept = graph.utilTypes().typeOf(Field.U) == FieldType.VERTEX;
    heads = new int[(int) graph.n()];
    nexts = new int[heads.length];
    Arrays.fill(heads, Graph.NONE);
  }

  /** Names the next vertex, and returns it. */
  int add(String name) {
    int vertex = named++;
    int chain = chain(name);
    graph.setName(vertex, name);
    nexts[vertex] = heads[chain];
    heads[chain] = vertex;
    if (kept) {
      graph.setPointer(Field.U, vertex, nexts[vertex]);
      graph.setPointer(Field.V, chain, vertex);
    }
    context.advance();
    return vertex;
  }

  /** The vertex with a name, or {@link Graph#NONE}. */
  int find(String name) {
    int vertex = heads[chain(name)];
    while (vertex != Graph.NONE && !graph.name(vertex).equals(name)) {
      vertex = nexts[vertex];
    }
    return vertex;
  }

  private int chain(String name) {
    long hash = 0;
    for (int at = 0; at < name.length(); at++) {
      hash = (hash + (hash ^ (hash >> 1)) + MULTIPLIER * name.charAt(at)) % PRIME;
    }
    context.step(name.length() / 8);
    return (int) (hash % heads.length);
  }
}

package org.graphbase.graph;

import java.util.AbstractList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.RandomAccess;
import java.util.stream.IntStream;
import org.graphbase.graph.links.Mates;
import org.graphbase.graph.links.Topology;
import org.graphbase.support.GraphBaseException;
import org.graphbase.support.Internal;
import org.graphbase.support.internal.Words;
import org.graphbase.text.FreeText;
import org.jspecify.annotations.Nullable;

/**
 * A graph with every record that its file holds, unused ones too. It never changes, and any number
 * of threads may read it.
 *
 * <pre>{@code
 * for (int vertex : graph.vertices()) {
 *   for (int arc : graph.arcs(vertex)) {
 *     System.out.println(graph.name(vertex) + " -> " + graph.name(graph.tip(arc)));
 *   }
 * }
 * }</pre>
 *
 * <p>The graph proper is the first n vertices and the arcs in their lists. The first question about
 * its arcs, degrees, sources, mates, edges or direction indexes all lists, in linear time. Such a
 * question throws {@link GraphBaseException}, naming the record, if a list loops, joins another or
 * leaves the first n vertices. {@link #firstArc} and {@link #next} read the lists as they are.
 */
public final class Graph extends GraphData {
  // Threads that race to make an index make equal ones.
  private volatile @Nullable Adjacency adjacency;
  private volatile @Nullable NameIndex names;

  Graph(Columns columns, FreeText freeText) {
    super(columns, freeText);
  }

  /** The vertices 0 to n - 1, in a new array. */
  public int[] vertices() {
    return IntStream.range(0, vertexCount()).toArray();
  }

  /**
   * The vertex that has a name.
   *
   * @throws GraphBaseException if there is none, or more than one
   */
  public int vertex(String name) {
    int[] named = verticesNamed(name);
    if (named.length != 1) {
      String who =
          named.length == 0
              ? "No vertex is"
              : Words.count(named.length, "vertex", "vertices") + " are";
      throw new GraphBaseException(who + " named \"" + Words.shown(name) + "\".");
    }
    return named[0];
  }

  /** The vertices that have a name, in increasing order. The first call indexes all names. */
  public int[] verticesNamed(String name) {
    NameIndex index = names;
    if (index == null) {
      index = new NameIndex(this);
      names = index;
    }
    return index.find(name);
  }

  /** The arcs that leave a vertex, in the order of its list, in a new array. */
  public int[] arcs(int vertex) {
    int[] arcs = new int[degree(vertex)];
    Topology topology = adjacency().topology;
    Arrays.setAll(arcs, index -> topology.arc(topology.start(vertex) + index));
    return arcs;
  }

  /** How many arcs leave a vertex. An undirected self-loop is two of them. */
  public int degree(int vertex) {
    Topology topology = adjacency().topology;
    return topology.degree(Objects.checkIndex(vertex, topology.n()));
  }

  /** The vertex that an arc leaves, or {@link #NONE} for a record that is in no list. */
  public int source(int arc) {
    return adjacency().sources[Objects.checkIndex(arc, arcRecords())];
  }

  /**
   * The arc that leads back and makes an edge with this one, or {@link #NONE}. Among parallel arcs,
   * one of the same length is preferred, and then the adjacent record.
   */
  public int mate(int arc) {
    return source(arc) == NONE ? NONE : adjacency().mates[arc];
  }

  /**
   * Whether, for some u and v, more arcs lead from u to v than from v to u. A file does not record
   * a direction, so this is all there is to go by. Lengths play no part.
   */
  public boolean isDirected() {
    return adjacency().directed;
  }

  /** Whether every arc has a mate of its own length, so that {@link #edges} omits no length. */
  public boolean hasSymmetricLengths() {
    return Mates.haveEqualLengths(adjacency().topology, adjacency().mates, this::length);
  }

  /**
   * Each edge once, in the order of the arc records; in a directed graph, each arc. The list cannot
   * be changed, and makes an {@link Edge} only when it is asked for one.
   */
  public List<Edge> edges() {
    return new EdgeList(adjacency());
  }

  /** A builder that starts with a copy of this graph, its comments and trailer included. */
  public GraphBuilder toBuilder() {
    return new GraphBuilder(columns.copy(), freeText);
  }

  /** The exact bytes of {@link #comments} and {@link #trailer}, which must not be changed. */
  @Internal
  public FreeText freeText() {
    return freeText;
  }

  /** The same records with other text around them. */
  @Internal
  public Graph withFreeText(FreeText text) {
    return new Graph(columns, text);
  }

  /**
   * Two graphs are equal when they have the same types and the same records in the same order.
   * Comments and trailers play no part.
   */
  @Override
  public boolean equals(@Nullable Object other) {
    if (!(other instanceof Graph that)
        || !utilTypes().equals(that.utilTypes())
        || vertexRecords() != that.vertexRecords()
        || arcRecords() != that.arcRecords()) {
      return false;
    }
    for (Field field : Field.values()) {
      FieldType type = utilTypes().typeOf(field);
      for (int record = 0; record < records(field.owner()); record++) {
        boolean same =
            switch (type) {
              case UNUSED -> true;
              case INTEGER -> integer(field, record) == that.integer(field, record);
              case VERTEX, ARC -> pointer(field, record) == that.pointer(field, record);
              case STRING -> Arrays.equals(bytes(field, record), that.bytes(field, record));
            };
        if (!same) {
          return false;
        }
      }
    }
    return true;
  }

  @Override
  public int hashCode() {
    return Objects.hash(id(), vertexRecords(), arcRecords());
  }

  @Override
  public String toString() {
    return id() + " (n = " + n() + ", m = " + m() + ")";
  }

  private Adjacency adjacency() {
    Adjacency index = adjacency;
    if (index == null) {
      index = new Adjacency(this);
      adjacency = index;
    }
    return index;
  }

  private final class EdgeList extends AbstractList<Edge> implements RandomAccess {
    private final Adjacency index;

    EdgeList(Adjacency index) {
      this.index = index;
    }

    @Override
    public Edge get(int place) {
      int arc = index.edgeArcs[Objects.checkIndex(place, size())];
      return new Edge(arc, index.sources[arc], tip(arc), length(arc));
    }

    @Override
    public int size() {
      return index.edgeArcs.length;
    }
  }
}

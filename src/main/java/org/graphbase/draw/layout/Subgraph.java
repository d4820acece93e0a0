package org.graphbase.draw.layout;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.graphbase.graph.internal.EdgeView;

/**
 * Some vertices of a graph and the edges among them. Layouts know a vertex by its index here, and
 * the indexes keep the order of the records.
 */
public final class Subgraph {
  /** The width of a character in a name, in the unit of a {@link Positions}. */
  private static final double CHARACTER_WIDTH = 0.11;

  private static final int MAX_LINE = 24;

  final EdgeView view;
  private final int[] vertices;

  /** For each vertex the others that it is joined to either way, once each and in order. */
  final int[][] neighbours;

  private Subgraph(EdgeView view, int[] vertices) {
    this.view = view;
    this.vertices = vertices;
    neighbours = new int[vertices.length][];
    Arrays.setAll(neighbours, this::findNeighbours);
  }

  public static Subgraph of(EdgeView view, int[] vertices) {
    return new Subgraph(view, withoutRepeats(vertices.clone(), vertices.length));
  }

  public int n() {
    return vertices.length;
  }

  /** The number of a vertex's record. */
  public int vertex(int index) {
    return vertices[index];
  }

  /** The index of a vertex record, or a negative number if it is not here. */
  public int indexOf(int vertex) {
    return vertices.length == view.n() ? vertex : Arrays.binarySearch(vertices, vertex);
  }

  /** The edges of the view that have both ends here, in order. */
  public int[] edges() {
    IntStream.Builder edges = IntStream.builder();
    for (int vertex : vertices) {
      int previous = -1;
      for (int edge : view.edgesAt(vertex)) {
        if (edge != previous && view.from(edge) == vertex && indexOf(view.to(edge)) >= 0) {
          edges.add(edge);
        }
        previous = edge;
      }
    }
    return edges.build().sorted().toArray();
  }

  /** How many pairs of different vertices are joined. */
  public long pairs() {
    long ends = 0;
    for (int[] list : neighbours) {
      ends += list.length;
    }
    return ends / 2;
  }

  /** About how wide a vertex's name will be. */
  double nameWidth(int index) {
    return CHARACTER_WIDTH * Math.min(MAX_LINE, view.graph().name(vertices[index]).length());
  }

  /** The components, in the order of their first vertices. */
  List<Subgraph> components() {
    List<Subgraph> components = new ArrayList<>();
    int[] hops = new int[n()];
    Arrays.fill(hops, -1);
    int[] queue = new int[n()];
    for (int first = 0; first < n(); first++) {
      if (hops[first] < 0) {
        int size = search(first, hops, queue);
        if (size == n()) {
          return List.of(this);
        }
        int[] members = new int[size];
        Arrays.setAll(members, at -> vertices[queue[at]]);
        components.add(of(view, members));
      }
    }
    return components;
  }

  /** The fewest edges from one vertex to each, or -1 where there is no way. */
  int[] hopsFrom(int source) {
    int[] hops = new int[n()];
    Arrays.fill(hops, -1);
    search(source, hops, new int[n()]);
    return hops;
  }

  /**
   * Searches breadth first through the vertices whose hops are negative, and fills those in.
   *
   * @return how many were reached, which are now at the start of the queue
   */
  int search(int source, int[] hops, int[] queue) {
    int size = 0;
    queue[size++] = source;
    hops[source] = 0;
    for (int at = 0; at < size; at++) {
      for (int next : neighbours[queue[at]]) {
        if (hops[next] < 0) {
          hops[next] = hops[queue[at]] + 1;
          queue[size++] = next;
        }
      }
    }
    return size;
  }

  private int[] findNeighbours(int index) {
    int[] ends = view.edgesAt(vertices[index]);
    int count = 0;
    for (int at = 0; at < ends.length; at++) {
      int other = indexOf(view.otherEnd(ends[at], vertices[index]));
      if (other >= 0 && other != index) {
        ends[count++] = other;
      }
    }
    return withoutRepeats(ends, count);
  }

  private static int[] withoutRepeats(int[] values, int count) {
    Arrays.sort(values, 0, count);
    int kept = 0;
    for (int at = 0; at < count; at++) {
      if (kept == 0 || values[at] != values[kept - 1]) {
        values[kept++] = values[at];
      }
    }
    return Arrays.copyOf(values, kept);
  }
}

package org.graphbase.ide.view;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.NavigableSet;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.IntStream;
import org.graphbase.graph.Graph;
import org.graphbase.graph.internal.EdgeView;

/** The part of a graph that is drawn: all of it, or a neighbourhood. Both arrays are ascending. */
final class Excerpt {
  static final int NEAR_VERTICES = 85;
  static final int NEAR_EDGES = 400;

  final int[] vertices;
  final int[] edges;

  private Excerpt(IntStream vertices, IntStream edges) {
    this.vertices = vertices.toArray();
    this.edges = edges.toArray();
  }

  static Excerpt all(EdgeView view) {
    return new Excerpt(IntStream.range(0, view.n()), IntStream.range(0, view.size()));
  }

  /**
   * The vertices nearest to one, breadth first. The edges that reach them come before the rest, so
   * that the limit on edges never cuts the picture apart.
   *
   * @param wanted an edge at that vertex which must be shown, or NONE
   * @param added more vertices to show, however far away
   */
  static Excerpt around(EdgeView view, int centre, int wanted, List<Integer> added) {
    NavigableSet<Integer> vertices = new TreeSet<>(Set.of(centre));
    NavigableSet<Integer> edges = new TreeSet<>();
    List<Integer> queue = new ArrayList<>(List.of(centre));
    if (wanted != Graph.NONE) {
      edges.add(wanted);
      if (vertices.add(view.otherEnd(wanted, centre))) {
        queue.add(view.otherEnd(wanted, centre));
      }
    }
    for (int head = 0; head < queue.size(); head++) {
      int vertex = queue.get(head);
      for (int edge : view.edgesAt(vertex)) {
        if (vertices.size() < NEAR_VERTICES && vertices.add(view.otherEnd(edge, vertex))) {
          edges.add(edge);
          queue.add(view.otherEnd(edge, vertex));
        }
      }
    }
    vertices.addAll(added);
    queue.addAll(0, added);
    for (int vertex : queue) {
      for (int edge : view.edgesAt(vertex)) {
        if (edges.size() < NEAR_EDGES && vertices.contains(view.otherEnd(edge, vertex))) {
          edges.add(edge);
        }
      }
    }
    return new Excerpt(
        vertices.stream().mapToInt(Integer::intValue), edges.stream().mapToInt(Integer::intValue));
  }

  /** Whether a vertex has edges that are left out. */
  boolean isCutAt(EdgeView view, int vertex) {
    return edges.length < view.size()
        && Arrays.stream(view.edgesAt(vertex))
            .anyMatch(edge -> Arrays.binarySearch(edges, edge) < 0);
  }
}

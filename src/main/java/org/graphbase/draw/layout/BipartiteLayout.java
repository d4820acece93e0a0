package org.graphbase.draw.layout;

import java.util.Arrays;
import org.graphbase.draw.geometry.Point;
import org.graphbase.draw.geometry.Points;
import org.graphbase.draw.layout.Layers.Node;
import org.graphbase.graph.Field;
import org.graphbase.graph.FieldType;
import org.graphbase.graph.Graph;
import org.graphbase.support.GraphBaseException;
import org.graphbase.text.Reference;

/**
 * The two parts face each other, ordered for few crossings: as rows if the names are short, and
 * otherwise as columns, which leave room for the names on the outside.
 */
public final class BipartiteLayout {
  private static final int MAX_SUITED = 80;
  private static final int MAX_ROW = 16;
  private static final double MAX_NAME_IN_ROW = 0.4;

  private BipartiteLayout() {}

  public static boolean applies(Subgraph graph) {
    return graph.pairs() > 0 && conflict(graph, sides(graph)).length == 0;
  }

  /** Whether the graph says that it is bipartite, and is small enough for two lines. */
  public static boolean suits(Subgraph graph) {
    return graph.n() <= MAX_SUITED && graph.pairs() > 0 && declaredSides(graph).length > 0;
  }

  public static Positions of(Subgraph graph) {
    int[] sides = sides(graph);
    int[] conflict = conflict(graph, sides);
    if (conflict.length > 0) {
      throw new GraphBaseException(
          "This graph is not bipartite: the edge between "
              + name(graph, conflict[0])
              + " and "
              + name(graph, conflict[1])
              + " lies on a cycle of odd length. Choose another layout.");
    }
    Layers layers = new Layers();
    Node[] nodes = new Node[graph.n()];
    int[] sizes = new int[2];
    double widestName = 0;
    for (int vertex = 0; vertex < graph.n(); vertex++) {
      nodes[vertex] = layers.add(sides[vertex], 1, false);
      sizes[sides[vertex]]++;
      widestName = Math.max(widestName, graph.nameWidth(vertex));
    }
    for (int vertex = 0; vertex < graph.n(); vertex++) {
      for (int other : graph.neighbours[vertex]) {
        if (sides[vertex] == 0) {
          Layers.link(nodes[vertex], nodes[other]);
        }
      }
    }
    layers.order();
    int longest = Math.max(sizes[0], sizes[1]);
    boolean rows = longest <= MAX_ROW && widestName < MAX_NAME_IN_ROW;
    double apart = Math.max(1.5, 0.4 * longest);
    Points points = new Points(graph.n());
    for (int vertex = 0; vertex < graph.n(); vertex++) {
      int size = sizes[sides[vertex]];
      double along = (Layers.place(nodes[vertex]) - (size - 1) / 2.0) * longest / size;
      double across = apart * sides[vertex];
      points.set(vertex, rows ? new Point(along, across) : new Point(across, along));
    }
    return new Arrangement(graph, points).positions();
  }

  private static int[] sides(Subgraph graph) {
    int[] declared = declaredSides(graph);
    if (declared.length > 0) {
      return declared;
    }
    int[] hops = new int[graph.n()];
    Arrays.fill(hops, -1);
    int[] queue = new int[graph.n()];
    for (int vertex = 0; vertex < graph.n(); vertex++) {
      if (hops[vertex] < 0) {
        graph.search(vertex, hops, queue);
      }
    }
    return Arrays.stream(hops).map(count -> count % 2).toArray();
  }

  /**
   * Each vertex's side, from the size of the first part, which the GraphBase keeps in uu. Empty if
   * the edges contradict it.
   */
  private static int[] declaredSides(Subgraph graph) {
    Graph whole = graph.view.graph();
    if (whole.utilTypes().typeOf(Field.UU) != FieldType.INTEGER) {
      return new int[0];
    }
    int[] sides = new int[graph.n()];
    Arrays.setAll(sides, index -> graph.vertex(index) < whole.integer(Field.UU, 0) ? 0 : 1);
    return conflict(graph, sides).length == 0 ? sides : new int[0];
  }

  /** The two ends of an edge that lies within one side, or an empty array if there is none. */
  private static int[] conflict(Subgraph graph, int[] sides) {
    for (int vertex = 0; vertex < graph.n(); vertex++) {
      for (int other : graph.neighbours[vertex]) {
        if (sides[vertex] == sides[other]) {
          return new int[] {vertex, other};
        }
      }
    }
    return new int[0];
  }

  private static String name(Subgraph graph, int index) {
    int vertex = graph.vertex(index);
    return Reference.vertex(vertex).withName(graph.view.graph().name(vertex));
  }
}

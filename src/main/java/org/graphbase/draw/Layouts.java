package org.graphbase.draw;

import java.util.Arrays;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.graphbase.draw.geometry.Point;
import org.graphbase.draw.layout.BipartiteLayout;
import org.graphbase.draw.layout.CircleLayout;
import org.graphbase.draw.layout.CoordinateLayout;
import org.graphbase.draw.layout.DistanceLayout;
import org.graphbase.draw.layout.IncrementalLayout;
import org.graphbase.draw.layout.LayeredLayout;
import org.graphbase.draw.layout.Positions;
import org.graphbase.draw.layout.Subgraph;
import org.graphbase.graph.internal.EdgeView;
import org.graphbase.support.Internal;
import org.graphbase.support.Progress;

/** Lays out some or all vertices of a graph, by the edges among them. */
@Internal
public final class Layouts {
  private Layouts() {}

  /** The layouts that apply, with the automatic choice first. */
  public static List<LayoutKind> suited(EdgeView view, int[] vertices) {
    Subgraph graph = Subgraph.of(view, vertices);
    Set<LayoutKind> kinds = new LinkedHashSet<>();
    kinds.add(best(graph));
    kinds.addAll(List.of(LayoutKind.DISTANCES, LayoutKind.CIRCLE, LayoutKind.LAYERED));
    if (BipartiteLayout.applies(graph)) {
      kinds.add(LayoutKind.BIPARTITE);
    }
    if (CoordinateLayout.applies(graph)) {
      kinds.add(LayoutKind.COORDINATES);
    }
    return List.copyOf(kinds);
  }

  /** Whether the fields x and y hold places, and not some other numbers. */
  public static boolean hasCoordinates(EdgeView view) {
    return CoordinateLayout.isMeant(Subgraph.of(view, view.graph().vertices()));
  }

  /**
   * Places the vertices.
   *
   * @throws org.graphbase.support.GraphBaseException if the graph does not allow that layout
   */
  public static Positions arrange(
      EdgeView view, int[] vertices, LayoutKind kind, Progress progress) {
    return arrange(Subgraph.of(view, vertices), kind, progress);
  }

  /** Leaves the kept vertices where they are, and places the others among them. */
  public static Positions extend(EdgeView view, int[] vertices, Map<Integer, Point> kept) {
    return Arrays.stream(vertices).anyMatch(kept::containsKey)
        ? IncrementalLayout.among(Subgraph.of(view, vertices), kept)
        : arrange(view, vertices, LayoutKind.AUTO, Progress.NONE);
  }

  private static Positions arrange(Subgraph graph, LayoutKind kind, Progress progress) {
    return switch (kind) {
      case AUTO -> arrange(graph, best(graph), progress);
      case COORDINATES -> CoordinateLayout.of(graph);
      case DISTANCES -> DistanceLayout.of(graph, progress);
      case CIRCLE -> CircleLayout.of(graph);
      case LAYERED -> LayeredLayout.of(graph, progress);
      case BIPARTITE -> BipartiteLayout.of(graph);
    };
  }

  private static LayoutKind best(Subgraph graph) {
    if (CoordinateLayout.isMeant(graph)) {
      return LayoutKind.COORDINATES;
    } else if (BipartiteLayout.suits(graph)) {
      return LayoutKind.BIPARTITE;
    } else if (LayeredLayout.suits(graph)) {
      return LayoutKind.LAYERED;
    }
    return CircleLayout.suits(graph) ? LayoutKind.CIRCLE : LayoutKind.DISTANCES;
  }
}

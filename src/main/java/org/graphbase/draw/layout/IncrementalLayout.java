package org.graphbase.draw.layout;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Map;
import org.graphbase.draw.geometry.Box;
import org.graphbase.draw.geometry.CellIndex;
import org.graphbase.draw.geometry.Point;
import org.graphbase.draw.geometry.Points;

/** Places new vertices among some that must not move: near their neighbours, and in the clear. */
public final class IncrementalLayout {
  private static final int DIRECTIONS = 12;
  private static final int MAX_EDGES_AVOIDED = 300;

  private final Subgraph graph;
  private final Points points;
  private final boolean[] placed;
  private final double gap;
  private final Point centre;
  private final CellIndex index;
  private final boolean avoidsEdges;

  /** The distance from the spot under trial to the nearest vertex, up to one gap. */
  private double clearance;

  private IncrementalLayout(Subgraph graph, List<Point> kept) {
    this.graph = graph;
    points = new Points(graph.n());
    placed = new boolean[graph.n()];
    gap = Points.of(kept).typicalGap();
    centre = Points.of(kept).centroid();
    index = new CellIndex(2 * gap, graph.n());
    avoidsEdges = graph.n() + graph.pairs() <= MAX_EDGES_AVOIDED;
  }

  /** Places all vertices of a subgraph, given the places of some by their records' numbers. */
  public static Positions among(Subgraph graph, Map<Integer, Point> kept) {
    List<Point> places = new ArrayList<>();
    List<Integer> old = new ArrayList<>();
    for (int vertex = 0; vertex < graph.n(); vertex++) {
      Point place = kept.get(graph.vertex(vertex));
      if (place != null) {
        places.add(place);
        old.add(vertex);
      }
    }
    IncrementalLayout layout = new IncrementalLayout(graph, places);
    for (int at = 0; at < old.size(); at++) {
      layout.put(old.get(at), places.get(at));
    }
    layout.spreadFrom(new ArrayDeque<>(old));
    for (int vertex = 0; vertex < graph.n(); vertex++) {
      if (!layout.placed[vertex]) {
        layout.put(vertex, layout.spotFor(vertex));
        layout.spreadFrom(new ArrayDeque<>(List.of(vertex)));
      }
    }
    return new Arrangement(graph, layout.points).positions();
  }

  private void spreadFrom(Deque<Integer> queue) {
    while (!queue.isEmpty()) {
      for (int next : graph.neighbours[queue.remove()]) {
        if (!placed[next]) {
          put(next, spotFor(next));
          queue.add(next);
        }
      }
    }
  }

  private void put(int vertex, Point place) {
    points.set(vertex, place);
    placed[vertex] = true;
    index.add(vertex, place.x(), place.y());
  }

  /** The best spot on rings round the vertex's neighbours, which widen until one is clear. */
  private Point spotFor(int vertex) {
    List<Point> anchors = new ArrayList<>();
    for (int other : graph.neighbours[vertex]) {
      if (placed[other]) {
        anchors.add(points.get(other));
      }
    }
    Point middle = anchors.isEmpty() ? centre : Points.of(anchors).centroid();
    Point best = middle;
    double least = Double.POSITIVE_INFINITY;
    for (double radius = 0; radius < least; radius = Math.max(radius + 0.5, 1.1 * radius)) {
      for (int turn = 0; turn < DIRECTIONS; turn++) {
        Point spot = middle.plus(Point.polar(2 * Math.PI * turn / DIRECTIONS).times(radius * gap));
        // Of two equal spots, the one that is farther out leaves more room.
        double outwards = spot.minus(middle).unit().dot(middle.minus(centre).unit());
        double cost = radius + (anchors.isEmpty() ? 0 : 0.1 * (1 - outwards));
        cost += isClear(spot) ? grazes(spot, anchors) : Double.POSITIVE_INFINITY;
        if (cost < least - 1e-9) {
          least = cost;
          best = spot;
        }
      }
    }
    return best;
  }

  private boolean isClear(Point spot) {
    clearance = gap;
    index.forEachNear(
        Box.around(spot, gap),
        other -> clearance = Math.min(clearance, spot.distanceTo(points.get(other))));
    return clearance > 0.85 * gap;
  }

  /** How many edges would graze the new vertex, and how many vertices its edges would graze. */
  private int grazes(Point spot, List<Point> anchors) {
    int count = 0;
    for (int one = 0; avoidsEdges && one < graph.n(); one++) {
      if (placed[one]) {
        Point place = points.get(one);
        for (int other : graph.neighbours[one]) {
          if (other < one
              && placed[other]
              && spot.distanceToSegment(place, points.get(other)) < 0.3 * gap) {
            count++;
          }
        }
        for (Point anchor : anchors) {
          count +=
              !anchor.equals(place) && place.distanceToSegment(spot, anchor) < 0.3 * gap ? 1 : 0;
        }
      }
    }
    return count;
  }
}

package org.graphbase.draw.layout;

import java.util.Random;
import org.graphbase.draw.geometry.Point;
import org.graphbase.draw.geometry.Points;
import org.graphbase.support.Progress;

/**
 * Puts vertices close together that few edges part. Stress draws meshes best and springs draw
 * clusters best, so a component that is small enough gets both, and keeps the less cluttered.
 */
public final class DistanceLayout {
  private static final int MAX_ALL_PAIRS = 800;
  private static final int MAX_COMPARED_EDGES = 3000;

  /** Bounds the steps that all starts of a small layout take together. */
  private static final long EFFORT = 400_000;

  private final Subgraph graph;
  private final Progress progress;

  /**
   * The number of vertices in all components. The more there are, the less effort each component
   * gets.
   */
  private final int total;

  private DistanceLayout(Subgraph graph, int total, Progress progress) {
    this.graph = graph;
    this.total = total;
    this.progress = progress;
  }

  public static Positions of(Subgraph graph, Progress progress) {
    return Packing.of(graph, part -> new DistanceLayout(part, graph.n(), progress).arrange());
  }

  private Arrangement arrange() {
    progress.report("Placing the vertices", 0, 0);
    Points points =
        graph.n() <= MAX_ALL_PAIRS && graph.pairs() <= MAX_COMPARED_EDGES ? compared() : large();
    Orientation.turn(graph, points.normalized());
    return new Arrangement(graph, points);
  }

  private Points compared() {
    Random random = new Random(1);
    Stress stress = new Stress(graph);
    int rounds = graph.n() < 100 ? 60 : 30;
    long work = (long) total * graph.n() * rounds / 2 + graph.pairs() * graph.pairs();
    Points best = spaced(stress.solve(random, rounds));
    double least = Clutter.of(graph, best);
    for (int start = 1; start < Math.min(12, EFFORT / work) && least > 0; start++) {
      Points points = spaced(stress.solve(random, rounds));
      double clutter = Clutter.of(graph, points);
      if (clutter < least) {
        least = clutter;
        best = points;
      }
    }
    if (least > 0) {
      Points points = spaced(Springs.settle(graph, best, springRounds(), progress));
      if (Clutter.of(graph, points) < 0.9 * least) {
        best = points;
      }
    }
    return best;
  }

  private Points large() {
    Points points =
        graph.n() <= MAX_ALL_PAIRS
            ? new Stress(graph).solve(new Random(1), 15)
            : new PivotScaling(graph).solve(30);
    boolean mesh = Clutter.meanEdgeLength(graph, points) < 2.5 * points.typicalGap();
    return spaced(mesh ? points : Springs.settle(graph, points, springRounds(), progress));
  }

  private int springRounds() {
    return (int) Math.max(40, Math.min(200, 6_000_000 / (total + graph.pairs() / 10)));
  }

  /**
   * Pushes close vertices apart, by a distance that follows from the area per vertex, so that
   * crowded places have room for names.
   */
  private Points spaced(Points points) {
    Point centre = points.centroid();
    double xx = 0;
    double xy = 0;
    double yy = 0;
    for (int vertex = 0; vertex < graph.n(); vertex++) {
      Point place = points.get(vertex).minus(centre);
      xx += place.x() * place.x();
      xy += place.x() * place.y();
      yy += place.y() * place.y();
    }
    // This is the area of an ellipse that the same spread of points would fill evenly.
    double area = 4 * Math.PI * Math.sqrt(Math.max(0, xx * yy - xy * xy)) / graph.n();
    double share = Math.sqrt(area / graph.n());
    double least = Math.min(0.62 * share, 0.7 * Clutter.meanEdgeLength(graph, points));
    if (least > 1e-3) {
      Separation.apply(
          points, graph.n() > MAX_ALL_PAIRS ? 0.7 * least : least, graph.n() > 20_000 ? 10 : 40);
    }
    return points;
  }
}

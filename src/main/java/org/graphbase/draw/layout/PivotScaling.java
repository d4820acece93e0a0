package org.graphbase.draw.layout;

import java.util.Arrays;
import org.graphbase.draw.geometry.Point;
import org.graphbase.draw.geometry.Points;

/**
 * The outline of a large connected graph in linear time, from the distances to a few pivots. It
 * starts with classical scaling of those distances (Brandes and Pich, "Eigensolver methods for
 * progressive multidimensional scaling of large data"), and then lowers the stress of the edges and
 * of the pairs with a pivot (Ortmann, Klimenta and Brandes, "A sparse stress model").
 */
final class PivotScaling {
  private static final int PIVOTS = 40;
  private static final int POWER_STEPS = 100;

  private final Subgraph graph;
  private final int n;
  private final int[] pivots = new int[PIVOTS];
  private final int[][] hops = new int[PIVOTS][];

  /** Chooses the pivots, each as the vertex that is farthest from those before it. */
  PivotScaling(Subgraph graph) {
    this.graph = graph;
    n = graph.n();
    int[] nearest = graph.hopsFrom(0);
    for (int pivot = 0; pivot < PIVOTS; pivot++) {
      for (int vertex = 0; vertex < n; vertex++) {
        pivots[pivot] = nearest[vertex] > nearest[pivots[pivot]] ? vertex : pivots[pivot];
      }
      hops[pivot] = graph.hopsFrom(pivots[pivot]);
      for (int vertex = 0; vertex < n; vertex++) {
        nearest[vertex] = Math.min(nearest[vertex], hops[pivot][vertex]);
      }
    }
  }

  /** A layout with edges about 1 long. */
  Points solve(int rounds) {
    Points points = project(centredSquares());
    points.scale(1 / Math.max(1e-300, Clutter.meanEdgeLength(graph, points)));
    for (int vertex = 0; vertex < n; vertex++) {
      // Vertices with the same distances to all pivots would otherwise never part.
      Point aside = Point.polar(Separation.GOLDEN_ANGLE * vertex).times(0.05);
      points.set(vertex, points.get(vertex).plus(aside));
    }
    for (int round = 0; round < rounds; round++) {
      for (int vertex = 0; vertex < n; vertex++) {
        majorize(points, vertex);
      }
    }
    return points;
  }

  private double[][] centredSquares() {
    double[][] squares = new double[PIVOTS][n];
    double[] vertexMeans = new double[n];
    for (int pivot = 0; pivot < PIVOTS; pivot++) {
      double[] row = squares[pivot];
      double mean = 0;
      for (int vertex = 0; vertex < n; vertex++) {
        row[vertex] = (double) hops[pivot][vertex] * hops[pivot][vertex];
        mean += row[vertex] / n;
      }
      for (int vertex = 0; vertex < n; vertex++) {
        row[vertex] -= mean;
        vertexMeans[vertex] += row[vertex] / PIVOTS;
      }
    }
    for (double[] row : squares) {
      addMultiple(row, -1, vertexMeans);
    }
    return squares;
  }

  /** Projects on the two main axes, which power iteration finds. */
  private Points project(double[][] rows) {
    double[][] products = new double[PIVOTS][PIVOTS];
    for (int one = 0; one < PIVOTS; one++) {
      for (int other = 0; other <= one; other++) {
        products[one][other] = dot(rows[one], rows[other]);
        products[other][one] = products[one][other];
      }
    }
    Points points = new Points(n);
    double[] previous = new double[PIVOTS];
    for (double[] coordinates : new double[][] {points.x, points.y}) {
      double[] axis = mainAxis(products, previous);
      for (int pivot = 0; pivot < PIVOTS; pivot++) {
        addMultiple(coordinates, axis[pivot], rows[pivot]);
      }
      previous = axis;
    }
    return points;
  }

  private static double[] mainAxis(double[][] matrix, double[] across) {
    double[] axis = new double[PIVOTS];
    Arrays.setAll(axis, pivot -> 1.0 / (pivot + 1));
    for (int step = 0; step < POWER_STEPS; step++) {
      double[] next = new double[PIVOTS];
      Arrays.setAll(next, row -> dot(matrix[row], axis));
      addMultiple(next, -dot(next, across), across);
      double length = Math.max(1e-300, Math.sqrt(dot(next, next)));
      Arrays.setAll(axis, row -> next[row] / length);
    }
    return axis;
  }

  /** Moves a vertex to the weighted mean of where each neighbour and each pivot would have it. */
  private void majorize(Points points, int vertex) {
    int[] neighbours = graph.neighbours[vertex];
    double sumX = 0;
    double sumY = 0;
    double weights = 0;
    for (int term = 0; term < PIVOTS + neighbours.length; term++) {
      int other = term < PIVOTS ? pivots[term] : neighbours[term - PIVOTS];
      double wanted = term < PIVOTS ? hops[term][vertex] : 1;
      if (wanted > 0) {
        // A pivot's weight grows with the number of vertices that it represents, but never exceeds
        // a neighbour's.
        double weight = term < PIVOTS ? Math.min(1, 0.2 * n / PIVOTS / (wanted * wanted)) : 1;
        double stretch = wanted / (points.distance(vertex, other) + 1e-9);
        sumX += weight * (points.x[other] + stretch * (points.x[vertex] - points.x[other]));
        sumY += weight * (points.y[other] + stretch * (points.y[vertex] - points.y[other]));
        weights += weight;
      }
    }
    points.x[vertex] = sumX / weights;
    points.y[vertex] = sumY / weights;
  }

  private static void addMultiple(double[] sum, double factor, double[] term) {
    for (int at = 0; at < sum.length; at++) {
      sum[at] += factor * term[at];
    }
  }

  private static double dot(double[] one, double[] other) {
    double sum = 0;
    for (int at = 0; at < one.length; at++) {
      sum += one[at] * other[at];
    }
    return sum;
  }
}

package org.graphbase.generate.operations;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.graphbase.generate.plan.BuildContext;

/**
 * How many arcs a line graph has at least, and its line graph, and so on. It lets a nest of {@code
 * lines} be refused before the large graphs inside it are built.
 *
 * @param arcs the least numbers of arcs of the first few graphs
 * @param exact how many of those numbers are exact
 * @param degree the least mean degree of the last of those graphs, or 0 if they are directed
 */
record LineForecast(List<Double> arcs, int exact, double degree) {
  /** Keeps a bound below the truth when it is met exactly and the arithmetic rounds up. */
  private static final double ROUNDING = 1 - 1e-12;

  static LineForecast atLeast(double arcs, double degree, boolean directed) {
    return new LineForecast(List.of(arcs), 0, directed ? 0 : degree);
  }

  /** The arcs of the k-th line graph are the walks of k + 1 arcs. */
  static LineForecast ofArcs(int n, int[] starts, int[] ends, int repeats, BuildContext context) {
    double[] walksFrom = new double[n];
    Arrays.fill(walksFrom, 1);
    List<Double> walks = new ArrayList<>();
    for (int length = 1; length <= repeats + 2; length++) {
      double[] longer = new double[n];
      double total = 0;
      for (int arc = 0; arc < starts.length; arc++) {
        longer[starts[arc]] += walksFrom[ends[arc]];
        total += walksFrom[ends[arc]];
      }
      walksFrom = longer;
      walks.add(total);
      context.step(starts.length);
    }
    return new LineForecast(walks.subList(1, walks.size()), repeats + 1, 0);
  }

  /** A vertex of degree d gives the line graph d(d - 1) arcs, and the degree of a line is known. */
  static LineForecast ofEdges(int n, int[] starts, int[] ends) {
    double[] meeting = new double[n];
    for (int edge = 0; edge < starts.length; edge++) {
      meeting[starts[edge]]++;
      meeting[ends[edge]] += ends[edge] == starts[edge] ? 0 : 1;
    }
    double first = 0;
    double second = 0;
    for (int edge = 0; edge < starts.length; edge++) {
      double degree =
          meeting[starts[edge]] - 1 + (ends[edge] == starts[edge] ? 0 : meeting[ends[edge]] - 1);
      first += degree;
      second += degree * (degree - 1);
    }
    return new LineForecast(List.of(first, second), 2, first == 0 ? 0 : second / (first / 2));
  }

  double leastArcs() {
    return arcs.get(0);
  }

  /** The forecast for the line graph of this one. */
  LineForecast next() {
    if (arcs.size() > 1) {
      return new LineForecast(arcs.subList(1, arcs.size()), exact - 1, degree);
    }
    // A line graph has no self-loops, and by convexity its own has the fewest arcs if it is
    // regular.
    double higher = Math.max(0, 2 * (degree - 1));
    return new LineForecast(List.of(Math.floor(leastArcs() / 2 * higher * ROUNDING)), 0, higher);
  }
}

package org.graphbase.generate.datasets;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.graphbase.generate.plan.GraphSize;

/** Helpers for the generators that choose n of a data file's items as their vertices. */
final class Selection {
  private Selection() {}

  /** How many of some items a call gets that asks for n, where 0 asks for all. */
  static int count(long n, int available) {
    return n == 0 || n > available ? available : (int) n;
  }

  static <T> List<T> first(long n, List<T> ranked) {
    return ranked.subList(0, count(n, ranked.size()));
  }

  /** Each item's place in a list. */
  static <T> Map<T, Integer> numbered(List<T> items) {
    Map<T, Integer> numbers = new HashMap<>();
    for (T item : items) {
      numbers.put(item, numbers.size());
    }
    return numbers;
  }

  /** The size of a graph that has at most one arc from each vertex to each. */
  static GraphSize simpleGraph(double n) {
    return graphOf(n, n * n);
  }

  static GraphSize graphOf(double n, double mostArcs) {
    return new GraphSize(GraphSize.Range.exactly(n), GraphSize.Range.upTo(mostArcs), 1, 0);
  }
}

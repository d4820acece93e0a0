package org.graphbase.trees.count.order;

import java.util.Arrays;

/**
 * A priority queue of vertices by degree: one doubly linked ring for each degree, with the rings'
 * heads stored after the vertices.
 */
final class DegreeQueue {
  private final int size;
  private final int[] nexts;
  private final int[] previous;
  private int least;

  /** An empty queue for vertices and degrees below a size. */
  DegreeQueue(int size) {
    this.size = size;
    nexts = new int[2 * size];
    for (int node = 0; node < nexts.length; node++) {
      nexts[node] = node;
    }
    previous = Arrays.copyOf(nexts, nexts.length);
  }

  void add(int vertex, int degree) {
    int head = size + degree;
    nexts[vertex] = nexts[head];
    previous[vertex] = head;
    previous[nexts[head]] = vertex;
    nexts[head] = vertex;
    least = Math.min(least, degree);
  }

  /** Removes a vertex, and tells whether it was there. */
  boolean remove(int vertex) {
    boolean present = nexts[vertex] != vertex;
    nexts[previous[vertex]] = nexts[vertex];
    previous[nexts[vertex]] = previous[vertex];
    nexts[vertex] = vertex;
    previous[vertex] = vertex;
    return present;
  }

  /**
   * The least degree in the queue if that is at most the limit, and otherwise some larger number.
   */
  int leastUpTo(int limit) {
    while (least <= limit && least < size && nexts[size + least] == size + least) {
      least++;
    }
    return least < size ? least : Integer.MAX_VALUE;
  }

  int first(int degree) {
    return nexts[size + degree];
  }
}

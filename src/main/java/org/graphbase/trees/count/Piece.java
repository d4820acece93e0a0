package org.graphbase.trees.count;

/**
 * A piece of a graph, with its members numbered from 0. Its count is the determinant of the matrix
 * that has each member's in-degree on the diagonal, and -1 in row u and column v for each arc from
 * u to v. That is a nonsingular M-matrix: every principal minor is positive, so any order of
 * elimination will do, and the product of the diagonal bounds the determinant.
 *
 * @param directed if not, each arc stands for an edge, and so for its reverse too
 * @param entries for each member, how many arcs enter it from outside
 * @param sources where each arc between members begins
 * @param tips where it ends
 * @param slots its slot in the graph's topology
 */
record Piece(boolean directed, int[] entries, int[] sources, int[] tips, int[] slots) {
  int size() {
    return entries.length;
  }

  int arcCount() {
    return tips.length;
  }

  int[] inDegrees() {
    int[] degrees = entries.clone();
    for (int arc = 0; arc < arcCount(); arc++) {
      degrees[tips[arc]]++;
      degrees[sources[arc]] += directed ? 0 : 1;
    }
    return degrees;
  }

  /** For each member, the arcs that touch it. */
  int[][] incidences() {
    int[] counts = new int[size()];
    for (int arc = 0; arc < arcCount(); arc++) {
      counts[sources[arc]]++;
      counts[tips[arc]]++;
    }
    int[][] lists = new int[size()][];
    for (int member = 0; member < size(); member++) {
      lists[member] = new int[counts[member]];
    }
    for (int arc = 0; arc < arcCount(); arc++) {
      lists[sources[arc]][--counts[sources[arc]]] = arc;
      lists[tips[arc]][--counts[tips[arc]]] = arc;
    }
    return lists;
  }

  int otherEnd(int arc, int member) {
    return sources[arc] + tips[arc] - member;
  }

  /** How many entries are stored in a row of a matrix: a symmetric one keeps its lower triangle. */
  int rowLength(int row, int size) {
    return directed ? size : row + 1;
  }

  /** How many entries are stored in a matrix. */
  double area(int size) {
    return directed ? (double) size * size : size * (size + 1.0) / 2;
  }
}

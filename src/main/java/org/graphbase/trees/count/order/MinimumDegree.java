package org.graphbase.trees.count.order;

import java.util.Arrays;
import org.graphbase.trees.pieces.Heap;
import org.graphbase.trees.pieces.Piece;
import org.graphbase.trees.pieces.SharedProgress;

/**
 * Orders the members of a piece for little fill, by the approximate minimum degree of Amestoy,
 * Davis and Duff. The order decides the speed of a count, and never its value.
 *
 * <p>Eliminating a vertex joins all its neighbours. They are kept as a clique under that vertex's
 * number, so the graph never grows. Vertices with the same neighbours merge into one, whose weight
 * is their number. Each round eliminates vertices that are not adjacent, which keeps the tree of
 * fronts bushy.
 */
public final class MinimumDegree {
  private static final int[] EMPTY = {};
  private static final int NONE = -1;

  private final long heapBytes = Runtime.getRuntime().maxMemory();

  private final Piece piece;
  private final int slack;
  private final SharedProgress progress;

  /** For a vertex, its cliques and then its other neighbours. For a clique, its vertices. */
  private final int[][] lists;

  private final int[] cliqueCounts;
  private final int[] lengths;

  /**
   * How many original vertices each vertex stands for: 0 if it is eliminated, merged into another,
   * or put off to the end.
   */
  private final int[] weights;

  /** For a vertex, a bound on the weight of its neighbours. For a clique, its weight. */
  private final int[] degrees;

  /** The pivot in whose step a vertex or clique was last seen. */
  private final int[] seenBy;

  /** For a clique, its weight outside the pivot's clique. */
  private final int[] outside;

  /** Links the vertices that were merged into one, in a ring. */
  private final int[] twins;

  private final int[] scratch;
  private final int[] resting;
  private int restingCount;
  private final DegreeQueue queue;
  private final int[] order;
  private int ordered;
  private int remaining;

  private MinimumDegree(Piece piece, int slack, SharedProgress progress) {
    this.piece = piece;
    this.slack = slack;
    this.progress = progress;
    int size = piece.size();
    lists = piece.neighbours();
    cliqueCounts = new int[size];
    lengths = new int[size];
    weights = new int[size];
    degrees = new int[size];
    seenBy = new int[size];
    outside = new int[size];
    twins = new int[size];
    scratch = new int[size];
    resting = new int[size];
    order = new int[size];
    queue = new DegreeQueue(size);
    remaining = size;
  }

  /**
   * The members in the order of their elimination.
   *
   * @param slack degrees up to this count as least. Slack costs fill, but it lets a long thin graph
   *     shrink everywhere at once, and not from its ends alone.
   */
  public static int[] order(Piece piece, int slack, SharedProgress progress) {
    progress.begin("Ordering the vertices", 0);
    MinimumDegree ordering = new MinimumDegree(piece, slack, progress);
    ordering.start();
    while (ordering.remaining > 0) {
      ordering.round();
    }
    return ordering.order;
  }

  /**
   * Fills the queue. Hubs are put off to the end, since scanning their lists in every step would
   * take quadratic time.
   */
  private void start() {
    int hubDegree = (int) (10 * Math.sqrt(piece.size()));
    Arrays.fill(seenBy, NONE);
    for (int vertex = 0; vertex < piece.size(); vertex++) {
      int[] list = lists[vertex];
      for (int neighbour : list) {
        if (seenBy[neighbour] != vertex) {
          seenBy[neighbour] = vertex;
          list[lengths[vertex]++] = neighbour;
        }
      }
      twins[vertex] = vertex;
      if (lengths[vertex] > hubDegree) {
        order[--remaining] = vertex;
      } else {
        weights[vertex] = 1;
      }
    }
    Arrays.fill(seenBy, NONE);
    for (int vertex = 0; vertex < piece.size(); vertex++) {
      if (weights[vertex] > 0) {
        for (int at = 0; at < lengths[vertex]; at++) {
          degrees[vertex] += weights[lists[vertex][at]];
        }
        queue.add(vertex, degrees[vertex]);
      }
    }
  }

  private void round() {
    int limit = Math.max(slack, queue.leastUpTo(piece.size()));
    for (int least = queue.leastUpTo(limit); least <= limit; least = queue.leastUpTo(limit)) {
      int before = remaining;
      eliminate(queue.first(least));
      progress.advance(before - remaining);
    }
    while (restingCount > 0) {
      int vertex = resting[--restingCount];
      if (weights[vertex] > 0) {
        queue.add(vertex, degrees[vertex]);
      }
    }
  }

  private void eliminate(int pivot) {
    queue.remove(pivot);
    emit(pivot);
    int[] clique = gatherNeighbours(pivot);
    if (Double.BYTES * piece.area(clique.length) > heapBytes / 16.0) {
      // Ordering the rest would be slow, and it would almost surely form one clique anyway.
      Heap.require(Double.BYTES * piece.area(remaining));
    }
    for (int vertex : clique) {
      weighCliquesOf(vertex, pivot);
    }
    long[] keys = new long[clique.length];
    int weight = 0;
    for (int at = 0; at < clique.length; at++) {
      keys[at] = (long) rewriteList(clique[at], pivot) << Integer.SIZE | clique[at];
      weight += weights[clique[at]];
    }
    mergeTwins(keys);
    for (int vertex : clique) {
      if (weights[vertex] > 0) {
        degrees[vertex] = Math.min(degrees[vertex] + weight, remaining) - weights[vertex];
        if (queue.remove(vertex)) {
          resting[restingCount++] = vertex;
        }
      } else {
        queue.remove(vertex);
      }
    }
    lists[pivot] = clique;
    degrees[pivot] = weight;
  }

  private void emit(int vertex) {
    int twin = vertex;
    do {
      order[ordered++] = twin;
      twin = twins[twin];
    } while (twin != vertex);
    remaining -= weights[vertex];
    weights[vertex] = 0;
  }

  /** The pivot's neighbours. Its cliques are absorbed, since the new clique covers them. */
  private int[] gatherNeighbours(int pivot) {
    int count = 0;
    for (int at = 0; at < lengths[pivot]; at++) {
      int item = lists[pivot][at];
      if (at >= cliqueCounts[pivot]) {
        count = gather(item, pivot, count);
      } else {
        for (int vertex : lists[item]) {
          count = gather(vertex, pivot, count);
        }
        lists[item] = EMPTY;
      }
    }
    return Arrays.copyOf(scratch, count);
  }

  private int gather(int vertex, int pivot, int count) {
    if (weights[vertex] == 0 || seenBy[vertex] == pivot) {
      return count;
    }
    seenBy[vertex] = pivot;
    scratch[count] = vertex;
    return count + 1;
  }

  private void weighCliquesOf(int vertex, int pivot) {
    int[] list = lists[vertex];
    for (int at = 0; at < cliqueCounts[vertex]; at++) {
      int clique = list[at];
      if (seenBy[clique] != pivot) {
        seenBy[clique] = pivot;
        outside[clique] = lists[clique].length == 0 ? 0 : degrees[clique];
      }
      outside[clique] -= weights[vertex];
    }
  }

  /**
   * Replaces what the pivot's clique covers by that clique, leaves in {@code degrees} the weight
   * outside it, and returns a hash of the list. The list has room, since it held the pivot or one
   * of the pivot's cliques.
   */
  private int rewriteList(int vertex, int pivot) {
    int[] list = lists[vertex];
    int length = 0;
    int hash = 0;
    long degree = 0;
    for (int at = 0; at < cliqueCounts[vertex]; at++) {
      int clique = list[at];
      if (outside[clique] > 0) {
        list[length++] = clique;
        degree += outside[clique];
        hash += clique * (clique + 1);
      } else {
        lists[clique] = EMPTY;
      }
    }
    int cliques = length;
    for (int at = cliqueCounts[vertex]; at < lengths[vertex]; at++) {
      int neighbour = list[at];
      if (weights[neighbour] > 0 && seenBy[neighbour] != pivot) {
        list[length++] = neighbour;
        degree += weights[neighbour];
        hash += neighbour * (neighbour + 1);
      }
    }
    list[length] = list[cliques];
    list[cliques] = pivot;
    cliqueCounts[vertex] = cliques + 1;
    lengths[vertex] = length + 1;
    degrees[vertex] = (int) Math.min(degrees[vertex], degree);
    // A vertex that the clique covers can go at no cost, but such steps sweep along a thin graph.
    if (length == 0 && slack == 0) {
      emit(vertex);
    }
    return hash;
  }

  /**
   * Merges vertices with equal lists. Each key has a list's hash above its vertex, so sorting
   * brings them together.
   */
  private void mergeTwins(long[] keys) {
    Arrays.sort(keys);
    int kept = NONE;
    for (int at = 0; at < keys.length; at++) {
      int vertex = (int) keys[at];
      if (weights[vertex] == 0) {
        continue;
      }
      boolean sameHash = kept != NONE && (keys[kept] ^ keys[at]) >>> Integer.SIZE == 0;
      if (sameHash && haveSameList((int) keys[kept], vertex)) {
        int twin = (int) keys[kept];
        weights[twin] += weights[vertex];
        weights[vertex] = 0;
        int next = twins[twin];
        twins[twin] = twins[vertex];
        twins[vertex] = next;
      } else {
        kept = at;
      }
    }
  }

  private boolean haveSameList(int one, int other) {
    return Arrays.equals(sortedList(one), sortedList(other));
  }

  private int[] sortedList(int vertex) {
    int[] copy = Arrays.copyOf(lists[vertex], lengths[vertex]);
    Arrays.sort(copy);
    return copy;
  }
}

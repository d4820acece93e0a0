package org.graphbase.exchange.builder;

import java.util.Arrays;
import java.util.BitSet;
import org.graphbase.exchange.common.Faults;
import org.graphbase.graph.Graph;
import org.graphbase.graph.GraphBuilder;
import org.graphbase.graph.RecordKind;
import org.graphbase.support.GraphBaseException;
import org.graphbase.support.internal.AdvisedException;
import org.graphbase.support.internal.Memory;
import org.graphbase.support.internal.Words;

/** The edges and arcs of a file, in its order, and then the records that they become. */
final class ImportedEdges {
  private static final int MAX_EDGES = Graph.MAX_RECORDS / 2 - GraphBuilder.ARCS_PER_BLOCK;
  private static final int BYTES_EACH = 64;

  /** Up to this many edges, the free heap is not checked. */
  private static final int SMALL = 1000;

  final BitSet directed = new BitSet();
  int count;
  int[] sources = {};
  int[] targets = {};
  int[] lines = {};
  long[] lengths = {};

  /** For each edge, the one that lists it the other way, or NONE; empty if none is so listed. */
  int[] twins = {};

  // Each edge's arc record. For plain edges it follows from the edge's number, so this array is
  // filled only on demand.
  private int[] forward = {};

  private int[] reverse = {};

  /** The numbers of edges and of single arcs that were laid out. */
  int laidEdges;

  int laidArcs;

  /** Makes room for {@code more} edges, or refuses them if they pass the limit or the heap. */
  void expect(long more, int line) {
    long total = count + more;
    if (total > MAX_EDGES) {
      throw Faults.at(
          line, "there are more than " + Words.count(MAX_EDGES, "edge") + ", the limit.");
    } else if (total > sources.length) {
      int capacity = (int) Math.min(MAX_EDGES, Math.max(total, 2L * count + 32));
      try {
        if (total > SMALL) {
          Memory.require(total * BYTES_EACH, "a graph of " + Words.count(total, "edge"));
        }
      } catch (GraphBaseException e) {
        throw Faults.at(line, AdvisedException.noteOf(e).orElseThrow(() -> e));
      }
      sources = Arrays.copyOf(sources, capacity);
      targets = Arrays.copyOf(targets, capacity);
      lines = Arrays.copyOf(lines, capacity);
    }
  }

  /** Makes room for a guessed number of edges, if the heap has plenty. */
  void guess(long more) {
    if (count + more <= MAX_EDGES && (count + more) * BYTES_EACH < Memory.available() / 2) {
      expect(more, 0);
    }
  }

  int add(int source, int target, boolean isArc, int line) {
    if (count == sources.length) {
      expect(1, line);
    }
    sources[count] = source;
    targets[count] = target;
    lines[count] = line;
    if (isArc) {
      directed.set(count);
    }
    return count++;
  }

  boolean isLoop(int edge) {
    return sources[edge] == targets[edge];
  }

  void layOut(GraphBuilder graph) {
    int twinned = 0;
    for (int twin : twins) {
      twinned += twin == Graph.NONE ? 0 : 1;
    }
    laidArcs = directed.cardinality();
    laidEdges = count - laidArcs - twinned / 2;
    if (laidEdges == count) {
      graph.addFirstEdges(sources, targets, lengths, count);
      return;
    }
    graph.reserve(RecordKind.ARC, 2L * laidEdges + laidArcs + GraphBuilder.ARCS_PER_BLOCK);
    forward = new int[count];
    reverse = new int[count];
    // Edges go first: after an odd number of single arcs, a pair could straddle two blocks.
    for (int edge = 0; edge < count && laidEdges > 0; edge++) {
      if (laidArcs == 0 || !directed.get(edge)) {
        layOutEdge(graph, edge);
      }
    }
    for (int edge = directed.nextSetBit(0); edge >= 0; edge = directed.nextSetBit(edge + 1)) {
      forward[edge] = graph.addArc(sources[edge], targets[edge], lengths[edge]);
      reverse[edge] = Graph.NONE;
    }
  }

  /** The record of each edge's arc from source to target. */
  int[] forward() {
    numberPlainEdges();
    return forward;
  }

  /** The record of the arc back, or NONE for an arc and for an edge that has a twin. */
  int[] reverse() {
    numberPlainEdges();
    return reverse;
  }

  private void numberPlainEdges() {
    if (forward.length < count) {
      forward = new int[count];
      reverse = new int[count];
      for (int edge = 0; edge < count; edge++) {
        number(edge, 2 * edge);
      }
    }
  }

  private void number(int edge, int first) {
    forward[edge] = sources[edge] <= targets[edge] ? first : first + 1;
    reverse[edge] = forward[edge] ^ 1;
  }

  private void layOutEdge(GraphBuilder graph, int edge) {
    int twin = twins.length == 0 ? Graph.NONE : twins[edge];
    if (twin == Graph.NONE || twin > edge) {
      number(edge, graph.addEdge(sources[edge], targets[edge], lengths[edge]));
    } else {
      forward[edge] = reverse[twin];
      reverse[edge] = Graph.NONE;
      reverse[twin] = Graph.NONE;
    }
  }
}

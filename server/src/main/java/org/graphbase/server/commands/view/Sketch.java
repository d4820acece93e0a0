package org.graphbase.server.commands.view;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.graphbase.document.structure.DirectedMark;
import org.graphbase.graph.Graph;
import org.graphbase.graph.links.Mates;
import org.graphbase.graph.links.Topology;

/**
 * A graph as lines between points. In a directed graph each arc is a line. In an undirected one an
 * arc and its mate share a line, which is named by the arc that leaves the lower-numbered vertex.
 */
final class Sketch {
  final Graph graph;
  final boolean directed;

  /** The vertex whose list holds each arc record, or NONE. */
  private final int[] tails;

  /** The lines at a vertex are those of {@code lines} from its start up to the next vertex's. */
  private final int[] starts;

  private final int[] lines;

  Sketch(Graph graph) {
    this.graph = graph;
    Topology topology = Topology.of(graph);
    directed = DirectedMark.isOn(graph) || !topology.isUndirected();
    tails = new int[graph.arcRecords()];
    Arrays.fill(tails, Graph.NONE);
    IntStream.Builder named = IntStream.builder();
    for (int vertex = 0; vertex < topology.n(); vertex++) {
      int loops = 0;
      for (int slot = topology.start(vertex); slot < topology.start(vertex + 1); slot++) {
        int tip = topology.tip(slot);
        tails[topology.arc(slot)] = vertex;
        if (directed || vertex < tip || (vertex == tip && loops++ % 2 == 0)) {
          named.add(topology.arc(slot));
        }
      }
    }
    int[] all = named.build().toArray();
    starts = new int[topology.n() + 1];
    for (int line : all) {
      starts[tail(line)]++;
      starts[graph.tip(line)]++;
    }
    Arrays.parallelPrefix(starts, Integer::sum);
    lines = new int[2 * all.length];
    for (int line : all) {
      lines[--starts[tail(line)]] = line;
      lines[--starts[graph.tip(line)]] = line;
    }
  }

  int n() {
    return starts.length - 1;
  }

  int lineCount() {
    return lines.length / 2;
  }

  /** The lines into and out of a vertex. A self-loop comes twice. */
  int[] linesAt(int vertex) {
    return Arrays.copyOfRange(lines, starts[vertex], starts[vertex + 1]);
  }

  int tail(int line) {
    return tails[line];
  }

  int otherEnd(int line, int vertex) {
    return tail(line) == vertex ? graph.tip(line) : tail(line);
  }

  /** The line that shows an arc record, or NONE if it is in no list. */
  int lineOf(long record) {
    if (record < 0 || record >= tails.length || tails[(int) record] == Graph.NONE) {
      return Graph.NONE;
    }
    int arc = (int) record;
    int[] near = linesAt(tails[arc]);
    return IntStream.of(arc, Mates.ofArc(graph, graph::length, tails[arc], arc))
        .filter(one -> Arrays.stream(near).anyMatch(line -> line == one))
        .findFirst()
        .orElse(Graph.NONE);
  }
}

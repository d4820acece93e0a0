package org.graphbase.exchange.builder;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Map;
import org.graphbase.exchange.common.Faults;
import org.graphbase.exchange.common.Notes;
import org.graphbase.exchange.common.Numbers;
import org.graphbase.graph.Field;
import org.graphbase.graph.Graph;
import org.graphbase.graph.GraphBuilder;
import org.graphbase.graph.RecordKind;
import org.graphbase.graph.links.Topology;
import org.graphbase.support.GraphBaseException;
import org.graphbase.support.Progress;
import org.graphbase.support.internal.Memory;
import org.graphbase.support.internal.Words;
import org.jspecify.annotations.Nullable;

/**
 * Collects the vertices and edges that a reader finds, and then lays them out as the C library
 * would.
 */
public final class ImportBuilder {
  private static final int MAX_EDGES = Graph.MAX_RECORDS / 2 - GraphBuilder.ARCS_PER_BLOCK;
  private static final int BYTES_PER_EDGE = 64;

  /** An edge that came before one of its nodes. */
  private record Early(int edge, String source, String target) {}

  public final Notes notes;
  public final ImportedVertices vertices;
  public final ImportedLengths lengths;
  final Respeller respeller;
  public final UtilityAttributes utilityAttributes = new UtilityAttributes(this);

  private final Progress progress;
  private final BitSet directed = new BitSet();
  private final List<Early> early = new ArrayList<>();
  private final String fallbackId;
  private @Nullable String id;
  private int[] sources = {};
  private int[] targets = {};
  private int[] lines = {};
  private int edges;

  public ImportBuilder(String fallbackId, boolean unicode, Notes notes, Progress progress) {
    this.notes = notes;
    this.progress = progress;
    vertices = new ImportedVertices(notes);
    lengths = new ImportedLengths(notes);
    respeller = new Respeller(unicode, notes);
    this.fallbackId = fallbackId;
  }

  public void setId(String id) {
    this.id = id;
  }

  /** Makes room for {@code more} edges, or refuses them if they pass the limit or the heap. */
  public void expectEdges(long more, int line) {
    long total = edges + more;
    if (total > MAX_EDGES) {
      throw Faults.at(
          line, "there are more than " + Words.count(MAX_EDGES, "edge") + ", the limit.");
    } else if (total > sources.length) {
      int capacity = (int) Math.min(MAX_EDGES, Math.max(total, edges + edges / 2L + 16));
      try {
        Memory.require(total * BYTES_PER_EDGE, "a graph of " + Words.count(total, "edge"));
      } catch (GraphBaseException e) {
        throw Faults.at(line, String.valueOf(e.getMessage()));
      }
      sources = Arrays.copyOf(sources, capacity);
      targets = Arrays.copyOf(targets, capacity);
      lines = Arrays.copyOf(lines, capacity);
    }
  }

  /** Adds an edge or an arc, and returns its number. */
  public int edge(int source, int target, boolean isArc, int line) {
    if (edges % (1 << 14) == 0) {
      progress.report("Reading edges", edges, 0);
    }
    expectEdges(1, line);
    sources[edges] = source;
    targets[edges] = target;
    lines[edges] = line;
    if (isArc) {
      directed.set(edges);
    }
    return edges++;
  }

  /** Adds an edge between nodes that the file declares, before it or after. */
  public int edge(String source, String target, boolean isArc, int line) {
    int edge = edge(vertices.find(source), vertices.find(target), isArc, line);
    if (sources[edge] == ImportedVertices.UNKNOWN || targets[edge] == ImportedVertices.UNKNOWN) {
      early.add(new Early(edge, source, target));
    }
    return edge;
  }

  public void describe(int edge, Map<String, String> attributes) {
    attributes.forEach((key, value) -> lengths.offer(edge, key, value));
  }

  /** Notes the loss of an edge's id or key, unless that merely numbers the edge. */
  public void dropEdgeId(String attribute, @Nullable String value) {
    if (value != null && !Numbers.isInteger(value.startsWith("e") ? value.substring(1) : value)) {
      notes.drop("edge attribute", attribute);
    }
  }

  /** Makes every edge an arc, for a file that may state its direction last. */
  public void directAll() {
    directed.set(0, edges);
  }

  /**
   * Warns if the file lists each undirected edge from both of its ends, which doubles the edges.
   */
  public void noteDoubling(String advice) {
    if (listsEachEdgeBothWays()) {
      notes.add("Each edge is listed both ways, and so became two parallel edges." + advice);
    }
  }

  /**
   * Whether undirected edges, self-loops aside, come in pairs of which one is the other reversed.
   */
  private boolean listsEachEdgeBothWays() {
    long[] forward = new long[edges];
    long[] backward = new long[edges];
    int upward = 0;
    int downward = 0;
    for (int edge = 0; edge < edges; edge++) {
      if (sources[edge] < targets[edge]) {
        forward[upward++] = (long) sources[edge] << 32 | targets[edge];
      } else if (sources[edge] > targets[edge]) {
        backward[downward++] = (long) targets[edge] << 32 | sources[edge];
      }
    }
    if (upward == 0 || upward != downward || !directed.isEmpty()) {
      return false;
    }
    Arrays.sort(forward);
    Arrays.sort(backward);
    return Arrays.equals(forward, backward);
  }

  public Graph build() {
    for (Early edge : early) {
      sources[edge.edge] = declared(edge.source, edge.edge);
      targets[edge.edge] = declared(edge.target, edge.edge);
    }
    GraphBuilder graph = GraphBuilder.withVertices(vertices.count());
    respeller.store(graph, Field.ID, 0, id == null ? respeller.respelt(fallbackId) : id);
    vertices.store(graph, respeller);
    int arcs = directed.cardinality();
    graph.reserve(RecordKind.ARC, 2L * edges - arcs + GraphBuilder.ARCS_PER_BLOCK);
    long[] length = lengths.read(edges, edge -> lines[edge]);
    int[] forward = new int[edges];
    int[] reverse = new int[edges];
    // Edges go first: after an odd number of single arcs, a pair could straddle two blocks.
    for (int edge = directed.nextClearBit(0);
        edge < edges;
        edge = directed.nextClearBit(edge + 1)) {
      int first = graph.addEdge(sources[edge], targets[edge], length[edge]);
      forward[edge] = sources[edge] <= targets[edge] ? first : first + 1;
      reverse[edge] = sources[edge] <= targets[edge] ? first + 1 : first;
    }
    for (int edge = directed.nextSetBit(0); edge >= 0; edge = directed.nextSetBit(edge + 1)) {
      forward[edge] = graph.addArc(sources[edge], targets[edge], length[edge]);
      reverse[edge] = Graph.NONE;
    }
    utilityAttributes.store(graph, forward, reverse);
    if (arcs > 0 && arcs < edges) {
      notes.add("The file mixes edges and arcs, so each edge became two opposite arcs.");
    } else if (arcs > 0 && Topology.of(graph).isUndirected()) {
      notes.add("Every arc has an opposite one, so in a .gb file the graph counts as undirected.");
    }
    return graph.build();
  }

  private int declared(String node, int edge) {
    int vertex = vertices.find(node);
    if (vertex == ImportedVertices.UNKNOWN) {
      throw Faults.at(
          lines[edge], "the edge ends at " + Notes.quoted(node) + ", which is no node's id.");
    }
    return vertex;
  }
}

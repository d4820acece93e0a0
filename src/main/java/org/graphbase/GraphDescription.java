package org.graphbase;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.StringJoiner;
import org.graphbase.graph.Field;
import org.graphbase.graph.Graph;
import org.graphbase.graph.RecordKind;
import org.graphbase.graph.links.Direction;
import org.graphbase.graph.links.Topology;
import org.graphbase.graph.meaning.Legend;
import org.graphbase.graph.meaning.Legends;
import org.graphbase.graph.meaning.Meaning;
import org.graphbase.support.GraphBaseException;
import org.graphbase.support.Internal;
import org.graphbase.support.internal.Words;
import org.jspecify.annotations.Nullable;

/** What {@code graphbase info} and "Restore graph" tell about a graph. */
@Internal
public record GraphDescription(
    Graph graph, @Nullable Structure structure, @Nullable String trouble) {
  /** What can be told only if the arc lists are sound. */
  public record Structure(
      boolean directed,
      int components,
      int edges,
      int loops,
      String outDegrees,
      String inDegrees) {}

  public static GraphDescription of(Graph graph) {
    try {
      return new GraphDescription(graph, structureOf(graph.id(), Topology.of(graph)), null);
    } catch (GraphBaseException e) {
      return new GraphDescription(graph, null, e.getMessage());
    }
  }

  /** The facts in the order of showing, each under its label. */
  public Map<String, String> facts() {
    Map<String, String> facts = new LinkedHashMap<>();
    facts.put("id", Words.printable(graph.id()));
    facts.put("n", graph.n() + " (" + Words.count(graph.vertexRecords(), "vertex record") + ")");
    facts.put("m", graph.m() + " (" + Words.count(graph.arcRecords(), "arc record") + ")");
    if (structure != null) {
      facts.put(
          "direction",
          (structure.directed ? "directed, " : "undirected, ")
              + Words.count(structure.edges, structure.directed ? "arc" : "edge")
              + (structure.loops == 0 ? "" : " with " + Words.count(structure.loops, "self-loop")));
      facts.put("components", Integer.toString(structure.components));
      facts.put(structure.directed ? "out-degrees" : "degrees", structure.outDegrees);
      if (structure.directed) {
        facts.put("in-degrees", structure.inDegrees);
      }
    }
    if (trouble != null) {
      facts.put("trouble", trouble);
    }
    facts.put("util_types", graph.utilTypes().letters());
    facts.put("utility fields", utilityFields());
    String length = Legends.of(graph).length();
    if (length != null) {
      facts.put("lengths", length);
    }
    return facts;
  }

  private String utilityFields() {
    Legend legend = Legends.of(graph);
    StringJoiner fields = new StringJoiner(", ").setEmptyValue("none");
    for (RecordKind kind : List.of(RecordKind.VERTEX, RecordKind.ARC, RecordKind.GRAPH)) {
      for (Field field : graph.utilTypes().fieldsOf(kind)) {
        if (field.isUtility()) {
          String type = graph.utilTypes().typeOf(field).name().toLowerCase(Locale.ROOT);
          Meaning meaning = legend.meaning(field);
          fields.add(
              kind.label()
                  + " "
                  + field.label()
                  + " ("
                  + (meaning == null ? "" : meaning.name() + ", ")
                  + type
                  + ")");
        }
      }
    }
    return fields.toString();
  }

  private static Structure structureOf(String id, Topology topology) {
    int selfArcs = 0;
    int[] out = new int[topology.n()];
    int[] in = new int[topology.n()];
    for (int vertex = 0; vertex < topology.n(); vertex++) {
      out[vertex] = topology.degree(vertex);
      for (int slot = topology.start(vertex); slot < topology.start(vertex + 1); slot++) {
        in[topology.tip(slot)]++;
        selfArcs += topology.tip(slot) == vertex ? 1 : 0;
      }
    }
    boolean directed = Direction.isDirected(id, topology);
    int each = directed ? 1 : 2;
    return new Structure(
        directed,
        topology.components(),
        topology.arcCount() / each,
        selfArcs / each,
        range(out),
        range(in));
  }

  private static String range(int[] degrees) {
    int least = degrees.length == 0 ? 0 : Integer.MAX_VALUE;
    int most = 0;
    double sum = 0;
    for (int degree : degrees) {
      least = Math.min(least, degree);
      most = Math.max(most, degree);
      sum += degree;
    }
    double mean = sum / Math.max(1, degrees.length);
    return least + " to " + most + ", mean " + Math.round(100 * mean) / 100.0;
  }
}

package org.graphbase.info;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.StringJoiner;
import org.graphbase.generate.meaning.Legend;
import org.graphbase.generate.meaning.Legends;
import org.graphbase.generate.meaning.Meaning;
import org.graphbase.graph.Field;
import org.graphbase.graph.Graph;
import org.graphbase.graph.RecordKind;
import org.graphbase.graph.links.Topology;
import org.graphbase.support.GraphBaseException;
import org.graphbase.support.Internal;
import org.graphbase.support.internal.Words;
import org.jspecify.annotations.Nullable;

/** What {@code graphbase info} and "Restore graph" tell about a graph. */
@Internal
public record Description(Graph graph, @Nullable Structure structure, @Nullable String trouble) {
  /** What can be told only if the arc lists are sound. */
  public record Structure(
      boolean directed, int components, int arcs, int loops, int minDegree, int maxDegree) {}

  public static Description of(Graph graph) {
    try {
      return new Description(graph, structureOf(Topology.of(graph)), null);
    } catch (GraphBaseException e) {
      return new Description(graph, null, e.getMessage());
    }
  }

  /** The facts in the order of showing, each under its label. */
  public Map<String, String> facts() {
    Map<String, String> facts = new LinkedHashMap<>();
    facts.put("id", Words.printable(graph.id()));
    facts.put("n", graph.n() + " (" + Words.count(graph.vertexRecords(), "vertex record") + ")");
    facts.put("m", graph.m() + " (" + Words.count(graph.arcRecords(), "arc record") + ")");
    if (structure != null) {
      int each = structure.directed ? 1 : 2;
      facts.put(
          "direction",
          (structure.directed ? "directed, " : "undirected, ")
              + Words.count(structure.arcs / each, structure.directed ? "arc" : "edge")
              + (structure.loops == 0 ? "" : " with " + Words.count(structure.loops, "self-loop")));
      facts.put("components", Integer.toString(structure.components));
      double mean = structure.arcs / (double) Math.max(1, graph.n());
      facts.put(
          structure.directed ? "out-degrees" : "degrees",
          structure.minDegree
              + " to "
              + structure.maxDegree
              + ", mean "
              + Math.round(100 * mean) / 100.0);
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

  private static Structure structureOf(Topology topology) {
    int loopArcs = 0;
    int minDegree = topology.n() == 0 ? 0 : Integer.MAX_VALUE;
    int maxDegree = 0;
    for (int vertex = 0; vertex < topology.n(); vertex++) {
      minDegree = Math.min(minDegree, topology.degree(vertex));
      maxDegree = Math.max(maxDegree, topology.degree(vertex));
      for (int slot = topology.start(vertex); slot < topology.start(vertex + 1); slot++) {
        loopArcs += topology.tip(slot) == vertex ? 1 : 0;
      }
    }
    boolean directed = !topology.isUndirected();
    return new Structure(
        directed,
        topology.components(),
        topology.arcCount(),
        directed ? loopArcs : (loopArcs + 1) / 2,
        minDegree,
        maxDegree);
  }
}

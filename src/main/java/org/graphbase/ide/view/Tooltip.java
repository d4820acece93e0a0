package org.graphbase.ide.view;

import java.util.ArrayList;
import java.util.List;
import org.graphbase.graph.Field;
import org.graphbase.graph.FieldType;
import org.graphbase.graph.Graph;
import org.graphbase.graph.RecordKind;
import org.graphbase.graph.internal.EdgeView;
import org.graphbase.graph.meaning.Legend;
import org.graphbase.graph.meaning.Legends;
import org.graphbase.graph.meaning.Meaning;
import org.graphbase.support.internal.Words;
import org.graphbase.text.Reference;

/**
 * What the drawing tells of the vertex or edge under the pointer.
 *
 * @param facts pairs of a name and a value
 */
public record Tooltip(String title, List<List<String>> facts) {
  static Tooltip ofVertex(EdgeView view, int vertex) {
    Tooltip tooltip = new Tooltip(nameOf(view.graph(), vertex), new ArrayList<>());
    tooltip.add("record", Reference.vertex(vertex).toString());
    tooltip.add(
        "degree",
        view.directed()
            ? view.inDegree(vertex) + " in, " + view.outDegree(vertex) + " out"
            : Integer.toString(view.degree(vertex)));
    if (view.components() > 1) {
      tooltip.add(
          "component", (view.component(vertex) + 1) + " of " + Words.grouped(view.components()));
    }
    tooltip.addFields(view.graph(), RecordKind.VERTEX, vertex);
    return tooltip;
  }

  /**
   * The tooltip of an edge. Its fields are those of the arc that leaves the vertex which is named
   * first.
   */
  static Tooltip ofEdge(EdgeView view, int edge) {
    Graph graph = view.graph();
    String title =
        nameOf(graph, view.from(edge))
            + (view.directed() ? " → " : " – ")
            + nameOf(graph, view.to(edge));
    Tooltip tooltip = new Tooltip(title, new ArrayList<>());
    String meaning = Legends.of(graph).length();
    tooltip.add("record", Reference.arc(view.arc(edge)).toString());
    tooltip.add("length", view.lengthText(edge) + (meaning == null ? "" : " (" + meaning + ")"));
    tooltip.addFields(graph, RecordKind.ARC, view.arc(edge));
    return tooltip;
  }

  private void addFields(Graph graph, RecordKind kind, int record) {
    Legend legend = Legends.of(graph);
    for (Field field : graph.utilTypes().fieldsOf(kind)) {
      if (field.isUtility()) {
        String name = legend.name(field);
        add(
            name.equals(field.label()) ? name : name + " (" + field.label() + ")",
            valueOf(graph, field, record, legend));
      }
    }
  }

  private static String valueOf(Graph graph, Field field, int record, Legend legend) {
    FieldType type = graph.utilTypes().typeOf(field);
    if (type == FieldType.STRING) {
      return Words.shown(graph.string(field, record));
    } else if (type == FieldType.INTEGER) {
      long value = graph.integer(field, record);
      Meaning meaning = legend.meaning(field);
      String words = meaning == null ? null : meaning.explain(value);
      return value + (words == null ? "" : " (" + words + ")");
    }
    int target = graph.pointer(field, record);
    if (target < 0) {
      return target == Graph.ONE ? "1" : "0";
    }
    return type == FieldType.ARC
        ? Reference.arc(target).toString()
        : Reference.vertex(target).withName(graph.name(target));
  }

  static String nameOf(Graph graph, int vertex) {
    String name = graph.name(vertex);
    return name.isEmpty() ? Reference.vertex(vertex).toString() : Words.shown(name);
  }

  private void add(String name, String value) {
    facts.add(List.of(name, value));
  }
}

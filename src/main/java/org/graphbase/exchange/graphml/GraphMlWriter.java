package org.graphbase.exchange.graphml;

import java.io.IOException;
import java.io.Writer;
import java.util.Arrays;
import java.util.List;
import java.util.regex.Pattern;
import org.graphbase.exchange.builder.UtilityAttributes;
import org.graphbase.exchange.common.ExportView;
import org.graphbase.exchange.common.Notes;
import org.graphbase.graph.Field;
import org.graphbase.graph.FieldType;
import org.graphbase.graph.Graph;
import org.graphbase.graph.RecordKind;

/** Writes GraphML, with each utility field as an attribute of the same name. */
public final class GraphMlWriter {
  /** The schema wants a node's id to be a name token. */
  private static final Pattern NOT_TOKEN = Pattern.compile("[^\\w.:-]");

  private static final Pattern NOT_XML = Pattern.compile("[\\x00-\\x08\\x0B-\\x1F\\uFFFE\\uFFFF]");

  private final ExportView view;
  private final Graph graph;
  private final Writer out;
  private final String[] ids;

  private GraphMlWriter(ExportView view, Writer out) {
    this.view = view;
    this.graph = view.graph;
    this.out = out;
    ids = view.distinctNames(name -> NOT_TOKEN.matcher(name).replaceAll("_"));
  }

  public static void write(ExportView view, Writer out) throws IOException {
    new GraphMlWriter(view, out).document();
  }

  private void document() throws IOException {
    out.write("<?xml version=\"1.0\" encoding=\"UTF-8\"?>\n");
    out.write("<graphml xmlns=\"http://graphml.graphdrawing.org/xmlns\">\n");
    List<Field> ofGraph = fields(RecordKind.GRAPH);
    List<Field> ofVertex = fields(RecordKind.VERTEX);
    List<Field> ofArc = fields(RecordKind.ARC);
    boolean typed = ofGraph.size() + ofVertex.size() + ofArc.size() > 0;
    key("id", "graph", "name", FieldType.STRING);
    if (typed) {
      key(UtilityAttributes.TYPES, "graph", UtilityAttributes.TYPES, FieldType.STRING);
    }
    keys(ofGraph, "graph", "");
    key("name", "node", "name", FieldType.STRING);
    keys(ofVertex, "node", "");
    key("weight", "edge", "weight", FieldType.INTEGER);
    keys(ofArc, "edge", "");
    keys(view.directed ? List.of() : ofArc, "edge", UtilityAttributes.REVERSE);
    out.write("  <graph edgedefault=\"" + (view.directed ? "" : "un") + "directed\">\n    ");
    data("id", graph.id());
    if (typed) {
      data(UtilityAttributes.TYPES, graph.utilTypes().letters());
    }
    for (Field field : ofGraph) {
      data(field.label(), value(field, 0));
    }
    out.write('\n');
    for (int vertex = 0; vertex < view.n; vertex++) {
      out.write("    <node id=\"" + ids[vertex] + "\">");
      data("name", graph.name(vertex));
      for (Field field : ofVertex) {
        data(field.label(), value(field, vertex));
      }
      out.write("</node>\n");
    }
    boolean named = Arrays.stream(Field.values()).anyMatch(this::isArcPointer);
    view.forEachEdge(
        (arc, source, target) -> {
          out.write(named ? "    <edge id=\"e" + arc + "\"" : "    <edge");
          out.write(" source=\"" + ids[source] + "\" target=\"" + ids[target] + "\">");
          out.write("<data key=\"weight\">" + graph.length(arc) + "</data>");
          arcData(ofArc, arc);
          out.write("</edge>\n");
        });
    out.write("  </graph>\n</graphml>\n");
  }

  private boolean isArcPointer(Field field) {
    return field.isUtility() && graph.utilTypes().typeOf(field) == FieldType.ARC;
  }

  private void arcData(List<Field> fields, int arc) throws IOException {
    for (Field field : fields) {
      String value = value(field, arc);
      data(field.label(), value);
      String reverse = view.directed ? value : value(field, view.mate(arc));
      if (!reverse.equals(value)) {
        data(field.label() + UtilityAttributes.REVERSE, reverse);
      }
    }
  }

  private List<Field> fields(RecordKind kind) {
    return graph.utilTypes().fieldsOf(kind).stream().filter(Field::isUtility).toList();
  }

  private void keys(List<Field> fields, String domain, String suffix) throws IOException {
    for (Field field : fields) {
      key(field.label() + suffix, domain, field.label() + suffix, graph.utilTypes().typeOf(field));
    }
  }

  private void key(String id, String domain, String name, FieldType type) throws IOException {
    out.write("  <key id=\"" + id + "\" for=\"" + domain + "\" attr.name=\"" + name + "\"");
    out.write(" attr.type=\"" + (type == FieldType.INTEGER ? "long" : "string") + "\"/>\n");
  }

  private void data(String key, String value) throws IOException {
    String allowed = NOT_XML.matcher(value).replaceAll("?");
    if (!allowed.equals(value)) {
      view.notes.count(
          "Put ? for the control characters in {}, since XML has none",
          "string",
          () -> Notes.quoted(value));
    }
    String escaped = allowed.replace("&", "&amp;").replace("<", "&lt;").replace(">", "&gt;");
    out.write("<data key=\"" + key + "\">" + escaped + "</data>");
  }

  private String value(Field field, int record) {
    FieldType type = graph.utilTypes().typeOf(field);
    if (type == FieldType.INTEGER) {
      return Long.toString(graph.integer(field, record));
    } else if (type == FieldType.STRING) {
      return graph.string(field, record);
    }
    int target = graph.pointer(field, record);
    if (target < 0) {
      return target == Graph.ONE ? UtilityAttributes.ONE : "";
    } else if (type == FieldType.VERTEX && target < view.n) {
      return ids[target];
    } else if (type == FieldType.ARC && view.isListed(target)) {
      int edge = view.edgeOf(target);
      return "e" + edge + (edge == target ? "" : UtilityAttributes.REVERSE);
    }
    view.notes.count(
        "Emptied {} to a record outside the graph",
        "pointer",
        () -> "" + type.letter() + target + " in the field " + field.label());
    return "";
  }
}

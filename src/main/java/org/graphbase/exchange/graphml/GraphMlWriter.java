package org.graphbase.exchange.graphml;

import java.io.IOException;
import java.io.Writer;
import java.util.Map;
import org.graphbase.exchange.common.ExportFields;
import org.graphbase.exchange.common.ExportView;
import org.graphbase.graph.Graph;
import org.graphbase.graph.RecordKind;

/** Writes GraphML, with each utility field as an attribute. */
public final class GraphMlWriter {
  private final ExportView view;
  private final Graph graph;
  private final Writer out;
  private final String[] ids;
  private final ExportFields fields;

  private GraphMlWriter(ExportView view, Writer out) {
    this.view = view;
    this.graph = view.graph;
    this.out = out;
    ids = view.tokens();
    fields = new ExportFields(view, ids);
  }

  public static void write(ExportView view, Writer out) throws IOException {
    new GraphMlWriter(view, out).document();
  }

  private void document() throws IOException {
    out.write("<?xml version=\"1.0\" encoding=\"UTF-8\"?>\n");
    out.write("<graphml xmlns=\"http://graphml.graphdrawing.org/xmlns\">\n");
    key("id", "graph", "name", false);
    for (String name : fields.description().keySet()) {
      key(name, "graph", name, false);
    }
    keys(RecordKind.GRAPH, "graph");
    key("name", "node", "name", false);
    keys(RecordKind.VERTEX, "node");
    key("weight", "edge", "weight", true);
    keys(RecordKind.ARC, "edge");

    out.write("  <graph edgedefault=\"" + (view.directed ? "" : "un") + "directed\">\n    ");
    data("id", graph.id());
    for (Map.Entry<String, String> entry : fields.description().entrySet()) {
      data(entry.getKey(), entry.getValue());
    }
    data(RecordKind.GRAPH, 0);
    out.write('\n');
    for (int vertex = 0; vertex < view.n; vertex++) {
      out.write("    <node id=\"" + ids[vertex] + "\">");
      data("name", graph.name(vertex));
      data(RecordKind.VERTEX, vertex);
      out.write("</node>\n");
    }
    boolean named = fields.needsEdgeIds();
    view.forEachEdge(
        (arc, source, target) -> {
          out.write(named ? "    <edge id=\"" + ExportFields.edgeId(arc) + "\"" : "    <edge");
          out.write(" source=\"" + ids[source] + "\" target=\"" + ids[target] + "\">");
          out.write("<data key=\"weight\">" + graph.length(arc) + "</data>");
          data(RecordKind.ARC, arc);
          out.write("</edge>\n");
        });
    out.write("  </graph>\n</graphml>\n");
  }

  private void keys(RecordKind kind, String domain) throws IOException {
    for (ExportFields.Attribute attribute : fields.of(kind)) {
      key(attribute.key(), domain, attribute.name(), attribute.isInteger());
    }
  }

  private void key(String id, String domain, String name, boolean isInteger) throws IOException {
    out.write("  <key id=\"" + id + "\" for=\"" + domain + "\" attr.name=\"" + name + "\"");
    out.write(" attr.type=\"" + (isInteger ? "long" : "string") + "\"/>\n");
  }

  private void data(RecordKind kind, int record) throws IOException {
    fields.forEach(kind, record, (attribute, value) -> data(attribute.key(), value));
  }

  private void data(String key, String value) throws IOException {
    out.write("<data key=\"" + key + "\">" + view.inXml(value) + "</data>");
  }
}

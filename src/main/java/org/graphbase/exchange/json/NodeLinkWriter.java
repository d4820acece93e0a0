package org.graphbase.exchange.json;

import com.google.gson.stream.JsonWriter;
import java.io.IOException;
import java.io.Writer;
import java.util.Map;
import java.util.function.UnaryOperator;
import org.graphbase.exchange.common.ExportFields;
import org.graphbase.exchange.common.ExportView;
import org.graphbase.graph.RecordKind;

/** Writes node-link JSON as NetworkX and D3 read it. */
public final class NodeLinkWriter {
  private final ExportView view;
  private final JsonWriter json;
  private final String[] ids;
  private final ExportFields fields;

  private NodeLinkWriter(ExportView view, Writer out) {
    this.view = view;
    json = new JsonWriter(out);
    json.setIndent(" ");
    // The file may be put into a page's script.
    json.setHtmlSafe(true);
    ids = view.distinctNames(UnaryOperator.identity());
    fields = new ExportFields(view, ids);
  }

  public static void write(ExportView view, Writer out) throws IOException {
    new NodeLinkWriter(view, out).document();
    out.write('\n');
  }

  private void document() throws IOException {
    json.beginObject()
        .name("directed")
        .value(view.directed)
        .name("multigraph")
        .value(view.hasParallels());
    json.name("graph").beginObject().name("name").value(view.graph.id());
    for (Map.Entry<String, String> entry : fields.description().entrySet()) {
      json.name(entry.getKey()).value(entry.getValue());
    }
    finish(RecordKind.GRAPH, 0);
    json.name("nodes").beginArray();
    for (int vertex = 0; vertex < view.n; vertex++) {
      json.beginObject().name("id").value(ids[vertex]).name("name").value(view.graph.name(vertex));
      finish(RecordKind.VERTEX, vertex);
    }
    json.endArray().name("links").beginArray();
    boolean lengths = view.hasLengths();
    view.forEachEdge(
        (arc, source, target) -> {
          json.beginObject().name("source").value(ids[source]).name("target").value(ids[target]);
          if (lengths) {
            json.name("weight").value(view.graph.length(arc));
          }
          if (fields.needsEdgeIds()) {
            json.name("id").value(ExportFields.edgeId(arc));
          }
          finish(RecordKind.ARC, arc);
        });
    json.endArray().endObject();
  }

  private void finish(RecordKind kind, int record) throws IOException {
    fields.forEach(
        kind,
        record,
        (attribute, value) -> {
          if (attribute.isInteger()) {
            json.name(attribute.name()).jsonValue(value);
          } else {
            json.name(attribute.name()).value(value);
          }
        });
    json.endObject();
  }
}

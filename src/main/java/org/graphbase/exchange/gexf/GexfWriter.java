package org.graphbase.exchange.gexf;

import java.io.IOException;
import java.io.Writer;
import java.util.StringJoiner;
import org.graphbase.exchange.common.ExportFields;
import org.graphbase.exchange.common.ExportView;
import org.graphbase.graph.RecordKind;

/** Writes GEXF 1.2, the version that both Gephi and NetworkX read. */
public final class GexfWriter {
  private final ExportView view;
  private final Writer out;
  private final String[] ids;
  private final ExportFields fields;

  private GexfWriter(ExportView view, Writer out) {
    this.view = view;
    this.out = out;
    ids = view.tokens();
    fields = new ExportFields(view, ids, field -> field.owner() != RecordKind.GRAPH);
  }

  public static void write(ExportView view, Writer out) throws IOException {
    new GexfWriter(view, out).document();
  }

  private void document() throws IOException {
    out.write("<?xml version=\"1.0\" encoding=\"UTF-8\"?>\n");
    out.write("<gexf xmlns=\"http://www.gexf.net/1.2draft\" version=\"1.2\">\n");
    StringJoiner keywords =
        new StringJoiner(" ", "  <meta><keywords>", "</keywords></meta>\n").setEmptyValue("");
    fields.description().forEach((name, value) -> keywords.add(name + "=" + value));
    out.write(keywords.toString());
    out.write(
        "  <graph defaultedgetype=\""
            + (view.directed ? "" : "un")
            + "directed\" name=\""
            + view.inXml(view.graph.id())
            + "\">\n");
    declare(RecordKind.VERTEX, "node");
    declare(RecordKind.ARC, "edge");
    out.write("    <nodes>\n");
    for (int vertex = 0; vertex < view.n; vertex++) {
      out.write(
          "      <node id=\""
              + ids[vertex]
              + "\" label=\""
              + view.inXml(view.graph.name(vertex))
              + "\"");
      finish(RecordKind.VERTEX, vertex, "node");
    }
    out.write("    </nodes>\n    <edges>\n");
    boolean lengths = view.hasLengths();
    view.forEachEdge(
        (arc, source, target) -> {
          out.write(
              "      <edge id=\""
                  + ExportFields.edgeId(arc)
                  + "\" source=\""
                  + ids[source]
                  + "\" target=\""
                  + ids[target]
                  + "\"");
          out.write(lengths ? " weight=\"" + view.graph.length(arc) + "\"" : "");
          finish(RecordKind.ARC, arc, "edge");
        });
    out.write("    </edges>\n  </graph>\n</gexf>\n");
  }

  private void declare(RecordKind kind, String owner) throws IOException {
    if (!fields.of(kind).isEmpty()) {
      out.write("    <attributes class=\"" + owner + "\" mode=\"static\">\n");
      for (ExportFields.Attribute attribute : fields.of(kind)) {
        out.write(
            "      <attribute id=\""
                + attribute.key()
                + "\" title=\""
                + attribute.name()
                + "\" type=\""
                + (attribute.isInteger() ? "long" : "string")
                + "\"/>\n");
      }
      out.write("    </attributes>\n");
    }
  }

  private void finish(RecordKind kind, int record, String element) throws IOException {
    if (fields.of(kind).isEmpty()) {
      out.write("/>\n");
      return;
    }
    out.write("><attvalues>");
    fields.forEach(
        kind,
        record,
        (attribute, value) ->
            out.write(
                "<attvalue for=\"" + attribute.key() + "\" value=\"" + view.inXml(value) + "\"/>"));
    out.write("</attvalues></" + element + ">\n");
  }
}

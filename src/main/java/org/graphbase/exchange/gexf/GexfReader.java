package org.graphbase.exchange.gexf;

import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import javax.xml.stream.XMLStreamException;
import org.graphbase.exchange.builder.ImportBuilder;
import org.graphbase.exchange.builder.ImportedAttributes;
import org.graphbase.exchange.common.FieldNames;
import org.graphbase.exchange.common.Notes;
import org.graphbase.exchange.xml.XmlCursor;
import org.graphbase.exchange.xml.XmlInput;

/**
 * Reads GEXF, the format of Gephi. Of a graph that changes with time, it reads all that ever is.
 */
public final class GexfReader {
  private final XmlCursor xml;
  private final ImportBuilder builder;
  private final Map<String, String> nodeTitles = new HashMap<>();
  private final Map<String, String> edgeTitles = new HashMap<>();
  private String defaultType = "undirected";
  private int graphs;

  private GexfReader(XmlCursor xml, ImportBuilder builder) {
    this.xml = xml;
    this.builder = builder;
  }

  public static void read(XmlInput input, ImportBuilder builder) {
    builder.nameBy("label", "name");
    XmlCursor.read(input, "gexf", xml -> new GexfReader(xml, builder).document());
  }

  private void document() throws XMLStreamException {
    children();
    if (graphs == 0) {
      throw xml.fault("the file has no <graph>.");
    }
    builder.notes.moreGraphs(graphs - 1);
  }

  private void children() throws XMLStreamException {
    while (xml.nextChild()) {
      switch (xml.name()) {
        case "graph" -> graph();
        case "meta", "nodes", "edges" -> children();
        case "keywords" -> keywords(xml.content().text());
        case "attributes" -> attributes("edge".equals(xml.attribute("class")));
        case "node" -> node();
        case "edge" -> edge();
        default -> xml.content();
      }
    }
  }

  private void graph() throws XMLStreamException {
    if (graphs++ > 0) {
      xml.content();
      return;
    }
    defaultType = xml.attribute("defaultedgetype", defaultType);
    if (!xml.attribute("name", "").isEmpty()) {
      builder.setId(xml.required("name"));
    }
    if ("dynamic".equals(xml.attribute("mode"))) {
      builder.notes.add(
          "Dropped the times of a graph that changes, and kept all its nodes and edges.");
    }
    children();
  }

  /**
   * Reads the description of the fields from the keywords, where our exports put it because GEXF
   * has no graph attributes.
   */
  private void keywords(String text) {
    for (String keyword : text.split(" ", -1)) {
      if (keyword.startsWith(FieldNames.TYPES + "=")
          || keyword.startsWith(FieldNames.NAMES + "=")) {
        int equals = keyword.indexOf('=');
        builder
            .graphAttributes
            .column(keyword.substring(0, equals))
            .put(0, keyword.substring(equals + 1));
      }
    }
  }

  private void attributes(boolean ofEdges) throws XMLStreamException {
    while (xml.nextChild()) {
      String id = xml.required("id");
      String title = xml.attribute("title", id);
      (ofEdges ? edgeTitles : nodeTitles).put(id, title);
      while (xml.nextChild()) {
        boolean isDefault = xml.name().equals("default");
        String value = xml.content().text();
        if (isDefault && !value.isBlank()) {
          (ofEdges ? builder.edgeAttributes : builder.vertices.attributes)
              .column(title)
              .putDefault(value);
        }
      }
    }
  }

  private void node() throws XMLStreamException {
    int vertex = builder.vertices.declare(xml.required("id"), Map.of(), xml.line());
    copy("label", builder.vertices.attributes, vertex);
    details(builder.vertices.attributes, nodeTitles, vertex);
  }

  private void edge() throws XMLStreamException {
    String type = xml.attribute("type", defaultType).toLowerCase(Locale.ROOT);
    if (!List.of("directed", "undirected", "mutual").contains(type)) {
      throw xml.fault(
          "the type of the edge is "
              + Notes.quoted(type)
              + ", not directed, undirected or mutual.");
    }
    int edge =
        builder.edge(
            xml.required("source"), xml.required("target"), type.equals("directed"), xml.line());
    for (String name : List.of("id", "weight", "label", "kind")) {
      copy(name, builder.edgeAttributes, edge);
    }
    details(builder.edgeAttributes, edgeTitles, edge);
  }

  private void details(ImportedAttributes attributes, Map<String, String> titles, int record)
      throws XMLStreamException {
    while (xml.nextChild()) {
      switch (xml.name()) {
        case "attvalues" -> details(attributes, titles, record);
        case "attvalue" -> {
          String id = xml.attribute("for", xml.attribute("id", ""));
          attributes.column(titles.getOrDefault(id, id)).put(record, xml.attribute("value", ""));
          xml.content();
        }
        case "nodes", "edges" -> {
          builder.notes.add("Flattened the nested graphs.");
          children();
        }
        default -> {
          builder.notes.drop("element", xml.name());
          xml.content();
        }
      }
    }
  }

  private void copy(String name, ImportedAttributes attributes, int record) {
    String value = xml.attribute(name);
    if (value != null) {
      attributes.column(name).put(record, value);
    }
  }
}

package org.graphbase.exchange.graphml;

import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.function.BiConsumer;
import javax.xml.stream.XMLStreamException;
import org.graphbase.exchange.builder.ImportBuilder;
import org.graphbase.exchange.common.Notes;
import org.graphbase.exchange.xml.XmlCursor;
import org.graphbase.exchange.xml.XmlInput;

/** Reads GraphML as a stream. */
public final class GraphMlReader {
  private final XmlCursor xml;
  private final ImportBuilder builder;
  private final Map<String, String> keyNames = new HashMap<>();

  private GraphMlReader(XmlCursor xml, ImportBuilder builder) {
    this.xml = xml;
    this.builder = builder;
  }

  public static void read(XmlInput input, ImportBuilder builder) {
    XmlCursor.read(input, "graphml", xml -> new GraphMlReader(xml, builder).document());
  }

  private void document() throws XMLStreamException {
    int graphs = 0;
    while (xml.nextChild()) {
      if (xml.name().equals("key")) {
        key();
      } else if (!xml.name().equals("graph")) {
        other(this::dropOfGraph);
      } else if (graphs++ == 0) {
        String id = xml.attribute("id");
        if (id != null) {
          builder.setId(id);
        }
        graph((name, value) -> builder.graphAttributes.column(name).put(0, value));
      } else {
        xml.content();
      }
    }
    if (graphs == 0) {
      throw xml.fault("the file has no <graph>.");
    }
    builder.notes.moreGraphs(graphs - 1);
  }

  private void key() throws XMLStreamException {
    String id = xml.required("id");
    String name = xml.attribute("attr.name", xml.attribute("yfiles.type", id));
    String domain = xml.attribute("for", "all");
    keyNames.put(id, name);
    while (xml.nextChild()) {
      boolean isDefault = xml.name().equals("default");
      String value = xml.content().text();
      if (isDefault && !value.isBlank()) {
        Map.of(
                "graph",
                builder.graphAttributes,
                "node",
                builder.vertices.attributes,
                "edge",
                builder.edgeAttributes)
            .forEach(
                (owner, attributes) -> {
                  if (domain.equals(owner) || domain.equals("all")) {
                    attributes.column(name).putDefault(value);
                  }
                });
      }
    }
  }

  private void graph(BiConsumer<String, String> data) throws XMLStreamException {
    String direction = xml.attribute("edgedefault", "undirected");
    if (!direction.equals("directed") && !direction.equals("undirected")) {
      throw xml.fault(
          "edgedefault is " + Notes.quoted(direction) + ", not directed or undirected.");
    }
    while (xml.nextChild()) {
      switch (xml.name()) {
        case "node" -> node();
        case "edge" -> edge(direction.equals("directed"));
        default -> other(data);
      }
    }
  }

  private void node() throws XMLStreamException {
    int line = xml.line();
    String id = xml.required("id");
    Map<String, String> data = new LinkedHashMap<>();
    children(data::put);
    builder.vertices.declare(id, data, line);
  }

  private void edge(boolean directedByDefault) throws XMLStreamException {
    String directed = xml.attribute("directed");
    boolean isArc =
        directed == null
            ? directedByDefault
            : directed.equalsIgnoreCase("true") || directed.equals("1");
    int edge = builder.edge(xml.required("source"), xml.required("target"), isArc, xml.line());
    String id = xml.attribute("id");
    // NetworkX writes an edge's id back as a data element, which then replaces the id that is
    // stored here.
    if (id != null) {
      builder.edgeAttributes.column("id").put(edge, id);
    }
    if (xml.attribute("sourceport") != null || xml.attribute("targetport") != null) {
      builder.notes.drop("element", "port");
    }
    children((name, value) -> builder.edgeAttributes.column(name).put(edge, value));
  }

  private void children(BiConsumer<String, String> data) throws XMLStreamException {
    while (xml.nextChild()) {
      if (xml.name().equals("graph")) {
        builder.notes.add("Flattened the nested graphs.");
        graph(this::dropOfGraph);
      } else {
        other(data);
      }
    }
  }

  /** Reads a data element, and drops one of any other kind. */
  private void other(BiConsumer<String, String> data) throws XMLStreamException {
    if (!xml.name().equals("data")) {
      builder.notes.drop("element", xml.name());
      xml.content();
      return;
    }
    String key = xml.required("key");
    XmlCursor.Content content = xml.content();
    if (content.markup()) {
      builder.notes.drop("markup attribute", keyNames.getOrDefault(key, key));
    } else {
      data.accept(keyNames.getOrDefault(key, key), content.text());
    }
    if (!content.label().isBlank()) {
      data.accept("label", content.label().strip());
    }
  }

  private void dropOfGraph(String name, String value) {
    if (!value.isBlank()) {
      builder.notes.drop("graph attribute", name);
    }
  }
}

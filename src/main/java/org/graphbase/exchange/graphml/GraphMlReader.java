package org.graphbase.exchange.graphml;

import static javax.xml.stream.XMLStreamConstants.CDATA;
import static javax.xml.stream.XMLStreamConstants.CHARACTERS;
import static javax.xml.stream.XMLStreamConstants.END_ELEMENT;
import static javax.xml.stream.XMLStreamConstants.START_ELEMENT;

import java.io.StringReader;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Objects;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;
import org.graphbase.exchange.builder.ImportBuilder;
import org.graphbase.exchange.builder.UtilityAttributes;
import org.graphbase.exchange.common.Entities;
import org.graphbase.exchange.common.Faults;
import org.graphbase.exchange.common.Notes;
import org.graphbase.graph.RecordKind;
import org.graphbase.support.GraphBaseException;
import org.graphbase.support.internal.Words;
import org.jspecify.annotations.Nullable;

/** Reads GraphML as a stream. It loads no document type and expands no entity of the file's own. */
public final class GraphMlReader {
  /** The most keys with defaults. It is limited because every node and edge gets a copy of each. */
  private static final int MAX_DEFAULTS = 500;

  private final XMLStreamReader xml;
  private final ImportBuilder builder;
  private final Map<String, String> keyNames = new HashMap<>();
  private final Map<String, Map<String, String>> defaults = new HashMap<>();
  private boolean hasUtilityFields;
  private int defaultCount;
  private int depth;

  private GraphMlReader(XMLStreamReader xml, ImportBuilder builder) {
    this.xml = xml;
    this.builder = builder;
  }

  public static void read(String text, ImportBuilder builder) {
    Entities.refuseCustom(text);
    try {
      new GraphMlReader(
              XmlParsers.factory().createXMLStreamReader(new StringReader(declarationFirst(text))),
              builder)
          .document();
    } catch (XMLStreamException e) {
      String cause = String.valueOf(e.getMessage()).replaceFirst("(?s).*?Message: ", "");
      // For a fault in namespaces, the parser gives only a URI that ends in the fault's name.
      cause = cause.replaceFirst("^http\\S*?#", "");
      String message = "this is not well-formed XML. " + Words.printable(cause);
      throw e.getLocation() == null
          ? Faults.at(1, message)
          : Faults.at(e.getLocation().getLineNumber(), e.getLocation().getColumnNumber(), message);
    }
  }

  /**
   * Moves leading blank lines to after the XML declaration, which must come first. Later lines keep
   * their numbers.
   */
  private static String declarationFirst(String text) {
    String body = text.stripLeading();
    int end = body.startsWith("<?xml") ? body.indexOf("?>") + 2 : 0;
    return end < 2 || body.length() == text.length()
        ? text
        : body.substring(0, end)
            + text.substring(0, text.length() - body.length())
            + body.substring(end);
  }

  private void document() throws XMLStreamException {
    nextChild();
    if (!xml.getLocalName().equals("graphml")) {
      throw fault("the file begins with " + Notes.quoted(xml.getLocalName()) + ", not <graphml>.");
    }
    int graphs = 0;
    Map<String, String> data = new LinkedHashMap<>();
    while (nextChild()) {
      if (xml.getLocalName().equals("key")) {
        key();
      } else if (!xml.getLocalName().equals("graph")) {
        other(data);
      } else if (graphs++ == 0) {
        topGraph();
      } else {
        content();
      }
    }
    if (graphs == 0) {
      throw fault("the file has no <graph>.");
    }
    dropAll(data);
    builder.notes.moreGraphs(graphs - 1);
    while (xml.hasNext()) {
      xml.next();
    }
  }

  private void key() throws XMLStreamException {
    String id = required("id");
    String name = Objects.requireNonNullElse(attribute("attr.name"), attribute("yfiles.type", id));
    String domain = attribute("for", "all");
    keyNames.put(id, name);
    hasUtilityFields |= name.equals(UtilityAttributes.TYPES);
    while (nextChild()) {
      boolean isDefault = xml.getLocalName().equals("default");
      String value = content().text;
      if (isDefault && !value.isBlank()) {
        if (++defaultCount > MAX_DEFAULTS) {
          throw fault("more keys have a default than the limit of " + MAX_DEFAULTS + ".");
        }
        defaults.computeIfAbsent(domain, any -> new LinkedHashMap<>()).put(name, value);
      }
    }
  }

  private void topGraph() throws XMLStreamException {
    int line = line();
    String id = attribute("id");
    Map<String, String> data = graph();
    String name = data.remove("name");
    if (name != null || id != null) {
      builder.setId(name != null ? name : String.valueOf(id));
    }
    builder.utilityAttributes.take(RecordKind.GRAPH, 0, data, line);
    dropAll(data);
  }

  private Map<String, String> graph() throws XMLStreamException {
    String direction = attribute("edgedefault", "undirected");
    if (!direction.equals("directed") && !direction.equals("undirected")) {
      throw fault("edgedefault is " + Notes.quoted(direction) + ", not directed or undirected.");
    }
    Map<String, String> data = defaultsOf("graph");
    while (nextChild()) {
      switch (xml.getLocalName()) {
        case "node" -> node();
        case "edge" -> edge(direction.equals("directed"));
        default -> other(data);
      }
    }
    return data;
  }

  private void node() throws XMLStreamException {
    int line = line();
    String id = required("id");
    Map<String, String> data = children("node");
    builder.utilityAttributes.take(RecordKind.VERTEX, builder.vertices.count(), data, line);
    builder.vertices.declare(id, data, line);
  }

  private void edge(boolean directedByDefault) throws XMLStreamException {
    int line = line();
    String directed = attribute("directed", Boolean.toString(directedByDefault));
    boolean isArc = directed.equalsIgnoreCase("true") || directed.equals("1");
    int edge = builder.edge(required("source"), required("target"), isArc, line);
    String id = attribute("id");
    if (attribute("sourceport") != null || attribute("targetport") != null) {
      builder.notes.drop("element", "port");
    }
    Map<String, String> data = children("edge");
    // NetworkX writes an edge's id back as data.
    id = data.containsKey("id") ? data.remove("id") : id;
    builder.dropEdgeId("id", id);
    if (id != null && hasUtilityFields) {
      builder.utilityAttributes.identify(edge, id);
    }
    builder.utilityAttributes.take(RecordKind.ARC, edge, data, line);
    builder.describe(edge, data);
  }

  private Map<String, String> children(String domain) throws XMLStreamException {
    Map<String, String> data = defaultsOf(domain);
    while (nextChild()) {
      if (xml.getLocalName().equals("graph")) {
        builder.notes.add("Flattened the nested graphs.");
        dropAll(graph());
      } else {
        other(data);
      }
    }
    return data;
  }

  /** Reads a data element, and drops one of any other kind. */
  private void other(Map<String, String> data) throws XMLStreamException {
    if (!xml.getLocalName().equals("data")) {
      builder.notes.drop("element", xml.getLocalName());
      content();
      return;
    }
    String key = required("key");
    Content content = content();
    if (content.markup) {
      builder.notes.drop("markup attribute", keyNames.getOrDefault(key, key));
    } else {
      data.put(keyNames.getOrDefault(key, key), content.text);
    }
    if (!content.label.isBlank()) {
      data.putIfAbsent("label", content.label.strip());
    }
  }

  /** An element's text, and the first label nested in it, which is where yEd puts a node's name. */
  private record Content(String text, String label, boolean markup) {}

  private Content content() throws XMLStreamException {
    StringBuilder text = new StringBuilder();
    String label = "";
    boolean markup = false;
    for (int event = next(); event != END_ELEMENT; event = next()) {
      if (event == CHARACTERS || event == CDATA) {
        text.append(xml.getText());
      } else if (event == START_ELEMENT) {
        markup = true;
        boolean isLabel = xml.getLocalName().endsWith("Label");
        Content inner = content();
        label = !label.isBlank() ? label : isLabel ? inner.text : inner.label;
      }
    }
    return new Content(text.toString(), label, markup);
  }

  private boolean nextChild() throws XMLStreamException {
    int event = next();
    while (event != START_ELEMENT && event != END_ELEMENT) {
      event = next();
    }
    return event == START_ELEMENT;
  }

  private int next() throws XMLStreamException {
    int event = xml.next();
    depth += event == START_ELEMENT ? 1 : event == END_ELEMENT ? -1 : 0;
    if (depth > Faults.MAX_DEPTH) {
      throw fault(Faults.TOO_DEEP);
    }
    return event;
  }

  private Map<String, String> defaultsOf(String domain) {
    Map<String, String> data = new LinkedHashMap<>(defaults.getOrDefault("all", Map.of()));
    data.putAll(defaults.getOrDefault(domain, Map.of()));
    return data;
  }

  private void dropAll(Map<String, String> data) {
    data.forEach(
        (name, value) -> {
          if (!value.isBlank()) {
            builder.notes.drop("graph attribute", name);
          }
        });
  }

  private @Nullable String attribute(String name) {
    return xml.getAttributeValue(null, name);
  }

  private String attribute(String name, String otherwise) {
    return Objects.requireNonNullElse(attribute(name), otherwise);
  }

  private String required(String name) {
    String value = attribute(name);
    if (value == null) {
      throw fault("<" + xml.getLocalName() + "> has no " + name + ".");
    }
    return value;
  }

  private int line() {
    return xml.getLocation().getLineNumber();
  }

  private GraphBaseException fault(String cause) {
    return Faults.at(line(), cause);
  }
}

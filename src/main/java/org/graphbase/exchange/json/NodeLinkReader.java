package org.graphbase.exchange.json;

import com.google.gson.Strictness;
import com.google.gson.stream.JsonReader;
import com.google.gson.stream.JsonToken;
import java.io.IOException;
import java.io.StringReader;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.StringJoiner;
import java.util.function.ToIntFunction;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.graphbase.exchange.builder.ImportBuilder;
import org.graphbase.exchange.builder.ImportedVertices;
import org.graphbase.exchange.common.Faults;
import org.graphbase.exchange.common.Numbers;
import org.graphbase.support.GraphBaseException;
import org.graphbase.support.internal.Words;
import org.jspecify.annotations.Nullable;

/**
 * Reads JSON that has a list of nodes and one of links, as NetworkX, D3, Cytoscape, vis.js,
 * graphology and the JSON Graph Format each spell it.
 */
public final class NodeLinkReader {
  /** The members in which some programs wrap the attributes of a node or a link. */
  private static final List<String> WRAPPERS = List.of("data", "attributes", "metadata");

  private static final Pattern PLACE = Pattern.compile(" at line (\\d+) column (\\d+)");

  /** A link, which waits for the nodes and the direction, since those may come after it. */
  private record Link(String source, String target, @Nullable Boolean directed, int line) {}

  private final JsonReader json;
  private final ImportBuilder builder;
  private final List<Link> links = new ArrayList<>();
  private @Nullable Boolean directed;
  private boolean hasLinks;
  private int depth;

  private NodeLinkReader(String text, ImportBuilder builder) {
    this.builder = builder;
    json = new JsonReader(new StringReader(text));
    // Python writes NaN and Infinity bare.
    json.setStrictness(Strictness.LENIENT);
  }

  public static void read(String text, ImportBuilder builder) {
    NodeLinkReader reader = new NodeLinkReader(text, builder);
    try {
      reader.graph();
      if (reader.json.peek() != JsonToken.END_DOCUMENT) {
        throw Faults.at(reader.line(), "text follows the end of the graph.");
      }
    } catch (IOException | IllegalStateException e) {
      Matcher place = PLACE.matcher(String.valueOf(e.getMessage()));
      String cause =
          place.find()
              ? String.valueOf(e.getMessage()).substring(0, place.start())
              : "It is malformed";
      throw Faults.at(
          reader.line(), "this is not the JSON of a graph. " + Words.printable(cause) + ".");
    }
    reader.join();
  }

  private void graph() throws IOException {
    enter();
    json.beginObject();
    while (json.hasNext()) {
      String key = json.nextName();
      boolean isObject = json.peek() == JsonToken.BEGIN_OBJECT;
      if (isObject && List.of("graph", "elements", "options", "data", "attributes").contains(key)) {
        graph();
      } else if (key.equals("nodes") || key.equals("vertices")) {
        nodes(isObject);
      } else if (key.equals("links") || key.equals("edges")) {
        links();
      } else {
        member(key, value());
      }
    }
    json.endObject();
    depth--;
  }

  private void member(String key, String value) {
    if (key.equals("directed") || (key.equals("type") && value.endsWith("directed"))) {
      directed = List.of("true", "1", "directed").contains(value);
    } else if (key.equals("type") && value.equals("mixed")) {
      // graphology marks the edges of such a graph, and leaves its arcs unmarked.
      directed = true;
    } else if (key.equals("multigraph") && value.equals("true")) {
      builder.listsEachEdgeOnce();
    } else if (!key.equals("multigraph") && !value.equals("[]")) {
      builder.graphAttributes.column(key).put(0, value);
    }
  }

  /** The nodes are a list, or an object that has each under its id. */
  private void nodes(boolean byId) throws IOException {
    if (byId) {
      json.beginObject();
    } else {
      json.beginArray();
    }
    while (json.hasNext()) {
      String id = byId ? json.nextName() : null;
      Map<String, String> values = new LinkedHashMap<>();
      if (json.peek() == JsonToken.BEGIN_OBJECT) {
        members(values);
      } else {
        values.put("id", value());
      }
      id = id != null ? id : take(values, "id", "key");
      builder.vertices.declare(
          id != null ? id : Integer.toString(builder.vertices.count()), values, line());
    }
    if (byId) {
      json.endObject();
    } else {
      json.endArray();
    }
  }

  private void links() throws IOException {
    hasLinks = true;
    json.beginArray();
    while (json.hasNext()) {
      Map<String, String> values = new LinkedHashMap<>();
      members(values);
      String source = take(values, "source", "from");
      String target = take(values, "target", "to");
      if (source == null || target == null) {
        throw Faults.at(line(), "link " + (links.size() + 1) + " lacks its source or its target.");
      }
      String isArc = values.remove("directed");
      String isEdge = values.remove("undirected");
      builder.edgeAttributes.putAll(links.size(), values);
      Boolean own =
          (isArc == null && isEdge == null)
              ? null
              : Boolean.valueOf("true".equals(isArc) || "false".equals(isEdge));
      links.add(new Link(source, target, own, line()));
    }
    json.endArray();
  }

  private void join() {
    if (!hasLinks) {
      throw new GraphBaseException("The file is JSON, but has no list of \"links\" or \"edges\".");
    }
    boolean arcs = builder.isDirected(directed);
    ToIntFunction<String> vertices = endNames();
    for (Link link : links) {
      boolean isArc = link.directed == null ? arcs : link.directed;
      if (vertices.applyAsInt(link.source) < 0 || vertices.applyAsInt(link.target) < 0) {
        builder.edge(link.source, link.target, isArc, link.line);
      } else {
        builder.edge(
            vertices.applyAsInt(link.source), vertices.applyAsInt(link.target), isArc, link.line);
      }
    }
  }

  /**
   * The function from a link's end to its vertex. Ends are ids; in D3's older files, places in the
   * list of nodes, or names.
   */
  private ToIntFunction<String> endNames() {
    ImportedVertices vertices = builder.vertices;
    int n = vertices.count();
    if (n == 0) {
      return vertices::mention;
    } else if (resolves(vertices::find)) {
      return vertices::find;
    }
    ToIntFunction<String> byPlace =
        end -> Numbers.natural(end) < n ? (int) Numbers.natural(end) : -1;
    if (resolves(byPlace)) {
      builder.notes.add(
          "Took the ends of the links for places in the list of nodes, since they are not their ids.");
      return byPlace;
    }
    Map<String, Integer> named = vertices.byDistinctValue("name");
    ToIntFunction<String> byName = end -> named.getOrDefault(end, -1);
    return resolves(byName) ? byName : vertices::find;
  }

  private boolean resolves(ToIntFunction<String> vertices) {
    return links.stream()
        .allMatch(
            link -> vertices.applyAsInt(link.source) >= 0 && vertices.applyAsInt(link.target) >= 0);
  }

  private void members(Map<String, String> values) throws IOException {
    enter();
    json.beginObject();
    while (json.hasNext()) {
      String key = json.nextName();
      if (WRAPPERS.contains(key) && json.peek() == JsonToken.BEGIN_OBJECT) {
        members(values);
      } else {
        values.putIfAbsent(key, value());
      }
    }
    json.endObject();
    depth--;
  }

  /**
   * A value as text. NetworkX writes a tuple as a list, which may be a node's id; D3 may put a node
   * for its id.
   */
  private String value() throws IOException {
    switch (json.peek()) {
      case BEGIN_ARRAY -> {
        enter();
        StringJoiner items = new StringJoiner(", ", "(", ")").setEmptyValue("[]");
        for (json.beginArray(); json.hasNext(); ) {
          items.add(value());
        }
        json.endArray();
        depth--;
        return items.toString();
      }
      case BEGIN_OBJECT -> {
        Map<String, String> inner = new HashMap<>();
        members(inner);
        return inner.getOrDefault("id", inner.isEmpty() ? "" : "{...}");
      }
      case NULL -> {
        json.nextNull();
        return "";
      }
      case BOOLEAN -> {
        return Boolean.toString(json.nextBoolean());
      }
      default -> {
        return json.nextString();
      }
    }
  }

  private void enter() {
    if (++depth > Faults.MAX_DEPTH) {
      throw Faults.at(line(), Faults.TOO_DEEP);
    }
  }

  private static @Nullable String take(Map<String, String> values, String key, String otherKey) {
    return values.containsKey(key) ? values.remove(key) : values.remove(otherKey);
  }

  /**
   * The current line, parsed from the reader's description of itself: Gson gives it in no other
   * way.
   */
  private int line() {
    Matcher place = PLACE.matcher(json.toString());
    return place.find() ? Integer.parseInt(place.group(1)) : 1;
  }
}

package org.graphbase.exchange.dot;

import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.graphbase.exchange.builder.ImportBuilder;
import org.graphbase.exchange.builder.ImportedAttributes;
import org.graphbase.exchange.common.Entities;
import org.graphbase.exchange.common.Faults;
import org.graphbase.exchange.common.Notes;
import org.jspecify.annotations.Nullable;

/** Reads Graphviz's DOT language: chains of edges, subgraphs, defaults and strict graphs. */
public final class DotReader {
  private static final Pattern ESCAPE = Pattern.compile("\\\\(.)");
  private static final String LABEL = "label";
  private static final String OWN_NAME = "\\N";

  /**
   * A graph or subgraph, which may be opened again. It holds the nodes of all that are nested in
   * it.
   */
  private static final class Subgraph {
    final @Nullable Subgraph parent;
    final Set<Integer> nodes = new LinkedHashSet<>();
    final Map<String, Subgraph> named = new HashMap<>();

    Subgraph(@Nullable Subgraph parent) {
      this.parent = parent;
    }

    /**
     * Adds a node to this subgraph. The outermost graph keeps no list, since no edge can name it as
     * an end.
     */
    void add(int node) {
      if (parent != null && nodes.add(node)) {
        parent.add(node);
      }
    }
  }

  /**
   * One opening of a graph or subgraph, with the attributes that its nodes and edges start with.
   */
  private record Scope(
      Subgraph graph,
      Map<String, String> nodeDefaults,
      Map<String, String> edgeDefaults,
      int depth) {}

  private record Ends(int source, int target) {}

  private final DotLexer lexer;
  private final ImportBuilder builder;

  private final Map<Ends, Integer> strictEdges = new HashMap<>();
  private boolean strict;
  private boolean directed;

  private DotReader(String text, ImportBuilder builder) {
    this.lexer = new DotLexer(text);
    this.builder = builder;
  }

  public static void read(String text, ImportBuilder builder) {
    new DotReader(text, builder).file();
  }

  private void file() {
    strict = lexer.take("strict");
    directed = lexer.take("digraph");
    if (!directed && !lexer.take("graph")) {
      throw lexer.expected("graph or digraph");
    }
    String name = lexer.seesId() ? lexer.id("a name") : "";
    if (!name.isEmpty()) {
      builder.setId(name);
    }
    builder.nameBy(LABEL, "name");
    body(new Scope(new Subgraph(null), new LinkedHashMap<>(), new LinkedHashMap<>(), 0));
    lexer.take(";");
    builder.notes.moreGraphs(laterGraphs());
  }

  private int laterGraphs() {
    if (lexer.kind() != DotLexer.Kind.END
        && !(lexer.sees("strict") || lexer.sees("graph") || lexer.sees("digraph"))) {
      throw lexer.expected("the end of the file");
    }
    int graphs = 0;
    for (int open = 0; lexer.kind() != DotLexer.Kind.END; lexer.advance()) {
      graphs += lexer.sees("{") && open == 0 ? 1 : 0;
      open += lexer.sees("{") ? 1 : lexer.sees("}") ? -1 : 0;
    }
    return graphs;
  }

  private void body(Scope scope) {
    lexer.expect("{");
    while (!lexer.take("}")) {
      if (lexer.take("edge")) {
        scope.edgeDefaults.putAll(wanted(attributes("edge"), builder.edgeAttributes));
      } else if (lexer.take("node")) {
        Map<String, String> defaults = attributes("vertex");
        defaults.remove(LABEL, OWN_NAME);
        defaults.forEach(
            (key, value) -> {
              if (builder.isAskedFor(key)) {
                scope.nodeDefaults.put(key, value);
              } else {
                builder.notes.drop("vertex attribute", key);
              }
            });
      } else if (lexer.take("graph")) {
        attributes("graph").forEach((key, value) -> describeGraph(scope, key, value));
      } else if (!lexer.take(";")) {
        statement(scope);
      }
    }
  }

  /** Leaves out the attributes that cannot matter, so that many of them do not slow each edge. */
  private Map<String, String> wanted(Map<String, String> values, ImportedAttributes attributes) {
    for (Iterator<String> keys = values.keySet().iterator(); keys.hasNext(); ) {
      String key = keys.next();
      if (!builder.wants(key)) {
        attributes.column(key).skip();
        keys.remove();
      }
    }
    return values;
  }

  private void describeGraph(Scope scope, String key, String value) {
    if (scope.depth == 0 && !key.equals("name")) {
      builder.graphAttributes.column(key).put(0, value);
    } else {
      builder.notes.drop("graph attribute", key);
    }
  }

  private void describeNode(int vertex, Map<String, String> values) {
    values.forEach(
        (key, value) -> {
          if (!key.equals(LABEL)) {
            builder.vertices.attributes.column(key).put(vertex, value);
          } else if (!value.equals(OWN_NAME)) {
            builder
                .vertices
                .attributes
                .column(key)
                .put(vertex, shown(value, builder.vertices.id(vertex)));
          }
        });
  }

  private void statement(Scope scope) {
    int line = lexer.line();
    boolean isSubgraph = seesSubgraph();
    List<Collection<Integer>> chain = new ArrayList<>();
    if (isSubgraph) {
      chain.add(subgraph(scope));
    } else {
      String id = lexer.id("a statement or \"}\"");
      if (lexer.take("=")) {
        describeGraph(scope, id, lexer.id("a value"));
        return;
      }
      chain.add(nodes(id, scope));
    }
    while (lexer.take(directed ? "->" : "--")) {
      chain.add(seesSubgraph() ? subgraph(scope) : nodes(lexer.id("a node"), scope));
    }
    if (lexer.sees("--") || lexer.sees("->")) {
      throw lexer.fault(
          directed ? "a digraph has ->, not --." : "a graph has --; -> needs a digraph.");
    }
    Map<String, String> attributes = attributes(chain.size() > 1 ? "edge" : "vertex");
    if (chain.size() == 1) {
      if (isSubgraph) {
        attributes.keySet().forEach(key -> builder.notes.drop("vertex attribute", key));
      } else {
        chain.get(0).forEach(vertex -> describeNode(vertex, attributes));
      }
      return;
    }
    wanted(attributes, builder.edgeAttributes);
    for (int link = 1; link < chain.size(); link++) {
      builder.expectEdges((long) chain.get(link - 1).size() * chain.get(link).size(), line);
      for (int source : chain.get(link).isEmpty() ? List.<Integer>of() : chain.get(link - 1)) {
        for (int target : chain.get(link)) {
          builder.edgeAttributes.putAll(edge(source, target, scope, line), attributes);
        }
      }
    }
  }

  private int edge(int source, int target, Scope scope, int line) {
    Ends ends = directed || source <= target ? new Ends(source, target) : new Ends(target, source);
    Integer known = strictEdges.get(ends);
    if (known != null) {
      builder.notes.count(
          "Merged {}, as the graph is strict", "repeated edge", () -> "line " + line);
      return known;
    }
    int edge = builder.edge(source, target, directed, line);
    builder.edgeAttributes.putAll(edge, scope.edgeDefaults);
    if (strict) {
      strictEdges.put(ends, edge);
    }
    return edge;
  }

  private boolean seesSubgraph() {
    return lexer.sees("{") || lexer.sees("subgraph");
  }

  private Set<Integer> subgraph(Scope outer) {
    if (outer.depth == Faults.MAX_DEPTH) {
      throw lexer.fault(Faults.TOO_DEEP);
    }
    Subgraph graph = new Subgraph(outer.graph);
    if (lexer.take("subgraph") && lexer.seesId()) {
      String name = lexer.id("a name");
      builder.notes.count("Flattened {}", "subgraph", () -> Notes.quoted(name));
      // As in Graphviz, a name is looked up only in the graph that it stands in.
      graph = outer.graph.named.computeIfAbsent(name, key -> new Subgraph(outer.graph));
    }
    body(
        new Scope(
            graph,
            new LinkedHashMap<>(outer.nodeDefaults),
            new LinkedHashMap<>(outer.edgeDefaults),
            outer.depth + 1));
    return graph.nodes;
  }

  private List<Integer> nodes(String first, Scope scope) {
    List<Integer> nodes = new ArrayList<>(1);
    for (String id = first; ; id = lexer.id("a node")) {
      int count = builder.vertices.count();
      int vertex = builder.vertices.mention(id);
      if (vertex == count) {
        describeNode(vertex, scope.nodeDefaults);
      }
      nodes.add(vertex);
      scope.graph.add(vertex);
      while (lexer.take(":")) {
        builder.notes.drop("port", lexer.id("a port"));
      }
      if (!lexer.take(",")) {
        return nodes;
      }
    }
  }

  private Map<String, String> attributes(String owner) {
    Map<String, String> attributes = new LinkedHashMap<>();
    while (lexer.take("[")) {
      while (!lexer.take("]")) {
        String key = lexer.id("an attribute or \"]\"");
        lexer.expect("=");
        boolean html = lexer.kind() == DotLexer.Kind.HTML;
        String value = lexer.id("a value");
        if (html) {
          builder.notes.drop(owner + " attribute", key);
        } else {
          attributes.put(key, value);
        }
        if (!lexer.take(",")) {
          lexer.take(";");
        }
      }
    }
    return attributes;
  }

  /** A label as Graphviz would draw it. */
  private static String shown(String label, String id) {
    return Entities.decode(
        ESCAPE
            .matcher(label)
            .replaceAll(
                escape ->
                    Matcher.quoteReplacement(
                        switch (escape.group(1)) {
                          case "N" -> id;
                          case "n", "l", "r" -> "\n";
                          default -> escape.group(1);
                        })));
  }
}

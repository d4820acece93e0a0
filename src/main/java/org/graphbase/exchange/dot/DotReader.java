package org.graphbase.exchange.dot;

import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.graphbase.exchange.builder.ImportBuilder;
import org.graphbase.exchange.builder.ImportedLengths;
import org.graphbase.exchange.common.Entities;
import org.graphbase.exchange.common.Faults;
import org.graphbase.exchange.common.Notes;

/** Reads Graphviz's DOT language: chains of edges, subgraphs, defaults and strict graphs. */
public final class DotReader {
  private static final Pattern ESCAPE = Pattern.compile("\\\\(.)");
  private static final String LABEL = "label";
  private static final String OWN_NAME = "\\N";

  /**
   * A graph or subgraph: the nodes mentioned in it, and the attributes that its edges start with.
   */
  private record Scope(Set<Integer> nodes, Map<String, String> edgeDefaults, int depth) {}

  private record Ends(int source, int target) {}

  private final DotLexer lexer;
  private final ImportBuilder builder;
  private final List<String> ids = new ArrayList<>();
  private final Map<Integer, String> labels = new TreeMap<>();
  private final Map<String, Set<Integer>> subgraphs = new HashMap<>();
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
    body(new Scope(new LinkedHashSet<>(), new LinkedHashMap<>(), 0));
    labels.forEach(
        (vertex, label) -> builder.vertices.rename(vertex, shown(label, ids.get(vertex))));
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
        scope.edgeDefaults.putAll(attributes("edge"));
        scope.edgeDefaults.entrySet().removeIf(entry -> isDropped(entry.getKey()));
      } else if (lexer.take("node")) {
        Map<String, String> defaults = attributes("vertex");
        defaults.remove(LABEL, OWN_NAME);
        defaults.keySet().forEach(key -> builder.notes.drop("vertex attribute", key));
      } else if (lexer.take("graph")) {
        attributes("graph").keySet().forEach(key -> builder.notes.drop("graph attribute", key));
      } else if (!lexer.take(";")) {
        statement(scope);
      }
    }
  }

  /**
   * Whether an edge attribute is dropped. Only those that may give a length are kept, so that many
   * defaults do not slow each edge.
   */
  private boolean isDropped(String edgeAttribute) {
    if (ImportedLengths.rank(edgeAttribute) < 0) {
      builder.notes.drop("edge attribute", edgeAttribute);
    }
    return ImportedLengths.rank(edgeAttribute) < 0;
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
        lexer.id("a value");
        builder.notes.drop("graph attribute", id);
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
      String label = isSubgraph ? null : attributes.remove(LABEL);
      if (label != null) {
        chain.get(0).forEach(vertex -> labels.put(vertex, label));
      }
      attributes.keySet().forEach(key -> builder.notes.drop("vertex attribute", key));
      return;
    }
    attributes.keySet().removeIf(this::isDropped);
    for (int link = 1; link < chain.size(); link++) {
      builder.expectEdges((long) chain.get(link - 1).size() * chain.get(link).size(), line);
      for (int source : chain.get(link - 1)) {
        for (int target : chain.get(link)) {
          builder.describe(edge(source, target, scope, line), attributes);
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
    builder.describe(edge, scope.edgeDefaults);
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
    Set<Integer> nodes = new LinkedHashSet<>();
    if (lexer.take("subgraph") && lexer.seesId()) {
      String name = lexer.id("a name");
      builder.notes.count("Flattened {}", "subgraph", () -> Notes.quoted(name));
      nodes = subgraphs.computeIfAbsent(name, key -> new LinkedHashSet<>());
    }
    body(new Scope(nodes, new LinkedHashMap<>(outer.edgeDefaults), outer.depth + 1));
    if (outer.depth > 0) {
      outer.nodes.addAll(nodes);
    }
    return nodes;
  }

  private List<Integer> nodes(String first, Scope scope) {
    List<Integer> nodes = new ArrayList<>(1);
    for (String id = first; ; id = lexer.id("a node")) {
      int vertex = builder.vertices.mention(id);
      if (vertex == ids.size()) {
        ids.add(id);
      }
      nodes.add(vertex);
      if (scope.depth > 0) {
        scope.nodes.add(vertex);
      }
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

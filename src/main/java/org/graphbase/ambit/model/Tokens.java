package org.graphbase.ambit.model;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** The nodes that a program creates, and their constant links. */
public final class Tokens implements Constants {
  /** What to do about a link of the tokens that a rule is to set, with a space before it. */
  public static final String ADVICE =
      " To give a link a starting value, move it from the tokens to a new first rule, as a broken link.";

  private record LinkOfType(int type, String link) {}

  private final Map<NodeName, Map<String, NodeName>> nodes = new LinkedHashMap<>();
  private final Map<String, List<NodeName>> byName = new HashMap<>();
  private final Map<Integer, Integer> nodesOfType = new HashMap<>();
  private final Map<LinkOfType, Integer> constantsOfType = new HashMap<>();

  Tokens() {}

  /** Adds a node, unless it exists. */
  boolean add(NodeName node) {
    if (nodes.putIfAbsent(node, new LinkedHashMap<>()) != null) {
      return false;
    }
    byName.computeIfAbsent(node.name(), name -> new ArrayList<>()).add(node);
    nodesOfType.merge(node.type(), 1, Integer::sum);
    return true;
  }

  /** Adds a link of a node that exists, unless that link is set. */
  boolean link(NodeName from, String link, NodeName to) {
    Map<String, NodeName> links = nodes.get(from);
    if (links == null || links.putIfAbsent(link, to) != null) {
      return false;
    }
    constantsOfType.merge(new LinkOfType(from.type(), link), 1, Integer::sum);
    return true;
  }

  /** All nodes, in the order of the text. */
  public Set<NodeName> nodes() {
    return Collections.unmodifiableSet(nodes.keySet());
  }

  /** The first node of a type that has nodes. */
  NodeName first(int type) {
    return nodes.keySet().stream().filter(node -> node.type() == type).findFirst().orElseThrow();
  }

  /** The nodes of any type that have a name. */
  public List<NodeName> named(String name) {
    return byName.getOrDefault(name, List.of());
  }

  /** The constant links of a node, by name. */
  public Map<String, NodeName> links(NodeName node) {
    return nodes.getOrDefault(node, Map.of());
  }

  @Override
  public boolean isConstant(NodeName node, String link) {
    return links(node).containsKey(link);
  }

  @Override
  public boolean isConstantInAll(int type, String link) {
    Integer constants = constantsOfType.get(new LinkOfType(type, link));
    return constants != null && constants.equals(nodesOfType.get(type));
  }
}

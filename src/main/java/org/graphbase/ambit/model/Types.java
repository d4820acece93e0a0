package org.graphbase.ambit.model;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.graphbase.ambit.syntax.Names;
import org.jspecify.annotations.Nullable;

/** The types of a program. A set of types is a BitSet of their numbers. */
public final class Types {
  private final List<NodeType> all = new ArrayList<>();
  private final Map<String, NodeType> byName = new HashMap<>();

  Types() {}

  NodeType add(String name, String shape) {
    NodeType type = new NodeType(all.size(), name, shape, new LinkedHashMap<>());
    all.add(type);
    byName.put(name, type);
    return type;
  }

  public List<NodeType> all() {
    return Collections.unmodifiableList(all);
  }

  public NodeType get(int index) {
    return all.get(index);
  }

  public @Nullable NodeType named(String name) {
    return byName.get(name);
  }

  /** The set of all types. */
  public BitSet every() {
    BitSet set = new BitSet();
    set.set(0, all.size());
    return set;
  }

  /** The members of a set. */
  public List<NodeType> in(BitSet set) {
    return set.stream().boxed().map(all::get).toList();
  }

  /** The types in {@code among} that have the link. */
  public BitSet owners(BitSet among, String link) {
    BitSet owners = new BitSet();
    for (int type : among.stream().boxed().toList()) {
      owners.set(type, get(type).links().containsKey(link));
    }
    return owners;
  }

  /** The types that the link may point to from any of its owners. */
  public BitSet targets(BitSet owners, String link) {
    BitSet targets = new BitSet();
    for (NodeType type : in(owners)) {
      NodeType.Link own = type.links().get(link);
      if (own != null) {
        targets.or(own.targets());
      }
    }
    return targets;
  }

  /** The names of a set of types for a message, such as "square or circle". */
  public String describe(BitSet set) {
    return Names.listed(in(set).stream().map(NodeType::name).toList(), "or");
  }

  /** The message for a type that is not declared. */
  public String unknown(String name) {
    return "There is no type "
        + Names.shown(name)
        + (all.isEmpty() ? "." : "; the program has " + Names.listed(names(), "and") + ".");
  }

  List<String> names() {
    return all.stream().map(NodeType::name).toList();
  }

  /** The names of the links that any of some types has. */
  public List<String> links(BitSet owners) {
    return in(owners).stream().flatMap(type -> type.links().keySet().stream()).distinct().toList();
  }

  /** The message for a link that none of the owners has. */
  public String lacks(BitSet owners, String link) {
    List<String> links = links(owners);
    return "A node of type "
        + describe(owners)
        + " has no link "
        + Names.shown(link)
        + (links.isEmpty() ? ", nor any other." : ", only " + Names.listed(links, "and") + ".");
  }

  /** The message for a link that cannot point to the {@code wrong} types. */
  public String forbids(BitSet owners, String link, BitSet wrong) {
    return "The link "
        + Names.shown(link)
        + " of type "
        + describe(owners)
        + " points to type "
        + describe(targets(owners, link))
        + ", not to type "
        + describe(wrong)
        + ".";
  }

  /** The set of one type. */
  public static BitSet only(int type) {
    BitSet set = new BitSet();
    set.set(type);
    return set;
  }
}

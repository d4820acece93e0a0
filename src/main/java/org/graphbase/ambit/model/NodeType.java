package org.graphbase.ambit.model;

import java.util.BitSet;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * A type of node.
 *
 * @param index its number, by which sets of types know it
 * @param links its links by name, in the order of their slots
 */
public record NodeType(int index, String name, String shape, Map<String, Link> links) {
  /** The shapes that can be drawn. */
  public static final List<String> SHAPES =
      List.of(
          "rectangle",
          "circle",
          "diamond",
          "triangle",
          "hexagon",
          "square",
          "quadrant",
          "left_quadrant",
          "right_quadrant");

  /** The points of a boundary at which a link can start. */
  public static final List<String> ORIGINS = List.of("n", "ne", "e", "se", "s", "sw", "w", "nw");

  /**
   * A link of a type.
   *
   * @param slot its number within the type
   * @param targets the types that it may point to; empty if a mistake leaves them unknown
   */
  public record Link(String name, int slot, @Nullable String origin, BitSet targets) {}

  /** Adds a link in the next slot, or replaces the one that has its name. */
  void addLink(String link, @Nullable String origin, BitSet targets) {
    Link earlier = links.get(link);
    links.put(link, new Link(link, earlier == null ? links.size() : earlier.slot, origin, targets));
  }
}

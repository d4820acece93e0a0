package org.graphbase.ambit.model;

import java.util.BitSet;
import java.util.List;
import java.util.Map;
import org.graphbase.graph.Field;
import org.graphbase.graph.RecordKind;
import org.jspecify.annotations.Nullable;

/**
 * The types, links and nodes that {@code use graph} declares. They come before the program's own,
 * so their numbers are fixed.
 */
public final class BuiltIns {
  public static final int GRAPH = 0;
  public static final int VERTEX = 1;
  public static final int ARC = 2;
  public static final int NIL = 3;

  /** The names of the types, by number. */
  public static final List<String> TYPES = List.of("graph", "vertex", "arc", "nil");

  public static final NodeName THE_GRAPH = new NodeName(GRAPH, "G");
  public static final NodeName THE_NIL = new NodeName(NIL, "NIL");

  /** The names of the built-in links that are not stored in any field. They are constant. */
  public static final String FIRST = "first";

  public static final String NEXT = "next";
  public static final String MATE = "mate";

  private static final List<String> SHAPES = List.of("hexagon", "circle", "rectangle", "square");
  private static final List<RecordKind> RECORDS =
      List.of(RecordKind.GRAPH, RecordKind.VERTEX, RecordKind.ARC);

  private record Fixed(int owner, String name, String origin, BitSet targets, String meaning) {}

  private static final List<Fixed> LINKS =
      List.of(
          new Fixed(GRAPH, FIRST, "s", orNil(VERTEX), "The first vertex."),
          new Fixed(VERTEX, "arcs", "e", orNil(ARC), "The first arc in the vertex's list."),
          new Fixed(VERTEX, NEXT, "s", orNil(VERTEX), "The vertex that comes next in the file."),
          new Fixed(ARC, "tip", "s", Types.only(VERTEX), "The vertex that the arc leads to."),
          new Fixed(ARC, NEXT, "e", orNil(ARC), "The next arc in the same list."),
          new Fixed(
              ARC, MATE, "n", orNil(ARC), "The other arc of the edge, as it was at the start."));

  private BuiltIns() {}

  /**
   * Adds the built-in types and nodes to an empty scope.
   *
   * @param shapes the shapes that the program has chosen, by the name of the type
   */
  static void declare(Scope scope, Map<String, String> shapes) {
    for (int type = 0; type < TYPES.size(); type++) {
      scope.types.add(TYPES.get(type), shapes.getOrDefault(TYPES.get(type), SHAPES.get(type)));
    }
    for (Fixed link : LINKS) {
      scope.types.get(link.owner).addLink(link.name, link.origin, link.targets);
    }
    BitSet anyRecord = orNil(VERTEX);
    anyRecord.set(ARC);
    for (Field field : Field.values()) {
      if (field.isUtility()) {
        scope.types.get(RECORDS.indexOf(field.owner())).addLink(field.label(), null, anyRecord);
      }
    }
    scope.tokens.add(THE_GRAPH);
    scope.tokens.add(THE_NIL);
  }

  /** The field of the file that holds a link of a type, or null if none does. */
  public static @Nullable Field field(int type, String link) {
    if (type < RECORDS.size() && has(type, link)) {
      for (Field field : Field.of(RECORDS.get(type))) {
        if (field.label().equals(link)) {
          return field;
        }
      }
    }
    return null;
  }

  /** The utility field that a link of a type stands for, or null if it stands for none. */
  public static @Nullable Field utilityField(int type, String link) {
    for (Field field : Field.values()) {
      if (field.isUtility()
          && RECORDS.indexOf(field.owner()) == type
          && field.label().equals(link)) {
        return field;
      }
    }
    return null;
  }

  /** Whether a link of a type is built in. */
  public static boolean has(int type, String link) {
    return meaning(type, link) != null;
  }

  /** Whether a link of a type is built in, and no rule may set it. */
  public static boolean isConstant(int type, String link) {
    return has(type, link) && field(type, link) == null;
  }

  /** Whether the nodes of a type come from the data, and so are no tokens. */
  public static boolean isRecord(int type) {
    return type == VERTEX || type == ARC;
  }

  /** A sentence about a built-in link; null for any other. */
  public static @Nullable String meaning(int type, String link) {
    for (Fixed fixed : LINKS) {
      if (fixed.owner == type && fixed.name.equals(link)) {
        return fixed.meaning;
      }
    }
    return utilityField(type, link) == null ? null : "The utility field " + link + ".";
  }

  /** The set of one type and nil. */
  public static BitSet orNil(int type) {
    BitSet set = Types.only(type);
    set.set(NIL);
    return set;
  }
}

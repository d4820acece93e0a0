package org.graphbase.exchange.builder;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.graphbase.exchange.common.Faults;
import org.graphbase.exchange.common.Notes;
import org.graphbase.graph.Field;
import org.graphbase.graph.FieldType;
import org.graphbase.graph.Graph;
import org.graphbase.graph.GraphBuilder;
import org.graphbase.graph.RecordKind;
import org.graphbase.graph.UtilTypes;
import org.jspecify.annotations.Nullable;

/**
 * Takes utility fields back from the attributes that they have in our GraphML. Values wait until
 * the file has ended, since {@code util_types} and what a pointer names may come last.
 */
public final class UtilityAttributes {
  /** The graph's attribute that holds the letters. */
  public static final String TYPES = "util_types";

  /**
   * The suffix of an attribute's name, or of an edge's id, that refers to the arc from target to
   * source.
   */
  public static final String REVERSE = "_reverse";

  /** The vertex pointer 1, spelt so that no node's id is like it. */
  public static final String ONE = "(1)";

  private record Value(Field field, boolean reverse, int owner, String text, int line) {}

  private static final Map<RecordKind, List<Field>> FIELDS = new HashMap<>();

  static {
    for (RecordKind kind : RecordKind.values()) {
      FIELDS.put(kind, Field.of(kind).stream().filter(Field::isUtility).toList());
    }
  }

  private final ImportBuilder builder;
  private final List<Value> values = new ArrayList<>();
  private final Map<String, Integer> edgeIds = new HashMap<>();
  private UtilTypes types = UtilTypes.NONE;

  UtilityAttributes(ImportBuilder builder) {
    this.builder = builder;
  }

  /** Removes from the attributes of the graph, a node or an edge those that are named as fields. */
  public void take(RecordKind kind, int owner, Map<String, String> attributes, int line) {
    String letters = kind == RecordKind.GRAPH ? attributes.remove(TYPES) : null;
    if (letters != null) {
      if (!UtilTypes.isValid(letters.strip())) {
        throw Faults.at(
            line, TYPES + " is " + Notes.quoted(letters) + ", not 14 letters of ZIVSA.");
      }
      types = new UtilTypes(letters.strip());
    }
    for (Field field : FIELDS.getOrDefault(kind, List.of())) {
      keep(field, false, owner, attributes.remove(field.label()), line);
      if (kind == RecordKind.ARC) {
        keep(field, true, owner, attributes.remove(field.label() + REVERSE), line);
      }
    }
  }

  /** Records an edge's id. An id that two edges share refers to neither. */
  public void identify(int edge, String id) {
    edgeIds.merge(id, edge, (one, other) -> Graph.NONE);
  }

  /** Fills in the fields, given the two arcs of each edge. */
  void store(GraphBuilder graph, int[] forward, int[] reverse) {
    graph.setUtilTypes(types);
    for (Value value : values) {
      RecordKind kind = value.field.owner();
      if (types.typeOf(value.field) == FieldType.UNUSED) {
        builder.notes.drop(
            (kind == RecordKind.ARC ? "edge" : kind.label()) + " attribute",
            value.field.label() + (value.reverse ? REVERSE : ""));
      } else if (kind != RecordKind.ARC) {
        store(graph, value, value.owner, forward, reverse);
      } else {
        // A value for the reverse arc comes after the one for both, and so replaces it.
        if (!value.reverse) {
          store(graph, value, forward[value.owner], forward, reverse);
        }
        if (reverse[value.owner] != Graph.NONE) {
          store(graph, value, reverse[value.owner], forward, reverse);
        }
      }
    }
  }

  private void keep(Field field, boolean reverse, int owner, @Nullable String text, int line) {
    if (text != null) {
      values.add(new Value(field, reverse, owner, text, line));
    }
  }

  private void store(GraphBuilder graph, Value value, int record, int[] forward, int[] reverse) {
    FieldType type = types.typeOf(value.field);
    String text = value.text.strip();
    if (type == FieldType.STRING) {
      builder.respeller.store(graph, value.field, record, value.text);
    } else if (type == FieldType.INTEGER) {
      graph.setInteger(value.field, record, integer(value));
    } else {
      int target = type == FieldType.ARC ? arc(text, forward, reverse) : vertex(text);
      graph.setPointer(value.field, record, target);
      if (target == Graph.NONE && !text.isEmpty()) {
        builder.notes.count(
            "Emptied {} to a node or edge that the file lacks",
            "pointer",
            () -> Notes.quoted(text) + " on line " + value.line);
      }
    }
  }

  private int vertex(String id) {
    int vertex = builder.vertices.find(id);
    return vertex != ImportedVertices.UNKNOWN ? vertex : id.equals(ONE) ? Graph.ONE : Graph.NONE;
  }

  private int arc(String id, int[] forward, int[] reverse) {
    boolean reversed = id.endsWith(REVERSE);
    int edge =
        edgeIds.getOrDefault(
            reversed ? id.substring(0, id.length() - REVERSE.length()) : id, Graph.NONE);
    return edge == Graph.NONE ? Graph.NONE : reversed ? reverse[edge] : forward[edge];
  }

  private static long integer(Value value) {
    try {
      // Some tools write every number back as a fraction.
      return value.text.isBlank()
          ? 0
          : Long.parseLong(value.text.strip().replaceFirst("\\.0$", ""));
    } catch (NumberFormatException e) {
      throw Faults.at(
          value.line,
          "the field "
              + value.field.label()
              + " is "
              + Notes.quoted(value.text)
              + ", but util_types calls for an integer of 64 bits.");
    }
  }
}

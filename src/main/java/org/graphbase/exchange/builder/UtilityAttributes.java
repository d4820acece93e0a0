package org.graphbase.exchange.builder;

import static org.graphbase.exchange.builder.AttributeColumn.ABSENT;
import static org.graphbase.exchange.common.FieldNames.REVERSE;

import java.math.BigDecimal;
import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import org.graphbase.exchange.common.FieldNames;
import org.graphbase.exchange.common.Notes;
import org.graphbase.exchange.common.Numbers;
import org.graphbase.graph.Field;
import org.graphbase.graph.FieldType;
import org.graphbase.graph.Graph;
import org.graphbase.graph.GraphBuilder;
import org.graphbase.graph.RecordKind;
import org.graphbase.support.GraphBaseException;
import org.jspecify.annotations.Nullable;

/** Fills the utility fields from the attributes that were chosen for them. */
final class UtilityAttributes {
  private final ImportBuilder builder;
  private final ImportedEdges edges;
  private final GraphBuilder graph;

  /** An id that two edges share refers to neither. */
  private final Map<String, Integer> edgeIds = new HashMap<>();

  UtilityAttributes(ImportBuilder builder, ImportedEdges edges, GraphBuilder graph) {
    this.builder = builder;
    this.edges = edges;
    this.graph = graph;
  }

  void store(FieldChoice choice) {
    graph.setUtilTypes(choice.types);
    if (choice.types.letters().indexOf(FieldType.ARC.letter()) >= 0) {
      identifyEdges();
    }
    for (Map.Entry<Field, String> chosen : choice.attributes.entrySet()) {
      Field field = chosen.getKey();
      ImportedAttributes owner = builder.attributesOf(field.owner());
      AttributeColumn column = owner.take(chosen.getValue());
      if (field.owner() == RecordKind.ARC) {
        store(field, column, edges.forward());
        store(field, column, edges.reverse());
        store(field, owner.take(chosen.getValue() + REVERSE), edges.reverse());
      } else {
        int[] records = new int[field.owner() == RecordKind.GRAPH ? 1 : builder.vertices.count()];
        Arrays.setAll(records, record -> record);
        store(field, column, records);
      }
    }
  }

  /**
   * An entry as an integer, or null if it is none. "3.0" counts, since some tools write every
   * number as a fraction.
   */
  static @Nullable Long integer(AttributeColumn column, int entry) {
    if (column.natural(entry) >= 0) {
      return column.natural(entry);
    }
    String text = column.text(entry).strip();
    // A code such as 007 is text, and a comma may mark thousands or decimals.
    boolean code = text.length() > 1 && text.charAt(0) == '0' && text.charAt(1) != '.';
    BigDecimal number = code || text.contains(",") ? null : Numbers.parse(text, '.');
    try {
      return number == null ? null : number.longValueExact();
    } catch (ArithmeticException fractionOrHuge) {
      return null;
    }
  }

  private void identifyEdges() {
    AttributeColumn ids = builder.edgeAttributes.take("id");
    int[] entries = ids == null ? new int[0] : ids.entries(edges.count);
    for (int edge = 0; ids != null && edge < entries.length; edge++) {
      if (entries[edge] != ABSENT) {
        edgeIds.merge(ids.text(entries[edge]), edge, (one, other) -> Graph.NONE);
      }
    }
  }

  private void store(Field field, @Nullable AttributeColumn column, int[] records) {
    int[] entries = column == null ? new int[0] : column.entries(records.length);
    for (int owner = 0; column != null && owner < entries.length; owner++) {
      if (entries[owner] != ABSENT && records[owner] != Graph.NONE) {
        store(field, records[owner], column, entries[owner]);
      }
    }
  }

  private void store(Field field, int record, AttributeColumn column, int entry) {
    FieldType type = graph.utilTypes().typeOf(field);
    String text = column.text(entry);
    if (type == FieldType.STRING) {
      builder.respeller.store(graph, field, record, text);
    } else if (type == FieldType.INTEGER && !column.isMissing(entry)) {
      Long value = integer(column, entry);
      if (value == null) {
        throw new GraphBaseException(
            "The file has "
                + Notes.quoted(text)
                + " in "
                + Notes.quoted(column.name)
                + ", but the field "
                + field.label()
                + " holds integers of 64 bits.");
      }
      graph.setInteger(field, record, value);
    } else if (type != FieldType.INTEGER) {
      int target = type == FieldType.ARC ? arc(text.strip()) : vertex(text);
      graph.setPointer(field, record, target);
      if (target == Graph.NONE && !text.isBlank()) {
        builder.notes.count(
            "Emptied {} to a node or edge that the file lacks",
            "pointer",
            () -> Notes.quoted(text));
      }
    }
  }

  private int vertex(String id) {
    int vertex = builder.vertices.find(id);
    vertex = vertex == ImportedVertices.UNKNOWN ? builder.vertices.find(id.strip()) : vertex;
    if (vertex != ImportedVertices.UNKNOWN) {
      return vertex;
    }
    return id.strip().equals(FieldNames.ONE) ? Graph.ONE : Graph.NONE;
  }

  private int arc(String id) {
    boolean reversed = id.endsWith(REVERSE);
    int edge =
        edgeIds.getOrDefault(
            reversed ? id.substring(0, id.length() - REVERSE.length()) : id, Graph.NONE);
    return edge == Graph.NONE
        ? Graph.NONE
        : reversed ? edges.reverse()[edge] : edges.forward()[edge];
  }
}

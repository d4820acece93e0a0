package org.graphbase.exchange.builder;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import org.graphbase.exchange.common.FieldNames;
import org.graphbase.exchange.common.Notes;
import org.graphbase.graph.Field;
import org.graphbase.graph.FieldType;
import org.graphbase.graph.RecordKind;
import org.graphbase.graph.UtilTypes;
import org.graphbase.support.GraphBaseException;
import org.jspecify.annotations.Nullable;

/**
 * Which attribute each utility field is to hold, and with what type. One of our exports says so
 * itself; for other files the user does, or else a table of vertices gives its columns.
 */
final class FieldChoice {
  private static final List<RecordKind> KINDS =
      List.of(RecordKind.VERTEX, RecordKind.ARC, RecordKind.GRAPH);

  final Map<Field, String> attributes = new EnumMap<>(Field.class);
  UtilTypes types = UtilTypes.NONE;

  private final ImportBuilder builder;
  private final List<String> told = new ArrayList<>();

  FieldChoice(ImportBuilder builder) {
    this.builder = builder;
    takeOwn();
    FieldNames wanted = builder.settings.fields;
    for (Map.Entry<Field, String> entry : wanted.placed().entrySet()) {
      ImportedAttributes owner = builder.attributesOf(entry.getKey().owner());
      AttributeColumn column = owner.find(entry.getValue());
      if (column == null) {
        throw new GraphBaseException(
            "The file has no "
                + owner.noun()
                + " "
                + Notes.quoted(entry.getValue())
                + " for the field "
                + entry.getKey().label()
                + ". "
                + owner.choices());
      }
      place(entry.getKey(), column);
    }
    for (String name : wanted.unplaced()) {
      placeAnywhere(name);
    }
    if (wanted.isEmpty() && builder.settings.vertexTable != null) {
      placeTable();
    }
    if (!told.isEmpty()) {
      builder.notes.add("Filled the utility fields: " + String.join(", ", told) + ".");
    }
  }

  private void takeOwn() {
    String letters = builder.takeGraphValue(FieldNames.TYPES);
    if (letters == null) {
      return;
    } else if (!UtilTypes.isValid(letters.strip())) {
      throw new GraphBaseException(
          "The file's util_types is " + Notes.quoted(letters) + ", not 14 letters of ZIVSA.");
    }
    types = new UtilTypes(letters.strip());
    String list = builder.takeGraphValue(FieldNames.NAMES);
    Map<Field, String> names;
    try {
      names = list == null ? Map.of() : FieldNames.parse(list).placed();
    } catch (GraphBaseException e) {
      throw new GraphBaseException("The file's util_fields is wrong. " + e.getMessage(), e);
    }
    for (Field field : Field.values()) {
      if (field.isUtility() && types.typeOf(field) != FieldType.UNUSED) {
        attributes.put(field, names.getOrDefault(field, field.label()));
      }
    }
  }

  private void placeAnywhere(String name) {
    List<String> all = new ArrayList<>();
    for (RecordKind kind : KINDS) {
      AttributeColumn column = builder.attributesOf(kind).find(name);
      if (column != null) {
        Field field = free(kind, column);
        if (field == null) {
          throw new GraphBaseException(
              "No utility field is left for "
                  + Notes.quoted(name)
                  + ": a vertex and the graph have six, and an arc has two.");
        }
        place(field, column);
        return;
      }
      all.addAll(builder.attributesOf(kind).names());
    }
    throw new GraphBaseException(
        "The file has no attribute or column "
            + Notes.quoted(name)
            + (all.isEmpty() ? "." : ". It has " + Notes.listed(all) + "."));
  }

  /**
   * Gives fields to the columns of a table. Those named like a field, such as x and y, go first, so
   * that they get that field.
   */
  private void placeTable() {
    for (boolean namesakes : new boolean[] {true, false}) {
      for (AttributeColumn column : builder.vertices.attributes.all()) {
        Field field = free(RecordKind.VERTEX, column);
        if (field != null
            && column.used
            && !column.taken
            && (!namesakes || field.label().equals(column.name))) {
          place(field, column);
        }
      }
    }
  }

  private @Nullable Field free(RecordKind kind, AttributeColumn column) {
    Field first = null;
    for (Field field : Field.of(kind)) {
      if (field.isUtility() && !attributes.containsKey(field)) {
        first = first == null || field.label().equals(column.name) ? field : first;
      }
    }
    return first;
  }

  private void place(Field field, AttributeColumn column) {
    boolean integers = true;
    for (int entry = 0; entry < column.size() && integers; entry++) {
      integers = column.isMissing(entry) || UtilityAttributes.integer(column, entry) != null;
    }
    column.taken = true;
    attributes.put(field, column.name);
    types = types.with(field, integers ? FieldType.INTEGER : FieldType.STRING);
    told.add(
        field.label()
            + " from "
            + Notes.quoted(column.name)
            + (integers ? " as integers" : " as strings"));
  }
}

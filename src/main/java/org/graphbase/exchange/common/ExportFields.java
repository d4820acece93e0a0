package org.graphbase.exchange.common;

import java.io.IOException;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import org.graphbase.graph.Field;
import org.graphbase.graph.FieldType;
import org.graphbase.graph.Graph;
import org.graphbase.graph.RecordKind;
import org.graphbase.graph.UtilTypes;
import org.graphbase.graph.meaning.Legend;
import org.graphbase.graph.meaning.Legends;
import org.jspecify.annotations.Nullable;

/**
 * A graph's utility fields as attributes, with what an import needs to put them back. A field goes
 * by the name that the user gives it, or else by its meaning in a known graph, or else by C's name.
 */
public final class ExportFields {
  /**
   * One attribute of the graph, of each vertex or of each edge.
   *
   * @param key different from every other attribute's, and a plain word
   * @param field null for the arc's place in its list
   * @param reverse whether it is about the arc from an edge's target to its source
   */
  public record Attribute(
      String key, String name, @Nullable Field field, boolean reverse, boolean isInteger) {}

  /**
   * The attribute names that a field must not take, because some format gives them another meaning.
   */
  private static final String TAKEN_EVERYWHERE = "id key name label data attributes metadata";

  private static final Map<RecordKind, String> TAKEN =
      Map.of(
          RecordKind.GRAPH,
          "directed multigraph version node edge nodes edges links util_types util_fields",
          RecordKind.VERTEX,
          "",
          RecordKind.ARC,
          "source target from to type directed undirected weight length len list_place");

  /** The names that every format can take. GML is the strictest. */
  private static final Pattern WORD = Pattern.compile("[A-Za-z]\\w*(?<!_reverse)");

  private final ExportView view;
  private final Graph graph;
  private final String[] ids;
  private final UtilTypes types;
  private final Map<Field, String> renamed = new EnumMap<>(Field.class);
  private final Map<RecordKind, List<Attribute>> attributes = new EnumMap<>(RecordKind.class);
  private final int[] places;

  /** Exports all the fields. A pointer to a vertex is written as that vertex's id. */
  public ExportFields(ExportView view, String[] ids) {
    this(view, ids, field -> true);
  }

  /** Exports only the fields that pass a test, and notes that the others are dropped. */
  public ExportFields(ExportView view, String[] ids, Predicate<Field> kept) {
    this.view = view;
    this.graph = view.graph;
    this.ids = ids;
    UtilTypes chosen = graph.utilTypes();
    for (Field field : Field.values()) {
      chosen =
          field.isUtility() && !kept.test(field) ? chosen.with(field, FieldType.UNUSED) : chosen;
    }
    types = chosen;
    places = view.listsFollowEdges() ? new int[0] : placesInLists();
    Legend legend = Legends.of(graph);
    for (RecordKind kind : RecordKind.values()) {
      attributes.put(kind, attributes(kind, legend));
    }
  }

  public List<Attribute> of(RecordKind kind) {
    return attributes.getOrDefault(kind, List.of());
  }

  /**
   * The graph attributes, util_types and util_fields, from which an import can restore the fields.
   */
  public Map<String, String> description() {
    Map<String, String> description = new LinkedHashMap<>();
    if (!types.letters().equals(UtilTypes.NONE.letters())) {
      description.put(FieldNames.TYPES, types.letters());
    }
    if (!renamed.isEmpty()) {
      description.put(FieldNames.NAMES, new FieldNames(renamed, List.of()).spelt());
    }
    return description;
  }

  /** Whether a field points to arcs, so that each edge needs its {@link #edgeId}. */
  public boolean needsEdgeIds() {
    return types.letters().indexOf(FieldType.ARC.letter()) >= 0;
  }

  public static String edgeId(int arc) {
    return "e" + arc;
  }

  /** Takes one value of a record. */
  public interface ValueAction {
    void take(Attribute attribute, String value) throws IOException;
  }

  public void forEach(RecordKind kind, int record, ValueAction action) throws IOException {
    for (Attribute attribute : of(kind)) {
      String value = value(attribute, record);
      if (value != null) {
        action.take(attribute, value);
      }
    }
  }

  /** An attribute's value; null for a reverse arc that has the value of its edge. */
  public @Nullable String value(Attribute attribute, int record) {
    Field field = attribute.field;
    int own = attribute.reverse ? view.mate(record) : record;
    if (field == null) {
      return Integer.toString(places[own]);
    }
    return attribute.reverse && agrees(field, own, record) ? null : value(field, own);
  }

  private boolean agrees(Field field, int arc, int mate) {
    return switch (types.typeOf(field)) {
      case INTEGER -> graph.integer(field, arc) == graph.integer(field, mate);
      case STRING -> graph.string(field, arc).equals(graph.string(field, mate));
      default -> graph.pointer(field, arc) == graph.pointer(field, mate);
    };
  }

  private List<Attribute> attributes(RecordKind kind, Legend legend) {
    Set<String> taken =
        new HashSet<>(List.of((TAKEN_EVERYWHERE + " " + TAKEN.get(kind)).split(" ")));
    Field.of(kind).forEach(field -> taken.add(field.label()));
    List<Attribute> list = new ArrayList<>();
    for (Field field : graph.utilTypes().fieldsOf(kind)) {
      if (types.typeOf(field) == FieldType.UNUSED) {
        view.notes.drop("utility field", field.label());
      } else if (field.isUtility()) {
        String name = name(field, legend, taken);
        boolean integer = types.typeOf(field) == FieldType.INTEGER;
        list.add(new Attribute(field.label(), name, field, false, integer));
      }
    }
    if (kind == RecordKind.ARC && places.length > 0) {
      list.add(new Attribute(FieldNames.PLACE, FieldNames.PLACE, null, false, true));
    }
    if (kind == RecordKind.ARC && !view.directed) {
      for (Attribute one : List.copyOf(list)) {
        String suffix = FieldNames.REVERSE;
        list.add(
            new Attribute(one.key + suffix, one.name + suffix, one.field, true, one.isInteger));
      }
    }
    return list;
  }

  private String name(Field field, Legend legend, Set<String> taken) {
    String given = view.fieldNames.placed().get(field);
    String name = given != null ? given : legend.name(field);
    String word = name.replaceAll("\\W", "_");
    // A field may take the C name of another field only if that one is not in use.
    Field namesake = FieldNames.utility(word);
    if (namesake != null && types.typeOf(namesake) == FieldType.UNUSED) {
      taken.remove(word);
    }
    if (!WORD.matcher(word).matches()
        || renamed.containsValue(word)
        || !taken.add(word.toLowerCase(Locale.ROOT))) {
      word = field.label();
    } else {
      renamed.put(field, word);
    }
    if (given != null && !word.equals(given)) {
      view.notes.add(
          "Named a field "
              + word
              + ", since not every format can take "
              + Notes.quoted(given)
              + ".");
    }
    return word;
  }

  private int[] placesInLists() {
    int[] result = new int[graph.arcRecords()];
    for (int vertex = 0; vertex < view.n; vertex++) {
      int place = 0;
      for (int arc = graph.firstArc(vertex); arc != Graph.NONE; arc = graph.next(arc)) {
        result[arc] = place++;
      }
    }
    return result;
  }

  private String value(Field field, int record) {
    FieldType type = types.typeOf(field);
    if (type == FieldType.INTEGER) {
      return Long.toString(graph.integer(field, record));
    } else if (type == FieldType.STRING) {
      return graph.string(field, record);
    }
    int target = graph.pointer(field, record);
    if (target < 0) {
      return target == Graph.ONE ? FieldNames.ONE : "";
    } else if (type == FieldType.VERTEX && target < view.n) {
      return ids[target];
    } else if (type == FieldType.ARC && view.isListed(target)) {
      int edge = view.edgeOf(target);
      return edgeId(edge) + (edge == target ? "" : FieldNames.REVERSE);
    }
    view.notes.count(
        "Emptied {} to a record outside the graph",
        "pointer",
        () -> "" + type.letter() + target + " in the field " + field.label());
    return "";
  }
}

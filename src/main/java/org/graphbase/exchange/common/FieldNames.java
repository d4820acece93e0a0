package org.graphbase.exchange.common;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.StringJoiner;
import org.graphbase.graph.Field;
import org.graphbase.support.GraphBaseException;
import org.jspecify.annotations.Nullable;

/**
 * Which attribute goes with which utility field, spelt like {@code u=people,a=year,country}.
 *
 * @param unplaced attributes that are to take any field that is free
 */
public record FieldNames(Map<Field, String> placed, List<String> unplaced) {
  public static final FieldNames NONE = new FieldNames(Map.of(), List.of());

  /** The graph attribute in which our exports store the letters of util_types. */
  public static final String TYPES = "util_types";

  /** The graph attribute in which our exports list the fields that go by other names than C's. */
  public static final String NAMES = "util_fields";

  /**
   * The edge attribute that stores an arc's place in its list, where an import would put it
   * elsewhere.
   */
  public static final String PLACE = "list_place";

  /** The suffix of an attribute's name, or of an edge's id, for the arc from target to source. */
  public static final String REVERSE = "_reverse";

  /** The vertex pointer 1, spelt so that no node's id is like it. */
  public static final String ONE = "(1)";

  /** Reads a list, or throws a {@link GraphBaseException} that names what is wrong in it. */
  public static FieldNames parse(String list) {
    Map<Field, String> placed = new EnumMap<>(Field.class);
    List<String> unplaced = new ArrayList<>();
    for (String entry : list.split(",", -1)) {
      int equals = entry.indexOf('=');
      String name = entry.substring(equals + 1).strip();
      String label = entry.substring(0, Math.max(0, equals)).strip();
      Field field = utility(label);
      if (name.isEmpty()) {
        throw new GraphBaseException(
            Notes.quoted(list) + " is not a list of fields, such as u=people,a=year.");
      } else if (equals < 0) {
        unplaced.add(name);
      } else if (field == null) {
        throw new GraphBaseException(
            Notes.quoted(label)
                + " is no utility field. A vertex has u to z, an arc a and b, the graph uu to zz.");
      } else if (placed.put(field, name) != null) {
        throw new GraphBaseException("The field " + label + " is given twice.");
      }
    }
    return new FieldNames(placed, unplaced);
  }

  /** The utility field that has a name in C, or null. */
  public static @Nullable Field utility(String label) {
    for (Field field : Field.values()) {
      if (field.isUtility() && field.label().equals(label)) {
        return field;
      }
    }
    return null;
  }

  /** Whether an attribute is listed, in any case, or holds the reverse values of one that is. */
  public boolean mentions(String attribute) {
    List<String> names = new ArrayList<>(placed.values());
    names.addAll(unplaced);
    for (String name : names) {
      if (attribute.equalsIgnoreCase(name) || attribute.equalsIgnoreCase(name + REVERSE)) {
        return true;
      }
    }
    return false;
  }

  public boolean isEmpty() {
    return placed.isEmpty() && unplaced.isEmpty();
  }

  /** The placed attributes, as {@link #parse} reads them. */
  public String spelt() {
    StringJoiner list = new StringJoiner(",");
    placed.forEach((field, name) -> list.add(field.label() + "=" + name));
    return list.toString();
  }
}

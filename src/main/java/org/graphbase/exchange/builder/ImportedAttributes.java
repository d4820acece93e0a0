package org.graphbase.exchange.builder;

import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.graphbase.exchange.common.Notes;
import org.graphbase.support.internal.Advice;
import org.graphbase.support.internal.Note;
import org.jspecify.annotations.Nullable;

/**
 * The attributes of the graph, of its vertices or of its edges. They wait until the file has ended,
 * since what it says about them may come last. Names, lengths and utility fields then take theirs.
 */
public final class ImportedAttributes {
  private final Map<String, AttributeColumn> columns = new LinkedHashMap<>();
  private String noun;

  ImportedAttributes(String noun) {
    this.noun = noun;
  }

  /** Makes the notes call the attributes columns, as suits a table. */
  public void callColumns() {
    noun = "column";
  }

  /** The attribute of a name, made at its first mention. "Weight" and "weight" are one. */
  public AttributeColumn column(String name) {
    AttributeColumn column = columns.get(name);
    if (column == null) {
      String key = ImportedLengths.rank(name) < 0 ? name : name.toLowerCase(Locale.ROOT);
      column = columns.get(key);
      if (column == null) {
        column = new AttributeColumn(name);
        columns.put(key, column);
      }
    }
    return column;
  }

  public void putAll(int record, Map<String, String> values) {
    for (Map.Entry<String, String> value : values.entrySet()) {
      column(value.getKey()).put(record, value.getValue());
    }
  }

  /** The attribute of a name, or else the first that has it in another case; or null. */
  @Nullable AttributeColumn find(String name) {
    AttributeColumn exact = columns.get(name);
    if (exact != null) {
      return exact;
    }
    for (AttributeColumn column : columns.values()) {
      if (column.name.equalsIgnoreCase(name)) {
        return column;
      }
    }
    return null;
  }

  /** The attribute of just this name, marked as taken; or null. */
  @Nullable AttributeColumn take(String name) {
    AttributeColumn column = find(name);
    if (column == null || !column.name.equals(name)) {
      return null;
    }
    column.taken = true;
    return column;
  }

  Collection<AttributeColumn> all() {
    return columns.values();
  }

  String noun() {
    return noun;
  }

  /** The names of the attributes that have values. */
  public List<String> names() {
    List<String> names = new ArrayList<>();
    for (AttributeColumn column : columns.values()) {
      if (column.used) {
        names.add(column.name);
      }
    }
    return names;
  }

  /** The end of a message about an attribute that the file lacks. */
  String choices() {
    return names().isEmpty() ? "It has none." : "It has " + Notes.listed(names()) + ".";
  }

  void dropUntaken(Notes notes) {
    for (AttributeColumn column : columns.values()) {
      if (column.used && !column.taken) {
        notes.drop(noun, column.name);
        notes.adviseOnDropped(noun, new Note("To keep such values, ", Advice.FIELDS));
      }
    }
  }
}

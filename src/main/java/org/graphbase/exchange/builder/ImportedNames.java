package org.graphbase.exchange.builder;

import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.graphbase.exchange.common.Notes;
import org.graphbase.exchange.common.Numbers;
import org.graphbase.graph.Field;
import org.graphbase.graph.GraphBuilder;

/** Names each vertex by an attribute, or else by its id, and warns of names that look alike. */
final class ImportedNames {
  private final ImportedVertices vertices;
  private final Notes notes;
  private final String[] names;
  private int[] labelEntries = {};

  /**
   * Gives a graph's vertices their names.
   *
   * @param naming the attributes that name a vertex, the best first
   */
  static void store(ImportBuilder builder, List<String> naming, GraphBuilder graph) {
    ImportedVertices vertices = builder.vertices;
    if (!vertices.areOnlyNumbered()) {
      new ImportedNames(vertices, naming, builder.notes).store(graph, builder.respeller);
      return;
    }
    // Numbers need no respelling, and no two look alike.
    byte[] digits = new byte[Numbers.MAX_DIGITS];
    for (int vertex = 0; vertex < vertices.count(); vertex++) {
      storeNumber(graph, vertex, vertices.number(vertex), digits);
    }
  }

  private static void storeNumber(GraphBuilder graph, int vertex, int number, byte[] digits) {
    int start = digits.length;
    for (int rest = number; rest > 0 || start == digits.length; rest /= 10) {
      digits[--start] = (byte) ('0' + rest % 10);
    }
    graph.setBytes(Field.NAME, vertex, digits, start, digits.length);
  }

  private ImportedNames(ImportedVertices vertices, List<String> naming, Notes notes) {
    this.vertices = vertices;
    this.notes = notes;
    names = new String[vertices.count()];
    for (String attribute : naming) {
      AttributeColumn column = vertices.attributes.find(attribute);
      if (column != null) {
        take(column);
      }
    }
    for (int vertex = 0; vertex < names.length; vertex++) {
      String id = vertices.id(vertex);
      String name = names[vertex];
      if (name == null) {
        names[vertex] = id;
      } else if (!id.equals(name) && !isSerial(id, vertex)) {
        notes.count(
            "Replaced {} with the node's label",
            "id",
            () -> Notes.quoted(id) + " became " + Notes.quoted(name));
      }
    }
  }

  private void store(GraphBuilder graph, Respeller respeller) {
    Map<String, String> respelt = new HashMap<>();
    for (int vertex = 0; vertex < names.length; vertex++) {
      if (!respeller.store(graph, Field.NAME, vertex, names[vertex])) {
        respelt.putIfAbsent(graph.name(vertex), names[vertex]);
      }
    }
    for (int vertex = 0; vertex < names.length && !respelt.isEmpty(); vertex++) {
      String name = names[vertex];
      String other = respelt.getOrDefault(graph.name(vertex), name);
      if (!other.equals(name) && !folded(other).equals(folded(name))) {
        notes.count(
            "Spelt {} like another, though the vertices stay apart",
            "name",
            () -> Notes.quoted(name) + " and " + Notes.quoted(other));
      }
    }
    noteTwins();
  }

  /**
   * Names the vertices that have no name yet from an attribute. If it has further values, those are
   * reported as dropped.
   */
  private void take(AttributeColumn column) {
    int[] entries = column.entries(names.length);
    column.taken = true;
    for (int vertex = 0; vertex < names.length; vertex++) {
      if (entries[vertex] == AttributeColumn.ABSENT) {
        continue;
      }
      String value = column.text(entries[vertex]);
      if (names[vertex] == null && (!value.isBlank() || hasStandIn(vertex))) {
        names[vertex] = value;
      } else if (!value.isBlank() && !value.equals(names[vertex]) && !isSerial(value, vertex)) {
        column.taken = false;
      }
    }
  }

  /**
   * Whether a vertex's id, or in GML its label, is the stand-in that our exports write for a blank
   * name.
   */
  private boolean hasStandIn(int vertex) {
    AttributeColumn labels = vertices.attributes.find("label");
    String id = vertices.id(vertex);
    if (labels != null && !id.contains("V")) {
      labelEntries = labelEntries.length > 0 ? labelEntries : labels.entries(names.length);
      id = labelEntries[vertex] == AttributeColumn.ABSENT ? id : labels.text(labelEntries[vertex]);
    }
    return id.contains("V") && serial(id) == vertex;
  }

  /** Whether an id is just the vertex's number, from 0 or 1, or spelt as our exports spell it. */
  private static boolean isSerial(String id, int vertex) {
    long past = serial(id) - vertex;
    return past == 0 || past == 1;
  }

  /** The number in an id such as 7, n7, V7 or Paris_V7_; negative for any other id. */
  private static long serial(String id) {
    int end = id.length();
    while (end > 0 && id.charAt(end - 1) == '_') {
      end--;
    }
    int start = end;
    while (start > 0 && Character.isDigit(id.charAt(start - 1))) {
      start--;
    }
    boolean prefixed = start == 1 && (id.charAt(0) == 'n' || id.charAt(0) == 'V');
    return start == 0 || prefixed || id.startsWith("_V", start - 2)
        ? Numbers.natural(id.substring(start, end))
        : -1;
  }

  private void noteTwins() {
    Map<String, String> unusual = new HashMap<>();
    String[] keys = new String[names.length];
    for (int vertex = 0; vertex < names.length; vertex++) {
      keys[vertex] = folded(names[vertex]);
      if (!keys[vertex].equals(names[vertex])) {
        unusual.putIfAbsent(keys[vertex], names[vertex]);
      }
    }
    for (int vertex = 0; vertex < names.length && !unusual.isEmpty(); vertex++) {
      String name = names[vertex];
      String other = unusual.getOrDefault(keys[vertex], name);
      if (!other.equals(name) && !name.isBlank()) {
        notes.count(
            "Kept apart {} like another but for case, blanks or a number's spelling",
            "name",
            () -> shown(name) + " and " + shown(other));
      }
    }
  }

  private static String shown(String name) {
    return Notes.quoted(name) + (name.indexOf(0xA0) < 0 ? "" : " (with a no-break space)");
  }

  /**
   * A name normalized to find look-alikes: lower case, single plain blanks, and a whole number
   * without needless zeros.
   */
  private static String folded(String name) {
    int at = 0;
    while (at < name.length() && name.charAt(at) > '.' && name.charAt(at) < 0x7F) {
      at++;
    }
    if (at == name.length() && !name.startsWith("0")) {
      return name.toLowerCase(Locale.ROOT);
    }
    StringBuilder plain = new StringBuilder();
    for (at = 0; at < name.length(); at++) {
      char unit = name.charAt(at);
      if (Character.isWhitespace(unit) || Character.isSpaceChar(unit)) {
        plain.append(plain.isEmpty() || plain.charAt(plain.length() - 1) == ' ' ? "" : " ");
      } else if (Character.getType(unit) != Character.FORMAT) {
        plain.append(unit);
      }
    }
    String text = plain.toString().strip().toLowerCase(Locale.ROOT);
    int point = text.indexOf('.');
    boolean whole = point < 0 || text.substring(point + 1).replace("0", "").isEmpty();
    String digits = point < 0 ? text : text.substring(0, point);
    return whole && Numbers.isInteger(digits) ? Long.toString(Long.parseLong(digits)) : text;
  }
}

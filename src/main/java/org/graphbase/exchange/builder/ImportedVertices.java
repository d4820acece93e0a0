package org.graphbase.exchange.builder;

import java.text.Normalizer;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.graphbase.exchange.common.Faults;
import org.graphbase.exchange.common.Notes;
import org.graphbase.graph.Field;
import org.graphbase.graph.GraphBuilder;
import org.graphbase.support.internal.Memory;
import org.graphbase.support.internal.Words;

/** The vertices of a file that is being read, in its order, with their ids and names. */
public final class ImportedVertices {
  public static final int UNKNOWN = -1;

  /** The most vertices that a header may claim, unless the file has more bytes than that. */
  private static final int MAX_CLAIMED = 10_000_000;

  private static final int BYTES_EACH = 48;
  private static final Pattern SERIAL = Pattern.compile("(?:n|V|.*_V)?(\\d{1,9})_*");

  private final Map<String, Integer> numbers = new HashMap<>();
  private final List<String> names = new ArrayList<>();
  private final Notes notes;
  private int claimed;
  private int firstNumber;

  ImportedVertices(Notes notes) {
    this.notes = notes;
  }

  public int count() {
    return claimed + names.size();
  }

  /** Makes all the vertices of a format that only numbers them; each is named by its number. */
  public void claim(long count, int first, int fileSize, int line) {
    if (count > Math.max(MAX_CLAIMED, fileSize)) {
      throw Faults.at(
          line,
          "the file claims "
              + Words.grouped(count)
              + " vertices, but the limit for a file of its size is "
              + Words.grouped(Math.max(MAX_CLAIMED, fileSize))
              + ".");
    }
    Memory.require(count * BYTES_EACH, "A graph of " + Words.grouped(count) + " vertices");
    claimed = (int) count;
    firstNumber = first;
  }

  /** The vertex that has an id, or {@link #UNKNOWN}. */
  public int find(String id) {
    return numbers.getOrDefault(id, UNKNOWN);
  }

  /**
   * The vertex that has an id, made at its first mention. Composed and decomposed accents count as
   * the same.
   */
  public int mention(String id) {
    int vertex = find(id);
    if (vertex == UNKNOWN) {
      String composed = Normalizer.normalize(id, Normalizer.Form.NFC);
      vertex = numbers.getOrDefault(composed, names.size());
      if (vertex == names.size()) {
        names.add(composed);
        numbers.put(composed, vertex);
      }
      numbers.put(id, vertex);
    }
    return vertex;
  }

  /** Makes a vertex that is declared once. Its name is its "name", its "label" or its id. */
  public int declare(String id, Map<String, String> attributes, int line) {
    int vertex = names.size();
    if (numbers.putIfAbsent(id, vertex) != null) {
      throw Faults.at(line, "a second node has the id " + Notes.quoted(id) + ".");
    }
    names.add(id);
    String name = attribute(attributes, "name", attribute(attributes, "label", id));
    rename(vertex, name);
    attributes.forEach(
        (key, value) -> {
          boolean naming = key.equalsIgnoreCase("name") || key.equalsIgnoreCase("label");
          if (!value.isBlank() && !(naming && (value.equals(name) || isSerial(value, vertex)))) {
            notes.drop("vertex attribute", key);
          }
        });
    return vertex;
  }

  /** Names a vertex by its label. The loss of its id is noted, unless that only numbers it. */
  public void rename(int vertex, String name) {
    String id = names.set(vertex, name);
    if (!id.equals(name) && !isSerial(id, vertex)) {
      notes.count(
          "Replaced {} with the node's label",
          "id",
          () -> Notes.quoted(id) + " became " + Notes.quoted(name));
    }
  }

  void store(GraphBuilder graph, Respeller respeller) {
    for (int vertex = 0; vertex < claimed; vertex++) {
      graph.setName(vertex, Integer.toString(vertex + firstNumber));
    }
    Map<String, String> respelt = new HashMap<>();
    for (int vertex = 0; vertex < names.size(); vertex++) {
      respeller.store(graph, Field.NAME, vertex, names.get(vertex));
      if (!graph.name(vertex).equals(names.get(vertex))) {
        respelt.putIfAbsent(graph.name(vertex), names.get(vertex));
      }
    }
    for (int vertex = 0; vertex < names.size() && !respelt.isEmpty(); vertex++) {
      String name = names.get(vertex);
      String other = respelt.getOrDefault(graph.name(vertex), name);
      if (!other.equals(name)) {
        notes.count(
            "Spelt {} like another, though the vertices stay apart",
            "name",
            () -> Notes.quoted(name) + " and " + Notes.quoted(other));
      }
    }
  }

  /**
   * Whether an id is just the vertex's number, counted from 0 or 1, or spelt as our exports spell
   * it.
   */
  private static boolean isSerial(String id, int vertex) {
    Matcher serial = SERIAL.matcher(id);
    int past = serial.matches() ? Integer.parseInt(serial.group(1)) - vertex : -1;
    return past == 0 || past == 1;
  }

  private static String attribute(Map<String, String> attributes, String key, String otherwise) {
    for (Map.Entry<String, String> attribute : attributes.entrySet()) {
      if (attribute.getKey().equalsIgnoreCase(key)) {
        return attribute.getValue();
      }
    }
    return otherwise;
  }
}

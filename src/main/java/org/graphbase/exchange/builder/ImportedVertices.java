package org.graphbase.exchange.builder;

import java.text.Normalizer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.graphbase.exchange.common.Faults;
import org.graphbase.exchange.common.Notes;
import org.graphbase.exchange.common.Numbers;
import org.graphbase.support.internal.Memory;
import org.graphbase.support.internal.Words;

/** The vertices of a file that is being read, in its order, with their ids and attributes. */
public final class ImportedVertices {
  public static final int UNKNOWN = -1;

  /** The most vertices that a header may claim, unless the file has more bytes than that. */
  private static final int MAX_CLAIMED = 10_000_000;

  private static final int BYTES_EACH = 48;

  /** Up to this many vertices, the free heap is not checked. */
  private static final int SMALL = 1000;

  public final ImportedAttributes attributes = new ImportedAttributes("vertex attribute");

  private final int fileSize;

  /**
   * The id of each vertex that was not claimed: its number, or the complement of its text's index.
   */
  private int[] ids = {};

  private int idCount;
  private final List<String> texts = new ArrayList<>();
  private final IdTable byId = new IdTable();

  /**
   * For an id that is a number below the file's size, the vertex plus 1: most ids need no hashing.
   */
  private int[] byNumber = {};

  private int claimed;
  private int firstNumber;

  ImportedVertices(int fileSize) {
    this.fileSize = fileSize;
  }

  public int count() {
    return claimed + idCount;
  }

  /**
   * Creates all the vertices of a format that gives only their count. Each has its number as its
   * id.
   */
  public void claim(long count, int first, int line) {
    requireRoom(count, line);
    claimed = (int) count;
    firstNumber = first;
  }

  /** Refuses a number of vertices that a file only claims, if that passes the limit or the heap. */
  public void requireRoom(long count, int line) {
    if (count > Math.max(MAX_CLAIMED, fileSize)) {
      throw Faults.at(
          line,
          "the file claims "
              + Words.grouped(count)
              + " vertices, but the limit for a file of its size is "
              + Words.grouped(Math.max(MAX_CLAIMED, fileSize))
              + ".");
    } else if (count > SMALL) {
      Memory.require(count * BYTES_EACH, "A graph of " + Words.grouped(count) + " vertices");
    }
  }

  public String id(int vertex) {
    int number = number(vertex);
    return number >= 0 ? Integer.toString(number) : texts.get(~number);
  }

  /** A vertex's id, if that is kept as a number; otherwise negative. */
  int number(int vertex) {
    return vertex < claimed ? vertex + firstNumber : ids[vertex - claimed];
  }

  boolean areOnlyNumbered() {
    return byId.isEmpty() && attributes.all().isEmpty();
  }

  /** The vertex that has an id, or {@link #UNKNOWN}. */
  public int find(String id) {
    long number = Numbers.natural(id);
    if (isSmall(number)) {
      return number < byNumber.length ? byNumber[(int) number] - 1 : UNKNOWN;
    }
    return byId.find(id, 0, id.length());
  }

  /** Like {@link #mention(String)}, for an id that is a part of a text. */
  public int mention(String text, int from, int to) {
    long number = Numbers.natural(text, from, to);
    if (isSmall(number)) {
      return mention(number);
    }
    int vertex = byId.find(text, from, to);
    return vertex != UNKNOWN ? vertex : mention(text.substring(from, to));
  }

  /** Like {@link #mention(String)}, for an id that is a natural number. */
  public int mention(long number) {
    int known = number < byNumber.length ? byNumber[(int) number] : 0;
    if (known > 0) {
      return known - 1;
    }
    return isSmall(number) ? addNumbered((int) number) : mention(Long.toString(number));
  }

  /**
   * The vertex that has an id, made at its first mention. Composed and decomposed accents count as
   * the same.
   */
  public int mention(String id) {
    int vertex = find(id);
    if (vertex != UNKNOWN) {
      return vertex;
    } else if (isAscii(id)) {
      return add(id);
    }
    String composed = Normalizer.normalize(id, Normalizer.Form.NFC);
    vertex = find(composed) == UNKNOWN ? add(composed) : find(composed);
    if (!composed.equals(id)) {
      byId.add(id, vertex);
    }
    return vertex;
  }

  /** The vertex that has each value of an attribute; {@link #UNKNOWN} for a value that two have. */
  public Map<String, Integer> byDistinctValue(String attribute) {
    Map<String, Integer> vertices = new HashMap<>();
    AttributeColumn column = attributes.column(attribute);
    int[] entries = column.entries(count());
    for (int vertex = 0; vertex < entries.length; vertex++) {
      if (entries[vertex] != AttributeColumn.ABSENT) {
        vertices.merge(column.text(entries[vertex]), vertex, (one, other) -> UNKNOWN);
      }
    }
    return vertices;
  }

  /** Makes a vertex that is declared once. */
  public int declare(String id, Map<String, String> values, int line) {
    if (find(id) != UNKNOWN) {
      throw Faults.at(line, "a second node has the id " + Notes.quoted(id) + ".");
    }
    int vertex = add(id);
    attributes.putAll(vertex, values);
    return vertex;
  }

  private int add(String id) {
    long number = Numbers.natural(id);
    if (isSmall(number)) {
      return addNumbered((int) number);
    }
    byId.add(id, count());
    texts.add(id);
    return append(~(texts.size() - 1));
  }

  /** Whether an id with this value of {@link Numbers#natural} belongs in {@link #byNumber}. */
  private boolean isSmall(long number) {
    return number >= 0 && number < fileSize;
  }

  private int addNumbered(int number) {
    if (number >= byNumber.length) {
      byNumber = Arrays.copyOf(byNumber, (int) Math.min(fileSize, 2L * number + 1));
    }
    byNumber[number] = count() + 1;
    return append(number);
  }

  private int append(int id) {
    if (idCount == ids.length) {
      ids = Arrays.copyOf(ids, idCount + idCount / 2 + 16);
    }
    ids[idCount++] = id;
    return count() - 1;
  }

  private static boolean isAscii(String text) {
    for (int at = 0; at < text.length(); at++) {
      if (text.charAt(at) > 0x7F) {
        return false;
      }
    }
    return true;
  }
}

package org.graphbase.graph;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.List;

/**
 * The types of the utility fields: six letters for vertices, two for arcs and six for the graph.
 *
 * @param letters 14 letters of {@code ZIVSA}
 */
public record UtilTypes(String letters) {
  /** How many letters there are. */
  public static final int LENGTH = 14;

  /** No utility field is in use. */
  public static final UtilTypes NONE = new UtilTypes("ZZZZZZZZZZZZZZ");

  public UtilTypes {
    if (!isValid(letters)) {
      throw new IllegalArgumentException("util_types must be 14 letters of ZIVSA: " + letters);
    }
  }

  /** Whether a string is 14 letters of {@code ZIVSA}. */
  public static boolean isValid(String letters) {
    for (int at = 0; at < letters.length(); at++) {
      if (FieldType.of(letters.charAt(at)) == null) {
        return false;
      }
    }
    return letters.length() == LENGTH;
  }

  /** The type of any field, utility or not. */
  public FieldType typeOf(Field field) {
    return field.isUtility()
        ? requireNonNull(FieldType.of(letters.charAt(field.letterIndex())))
        : field.fixedType;
  }

  /** The fields that a file holds for a kind of record, in order. */
  public List<Field> fieldsOf(RecordKind kind) {
    List<Field> used = new ArrayList<>();
    for (Field field : Field.of(kind)) {
      if (typeOf(field) != FieldType.UNUSED) {
        used.add(field);
      }
    }
    return used;
  }

  /** These types, with that of one utility field changed. */
  public UtilTypes with(Field field, FieldType type) {
    if (!field.isUtility()) {
      throw new IllegalArgumentException(field.label() + " is not a utility field");
    }
    char[] changed = letters.toCharArray();
    changed[field.letterIndex()] = type.letter();
    return new UtilTypes(new String(changed));
  }

  @Override
  public String toString() {
    return letters;
  }
}

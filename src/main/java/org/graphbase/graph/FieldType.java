package org.graphbase.graph;

import org.jspecify.annotations.Nullable;

/** What a field holds. A letter of {@code util_types} stands for each of these. */
public enum FieldType {
  UNUSED('Z'),
  INTEGER('I'),
  VERTEX('V'),
  STRING('S'),
  ARC('A');

  private final char letter;

  FieldType(char letter) {
    this.letter = letter;
  }

  public char letter() {
    return letter;
  }

  /** The type that a letter stands for, or null if it is not one of {@code ZIVSA}. */
  public static @Nullable FieldType of(char letter) {
    for (FieldType type : values()) {
      if (type.letter == letter) {
        return type;
      }
    }
    return null;
  }
}

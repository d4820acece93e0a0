package org.graphbase.graph.meaning;

import java.util.List;
import org.graphbase.graph.Field;
import org.graphbase.graph.UtilTypes;
import org.jspecify.annotations.Nullable;

/**
 * What the fields of a generated graph mean. {@link Legends#of} finds it.
 *
 * @param fields every utility field in use: those of vertices, then of arcs, then of the graph
 * @param length what an arc's {@code len} is, as a phrase, or null if it is no more than a length
 * @param placement where the vertices lie, or null if the fields do not say
 */
public record Legend(List<Meaning> fields, @Nullable String length, @Nullable Placement placement) {
  /** The legend of a graph of which nothing is known. */
  public static final Legend NONE = new Legend(List.of(), null, null);

  /** What a field holds, or null if that is not known. */
  public @Nullable Meaning meaning(Field field) {
    for (Meaning meaning : fields) {
      if (meaning.field() == field) {
        return meaning;
      }
    }
    return null;
  }

  /** A field's name by its meaning, such as "people", or else its label, such as "w". */
  public String name(Field field) {
    Meaning meaning = meaning(field);
    return meaning == null ? field.label() : meaning.name();
  }

  /** The {@code util_types} of a graph that has these fields and no others. */
  public UtilTypes types() {
    char[] letters = UtilTypes.NONE.letters().toCharArray();
    for (Meaning meaning : fields) {
      letters[meaning.field().letterIndex()] = meaning.type().letter();
    }
    return new UtilTypes(new String(letters));
  }

  Legend withLength(String phrase) {
    return new Legend(fields, phrase, placement);
  }

  Legend placed() {
    return new Legend(fields, length, new Placement(Field.X, Field.Y));
  }
}

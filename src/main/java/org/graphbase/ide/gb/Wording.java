package org.graphbase.ide.gb;

import org.graphbase.document.index.Records;
import org.graphbase.graph.Field;
import org.graphbase.graph.FieldType;
import org.graphbase.support.internal.Words;
import org.graphbase.text.Reference;

/** How vertices and fields are put into words. */
final class Wording {
  private Wording() {}

  /** A vertex's name in quotes, or its reference if it has none. */
  static String of(Records records, long vertex) {
    String name = records.name(vertex);
    return name == null || name.isEmpty()
        ? Reference.vertex(vertex).toString()
        : '"' + Words.shown(name) + '"';
  }

  /** What a field is for, or what it holds if that is up to the graph's maker. */
  static String meaning(Field field, FieldType type) {
    return switch (field) {
      case ID -> "the graph's name; for a generated graph, the call that made it";
      case N -> "how many of the vertex records, from the first, are the graph's vertices";
      case M -> "the number of arcs in their lists; an undirected edge is two arcs";
      case NAME -> "the vertex's name";
      case ARCS -> "the first arc that leaves this vertex, or 0";
      case TIP -> "the vertex that this arc leads to";
      case NEXT -> "the next arc that leaves the same vertex, or 0";
      case LEN -> "the arc's length";
      default ->
          switch (type) {
            case UNUSED -> "a utility field that is not in use, and not saved";
            case INTEGER -> "a utility field that holds an integer";
            case STRING -> "a utility field that holds a string";
            case VERTEX -> "a utility field that holds a vertex, or 0 or 1";
            case ARC -> "a utility field that holds an arc, or 0";
          };
    };
  }
}

package org.graphbase.ide.gb;

import java.util.List;
import org.graphbase.document.Document;
import org.graphbase.document.RecordAtCursor;
import org.graphbase.document.index.Entry;
import org.graphbase.document.index.Value;
import org.graphbase.document.syntax.ValueKind;
import org.graphbase.graph.RecordKind;
import org.graphbase.ide.Buffer;
import org.graphbase.ide.structure.Renaming;
import org.graphbase.support.GraphBaseException;
import org.graphbase.text.Edit;
import org.graphbase.text.Position;
import org.jspecify.annotations.Nullable;

/** Renames a vertex, from its record or from any reference to it. */
final class Rename {
  private Rename() {}

  static Buffer.@Nullable Renamable prepare(Document document, Position position) {
    Entry vertex = vertex(document, position);
    Entry here = document.records().onLine(position.line());
    Value value = here == null ? null : here.valueAt(position);
    if (vertex == null || value == null) {
      return null;
    }
    return new Buffer.Renamable(value.span(), vertex.name());
  }

  /**
   * The edits of a rename. The position counts in the text as it is shown; the name and the edits
   * are as it is stored.
   */
  static List<Edit> of(EditorText text, Position position, String name) {
    Entry shown = vertex(text.shown(), position);
    Entry vertex =
        shown == null ? null : text.document().records().get(RecordKind.VERTEX, shown.number());
    if (vertex == null) {
      throw new GraphBaseException(
          "Only a vertex can be renamed: put the cursor on its record, or on a reference such as V1.");
    }
    return Renaming.of(text.document(), vertex, name);
  }

  /**
   * The vertex at a position. It is null if there is none, or if its name has lost a quote and so
   * has no certain end.
   */
  private static @Nullable Entry vertex(Document document, Position position) {
    Entry vertex =
        document.records().get(RecordKind.VERTEX, RecordAtCursor.vertexAt(document, position));
    return vertex != null && vertex.values().get(0).kind() == ValueKind.STRING ? vertex : null;
  }
}

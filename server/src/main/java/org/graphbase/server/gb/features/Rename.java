package org.graphbase.server.gb.features;

import org.eclipse.lsp4j.PrepareRenameResult;
import org.eclipse.lsp4j.RenameParams;
import org.eclipse.lsp4j.WorkspaceEdit;
import org.graphbase.document.Document;
import org.graphbase.document.RecordAtCursor;
import org.graphbase.document.index.Entry;
import org.graphbase.document.index.Value;
import org.graphbase.document.structure.Renaming;
import org.graphbase.document.syntax.ValueKind;
import org.graphbase.graph.RecordKind;
import org.graphbase.server.protocol.DocumentFile;
import org.graphbase.server.protocol.Protocol;
import org.graphbase.support.GraphBaseException;
import org.graphbase.text.Position;
import org.jspecify.annotations.Nullable;

/** Renames a vertex, from its record or from any reference to it. */
public final class Rename {
  private Rename() {}

  public static @Nullable PrepareRenameResult prepare(Document document, Position position) {
    Entry vertex = vertex(document, position);
    Entry here = document.records().onLine(position.line());
    Value value = here == null ? null : here.valueAt(position);
    if (vertex == null || value == null) {
      return null;
    }
    return new PrepareRenameResult(Protocol.range(value.span()), vertex.name());
  }

  public static WorkspaceEdit of(DocumentFile file, RenameParams params) {
    String name = Protocol.wellFormed(Protocol.required(params.getNewName(), "newName"));
    Entry shown = vertex(file.asShown().document(), Protocol.cursor(params));
    Entry vertex =
        shown == null ? null : file.document().records().get(RecordKind.VERTEX, shown.number());
    if (vertex == null) {
      throw new GraphBaseException(
          "Only a vertex can be renamed: put the cursor on its record, or on a reference such as V1.");
    }
    return file.editor().edit(file, Renaming.of(file.document(), vertex, file.stored(name)));
  }

  /** Null too if the name's quotes are lost, since then there is no telling where it ends. */
  private static @Nullable Entry vertex(Document document, Position position) {
    Entry vertex =
        document.records().get(RecordKind.VERTEX, RecordAtCursor.vertexAt(document, position));
    return vertex != null && vertex.values().get(0).kind() == ValueKind.STRING ? vertex : null;
  }
}

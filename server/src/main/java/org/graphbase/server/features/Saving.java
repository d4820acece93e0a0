package org.graphbase.server.features;

import java.util.List;
import org.eclipse.lsp4j.TextEdit;
import org.graphbase.document.Document;
import org.graphbase.document.Seal;
import org.graphbase.server.protocol.DocumentFile;
import org.graphbase.server.protocol.Protocol;
import org.graphbase.server.restore.RestoreCommands;

/** What an editor may do on saving: format the file, or bring its checksum up to date. */
public final class Saving {
  private Saving() {}

  /** Re-saves the graph. A file with errors is left alone; its diagnostics already say why. */
  public static List<TextEdit> formatted(Document document) {
    return document.localReport().restorable()
        ? Protocol.edits(RestoreCommands.resaving(document))
        : List.of();
  }

  public static List<TextEdit> beforeSave(DocumentFile file) {
    Document document = file.document();
    return file.editor().settings().updateChecksumOnSave() && document.localReport().restorable()
        ? Protocol.edits(Seal.after(document, List.of()))
        : List.of();
  }
}

package org.graphbase.server.gb.features;

import java.util.List;
import org.eclipse.lsp4j.TextEdit;
import org.graphbase.document.Document;
import org.graphbase.document.edit.ChecksumEdits;
import org.graphbase.document.structure.Resaving;
import org.graphbase.server.protocol.Cancellation;
import org.graphbase.server.protocol.DocumentFile;
import org.graphbase.server.protocol.Protocol;

/** What an editor may do on saving: format the file, or bring its checksum up to date. */
public final class OnSave {
  private OnSave() {}

  /** Re-saves the graph. A file that must not be sealed is left alone; its diagnostics say why. */
  public static List<TextEdit> formatted(Document document) {
    return document.localReport().restorable() && document.maySeal()
        ? Protocol.edits(Resaving.of(document, Cancellation.PROGRESS))
        : List.of();
  }

  public static List<TextEdit> beforeSave(DocumentFile file) {
    Document document = file.document();
    return file.editor().settings().updateChecksumOnSave()
            && !document.isSealed()
            && document.maySeal()
        ? Protocol.edits(ChecksumEdits.after(document, List.of()))
        : List.of();
  }
}

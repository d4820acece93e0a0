package org.graphbase.ide.structure;

import java.util.List;
import org.graphbase.document.Document;
import org.graphbase.document.edit.Difference;
import org.graphbase.format.GraphFile;
import org.graphbase.format.GraphWriter;
import org.graphbase.support.GraphBaseException;
import org.graphbase.support.Progress;
import org.graphbase.text.Edit;

/** Lays a document out as the C library would save it. */
public final class Resaving {
  private Resaving() {}

  /**
   * The edits that do so.
   *
   * @throws GraphBaseException if the file has errors, may not be sealed, or would lose a part of a
   *     string
   */
  public static List<Edit> of(Document document, Progress progress) {
    GraphFile file = document.restore();
    requireSealable(document);
    List<String> cuts = GraphWriter.cuts(file.graph());
    if (!cuts.isEmpty()) {
      throw new GraphBaseException("The file is left as it is. " + cuts.get(0));
    }
    progress.report("Saving the graph", 1, 3);
    Document saved = Document.of(GraphWriter.text(file));
    progress.report("Comparing the texts", 2, 3);
    return Difference.between(document.text(), saved.text());
  }

  /** Refuses to write a file anew from its graph, if that would hide damage. */
  public static void requireSealable(Document document) {
    if (!document.maySeal()) {
      throw new GraphBaseException(
          "The file is left as it is: it looks damaged, and a new checksum would erase the evidence of what it was. Mend its warnings first, or take the quick fix on the checksum.");
    }
  }
}

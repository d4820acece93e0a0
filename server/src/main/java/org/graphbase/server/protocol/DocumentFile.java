package org.graphbase.server.protocol;

import java.util.List;
import org.graphbase.document.Document;
import org.graphbase.text.Problem;

/** An open .gb file. */
public interface DocumentFile extends OpenFile {
  /** The text with the bytes that the editor will save, less a byte-order mark or UTF-16. */
  Document document();

  /** The same version with the editor's own characters and columns, which a code page changes. */
  DocumentFile asShown();

  /** Text from the user as it goes into {@link #document}; refused if the editor cannot save it. */
  String stored(String typed);

  /** A string of {@link #document} as the editor shows it. */
  String shown(String stored);

  /** The problems in how the editor saves the file, which no edit can mend. */
  List<Problem> savingProblems();

  /**
   * The {@link #document}, knowing the util_types of the last version whose records agreed with
   * them.
   */
  Document withMemory();
}

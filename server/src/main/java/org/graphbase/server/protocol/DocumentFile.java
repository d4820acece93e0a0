package org.graphbase.server.protocol;

import org.graphbase.document.Document;
import org.graphbase.graph.UtilTypes;
import org.jspecify.annotations.Nullable;

/** An open .gb file. */
public interface DocumentFile extends OpenFile {
  Document document();

  /** The util_types of the last version whose records all agreed with its header, if any. */
  @Nullable UtilTypes settledTypes();
}

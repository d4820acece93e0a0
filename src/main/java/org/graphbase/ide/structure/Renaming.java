package org.graphbase.ide.structure;

import java.util.List;
import org.graphbase.document.Document;
import org.graphbase.document.edit.ChecksumEdits;
import org.graphbase.document.edit.RecordEdits;
import org.graphbase.document.index.Entry;
import org.graphbase.format.Format;
import org.graphbase.graph.GraphBuilder;
import org.graphbase.support.GraphBaseException;
import org.graphbase.support.internal.Words;
import org.graphbase.text.Edit;
import org.graphbase.text.Utf8;

/**
 * Renames a vertex. References are by number, so only its record changes, whatever errors there
 * are.
 */
public final class Renaming {
  private Renaming() {}

  public static List<Edit> of(Document document, Entry vertex, String name) {
    List<Edit> edits =
        RecordEdits.changeOne(document, vertex, vertex.values().get(0), quoted(name));
    return document.maySeal() ? ChecksumEdits.after(document, edits) : edits;
  }

  /** A name as a file spells it. Quotes that a user put round it are not taken for part of it. */
  static String quoted(String given) {
    boolean inQuotes = given.length() >= 2 && given.startsWith("\"") && given.endsWith("\"");
    String name = inQuotes ? given.substring(1, given.length() - 1) : given;
    if (!name.chars().allMatch(GraphBuilder::fitsInString)) {
      throw new GraphBaseException("A name cannot hold a quote or a line break.");
    } else if (Utf8.encode(name).length > Format.MAX_STRING) {
      throw new GraphBaseException(
          "A name may have " + Words.count(Format.MAX_STRING, "byte") + " at most.");
    }
    return '"' + name + '"';
  }
}

package org.graphbase.document.edit;

import java.util.ArrayList;
import java.util.List;
import org.graphbase.document.index.ParsedText;
import org.graphbase.document.syntax.ChecksumLine;
import org.graphbase.document.syntax.Layout;
import org.graphbase.document.syntax.Marker;
import org.graphbase.format.Format;
import org.graphbase.text.Edit;
import org.graphbase.text.Span;

/** Edits to the checksum line. */
public final class ChecksumEdits {
  private ChecksumEdits() {}

  /** The edit that makes the checksum line state a number, whether or not there is such a line. */
  public static Edit writing(ParsedText document, long number) {
    Layout layout = document.layout();
    ChecksumLine line = layout.checksum();
    if (line != null) {
      return new Edit(line.numberSpan(), Long.toString(number));
    }
    String proper = Format.CHECKSUM_START + number;
    if (!layout.hasChecksumLine()) {
      return document.text().appending(proper + "\n");
    }
    int at = layout.sections().arcEnd();
    String found = layout.trimmed(at);
    boolean onlyMisspelt =
        Layout.isStartOfChecksum(found) || Marker.Role.CHECKSUM.isSpeltAs(Marker.letters(found));
    return onlyMisspelt
        ? new Edit(document.text().spanOf(at), proper)
        : Edit.beforeLine(at, proper + "\n");
  }

  /**
   * Some edits above the checksum line, and one more if that is needed to make the checksum right
   * after them. A negative checksum is the user's choice, and stays.
   */
  public static List<Edit> after(ParsedText document, List<Edit> edits) {
    ChecksumLine line = document.layout().checksum();
    ParsedText edited = document.edited(edits);
    long right = edited.checksum();
    if (line != null && (line.stated() < 0 || line.stated() == right)) {
      return edits;
    }
    List<Edit> all = new ArrayList<>(edits);
    all.add(
        document.layout().hasChecksumLine()
            ? writing(document, right)
            : new Edit(Span.at(document.text().end()), writing(edited, right).text()));
    return all;
  }
}

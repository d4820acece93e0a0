package org.graphbase.document.fix;

import static java.util.Objects.requireNonNull;

import java.util.List;
import org.graphbase.document.Document;
import org.graphbase.document.edit.RecordEdits;
import org.graphbase.document.index.Entry;
import org.graphbase.document.index.Value;
import org.graphbase.support.Words;
import org.graphbase.text.Ascii;
import org.graphbase.text.Position;
import org.graphbase.text.Problem;

/** Respells a string in the format's own characters. */
final class CharacterFix {
  private CharacterFix() {}

  static List<Fix> of(Document document, Problem problem) {
    Position start = problem.span().start();
    Entry entry = requireNonNull(document.records().onLine(start.line()));
    Value string = requireNonNull(entry.valueAt(start));
    String plain = Ascii.likeness(string.text());
    return List.of(
        Fix.guess(
            "Write \"" + Words.shown(plain) + "\"",
            () -> RecordEdits.changeOne(document, entry, string, '"' + plain + '"')));
  }
}

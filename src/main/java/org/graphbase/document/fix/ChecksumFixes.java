package org.graphbase.document.fix;

import java.util.List;
import org.graphbase.document.Document;
import org.graphbase.document.diagnostics.Code;
import org.graphbase.document.edit.ChecksumEdits;
import org.graphbase.text.Edit;
import org.graphbase.text.Problem;

/** Writes the checksum, or turns its check off. */
final class ChecksumFixes {
  private ChecksumFixes() {}

  static List<Fix> of(Document document, Problem problem) {
    String title = "Write the right checksum";
    Edit right = ChecksumEdits.writing(document, document.checksum());
    if (problem.kind() == Code.CHECKSUM_UNCHECKED) {
      return List.of(Fix.guess(title, right));
    }
    return List.of(
        Fix.safe(title, () -> List.of(right)),
        Fix.guess(
            "Write -1, which is not checked, while editing", ChecksumEdits.writing(document, -1)));
  }
}

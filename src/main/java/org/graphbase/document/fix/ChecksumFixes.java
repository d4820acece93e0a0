package org.graphbase.document.fix;

import java.util.List;
import org.graphbase.document.Code;
import org.graphbase.document.Document;
import org.graphbase.document.Problem;
import org.graphbase.document.Seal;
import org.graphbase.text.Edit;

/** Writes the checksum, or turns its check off. */
final class ChecksumFixes {
  private ChecksumFixes() {}

  static List<Fix> of(Document document, Problem problem) {
    String title = "Write the right checksum";
    Edit right = Seal.writing(document, document.checksum());
    if (problem.code() == Code.CHECKSUM_UNCHECKED) {
      return List.of(Fix.guess(title, right));
    }
    return List.of(
        Fix.safe(title, () -> List.of(right)),
        Fix.guess("Write -1, which is not checked, while editing", Seal.writing(document, -1)));
  }
}

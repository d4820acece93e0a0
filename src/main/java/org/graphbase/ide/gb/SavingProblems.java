package org.graphbase.ide.gb;

import java.util.ArrayList;
import java.util.List;
import org.graphbase.document.Document;
import org.graphbase.document.buffer.Text;
import org.graphbase.document.diagnostics.LineEnding;
import org.graphbase.document.diagnostics.WrongEncoding;
import org.graphbase.ide.SavingAdvice;
import org.graphbase.ide.disk.CodePage;
import org.graphbase.ide.disk.SavedForm;
import org.graphbase.io.Encoding;
import org.graphbase.support.internal.Words;
import org.graphbase.text.Problem;
import org.graphbase.text.Span;

/**
 * The problems that lie in how the editor saves a file. Each says how to mend it in that editor.
 */
final class SavingProblems {
  private SavingProblems() {}

  static List<Problem> of(EditorText text, SavingAdvice editor) {
    List<Problem> problems = new ArrayList<>();
    Document shown = text.shown();
    SavedForm form = text.form();
    if (!shown.layout().isGraphBase()) {
      return problems;
    }
    if (form.encoding() != Encoding.PLAIN) {
      problems.add(
          new Problem(
              WrongEncoding.KIND,
              firstCharacter(shown),
              "This file is saved in "
                  + form.encoding().description()
                  + ", which the C library cannot read. To mend that, "
                  + editor.mark()
                  + "."));
    }
    if (form.hidesReturns() && form.firstReturn() <= shown.layout().sections().arcEnd()) {
      problems.add(
          new Problem(
              LineEnding.KIND,
              shown.text().spanOf(form.firstReturn()),
              "This file is saved with CRLF or CR, and the C library reads only LF. To mend that, "
                  + editor.lineEnds()
                  + "."));
    }
    if (!text.isCertain()) {
      problems.add(uncertainty(text, editor));
    }
    return problems;
  }

  /** Why the bytes of a text that is not certain cannot be told. */
  static Problem uncertainty(EditorText text, SavingAdvice editor) {
    CodePage codePage = text.form().codePage();
    Text shown = text.shown().text();
    if (codePage == null) {
      return new Problem(
          WrongEncoding.KIND,
          firstCharacter(text.shown()),
          "This file is not in UTF-8, and the editor could not decode it, so its checksum cannot be checked and saving may damage it. To mend that, "
              + editor.reopening()
              + ".");
    }
    int line =
        shown.firstLine(0, shown.lineCount(), each -> codePage.firstLacking(each.text()) >= 0);
    int column = codePage.firstLacking(shown.line(line));
    String character = Character.toString(shown.line(line).codePointAt(column));
    return new Problem(
        WrongEncoding.KIND,
        Span.inLine(line, column, column + character.length()),
        lacks(codePage, character)
            + ", so its checksum cannot be checked. Remove the character, or "
            + editor.toUtf8()
            + ".");
  }

  static String lacks(CodePage codePage, String character) {
    return "This file is saved in "
        + codePage.charset()
        + ", which has no "
        + Words.shown(character);
  }

  private static Span firstCharacter(Document document) {
    return Span.inLine(0, 0, Math.min(1, document.text().line(0).length()));
  }
}

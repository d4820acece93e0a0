package org.graphbase.ide.gb;

import java.util.Arrays;
import java.util.List;
import org.graphbase.document.Document;
import org.graphbase.document.buffer.Text;
import org.graphbase.ide.disk.CodePage;
import org.graphbase.ide.disk.SavedForm;
import org.graphbase.support.GraphBaseException;
import org.graphbase.text.Edit;
import org.graphbase.text.Position;
import org.graphbase.text.Span;
import org.graphbase.text.Utf8;
import org.jspecify.annotations.Nullable;

/**
 * A text as the editor shows it and as it will be stored. Only in a code page do the two differ.
 * They always have the same lines, but a column may differ after a character that is not ASCII.
 *
 * @param stored null while the text has a character that its code page lacks
 */
record EditorText(SavedForm form, Document shown, @Nullable Document stored) {
  /**
   * The two forms of a text. CRLF that no edit can change is dropped from them, so that no fix
   * tries to change it.
   */
  static EditorText of(SavedForm form, Document text) {
    boolean hasReturns =
        form.hidesReturns()
            && Arrays.stream(text.text().chunks).anyMatch(chunk -> chunk.firstReturn >= 0);
    Document shown = hasReturns ? Document.of(withLf(text.text().toString())) : text;
    CodePage codePage = form.codePage();
    if (codePage == null) {
      return new EditorText(form, shown, shown);
    }
    String stored = codePage.stored(shown.text().toString());
    return new EditorText(form, shown, stored == null ? null : Document.of(stored));
  }

  /** The next version, with a span replaced; with the whole text replaced if the span is null. */
  EditorText changed(@Nullable Span span, String typed) {
    if (span == null) {
      return of(form, Document.of(typed));
    }
    Document next =
        shown.edited(List.of(new Edit(span, form.hidesReturns() ? withLf(typed) : typed)));
    CodePage codePage = form.codePage();
    if (codePage == null || stored == null) {
      return codePage == null ? new EditorText(form, next, next) : of(form, next);
    }
    // Whole lines are stored afresh, since their columns need not be the editor's.
    Text before = shown.text();
    int first = Math.min(span.start().line(), before.end().line());
    int last = Math.min(span.end().line(), before.end().line());
    int added = next.text().end().line() - before.end().line();
    String lines = codePage.stored(next.text().slice(Span.lines(first, last + added + 1)));
    return new EditorText(
        form,
        next,
        lines == null
            ? null
            : stored.edited(List.of(new Edit(Span.lines(first, last + 1), lines))));
  }

  /** The text to check and to change: the stored one, if that can be told. */
  Document document() {
    return stored == null ? shown : stored;
  }

  /** Whether it can be told which bytes the editor will save. */
  boolean isCertain() {
    return stored != null && !form.undecoded();
  }

  /** A place in {@link #document} as the editor counts it. */
  Span inEditor(Span span) {
    return new Span(inEditor(span.start()), inEditor(span.end()));
  }

  /** A change to {@link #document} as a change to the editor's text. */
  Edit inEditor(Edit edit) {
    CodePage codePage = form.codePage();
    if (codePage == null) {
      return edit;
    }
    String text = codePage.shown(edit.text());
    if (text == null) {
      throw new GraphBaseException(
          "This change would split a character of "
              + codePage.charset()
              + ". Save the file as UTF-8 first.");
    }
    return new Edit(inEditor(edit.span()), text);
  }

  private Position inEditor(Position position) {
    CodePage codePage = form.codePage();
    if (codePage == null || stored == null || position.column() == 0) {
      return position;
    }
    String line = stored.text().line(position.line());
    byte[] before = Utf8.encode(line.substring(0, Math.min(line.length(), position.column())));
    return new Position(position.line(), new String(before, codePage.charset()).length());
  }

  private static String withLf(String text) {
    return text.replace("\r\n", "\n");
  }
}

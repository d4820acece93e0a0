package org.graphbase.server.protocol;

import java.util.List;
import org.eclipse.lsp4j.TextEdit;
import org.graphbase.SourceLanguage;
import org.graphbase.ide.Buffer;
import org.graphbase.text.Edit;
import org.graphbase.text.Span;
import org.jspecify.annotations.Nullable;

/**
 * One version of a file that is open in the editor. It never changes, so any thread may use it.
 *
 * @param uri as the editor spelt it when it opened the file
 */
public record OpenFile(
    Editor editor, String uri, int version, SourceLanguage language, Buffer buffer) {
  /** The next version, with a span replaced; with the whole text replaced if the span is null. */
  public OpenFile changed(int next, @Nullable Span span, String text) {
    return new OpenFile(editor, uri, next, language, buffer.changed(span, text));
  }

  /** The same version, with another view of its text. */
  public OpenFile with(Buffer other) {
    return other.equals(buffer) ? this : new OpenFile(editor, uri, version, language, other);
  }

  /** Edits that the buffer gave, as the editor must be given them. */
  public List<TextEdit> inEditor(List<Edit> edits) {
    return Protocol.edits(buffer.inEditor(edits));
  }
}

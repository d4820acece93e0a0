package org.graphbase.server.protocol;

import java.util.List;
import org.eclipse.lsp4j.TextEdit;
import org.graphbase.text.Problem;
import org.graphbase.text.Span;
import org.jspecify.annotations.Nullable;

/** One version of a file that is open in the editor. It never changes, so any thread may use it. */
public interface OpenFile {
  Editor editor();

  /** The URI as the editor spelt it when it opened the file. */
  String uri();

  int version();

  /** The next version, with a span replaced; with the whole text replaced if the span is null. */
  OpenFile changed(int version, @Nullable Span span, String text);

  /**
   * This version with what the disk shows about how the editor saves it; itself if that is nothing
   * new. Unless it was just saved, the disk is read only if the file there has changed.
   */
  default OpenFile comparedWithDisk(boolean justSaved) {
    return this;
  }

  /** Edits to the file as the server holds it, as the editor must be given them. */
  default List<TextEdit> inEditor(List<TextEdit> edits) {
    return edits;
  }

  /** All problems. */
  List<Problem> problems();

  /** Whether the file is so large that {@link #quickProblems} should be sent first. */
  boolean isLarge();

  /** The problems that can be found in the time of a keystroke. */
  default List<Problem> quickProblems() {
    return problems();
  }

  /** Works out in advance the quick fixes that the user will most likely ask for first. */
  default void prepareFixes() {}
}

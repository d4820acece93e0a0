package org.graphbase.server.protocol;

import java.util.List;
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

  /** All problems. */
  List<Problem> problems();

  /** Whether the file is so large that {@link #quickProblems} should be sent first. */
  boolean isLarge();

  /** The problems that can be found in the time of a keystroke. */
  default List<Problem> quickProblems() {
    return problems();
  }
}

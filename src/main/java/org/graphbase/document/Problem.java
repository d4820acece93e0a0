package org.graphbase.document;

import org.graphbase.text.Edit;
import org.graphbase.text.Finding;
import org.graphbase.text.Severity;
import org.graphbase.text.Span;
import org.jspecify.annotations.Nullable;

/**
 * Something wrong with a document.
 *
 * @param remedy the one edit that mends it, where that was plain when the problem was found
 */
public record Problem(Code code, Span span, String message, @Nullable Remedy remedy)
    implements Finding {

  /**
   * An edit with its title.
   *
   * @param safe whether it may be applied without asking: it guesses nothing and loses nothing
   */
  public record Remedy(String title, boolean safe, Edit edit) {}

  Problem(Code code, Span span, String message) {
    this(code, span, message, null);
  }

  @Override
  public Severity severity() {
    return code.severity();
  }

  @Override
  public String codeName() {
    return code.label();
  }

  Problem withSafeRemedy(String title, Edit edit) {
    return new Problem(code, span, message, new Remedy(title, true, edit));
  }

  Problem withSafeRemedy(String title, String replacement) {
    return withSafeRemedy(title, new Edit(span, replacement));
  }

  Problem withGuess(String title, Edit edit) {
    return new Problem(code, span, message, new Remedy(title, false, edit));
  }

  Problem movedDown(int lines) {
    Remedy moved =
        remedy == null
            ? null
            : new Remedy(
                remedy.title,
                remedy.safe,
                new Edit(remedy.edit.span().movedDown(lines), remedy.edit.text()));
    return new Problem(code, span.movedDown(lines), message, moved);
  }
}

package org.graphbase.text;

import java.util.Comparator;
import org.jspecify.annotations.Nullable;

/**
 * Something wrong in a file of any of our languages.
 *
 * @param readyFix the one edit that mends it, where that was plain when the problem was found
 */
public record Problem(ProblemKind kind, Span span, String message, @Nullable ReadyFix readyFix) {

  /**
   * An edit with its title.
   *
   * @param safe whether it may be applied without asking: it guesses nothing and loses nothing
   */
  public record ReadyFix(String title, boolean safe, Edit edit) {}

  public Problem(ProblemKind kind, Span span, String message) {
    this(kind, span, message, null);
  }

  /** The order of the text. */
  public static final Comparator<Problem> BY_PLACE =
      Comparator.comparing(Problem::span, Span::compareStarts);

  /** The line on which the problem starts, counted from 0. */
  public int line() {
    return span.start().line();
  }

  public Severity severity() {
    return kind.severity();
  }

  public String code() {
    return kind.code();
  }

  public Problem withSafeFix(String title, Edit edit) {
    return new Problem(kind, span, message, new ReadyFix(title, true, edit));
  }

  public Problem withSafeFix(String title, String replacement) {
    return withSafeFix(title, new Edit(span, replacement));
  }

  public Problem withGuess(String title, Edit edit) {
    return new Problem(kind, span, message, new ReadyFix(title, false, edit));
  }

  public Problem movedDown(int lines) {
    ReadyFix moved =
        readyFix == null
            ? null
            : new ReadyFix(
                readyFix.title,
                readyFix.safe,
                new Edit(readyFix.edit.span().movedDown(lines), readyFix.edit.text()));
    return new Problem(kind, span.movedDown(lines), message, moved);
  }
}

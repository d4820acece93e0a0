package org.graphbase.support.internal;

import java.util.Optional;
import org.graphbase.support.GraphBaseException;
import org.jspecify.annotations.Nullable;

/** A refusal that ends in {@link Advice}. */
public class AdvisedException extends GraphBaseException {
  private static final long serialVersionUID = 1;

  private final transient Note note;

  public AdvisedException(Note note) {
    super(note.text());
    this.note = note;
  }

  /** The advice of a failure, or of a failure that caused it. */
  public static Optional<Note> noteOf(@Nullable Throwable failure) {
    if (failure instanceof AdvisedException advised) {
      return Optional.of(advised.note);
    }
    return failure == null ? Optional.empty() : noteOf(failure.getCause());
  }
}

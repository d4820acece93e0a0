package org.graphbase.cli.console;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.util.List;
import java.util.function.Supplier;
import org.graphbase.support.GraphBaseException;
import org.graphbase.support.internal.AdvisedException;
import org.graphbase.support.internal.Note;
import org.graphbase.support.internal.Words;

/** Ends a command with a message and an exit status. */
public final class Failure extends RuntimeException {
  private static final long serialVersionUID = 1;

  final int status;

  /**
   * Lines to print after the message. They are separate, because a line break in a message is shown
   * as a control character.
   */
  final transient List<String> details;

  public Failure(int status, String message) {
    this(status, message, List.of());
  }

  public Failure(int status, String message, List<String> details) {
    super(message);
    this.status = status;
    this.details = details;
  }

  /** A file could not be read or written. */
  public static Failure of(String verb, String name, IOException e) {
    return new Failure(Exit.BAD_CALL, "Cannot " + verb + " " + name + ": " + Words.reason(e));
  }

  /**
   * The failure for a refusal by the library. The message is put after {@code start}, and any
   * advice is reworded to name our option.
   */
  public static Failure of(int status, String start, GraphBaseException e) {
    String message = start + e.getMessage();
    return new Failure(
        status,
        AdvisedException.noteOf(e)
            .map(note -> note.rewordedIn(message, option(note)))
            .orElse(message));
  }

  /** Runs some work, and reports a refusal by the library as a wrong call, with exit status 2. */
  public static <T> T ifWrongCall(String start, Supplier<T> work) {
    try {
      return work.get();
    } catch (GraphBaseException e) {
      throw of(Exit.BAD_CALL, start, e);
    }
  }

  /** A note whose advice, if it has any, names our option. */
  public static String worded(Note note) {
    return note.advice() == null ? note.text() : note.lead() + option(note) + ".";
  }

  private static String option(Note note) {
    return switch (requireNonNull(note.advice())) {
      case MEMORY -> "to raise that, set JAVA_OPTS=-Xmx" + note.value() + "g";
      case ROOT -> "add --root with a vertex's name, or with a reference such as V0";
      default -> ("give --" + note.advice().option() + " " + note.value()).strip();
    };
  }
}

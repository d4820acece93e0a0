package org.graphbase.document.diagnostics;

import java.util.List;
import java.util.function.Supplier;
import org.graphbase.document.edit.AccidentFix;
import org.graphbase.document.index.ParsedText;
import org.graphbase.document.inference.RecordShift;
import org.graphbase.text.Edit;
import org.graphbase.text.Problem;

/**
 * A way to fix a problem. Its edits are worked out only when they are asked for.
 *
 * @param action what it does; a user sees the {@link #title}
 * @param wholeFile whether it goes through every record, and so may fix many problems at once
 */
public record Fix(String action, Basis basis, boolean wholeFile, Supplier<List<Edit>> edits) {
  /** How far a fix can be trusted. */
  public enum Basis {
    /** It guesses nothing and loses nothing, so that {@code graphbase fix} applies it. */
    SAFE(false, true),
    /** It is the only value that the rest of the file allows. */
    INFERRED(false, true),
    /**
     * It fills in the usual value for a missing one, although the stale checksum shows that the
     * original had another.
     */
    ASSUMED(true, true),
    /** The rest of the file allows this value, and perhaps others too. */
    PLAUSIBLE(true, true),
    /** A guess that the checksum cannot confirm, since it says too little about what is changed. */
    GUESS(true, false),
    /** It does just what it says, and only the user knows whether that is wanted. */
    CHOICE(false, false);

    private final boolean guesses;
    private final boolean confirmable;

    Basis(boolean guesses, boolean confirmable) {
      this.guesses = guesses;
      this.confirmable = confirmable;
    }

    /** Whether a fix is proved right if the checksum holds after it. */
    public boolean isConfirmable() {
      return confirmable;
    }

    /** The basis of a fix that puts the usual value for a missing one. */
    static Basis ofUsualValue(ParsedText text) {
      return text.hasStaleChecksum() ? ASSUMED : SAFE;
    }
  }

  static Fix of(Basis basis, String action, Supplier<List<Edit>> edits) {
    return new Fix(action, basis, false, edits);
  }

  static Fix of(Basis basis, String action, Edit edit) {
    return of(basis, action, () -> List.of(edit));
  }

  /** Offers the undoing of an accident as the fix for a problem, which may be on another line. */
  public static Fix of(AccidentFix accidentFix, Basis basis, Problem problem) {
    return of(basis, accidentFix.titleAt(problem.line()), accidentFix::edits);
  }

  static Fix safe(String action, Supplier<List<Edit>> edits) {
    return of(Basis.SAFE, action, edits);
  }

  static Fix guess(String action, Edit edit) {
    return of(Basis.GUESS, action, edit);
  }

  /**
   * Offers the values that the structure allows for a link. A single one is no guess, unless
   * records may have shifted.
   */
  static List<Fix> ofLink(ParsedText text, List<AccidentFix> accidentFixes, Problem problem) {
    boolean forced = accidentFixes.size() == 1 && RecordShift.countsHold(text);
    return accidentFixes.stream()
        .map(accidentFix -> of(accidentFix, forced ? Basis.INFERRED : Basis.PLAUSIBLE, problem))
        .toList();
  }

  /** The title that a user sees: the action, followed by "as a guess" if it is one. */
  public String title() {
    return basis.guesses ? action + ", as a guess" : action;
  }

  /** This fix with its edits worked out, for the search for the original. */
  public AccidentFix asAccidentFix() {
    List<Edit> made = edits.get();
    int line = made.isEmpty() ? 0 : made.get(0).span().start().line();
    return new AccidentFix(AccidentFix.withoutLine(action), line, made, false);
  }

  public boolean safe() {
    return basis == Basis.SAFE;
  }

  /** The same fix marked as a guess, for when other evidence speaks against it. */
  public Fix doubted() {
    return basis.confirmable ? with(Basis.GUESS) : this;
  }

  public Fix with(Basis other) {
    return new Fix(action, other, wholeFile, edits);
  }

  Fix overWholeFile() {
    return new Fix(action, basis, true, edits);
  }
}

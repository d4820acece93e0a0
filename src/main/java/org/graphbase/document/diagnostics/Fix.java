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
    /** The rest of the file allows nothing else. */
    INFERRED(false, true),
    /**
     * It puts the usual value for a missing one, where the checksum says that there was another.
     */
    ASSUMED(true, true),
    /** The rest of the file allows it, and perhaps others too. */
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

  /** A fix as a fix for a problem, which may be on another line. */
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
   * The values that the structure allows for a link. One alone is no guess, unless records may have
   * shifted: the structure is then itself in doubt.
   */
  static List<Fix> ofLink(ParsedText text, List<AccidentFix> accidentFixes, Problem problem) {
    boolean forced = accidentFixes.size() == 1 && RecordShift.countsHold(text);
    return accidentFixes.stream()
        .map(accidentFix -> of(accidentFix, forced ? Basis.INFERRED : Basis.PLAUSIBLE, problem))
        .toList();
  }

  /** The action, and that it is a guess if it is one. */
  public String title() {
    return basis.guesses ? action + ", as a guess" : action;
  }

  /** The fix as a step of a recovery. */
  public AccidentFix asAccidentFix() {
    List<Edit> made = edits.get();
    int line = made.isEmpty() ? 0 : made.get(0).span().start().line();
    return new AccidentFix(AccidentFix.withoutLine(action), line, made, false);
  }

  public boolean safe() {
    return basis == Basis.SAFE;
  }

  /** The same fix, where other evidence speaks against it. */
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

package org.graphbase.document.diagnostics;

import java.util.List;
import java.util.function.Supplier;
import org.graphbase.document.edit.Mend;
import org.graphbase.support.internal.Lists;
import org.graphbase.text.Edit;
import org.graphbase.text.Problem;

/**
 * A way to mend a problem. Its edits are worked out only when they are asked for.
 *
 * @param wholeFile whether it goes through every record, and so may mend many problems at once
 */
public record Fix(String title, Basis basis, boolean wholeFile, Supplier<List<Edit>> edits) {
  /** How far a fix can be trusted. */
  public enum Basis {
    /** It guesses nothing and loses nothing, so that {@code graphbase fix} applies it. */
    SAFE,
    /** The rest of the file calls for it. If the checksum then holds, it was right. */
    INFERRED,
    GUESS
  }

  static Fix safe(String title, Supplier<List<Edit>> edits) {
    return new Fix(title, Basis.SAFE, false, edits);
  }

  static Fix guess(String title, Supplier<List<Edit>> edits) {
    return new Fix(title, Basis.GUESS, false, edits);
  }

  static Fix guess(String title, Edit edit) {
    return guess(title, () -> List.of(edit));
  }

  /** A mend as a fix for a problem, which may be on another line. */
  public static Fix of(Mend mend, Basis basis, Problem problem) {
    return new Fix(mend.titleAt(problem.line()), basis, false, mend::edits);
  }

  static List<Fix> inferred(List<Mend> mends, Problem problem) {
    return Lists.map(mends, mend -> of(mend, Basis.INFERRED, problem));
  }

  /** The fix as a step of a recovery. */
  public Mend asMend() {
    List<Edit> made = edits.get();
    int line = made.isEmpty() ? 0 : made.get(0).span().start().line();
    return new Mend(Mend.withoutLine(title), line, made, false);
  }

  public boolean safe() {
    return basis == Basis.SAFE;
  }

  /** The same fix, but never applied without asking. */
  public Fix unsafe() {
    return safe() ? new Fix(title, Basis.GUESS, wholeFile, edits) : this;
  }

  Fix overWholeFile() {
    return new Fix(title, basis, true, edits);
  }
}

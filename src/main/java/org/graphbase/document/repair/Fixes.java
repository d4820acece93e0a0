package org.graphbase.document.repair;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.graphbase.document.Document;
import org.graphbase.document.buffer.Cores;
import org.graphbase.document.diagnostics.Fix;
import org.graphbase.document.diagnostics.Paste;
import org.graphbase.document.diagnostics.WrongChecksum;
import org.graphbase.document.edit.AccidentFix;
import org.graphbase.document.edit.ChecksumEdits;
import org.graphbase.document.recovery.Recovery;
import org.graphbase.document.syntax.ChecksumLine;
import org.graphbase.text.Edit;
import org.graphbase.text.Problem;
import org.graphbase.text.Span;

/**
 * Orders the fixes for a problem: those of its own kind, and those that restore the file's
 * original.
 */
public final class Fixes {
  private static final int MAX_CANDIDATES = 5;

  private Fixes() {}

  /** The fixes, the best first. Only the first can be safe. */
  public static List<Fix> of(Document document, Problem problem) {
    boolean ofChecksum = problem.kind() == WrongChecksum.KIND;
    if (document.layout().conflictMarker != null) {
      return List.of();
    }
    Fix paste =
        document.paste().filter(each -> each.mayCause(problem)).map(Paste::fix).orElse(null);
    if (!ofChecksum && paste == null && !document.mayFollowFromAccident(problem)) {
      return document.fixesOf(problem);
    }
    Supplier<List<Fix>> started =
        Cores.alongside(document.text().isLarge(), () -> document.fixesOf(problem));
    Recovery recovery = document.recovery();
    Recovery.Original original = recovery.original();
    List<Fix> undoing = undoing(document, problem);
    Stream<Fix> own =
        started.get().stream().map(fix -> ofChecksum && !document.maySeal() ? fix.doubted() : fix);
    Stream<Fix> ordered;
    if (original != null && original.safe()) {
      ordered =
          Stream.concat(
              undoing.stream(),
              own.map(fix -> isStep(fix, original) ? fix.with(Fix.Basis.CHOICE) : fix.doubted()));
    } else if (document.isDamaged() && recovery.leavesDoubt()) {
      ordered = Stream.concat(undoing.stream(), own.map(Fix::doubted));
    } else if (paste != null) {
      ordered = Stream.concat(Stream.of(paste), own.filter(fix -> !fix.safe()));
    } else {
      // What the checksum would undo here leaves a sound file, and so may have been meant.
      ordered = Stream.concat(own, undoing.stream());
    }
    Set<String> actions = new HashSet<>();
    return ordered.filter(fix -> actions.add(fix.action())).toList();
  }

  private static boolean isStep(Fix fix, Recovery.Original original) {
    return original.steps().stream()
        .anyMatch(
            step -> step.accidentFix().action().equals(AccidentFix.withoutLine(fix.action())));
  }

  /**
   * A fix's edits for an editor: if the checksum was right before them, it is right after them too.
   * Otherwise every fix of a warning would leave an error in its place.
   */
  public static List<Edit> keepingSeal(Document document, Fix fix) {
    List<Edit> edits = fix.edits().get();
    ChecksumLine checksum = document.layout().checksum();
    if (checksum == null || !document.isSealed()) {
      return edits;
    }
    Span line = checksum.numberSpan();
    for (Edit edit : edits) {
      if (edit.span().start().compareTo(line.end()) < 0
          && edit.span().end().compareTo(line.start()) > 0) {
        return edits;
      }
    }
    return ChecksumEdits.after(document, edits);
  }

  /** The fix that restores the proven original, or else one for each candidate. */
  private static List<Fix> undoing(Document document, Problem problem) {
    Recovery recovery = document.recovery();
    Recovery.Original original = recovery.original();
    if (original == null) {
      boolean anywhere = !document.isAmongRecords(problem);
      return recovery.candidates().stream()
          .filter(accidentFix -> anywhere || Math.abs(accidentFix.line() - problem.line()) <= 1)
          .limit(MAX_CANDIDATES)
          .map(
              accidentFix ->
                  new Fix(
                      undo(document, accidentFix.titleAt(problem.line())),
                      Fix.Basis.GUESS,
                      false,
                      accidentFix::edits))
          .toList();
    }
    int steps = original.steps().size();
    String title =
        steps == 1
            ? undo(document, original.steps().get(0).accidentFix().titleAt(problem.line()))
            : "Undo " + steps + " changes, which restores the checksum";
    Fix.Basis basis = original.safe() ? Fix.Basis.SAFE : Fix.Basis.INFERRED;
    boolean extensive = steps > 1 || document.paste().isPresent();
    return List.of(new Fix(title, basis, extensive, () -> original.editsTo(document.text())));
  }

  private static String undo(Document document, String title) {
    return document.isDamaged() ? title : "Undo the edit: " + title;
  }
}

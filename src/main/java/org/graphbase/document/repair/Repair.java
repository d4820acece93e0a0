package org.graphbase.document.repair;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Predicate;
import org.graphbase.document.Document;
import org.graphbase.document.diagnostics.Fix;
import org.graphbase.document.diagnostics.LineEnding;
import org.graphbase.document.diagnostics.Paste;
import org.graphbase.document.diagnostics.RecordCount;
import org.graphbase.document.diagnostics.WrongChecksum;
import org.graphbase.document.diagnostics.WrongEncoding;
import org.graphbase.document.edit.AccidentFix;
import org.graphbase.document.recovery.Recovery;
import org.graphbase.document.syntax.Header;
import org.graphbase.text.Edit;
import org.graphbase.text.Problem;
import org.jspecify.annotations.Nullable;

/**
 * Fixes a document without asking: it restores the original if damage shows and the original can be
 * proved, and otherwise applies every safe fix, round after round. It holds only the latest
 * version, so that a large file is not in memory twice.
 */
public final class Repair {
  /** How far a repair goes. */
  public enum Mode {
    /** Writes the checksum last, if the file is then sound. */
    SAFE,
    /** Takes the records as meant: sets the header's counts, and seals in spite of warnings. */
    FORCE,
    /** For a user who is still editing: undoes nothing, and leaves a stale checksum stale. */
    TIDY
  }

  private static final int BATCH = 512;

  private final Consumer<AppliedFix> listener;
  private Document document;

  /** Whether the damage has an explanation that the safe fixes and a new checksum would hide. */
  private boolean inDoubt;

  private boolean forcing;
  private boolean undidChanges;

  public Repair(Document document, Consumer<AppliedFix> listener) {
    this.document = document;
    this.listener = listener;
  }

  /** The repaired document, which is the given one itself if there was nothing to do. */
  public static Document of(Document broken, Consumer<AppliedFix> listener) {
    return new Repair(broken, listener).fix(Mode.SAFE);
  }

  public Document fix(Mode mode) {
    if (document.layout().conflictMarker != null) {
      return document;
    }
    boolean wasSealed = document.isSealed();
    forcing = mode == Mode.FORCE;
    if (forcing) {
      takeRecordsAsMeant();
    }
    boolean meant = forcing && document.localReport().restorable();
    if (!meant) {
      weighOriginal(mode);
    }
    if (applySafeFixes() && !meant && !inDoubt) {
      // Search again: with the many small errors fixed, the one accident among them may be
      // provable.
      weighOriginal(mode);
    }
    boolean allowed =
        switch (mode) {
          case SAFE ->
              !inDoubt && document.localReport().restorable() && (wasSealed || document.maySeal());
          case FORCE -> document.localReport().restorable();
          case TIDY -> wasSealed && document.localReport().restorable();
        };
    Problem stale = document.localReport().first(WrongChecksum.KIND);
    if (stale != null && allowed) {
      apply(stale, document.fixesOf(stale).get(0));
      // A checksum line brings some fixes within reach, such as those that move text below it.
      applySafeFixes();
    }
    return document;
  }

  /**
   * Whether {@link #fix} went back to the original, and so may have dropped something that was
   * typed.
   */
  public boolean undidChanges() {
    return undidChanges;
  }

  /**
   * The file that the checksum was written for, or null if that cannot be proved. No checksum is
   * written. The listener hears of the changes only if there is a result.
   *
   * @param chosen one of the document's candidates, to be taken on the user's word; or null
   */
  public static @Nullable Document recover(
      Document damaged, @Nullable AccidentFix chosen, Consumer<AppliedFix> listener) {
    if (damaged.statedChecksum() < 0 || damaged.layout().conflictMarker != null) {
      return null;
    }
    ChangeLog log = new ChangeLog();
    Repair repair = new Repair(damaged, log);
    if (chosen != null) {
      log.accept(new AppliedFix(chosen.line(), WrongChecksum.KIND, chosen.action()));
      repair.document = damaged.edited(chosen.edits());
    }
    if (!repair.restoreOriginal()
        && repair.document.localReport().errors() > 0
        && repair.applySafeFixes()) {
      repair.restoreOriginal();
    }
    if (repair.document.localReport().errors() > 0) {
      return null;
    }
    // A transfer or an editor may also have changed what the checksum does not cover.
    repair.applySafeFixes(
        problem -> problem.kind() == WrongEncoding.KIND || problem.kind() == LineEnding.KIND);
    log.changes().forEach(listener);
    return repair.document;
  }

  private void weighOriginal(Mode mode) {
    if (document.statedChecksum() < 0 || !document.isDamaged()) {
      return;
    }
    Recovery recovery = document.recovery();
    Recovery.Original original = recovery.original();
    if (original != null && original.safe() && mode != Mode.TIDY) {
      undidChanges |= original.inferred();
      restoreOriginal();
    } else if (!forcing) {
      inDoubt =
          recovery.leavesDoubt() || (original != null && original.safe() && original.inferred());
    }
  }

  private boolean restoreOriginal() {
    Recovery.Original original = document.recovery().original();
    if (original != null) {
      original.steps().forEach(step -> listener.accept(AppliedFix.of(step)));
      document = document.edited(original.editsTo(document.text()));
    }
    return original != null;
  }

  private void takeRecordsAsMeant() {
    Problem counts = document.localReport().first(RecordCount.KIND);
    if (counts != null
        && !document.layout().hasChecksumLine()
        && !document.text().endsWithLineEnd()) {
      apply(counts, document.fixesOf(counts).get(0));
      counts = document.localReport().first(RecordCount.KIND);
    }
    Header.Parsed header = document.layout().parsedHeader();
    if (header != null && counts != null) {
      Document counted =
          document.edited(List.of(RecordCount.settingCounts(header, document.records())));
      if (counted.localReport().restorable()) {
        listener.accept(AppliedFix.of(counts, "Set the header's counts"));
        document = counted;
      }
    }
  }

  private void apply(Problem problem, Fix fix) {
    listener.accept(AppliedFix.of(problem, fix.title()));
    applyInBatches(new ArrayList<>(fix.edits().get()));
  }

  /** A paste is undone first, since the fixes of single lines would take parts of it for text. */
  private boolean applySafeFixes() {
    Fix paste = inDoubt ? null : document.paste().map(Paste::fix).orElse(null);
    boolean undone = paste != null && (paste.safe() || forcing);
    if (paste != null && undone) {
      apply(requireNonNull(document.localReport().firstObstacle()), paste);
    }
    boolean holdBack = inDoubt || (paste != null && !undone);
    return applySafeFixes(problem -> !holdBack || !document.mayFollowFromAccident(problem))
        || undone;
  }

  /**
   * Applies the safe fixes of the wanted problems, round after round, and returns whether there was
   * any.
   */
  private boolean applySafeFixes(Predicate<Problem> wanted) {
    for (boolean any = false; ; any = true) {
      List<Edit> edits = SafeFixes.round(document, wanted, forcing, listener);
      if (edits.isEmpty()) {
        return any;
      }
      applyInBatches(edits);
    }
  }

  /**
   * Applies edits from the last to the first, so that their places stay valid. It empties the list
   * as it goes, to free their memory.
   */
  private void applyInBatches(List<Edit> edits) {
    edits.sort((one, other) -> one.span().compareStarts(other.span()));
    while (!edits.isEmpty()) {
      List<Edit> batch = edits.subList(Math.max(0, edits.size() - BATCH), edits.size());
      document = document.edited(batch);
      batch.clear();
    }
  }
}

package org.graphbase;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import org.graphbase.document.Document;
import org.graphbase.document.diagnostics.WrongChecksum;
import org.graphbase.document.edit.AccidentFix;
import org.graphbase.document.repair.AppliedFix;
import org.graphbase.document.repair.ChangeLog;
import org.graphbase.document.repair.Repair;
import org.graphbase.support.Internal;

/**
 * A repair as a command reports it.
 *
 * @param undidChanges whether it went back to the original, and so may have dropped something typed
 */
@Internal
public record RepairReport(
    GraphText text, List<RepairReport.LineChange> changes, boolean undidChanges) {
  /** One change, on a line that counts from 1, with the code of the problem that called for it. */
  public record LineChange(int line, String title, String code) {}

  /**
   * See {@link GraphText#fix} and {@link GraphText#forceFix}.
   *
   * @param broken a supplier, so that no caller need hold a large text beside its repair
   */
  public static RepairReport fix(Supplier<GraphText> broken, boolean force) {
    ChangeLog log = new ChangeLog();
    Repair repair = new Repair(broken.get().document, log);
    Document mended = repair.fix(force ? Repair.Mode.FORCE : Repair.Mode.SAFE);
    return of(mended, log.changes(), repair.undidChanges());
  }

  /**
   * See {@link GraphText#recover}.
   *
   * @param candidate the number from 1 of one of the {@link #candidates} to take on the user's
   *     word, or 0
   */
  public static Optional<RepairReport> recover(GraphText damaged, int candidate) {
    List<AppliedFix> changes = new ArrayList<>();
    AccidentFix chosen =
        candidate == 0 ? null : damaged.document.recovery().candidates().get(candidate - 1);
    return Optional.ofNullable(Repair.recover(damaged.document, chosen, changes::add))
        .map(original -> of(original, changes, true));
  }

  /** The single changes that would restore the checksum, though none of them is proved. */
  public static List<LineChange> candidates(GraphText damaged) {
    return damaged.document.recovery().candidates().stream()
        .map(mend -> new LineChange(mend.line() + 1, mend.action(), WrongChecksum.KIND.code()))
        .toList();
  }

  GraphText.Repaired inSentences() {
    return new GraphText.Repaired(
        text,
        changes.stream().map(change -> "Line " + change.line + ": " + change.title + ".").toList());
  }

  private static RepairReport of(Document document, List<AppliedFix> changes, boolean undid) {
    return new RepairReport(
        new GraphText(document),
        changes.stream()
            .map(change -> new LineChange(change.line() + 1, change.title(), change.kind().code()))
            .toList(),
        undid);
  }
}

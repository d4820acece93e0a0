package org.graphbase.document.check;

import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import org.graphbase.document.buffer.Text;
import org.graphbase.document.diagnostics.BrokenList;
import org.graphbase.document.diagnostics.DiagnosticKind;
import org.graphbase.document.diagnostics.Fix;
import org.graphbase.document.diagnostics.LongLine;
import org.graphbase.document.diagnostics.LooseSpelling;
import org.graphbase.document.diagnostics.MateMismatch;
import org.graphbase.document.diagnostics.Paste;
import org.graphbase.document.diagnostics.WrongSize;
import org.graphbase.document.index.ParsedText;
import org.graphbase.graph.UtilTypes;
import org.graphbase.io.Encoding;
import org.graphbase.support.internal.Lazy;
import org.graphbase.text.Edit;
import org.graphbase.text.Problem;
import org.graphbase.text.ProblemKind;

/** A parsed text with its problems. */
public class CheckedText extends ParsedText {
  private final Lazy<Checker> checker = new Lazy<>(() -> new Checker(this));
  private final Lazy<Report> localReport = new Lazy<>(() -> checker.get().report(false));
  private final Lazy<Report> graphReport = new Lazy<>(() -> checker.get().report(true));
  private final Lazy<Optional<Paste>> paste =
      new Lazy<>(
          () ->
              localReport().restorable() || !layout().isGraphBase()
                  ? Optional.empty()
                  : Paste.in(this));
  private final Lazy<Boolean> damaged = new Lazy<>(this::findDamage);

  private final Map<Problem, List<Fix>> fixes = Collections.synchronizedMap(new HashMap<>());

  protected CheckedText(Text text, Encoding encoding) {
    super(text, encoding);
  }

  protected CheckedText(CheckedText earlier, List<Edit> edits) {
    super(earlier, edits);
  }

  protected CheckedText(CheckedText same, UtilTypes earlierTypes) {
    super(same, earlierTypes);
  }

  @Override
  public CheckedText edited(List<Edit> edits) {
    return new CheckedText(this, edits);
  }

  /**
   * The problems that each record shows by itself, without those that take a walk through the whole
   * graph.
   */
  public final Report localReport() {
    return localReport.get();
  }

  /**
   * All problems, including those of the arc lists. {@code Document.report} also locates a stale
   * checksum's change.
   */
  public final Report graphReport() {
    return graphReport.get();
  }

  /**
   * Hands over every problem of {@link #localReport}, listed or not, until the consumer has had
   * enough; a few more may follow that.
   */
  public final void forEachProblem(Consumer<Problem> consumer, BooleanSupplier satisfied) {
    checker.get().forEach(consumer, satisfied);
  }

  /**
   * The fixes that a problem's kind offers. They are cached, since some take a walk through the
   * graph.
   */
  public final List<Fix> fixesOf(Problem problem) {
    return fixes.computeIfAbsent(problem, each -> DiagnosticKind.fixesOf(this, each));
  }

  /** Whether nothing is wrong but, perhaps, the checksum: no error, and no fault in the lists. */
  public final boolean isSound() {
    return localReport().restorable() && hasSoundLists();
  }

  /**
   * Whether the checksum may be written. This is the one rule for {@code fix} and for every edit.
   * In a damaged file, a stale checksum is the evidence of what was there.
   */
  public final boolean maySeal() {
    return isSealed() || (isSound() && !(hasStaleChecksum() && isDamaged()));
  }

  /**
   * The paste that the text shows: an indent or empty lines throughout. It is undone before any
   * other fix.
   */
  public final Optional<Paste> paste() {
    return paste.get();
  }

  /** Whether the text shows an accident: something that nobody writes on purpose. */
  public final boolean isDamaged() {
    return damaged.get();
  }

  /**
   * Whether a problem of the local report is a sign of an accident. A long line is none, since a
   * name may have been made longer.
   */
  public final boolean showsDamage(Problem problem) {
    return (Report.isObstacle(problem) && problem.kind() != LongLine.KIND)
        || (problem.kind() == LooseSpelling.KIND && isAmongRecords(problem));
  }

  /** Whether undoing an accident to the file might end a problem. The checksum is left out. */
  public final boolean mayFollowFromAccident(Problem problem) {
    ProblemKind kind = problem.kind();
    return showsDamage(problem)
        || kind == LongLine.KIND
        || kind == BrokenList.KIND
        || kind == WrongSize.KIND
        || kind == MateMismatch.KIND;
  }

  public final boolean isAmongRecords(Problem problem) {
    return layout().sections().kindAt(problem.line()) != null;
  }

  private boolean findDamage() {
    return localReport().problems().stream().anyMatch(this::showsDamage) || !hasSoundLists();
  }
}

package org.graphbase.document.recovery;

import java.util.List;
import java.util.TreeSet;
import java.util.stream.IntStream;
import org.graphbase.document.buffer.Text;
import org.graphbase.document.check.CheckedText;
import org.graphbase.document.edit.AccidentFix;
import org.graphbase.document.edit.Difference;
import org.graphbase.document.index.ParsedText;
import org.graphbase.support.internal.EditDistance;
import org.graphbase.text.Edit;
import org.graphbase.text.ProblemKind;
import org.jspecify.annotations.Nullable;

/**
 * What can be told of the file that a stale checksum was written for.
 *
 * @param original that file, if it can be proved
 * @param candidates unless restoring that is safe, the single changes that leave a sound file with
 *     that checksum
 */
public record Recovery(@Nullable Original original, List<AccidentFix> candidates) {
  static final Recovery NOTHING = new Recovery(null, List.of());

  /**
   * One accident undone.
   *
   * @param accidentFix for the text as the steps before this one leave it
   * @param sign the kind of problem by which the accident showed
   */
  public record TriedFix(AccidentFix accidentFix, ProblemKind sign) {}

  /**
   * A file without errors whose checksum is the stated one.
   *
   * @param safe whether every step fixes evident damage and discards nothing, so that none can be
   *     undoing an edit that was meant
   * @param inferred whether any step is more than a safe fix
   */
  public record Original(Text text, List<TriedFix> steps, boolean safe, boolean inferred) {
    /** The edits that turn the damaged text into this one. */
    public List<Edit> editsTo(Text damaged) {
      return steps.size() == 1
          ? steps.get(0).accidentFix().edits()
          : Difference.between(damaged, text);
    }
  }

  /** Searches for the original. */
  public static Recovery of(CheckedText damaged) {
    boolean hopeless =
        damaged.statedChecksum() < 0
            || !damaged.layout().isGraphBase()
            || damaged.layout().conflictMarker != null;
    return hopeless || damaged.localReport().errors() == 0
        ? NOTHING
        : new OriginalSearch(damaged, damaged.text().isLarge() ? 12 : 60).run();
  }

  /**
   * Whether there is an explanation of the damage that may not be taken unasked. The ordinary fixes
   * would then hide it, and a new checksum would seal another graph.
   */
  public boolean leavesDoubt() {
    List<AccidentFix> accidentFixes =
        original == null || original.safe
            ? List.of()
            : original.steps.stream().map(TriedFix::accidentFix).toList();
    // An edit right beside the damage is likelier a part of it than meant.
    return !candidates.isEmpty()
        || accidentFixes.stream().anyMatch(AccidentFix::discards)
        || IntStream.range(1, accidentFixes.size())
            .anyMatch(
                at ->
                    Math.abs(accidentFixes.get(at).line() - accidentFixes.get(at - 1).line()) <= 1);
  }

  /** The lines that were changed, in order; empty if they cannot be told. */
  public List<Integer> changedLines(ParsedText damaged) {
    List<AccidentFix> accidentFixes =
        original == null
            ? candidates
            : original.steps().stream().map(TriedFix::accidentFix).toList();
    List<Integer> lines =
        new TreeSet<>(accidentFixes.stream().map(AccidentFix::line).toList())
            .stream().filter(line -> line >= damaged.layout().sections().graphStart()).toList();
    // An accident in the number's last digits looks just like one in the last record.
    boolean numberMistyped =
        EditDistance.between(
                Long.toString(damaged.statedChecksum()), Long.toString(damaged.checksum()), 2)
            < 2;
    boolean vague =
        original == null
            && !lines.isEmpty()
            && (numberMistyped || lines.get(lines.size() - 1) - lines.get(0) > 1);
    return vague ? List.of() : lines;
  }
}

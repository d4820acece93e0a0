package org.graphbase;

import java.util.List;
import org.graphbase.document.Document;
import org.graphbase.document.check.Report;
import org.graphbase.document.diagnostics.NotGraphBase;
import org.graphbase.document.diagnostics.RecordCount;
import org.graphbase.graph.RecordKind;
import org.graphbase.support.Internal;
import org.graphbase.text.Severity;

/** What state a .gb text is in, for a command that must say what to do about it. */
@Internal
public final class TextCondition {
  private final GraphText text;
  private final Document document;

  public TextCondition(GraphText text) {
    this.text = text;
    document = text.document;
  }

  /** Whether a finding says that the file is of another kind altogether. */
  public static boolean isForeign(GraphText.Finding finding) {
    return finding.code().equals(NotGraphBase.KIND.code());
  }

  /** The number of errors, listed or not. */
  public long errorCount() {
    return document.localReport().errors();
  }

  /** The errors that are listed. Unlike {@link GraphText#check}, this takes no search. */
  public List<GraphText.Finding> errors() {
    return document.localReport().problems().stream()
        .filter(problem -> problem.severity() == Severity.ERROR)
        .map(text::finding)
        .toList();
  }

  public boolean isGraphBase() {
    return document.layout().isGraphBase();
  }

  public boolean hasMergeConflict() {
    return document.layout().conflictMarker != null;
  }

  public boolean hasChecksum() {
    return document.statedChecksum() >= 0;
  }

  /** Whether there is no error but, perhaps, the checksum. */
  public boolean isRestorable() {
    return document.localReport().restorable();
  }

  /** Whether it is restorable, and its lists agree with n and m. */
  public boolean isSound() {
    return document.isSound();
  }

  /** Whether the text that the checksum was written for can be proved. */
  public boolean isRecoverable() {
    return document.recovery().original() != null;
  }

  /** Whether {@link GraphText#forceFix} can be expected to leave no error. */
  public boolean isForcible() {
    return document.localReport().problems().stream()
            .allMatch(problem -> !Report.isObstacle(problem) || problem.kind() == RecordCount.KIND)
        && document.records().references(RecordKind.ARC).highest()
            < document.records().arcRecords();
  }
}

package org.graphbase.document.repair;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import org.graphbase.support.internal.Words;
import org.graphbase.text.ProblemKind;

/** Keeps the first changes of a repair, and only counts the rest: there may be millions. */
public final class ChangeLog implements Consumer<AppliedFix> {
  private static final int MAX_KEPT = 1000;

  private final List<AppliedFix> kept = new ArrayList<>();

  /** For each kind, the first change that was not kept, and how many there are from it on. */
  private final Map<ProblemKind, AppliedFix> firstOmitted = new LinkedHashMap<>();

  private final Map<ProblemKind, Long> omitted = new HashMap<>();

  @Override
  public void accept(AppliedFix change) {
    if (kept.size() < MAX_KEPT) {
      kept.add(change);
    } else {
      firstOmitted.putIfAbsent(change.kind(), change);
      omitted.merge(change.kind(), 1L, Long::sum);
    }
  }

  /** The first thousand changes, and then one of each kind that says how many more there were. */
  public List<AppliedFix> changes() {
    List<AppliedFix> changes = new ArrayList<>(kept);
    for (AppliedFix first : firstOmitted.values()) {
      long more = omitted.getOrDefault(first.kind(), 1L) - 1;
      String title =
          first.title() + (more == 0 ? "" : ", and " + Words.grouped(more) + " more of this kind");
      changes.add(new AppliedFix(first.line(), first.kind(), title));
    }
    return changes;
  }
}

package org.graphbase.document.index;

import java.util.function.BooleanSupplier;
import java.util.function.Supplier;
import org.graphbase.graph.links.EdgeLayout;
import org.jspecify.annotations.Nullable;

/**
 * What the last walk through sound lists found, shared by the versions of one text. Most edits
 * leave the links as they were, and undoing an accident brings them back; such a version needs no
 * walk.
 */
final class LinkMemory {
  /**
   * Everything that a walk through the lists reads. If it is unchanged, so is the walk's result.
   */
  record Reading(Summary[] summaries, long n, long m) {
    boolean sameAs(Reading other) {
      boolean same = n == other.n && m == other.m && summaries.length == other.summaries.length;
      for (int chunk = 0; same && chunk < summaries.length; chunk++) {
        same = summaries[chunk].hasLinksOf(other.summaries[chunk]);
      }
      return same;
    }
  }

  private record Examined(Reading links, EdgeLayout layout) {}

  private volatile @Nullable Reading sound;
  private volatile @Nullable Examined examined;

  boolean areSound(Reading links, BooleanSupplier walk) {
    Reading known = sound;
    boolean passes = (known != null && known.sameAs(links)) || walk.getAsBoolean();
    if (passes) {
      sound = links;
    }
    return passes;
  }

  EdgeLayout layout(Reading links, Supplier<EdgeLayout> walk) {
    Examined known = examined;
    EdgeLayout layout = known != null && known.links.sameAs(links) ? known.layout : walk.get();
    // Prefer to remember a layout whose mates agree: after an accident, the user is likely to
    // return to that text.
    if (known == null || layout.agreeing() || !known.layout.agreeing()) {
      examined = new Examined(links, layout);
    }
    return layout;
  }
}

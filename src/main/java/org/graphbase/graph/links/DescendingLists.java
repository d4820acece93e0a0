package org.graphbase.graph.links;

/**
 * Shows that lists are sound without following them, if they run to lower numbers, as those of
 * {@code gb_new_arc} and {@code gb_new_edge} do. Such lists cannot loop. So if no arc has two links
 * to it, and each arc with a next has one, the linked arcs are just those in the lists.
 */
final class DescendingLists {
  private final Links links;
  private final long[] linked;
  private long linkCount;
  private boolean descending = true;

  private DescendingLists(Links links) {
    this.links = links;
    linked = new long[(links.arcRecords() + Long.SIZE - 1) / Long.SIZE];
  }

  /** True if the lists descend, are sound, and have m arcs, all of them in the first n lists. */
  static boolean areSound(Links links, int n, long m) {
    for (int spare = n; spare < links.vertexRecords(); spare++) {
      if (links.firstArc(spare) != Links.NONE) {
        return false;
      }
    }
    // A method for each 64 records is compiled sooner than one long loop would be.
    DescendingLists lists = new DescendingLists(links);
    for (int from = 0; from < n; from += Long.SIZE) {
      lists.markFirstArcs(from, Math.min(n, from + Long.SIZE));
    }
    for (int word = 0; word < lists.linked.length && lists.descending; word++) {
      lists.markNexts(word);
    }
    long arcs = 0;
    for (int word = 0; word < lists.linked.length; word++) {
      if (!lists.descending || !lists.fits(word)) {
        return false;
      }
      arcs += Long.bitCount(lists.linked[word]);
    }
    return lists.linkCount == m && arcs == m;
  }

  private void markFirstArcs(int from, int to) {
    for (int vertex = from; vertex < to; vertex++) {
      mark(links.firstArc(vertex));
    }
  }

  private void markNexts(int word) {
    for (int arc = word * Long.SIZE, end = end(word); arc < end; arc++) {
      int next = links.next(arc);
      mark(next);
      // The first arc of a self-loop leads up to the second.
      if (next >= arc && (next > arc + 1 || links.next(next) >= arc)) {
        descending = false;
      }
    }
  }

  private void mark(int arc) {
    if (arc != Links.NONE) {
      linked[arc >> 6] |= 1L << arc;
      linkCount++;
    }
  }

  /** Whether each of some arcs has a tip if it is linked to, and no next if it is not. */
  private boolean fits(int word) {
    long bits = linked[word];
    for (int arc = word * Long.SIZE, end = end(word); arc < end; arc++) {
      if ((bits & (1L << arc)) != 0
          ? links.tip(arc) == Links.NONE
          : links.next(arc) != Links.NONE) {
        return false;
      }
    }
    return true;
  }

  private int end(int word) {
    return Math.min(links.arcRecords(), (word + 1) * Long.SIZE);
  }
}

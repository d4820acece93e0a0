package org.graphbase.trees.gray;

import org.graphbase.support.Progress;
import org.graphbase.support.internal.Throttle;

/** Hands trees to the visitor, counts them, and reports progress. */
final class Visits {
  /** The number of trees between readings of the clock, which is slower than visiting a tree. */
  private static final int STRIDE = 4096;

  private final TreeSink visitor;
  private final Progress progress;
  private long count;
  private long nextLook;
  private final Throttle throttle = Throttle.forWork();

  Visits(TreeSink visitor, Progress progress) {
    this.visitor = visitor;
    this.progress = progress;
  }

  long count() {
    return count;
  }

  /** Reports how much of the work before the first tree is done. */
  void prepared(int done, int total) {
    report("Finding the first tree", done, total);
  }

  boolean first(int[] edges) {
    count++;
    return visitor.first(edges);
  }

  boolean change(int out, int in) {
    count++;
    return visitor.change(out, in);
  }

  /** Gives the visitor the first {@code size} packed changes. */
  boolean changes(long[] changes, int size) {
    if (count >= nextLook) {
      nextLook = count + STRIDE;
      report("Trees visited", count, 0);
    }
    for (int at = 0; at < size; at++) {
      if (!visitor.change(Change.out(changes[at]), Change.in(changes[at]))) {
        count += at + 1;
        return false;
      }
    }
    count += size;
    return true;
  }

  private void report(String stage, long done, long total) {
    if (throttle.admit()) {
      progress.report(stage, done, total);
    }
  }
}

package org.graphbase.server.commands;

import java.util.concurrent.CancellationException;
import org.graphbase.support.GraphBaseException;
import org.graphbase.support.Progress;
import org.graphbase.support.internal.Throttle;
import org.graphbase.trees.TreeReport;

/** Passes on the progress of an exact count, with an estimate of it once the count proves long. */
final class EstimatingProgress implements Progress, AutoCloseable {
  private static final long PATIENCE_MILLIS = 500;

  private final TreeReport trees;
  private final Progress progress;
  private final Throttle patience = Throttle.forDisplay(PATIENCE_MILLIS);
  private boolean started;
  private volatile boolean closed;
  private volatile String prefix = "";

  EstimatingProgress(TreeReport trees, Progress progress) {
    this.trees = trees;
    this.progress = progress;
  }

  @Override
  public synchronized void report(String stage, long done, long total) {
    if (!started && patience.isDue()) {
      started = true;
      Thread thread = new Thread(this::estimate, "graphbase-estimate");
      thread.setDaemon(true);
      thread.start();
    }
    progress.report(prefix + stage, done, total);
  }

  @Override
  public void close() {
    closed = true;
  }

  private void estimate() {
    try {
      String estimate =
          trees
              .watchedBy(
                  (stage, done, total) -> {
                    if (closed) {
                      throw new CancellationException();
                    }
                  })
              .count(true);
      prefix = "About " + estimate + (trees.isOfForests() ? " forests. " : ". ");
    } catch (CancellationException | GraphBaseException | OutOfMemoryError unneeded) {
      // The exact count has ended, or goes on without an estimate.
    }
  }
}

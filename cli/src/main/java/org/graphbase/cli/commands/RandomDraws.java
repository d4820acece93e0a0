package org.graphbase.cli.commands;

import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import org.graphbase.support.Progress;
import org.graphbase.trees.choose.RandomTrees;
import org.graphbase.trees.pieces.Network;
import org.jspecify.annotations.Nullable;

/**
 * Random trees, of which the first is drawn on another thread while the legend is made and printed.
 */
final class RandomDraws {
  private final RandomTrees trees;
  private @Nullable CompletableFuture<int[]> first;

  /** Until a tree is asked for, progress would garble the legend. */
  private volatile Progress shown = Progress.NONE;

  private final Progress progress;

  RandomDraws(Network network, long seed, Progress progress) {
    this.progress = progress;
    trees =
        new RandomTrees(network, seed, (stage, done, total) -> shown.report(stage, done, total));
    first =
        CompletableFuture.supplyAsync(
            trees::next,
            work -> {
              Thread thread = new Thread(work, "graphbase-walk");
              thread.setDaemon(true);
              thread.start();
            });
  }

  int[] next() {
    shown = progress;
    CompletableFuture<int[]> early = first;
    first = null;
    try {
      return early == null ? trees.next() : early.join();
    } catch (CompletionException e) {
      if (e.getCause() instanceof Error error) {
        throw error;
      }
      throw e.getCause() instanceof RuntimeException fault ? fault : e;
    }
  }
}

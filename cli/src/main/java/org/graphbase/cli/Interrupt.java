package org.graphbase.cli;

import java.util.concurrent.CancellationException;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;
import org.graphbase.support.Progress;

/**
 * Lets work save its state when the user presses Ctrl-C. Java ends the process as soon as its
 * shutdown hooks return, so this one cancels the work and waits until it is closed.
 */
final class Interrupt implements AutoCloseable {
  /** Work that does not answer for so long is stuck, as on a pipe that nobody reads. */
  private static final long PATIENCE_SECONDS = 3;

  private static final long SAVING_SECONDS = 600;

  private final CountDownLatch noticed = new CountDownLatch(1);
  private final CountDownLatch closed = new CountDownLatch(1);
  private final Thread hook = new Thread(this::holdBackTheExit);
  private volatile boolean requested;

  Interrupt() {
    try {
      Runtime.getRuntime().addShutdownHook(hook);
    } catch (IllegalStateException exiting) {
      // The interrupt came before the work, so there is nothing to save and nothing to say.
      throw new Console.Closed();
    }
  }

  /** Passes reports on, and cancels the work after an interrupt. */
  Progress watching(Progress shown) {
    return (stage, done, total) -> {
      if (requested) {
        noticed.countDown();
        throw new CancellationException();
      }
      shown.report(stage, done, total);
    };
  }

  private void holdBackTheExit() {
    requested = true;
    try {
      if (noticed.await(PATIENCE_SECONDS, TimeUnit.SECONDS)) {
        boolean unused = closed.await(SAVING_SECONDS, TimeUnit.SECONDS);
      }
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    }
  }

  @Override
  public void close() {
    noticed.countDown();
    closed.countDown();
    try {
      Runtime.getRuntime().removeShutdownHook(hook);
    } catch (IllegalStateException exiting) {
      // The hook has started, and now returns.
    }
  }
}

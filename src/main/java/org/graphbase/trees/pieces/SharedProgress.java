package org.graphbase.trees.pieces;

import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.IntConsumer;
import org.graphbase.support.Progress;
import org.graphbase.support.internal.Throttle;
import org.jspecify.annotations.Nullable;

/** Passes on the progress of any number of threads, and stops them all when one of them fails. */
public final class SharedProgress {
  private final Progress progress;
  private final Throttle throttle = Throttle.forWork();
  private String stage = "";
  private long done;
  private long total;
  private @Nullable Throwable failure;

  public SharedProgress(Progress progress) {
    this.progress = progress;
  }

  /**
   * Begins a stage. The total is its number of steps if those are equally long, and otherwise 0.
   */
  public synchronized void begin(String stage, long total) {
    this.stage = stage;
    this.total = total;
    done = 0;
    advance(0);
  }

  /** Adds steps, and throws if the work is to stop. Long steps call it with 0 now and then. */
  public synchronized void advance(long steps) {
    throwFailure();
    done += steps;
    if (throttle.admit()) {
      progress.report(stage, total == 0 ? done : Math.min(done, total), total);
    }
  }

  /**
   * Runs a task in {@code threads} threads at once, this one among them, and waits for all of them.
   */
  public void runInThreads(int threads, Runnable task) {
    Thread[] others = new Thread[threads - 1];
    for (int at = 0; at < others.length; at++) {
      others[at] = new Thread(() -> runGuarded(task), "graphbase-count");
      others[at].setDaemon(true);
      others[at].start();
    }
    runGuarded(task);
    boolean interrupted = false;
    for (Thread other : others) {
      while (other.isAlive()) {
        try {
          other.join();
        } catch (InterruptedException e) {
          interrupted = true;
        }
      }
    }
    if (interrupted) {
      Thread.currentThread().interrupt();
    }
    throwFailure();
  }

  /**
   * Does the jobs numbered from 0 up to {@code count} in so many threads, each as one falls free.
   */
  public void runJobs(int threads, int count, IntConsumer job) {
    AtomicInteger next = new AtomicInteger();
    runInThreads(
        threads,
        () -> {
          for (int at = next.getAndIncrement(); at < count; at = next.getAndIncrement()) {
            job.accept(at);
          }
        });
  }

  private void runGuarded(Runnable task) {
    try {
      task.run();
    } catch (RuntimeException | Error e) {
      synchronized (this) {
        failure = failure == null ? e : failure;
      }
    }
  }

  private synchronized void throwFailure() {
    if (failure instanceof RuntimeException exception) {
      throw exception;
    }
    if (failure instanceof Error error) {
      throw error;
    }
  }
}

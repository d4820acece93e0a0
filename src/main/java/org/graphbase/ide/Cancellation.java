package org.graphbase.ide;

import java.util.concurrent.CancellationException;
import java.util.function.BooleanSupplier;
import java.util.function.Supplier;
import org.graphbase.support.Progress;
import org.jspecify.annotations.Nullable;

/** Lets the work on a request stop once the client has cancelled it. */
public final class Cancellation {
  private static final ThreadLocal<BooleanSupplier> CANCELLED =
      ThreadLocal.withInitial(() -> () -> false);

  /** Shows nothing, and cancels work on this thread as {@link #check} does. */
  public static final Progress PROGRESS = (stage, done, total) -> check();

  private Cancellation() {}

  /** Does work on this thread, during which {@link #check} asks whether it is cancelled. */
  public static <T extends @Nullable Object> T watching(
      BooleanSupplier cancelled, Supplier<T> work) {
    CANCELLED.set(cancelled);
    try {
      check();
      return work.get();
    } finally {
      CANCELLED.remove();
    }
  }

  /** Throws {@link CancellationException} if this thread's request has been cancelled. */
  public static void check() {
    if (CANCELLED.get().getAsBoolean()) {
      throw new CancellationException();
    }
  }
}

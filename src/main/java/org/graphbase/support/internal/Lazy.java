package org.graphbase.support.internal;

import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** A value that is computed once, by the first thread that asks for it. */
public final class Lazy<T> {
  private final Supplier<T> supplier;
  private @Nullable T value;

  public Lazy(Supplier<T> supplier) {
    this.supplier = supplier;
  }

  public synchronized T get() {
    if (value == null) {
      value = supplier.get();
    }
    return value;
  }
}

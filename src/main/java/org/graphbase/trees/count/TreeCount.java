package org.graphbase.trees.count;

import java.math.BigInteger;
import org.graphbase.trees.count.digits.BigProduct;
import org.jspecify.annotations.Nullable;

/** A number of spanning trees, kept as its factors until it is wanted in binary or in decimal. */
public final class TreeCount {
  private final BigProduct factors;
  private final @Nullable String reason;

  /**
   * Creates a count from its factors. If there are no trees, a reason is given, and the factors do
   * not matter.
   */
  TreeCount(BigProduct factors, @Nullable String reason) {
    this.factors = factors;
    this.reason = reason;
  }

  public BigInteger value() {
    return reason == null ? factors.value() : BigInteger.ZERO;
  }

  public String digits() {
    return reason == null ? factors.digits() : "0";
  }

  /** If the number is 0, a sentence that says why. */
  public @Nullable String reason() {
    return reason;
  }
}

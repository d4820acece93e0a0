package org.graphbase.trees.count.elimination;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;
import org.graphbase.trees.count.matrix.Modulus;
import org.graphbase.trees.count.matrix.Primes;
import org.graphbase.trees.pieces.Heap;
import org.graphbase.trees.pieces.SharedProgress;
import org.jspecify.annotations.Nullable;

/**
 * Finds integers from their residues, by the Chinese remainder theorem. It goes on until the
 * product of the primes exceeds a proven bound, and never stops because the result seems stable.
 */
public final class Remaindering {
  /** Computes the residues of the integers that are wanted. Each thread has its own. */
  public interface Worker {
    /** The residues, or null if this prime is unlucky. */
    int @Nullable [] residues(Modulus modulus);
  }

  private final Primes primes;
  private final SharedProgress progress;
  private final List<Integer> lucky = new ArrayList<>();
  private final List<int[]> residues = new ArrayList<>();
  private int nextPrime;

  /** The bits still needed, beyond those of the primes that are finished or in progress. */
  private double missingBits;

  /** A binary tree of the primes' products, with node k above the nodes 2k and 2k + 1. */
  private BigInteger[] products = {};

  /** For each prime, the inverse of the product of the others. */
  private long[] inverses = {};

  /** Prepares for integers from 0 up to 2^{@code bits}. */
  public Remaindering(double bits, Primes primes, SharedProgress progress) {
    Primes.requireEnoughFor(bits);
    this.primes = primes;
    this.progress = progress;
    // One spare bit covers the rounding of all the logarithms.
    missingBits = Math.max(0, bits) + 1;
  }

  /**
   * Works through enough primes, in several threads if the work is long enough and the heap has
   * room.
   *
   * @param cost rough nanoseconds for one prime
   * @param each the bytes that one worker needs
   * @param shared the bytes that the residues will need
   */
  public void collect(
      String stage, double cost, double each, double shared, Supplier<Worker> workers) {
    double needed = Math.ceil(missingBits / log2(primes.get(0)));
    int threads =
        needed * cost > EliminationPlan.QUICK
            ? (int) Math.min(needed, Heap.threads(each, shared))
            : 1;
    progress.begin(stage, (long) missingBits);
    progress.runInThreads(threads, () -> work(workers.get()));
    products = new BigInteger[4 * lucky.size()];
    inverses = new long[lucky.size()];
    multiply(1, 0, lucky.size());
    invert(1, 0, lucky.size(), BigInteger.ONE);
  }

  /** One of the integers. Any number of threads may ask at once. */
  public BigInteger value(int index) {
    return combine(1, 0, lucky.size(), index).mod(products[1]);
  }

  /** An integer that may be negative, if {@code bits} allowed one more for its sign. */
  public BigInteger signedValue(int index) {
    BigInteger value = value(index);
    return value.shiftLeft(1).compareTo(products[1]) > 0 ? value.subtract(products[1]) : value;
  }

  public static double log2(BigInteger number) {
    int shift = Math.max(0, number.bitLength() - Long.SIZE);
    return shift + log2(number.shiftRight(shift).doubleValue());
  }

  public static double log2(double value) {
    return Math.log(value) / Math.log(2);
  }

  private void work(Worker worker) {
    for (int prime = claim(); prime != 0; prime = claim()) {
      int[] found = worker.residues(new Modulus(prime));
      settle(prime, found);
      progress.advance(found == null ? 0 : Math.round(log2(prime)));
    }
  }

  private synchronized int claim() {
    if (missingBits <= 0) {
      return 0;
    }
    int prime = primes.get(nextPrime++);
    missingBits -= log2(prime);
    return prime;
  }

  private synchronized void settle(int prime, int @Nullable [] found) {
    if (found == null) {
      missingBits += log2(prime);
    } else {
      lucky.add(prime);
      residues.add(found);
    }
  }

  private BigInteger multiply(int node, int from, int to) {
    int middle = (from + to) / 2;
    products[node] =
        to - from == 1
            ? BigInteger.valueOf(lucky.get(from))
            : multiply(2 * node, from, middle).multiply(multiply(2 * node + 1, middle, to));
    return products[node];
  }

  private void invert(int node, int from, int to, BigInteger others) {
    BigInteger rest = others.mod(products[node]);
    if (to - from == 1) {
      Modulus modulus = new Modulus(lucky.get(from));
      inverses[from] = modulus.residue(modulus.invert(rest.intValue()));
      return;
    }
    progress.advance(0);
    int middle = (from + to) / 2;
    invert(2 * node, from, middle, rest.multiply(products[2 * node + 1]));
    invert(2 * node + 1, middle, to, rest.multiply(products[2 * node]));
  }

  private BigInteger combine(int node, int from, int to, int index) {
    if (to - from == 1) {
      return BigInteger.valueOf(residues.get(from)[index] * inverses[from] % lucky.get(from));
    }
    int middle = (from + to) / 2;
    BigInteger low = combine(2 * node, from, middle, index).multiply(products[2 * node + 1]);
    return low.add(combine(2 * node + 1, middle, to, index).multiply(products[2 * node]));
  }
}

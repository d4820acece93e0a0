package org.graphbase.trees.count.lifting;

import java.math.BigInteger;
import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.atomic.AtomicInteger;
import org.graphbase.trees.count.elimination.EliminationPlan;
import org.graphbase.trees.count.elimination.Factors;
import org.graphbase.trees.count.elimination.Remaindering;
import org.graphbase.trees.count.estimate.RealDeterminant;
import org.graphbase.trees.count.matrix.Modulus;
import org.graphbase.trees.count.matrix.Primes;
import org.graphbase.trees.pieces.Heap;
import org.graphbase.trees.pieces.Piece;
import org.graphbase.trees.pieces.SharedProgress;
import org.jspecify.annotations.Nullable;

/**
 * Finds a divisor of a piece's count, which for a graph without symmetry is nearly all of it. With
 * A the matrix and b any vector of integers, the denominator of b A⁻¹ b divides the determinant.
 * Dixon's p-adic lifting gets that fraction's digits from one elimination, and one solve for each
 * digit; for a symmetric matrix, one solve for two digits. Each thread lifts with a prime of its
 * own.
 */
public final class Lifting {
  /** The fraction modulo a power of a prime. */
  private record Residue(BigInteger value, BigInteger modulus) {}

  /** The entries of b are from 0 up to 2 to this power. */
  private static final int RIGHT_SIDE_BITS = 10;

  private final EliminationPlan plan;
  private final Piece piece;
  private final SharedProgress progress;
  private final long[] rightSide;
  private final Map<Integer, Double> determinants = new ConcurrentHashMap<>();
  private final List<Residue> residues = Collections.synchronizedList(new ArrayList<>());

  public Lifting(EliminationPlan plan, SharedProgress progress) {
    this.plan = plan;
    this.progress = progress;
    piece = plan.piece;
    rightSide = new Random(1).longs(piece.size(), 0, 1 << RIGHT_SIDE_BITS).toArray();
  }

  /**
   * The cost for a count of so many bits; infinite if the residuals or the factors would not fit.
   */
  public static double cost(EliminationPlan plan, double bits) {
    Piece piece = plan.piece;
    double weight = 0;
    for (int arc = 0; arc < piece.arcCount(); arc++) {
      weight += (double) piece.weight(arc);
    }
    // The residuals must fit in a long. No row's entries sum to more than twice the total weight,
    // and no residual is larger than that.
    if (weight > 0x1p60 || !Heap.holds(Factors.peakBytes(plan, piece.directed()))) {
      return Double.POSITIVE_INFINITY;
    }
    double solve = plan.factorSize() + 2.0 * piece.arcCount() + 80.0 * piece.size();
    return (piece.directed() ? 2 : 1) * bits / Modulus.BITS * solve
        + 2 * plan.costOfAll()
        + 2e-4 * bits * bits;
  }

  /** The determinant modulo a prime, if the lifting has met it. */
  public @Nullable Double determinant(int prime) {
    return determinants.get(prime);
  }

  /**
   * A divisor of the count.
   *
   * @param bits a bound on the count's binary logarithm
   */
  public BigInteger divisor(double bits, Primes primes) {
    // An entry of the adjugate is at most the diagonal's product. In an undirected piece it is also
    // at most the count times an effective resistance, which is at most the number of members.
    double members = Remaindering.log2(piece.size());
    double adjugate = piece.directed() ? RealDeterminant.diagonalBits(piece) : bits + members;
    int numeratorBits = (int) Math.ceil(adjugate + 2 * (members + RIGHT_SIDE_BITS));
    double needed = numeratorBits + bits + 2;

    int threads = Heap.threads(Factors.peakBytes(plan, piece.directed()), 0);
    AtomicInteger nextPrime = new AtomicInteger();
    progress.begin("Counting", (long) needed);
    progress.runInThreads(threads, () -> liftWithSomePrime(needed / threads, primes, nextPrime));
    return denominator(combined(), numeratorBits);
  }

  private void liftWithSomePrime(double bits, Primes primes, AtomicInteger nextPrime) {
    while (true) {
      Modulus modulus = new Modulus(primes.get(nextPrime.getAndIncrement()));
      Factors factors = Factors.of(plan, modulus, piece.directed(), progress);
      determinants.put(modulus.prime, factors == null ? 0 : factors.determinant(modulus));
      if (factors != null) {
        residues.add(lift(new ModularSolver(plan, factors, modulus), modulus, bits));
        return;
      }
    }
  }

  /**
   * A step solves A x = r modulo p, and goes on with r' = (r - A x) / p. Then b A⁻¹ r = b x + p b
   * A⁻¹ r', and if A is symmetric, r A⁻¹ r = r x + p r' x + p² r' A⁻¹ r'.
   */
  private Residue lift(ModularSolver solver, Modulus modulus, double bits) {
    BigInteger prime = BigInteger.valueOf(modulus.prime);
    long inverse = prime.modInverse(BigInteger.ONE.shiftLeft(Long.SIZE)).longValue();
    long[] residual = rightSide.clone();
    double[] values = new double[piece.size()];
    long[] solution = new long[piece.size()];
    List<BigInteger> digits = new ArrayList<>();
    double digitBits = Remaindering.log2(modulus.prime);
    while (digits.size() * digitBits < bits) {
      for (int member = 0; member < values.length; member++) {
        values[member] = modulus.of(residual[member]);
      }
      solver.solve(values);
      for (int member = 0; member < values.length; member++) {
        solution[member] = (long) values[member];
      }
      digits.add(product(piece.directed() ? rightSide : residual, solution));
      // Sums may overflow. They are right modulo 2^64, and the quotient is known to be smaller.
      subtractImage(residual, solution);
      for (int member = 0; member < values.length; member++) {
        residual[member] *= inverse;
      }
      if (!piece.directed()) {
        digits.add(product(residual, solution));
      }
      progress.advance(Math.round((piece.directed() ? 1 : 2) * digitBits));
    }
    BigInteger value = BigInteger.ZERO;
    for (int at = digits.size() - 1; at >= 0; at--) {
      value = value.multiply(prime).add(digits.get(at));
    }
    return new Residue(value, prime.pow(digits.size()));
  }

  /** Takes A x from a vector. The arcs from one source are mostly together, and share a sum. */
  private void subtractImage(long[] vector, long[] x) {
    int[] sources = piece.sources();
    int[] tips = piece.tips();
    boolean directed = piece.directed();
    for (int arc = 0; arc < tips.length; ) {
      int source = sources[arc];
      long back = directed ? 0 : x[source];
      long sum = 0;
      for (; arc < tips.length && sources[arc] == source; arc++) {
        int tip = tips[arc];
        if (tip == source) {
          vector[tip] -= piece.weight(arc) * x[tip];
        } else {
          long flow = piece.weight(arc) * (x[tip] - back);
          vector[tip] -= flow;
          sum += flow;
        }
      }
      vector[source] += sum;
    }
  }

  /** The inner product, summed in 128 bits. */
  private static BigInteger product(long[] one, long[] other) {
    long high = 0;
    long low = 0;
    for (int at = 0; at < one.length; at++) {
      long part = one[at] * other[at];
      low += part;
      high += Math.multiplyHigh(one[at], other[at]) + (Long.compareUnsigned(low, part) < 0 ? 1 : 0);
    }
    return new BigInteger(ByteBuffer.allocate(2 * Long.BYTES).putLong(high).putLong(low).array());
  }

  private Residue combined() {
    BigInteger value = BigInteger.ZERO;
    BigInteger modulus = BigInteger.ONE;
    for (Residue next : residues) {
      BigInteger steps = next.value.subtract(value).multiply(modulus.modInverse(next.modulus));
      value = value.add(steps.mod(next.modulus).multiply(modulus));
      modulus = modulus.multiply(next.modulus);
    }
    return new Residue(value, modulus);
  }

  /**
   * Wang's reconstruction. The modulus is over twice the product of the bounds on the numerator and
   * the denominator, so just one such fraction has this residue, and Euclid's algorithm meets it.
   */
  private BigInteger denominator(Residue residue, int numeratorBits) {
    BigInteger larger = residue.modulus;
    BigInteger smaller = residue.value;
    BigInteger before = BigInteger.ZERO;
    BigInteger factor = BigInteger.ONE;
    while (smaller.bitLength() > numeratorBits) {
      BigInteger[] division = larger.divideAndRemainder(smaller);
      larger = smaller;
      smaller = division[1];
      BigInteger next = before.add(division[0].multiply(factor));
      before = factor;
      factor = next;
      progress.advance(0);
    }
    return factor;
  }
}

package org.graphbase.trees.count;

import java.math.BigInteger;
import java.util.concurrent.atomic.AtomicInteger;
import org.graphbase.graph.Graph;
import org.graphbase.graph.links.Topology;
import org.graphbase.support.Internal;
import org.jspecify.annotations.Nullable;

/**
 * How many spanning trees hold each edge. Only the numbers within each piece are kept, since those
 * for the whole graph can be far longer.
 */
@Internal
public final class EdgeCounts {
  /** Receives the edges one by one. */
  public interface Visitor {
    /**
     * Receives an edge, or an arc of a directed graph.
     *
     * @param bridge whether it alone joins two parts of the graph; for an arc, whether the root has
     *     no other way to its tip
     */
    void visit(int from, int to, BigInteger trees, boolean bridge);
  }

  /** The number of trees that hold one edge, and whether it is a bridge in the visitor's sense. */
  public record OfEdge(BigInteger trees, boolean bridge) {}

  private final Topology graph;
  private final Pieces pieces;
  private final boolean directed;
  private final TreeCount total;

  /** The count of each piece that is not plain. */
  private final BigInteger[] pieceTrees;

  /** How many of those hold the arc in a slot, if both its ends are members. */
  private final BigInteger[] bySlot;

  /** How many of those hold any one arc that enters a member from outside. */
  private final BigInteger[] byMember;

  // Caches, guarded by this object's lock.
  private int @Nullable [] slots;
  private @Nullable BigInteger trees;
  private BigInteger lastInside = BigInteger.ZERO;
  private BigInteger lastOutside = BigInteger.ZERO;

  /** Counts, unless there is a reason why the graph has no trees. */
  EdgeCounts(
      Topology graph, boolean directed, Pieces pieces, @Nullable String reason, Meter meter) {
    this.graph = graph;
    this.directed = directed;
    this.pieces = pieces;
    pieceTrees = new BigInteger[pieces.count()];
    bySlot = new BigInteger[graph.arcCount()];
    byMember = new BigInteger[graph.n()];
    Primes primes = new Primes();
    BigProduct product =
        reason != null
            ? new BigProduct()
            : pieces.product(piece -> countWithin(piece, primes, meter));
    total = new TreeCount(product, reason);
  }

  public TreeCount total() {
    return total;
  }

  /** Visits every edge but the self-loops, in the order of the list of its lower-numbered end. */
  public synchronized void forEach(Visitor visitor) {
    for (int from = 0; from < graph.n(); from++) {
      for (int slot = graph.start(from); slot < graph.start(from + 1); slot++) {
        if (pieces.stands(from, graph.tip(slot))) {
          OfEdge edge = ofSlot(from, slot);
          visitor.visit(from, graph.tip(slot), edge.trees(), edge.bridge());
        }
      }
    }
  }

  /** The count for an arc record. In an undirected graph, it must leave the lower-numbered end. */
  public synchronized OfEdge ofArc(int from, int arc) {
    if (slots == null) {
      slots = graph.slots();
    }
    int slot = slots[arc];
    return graph.tip(slot) == from ? new OfEdge(BigInteger.ZERO, false) : ofSlot(from, slot);
  }

  private OfEdge ofSlot(int from, int slot) {
    int to = graph.tip(slot);
    boolean inner = pieces.pieceOf(from) == pieces.pieceOf(to);
    int member = inner ? to : pieces.entered(from, to);
    int piece = pieces.pieceOf(member);
    if (piece == Graph.NONE || total.reason() != null) {
      return new OfEdge(BigInteger.ZERO, !directed && pieces.plainCount(piece) == 1);
    }
    BigInteger all = pieceTrees[piece];
    BigInteger holding = inner ? bySlot[slot] : byMember[member];
    if (all == null) {
      // A tree has one arc of a bundle, and all edges but one of a circuit.
      all = BigInteger.valueOf(pieces.plainCount(piece));
      holding = BigInteger.valueOf(pieces.size(piece));
    }
    return new OfEdge(holding.multiply(outside(all)), holding.equals(all));
  }

  /** The product of the other pieces' counts. Successive edges mostly share it. */
  private BigInteger outside(BigInteger inside) {
    if (!inside.equals(lastInside)) {
      lastInside = inside;
      lastOutside = trees().divide(inside);
    }
    return lastOutside;
  }

  private BigInteger trees() {
    if (trees == null) {
      trees = total.value();
    }
    return trees;
  }

  /** Counts the piece first, since that count bounds the counts of all its arcs. */
  private BigInteger countWithin(int index, Primes primes, Meter meter) {
    Piece piece = pieces.piece(index);
    EliminationPlan plan = EliminationPlan.modular(piece, meter);
    double working = SelectedInverse.peakBytes(plan);
    Heap.require(working);
    pieceTrees[index] = Determinant.of(EliminationPlan.mixed(piece, meter), primes, meter);
    int bits = pieceTrees[index].bitLength();
    int values = piece.arcCount() + piece.size();
    double residueBytes = (double) values * Integer.BYTES * (bits / (Modulus.BITS - 1.0) + 2);
    double resultBytes = values * (64 + bits / 8.0);
    Heap.require(residueBytes + Math.max(working, resultBytes));

    Remaindering remaindering = new Remaindering(bits, primes, meter);
    remaindering.collect(
        "Counting by edge",
        3 * plan.costPerPrime(),
        working,
        residueBytes,
        () -> new SelectedInverse(plan, meter));
    meter.begin("Combining the residues", values);
    AtomicInteger next = new AtomicInteger();
    boolean quick = 10.0 * values * bits < EliminationPlan.QUICK;
    meter.runInThreads(
        quick ? 1 : Runtime.getRuntime().availableProcessors(),
        () -> {
          for (int at = next.getAndIncrement(); at < values; at = next.getAndIncrement()) {
            int member = at - piece.arcCount();
            if (member < 0) {
              bySlot[piece.slots()[at]] = remaindering.value(at);
            } else if (piece.entries()[member] > 0) {
              byMember[pieces.member(index, member)] = remaindering.value(at);
            }
            meter.advance(1);
          }
        });
    return pieceTrees[index];
  }
}

package org.graphbase.trees.gray;

import static org.graphbase.trees.gray.Bonds.HEAD;
import static org.graphbase.trees.gray.Bonds.PARALLEL;
import static org.graphbase.trees.gray.Bonds.SERIES;

import org.jspecify.annotations.Nullable;

/**
 * A graph whose edges are bonds, with the steps that make it smaller and a record to undo them by.
 *
 * <p>The <em>tree list</em> holds the skeleton's bonds that are in the present tree. After {@link
 * #delete}, and at the start, it is one bond short of spanning the skeleton. Some step on the way
 * down to one vertex then finds a bond that the tree cannot do without: the <em>entering</em> one.
 */
final class Reduction {
  // The checks that a vertex still needs. A vertex is on the stack unless it is clear.
  private static final byte CLEAR = 0;
  private static final byte LOW_DEGREE = 1;
  private static final byte ANYTHING = 2;

  /** The kind of a step that makes no bond. The other kinds are the types of bonds. */
  private static final byte DELETION = 2;

  private final Skeleton skeleton;
  private final Bonds bonds;
  private final Rings treeList;

  /** The bond that the arcs 2e and 2e + 1 stand for now. */
  private final int[] bondsOfArcs;

  /** One of the two arcs of each bond. */
  private final int[] arcsOfBonds;

  private final byte[] doubts;
  private final int[] stack;
  private int height;

  /** The first arc to each tip, while a vertex's arcs are being compared; otherwise 0. */
  private final int[] firstArcs;

  private final int[] compared;
  private @Nullable Hubs hubs;

  // The kind of each step taken so far. A step removes one pair of arcs, and step s makes the bond
  // lastLeaf + s, if any.
  private final byte[] kinds;
  private final int[] droppedArcs;
  private final int[] firstParts;
  private int steps;

  private boolean undoable;
  private int entering;

  Reduction(Edges edges, Bonds bonds) {
    int n = edges.n();
    int m = edges.count();
    this.bonds = bonds;
    skeleton = new Skeleton(edges);
    hubs = new Hubs(skeleton, n, m);
    treeList = new Rings(2 * m + 1);
    bondsOfArcs = new int[m + 1];
    arcsOfBonds = new int[2 * m + 1];
    doubts = new byte[n];
    stack = new int[n];
    firstArcs = new int[n];
    compared = new int[m];
    kinds = new byte[m + 1];
    droppedArcs = new int[m + 1];
    firstParts = new int[m + 1];
    for (int edge = 1; edge <= m; edge++) {
      bondsOfArcs[edge] = edge;
      arcsOfBonds[edge] = 2 * edge;
    }
    for (int index = 0; index < n - 2; index++) {
      bonds.set(edges.finder(index), 1);
      enlist(edges.finder(index));
    }
    for (int vertex = 0; vertex < n; vertex++) {
      doubt(vertex, ANYTHING);
    }
  }

  Skeleton skeleton() {
    return skeleton;
  }

  /** How many steps are on record. */
  int steps() {
    return steps;
  }

  /**
   * Takes steps until no bonds are parallel and no vertex has degree 1 or 2.
   *
   * @return whether only one vertex is left
   */
  boolean reduce() {
    while (height > 0) {
      int vertex = stack[--height];
      if (doubts[vertex] == ANYTHING) {
        joinParallels(vertex);
      }
      doubts[vertex] = CLEAR;
      int degree = skeleton.degree(vertex);
      if (degree == 0) {
        hubs = null;
        return true;
      } else if (degree == 1) {
        require(skeleton.first(vertex));
      } else if (degree == 2) {
        joinSeries(skeleton.first(vertex), skeleton.next(skeleton.first(vertex)));
      }
    }
    return false;
  }

  /** The bond that completes the tree, once only one vertex is left. */
  int entering() {
    return entering;
  }

  /** An arc of the bond at the front of the tree list, which is the next to be shrunk. */
  int front() {
    return arcsOfBonds[treeList.next[HEAD]];
  }

  /** Shrinks a bond of the tree, and returns the vertex that stands for both its ends. */
  int shrink(int arc) {
    int survivor = skeleton.survivor(arc);
    undoable = true;
    treeList.remove(bondOf(arc));
    if (hubs != null) {
      hubs.willShrink(arc, survivor);
    }
    skeleton.shrink(arc, survivor);
    doubt(survivor, ANYTHING);
    return survivor;
  }

  /** Leaves a bond that has been unshrunk in the tree. */
  void keep(int arc) {
    enlist(bondOf(arc));
  }

  /** Deletes a bond that has been unshrunk, and returns it. */
  int delete(int arc) {
    record(DELETION, arc);
    skeleton.delete(arc);
    doubt(skeleton.tip(arc), LOW_DEGREE);
    doubt(skeleton.tail(arc), LOW_DEGREE);
    return bondOf(arc);
  }

  /** Undoes steps until {@code left} remain. */
  void undoTo(int left) {
    for (; steps > left; steps--) {
      int dropped = droppedArcs[steps];
      int branch = bonds.lastLeaf + steps;
      if (kinds[steps] == SERIES) {
        skeleton.unbypass(arcsOfBonds[branch], dropped);
      } else {
        skeleton.undelete(dropped);
      }
      if (kinds[steps] != DELETION) {
        bondsOfArcs[arcsOfBonds[branch] >> 1] = firstParts[steps];
        bonds.split(branch, firstParts[steps], bondOf(dropped));
        delist(branch);
        enlist(firstParts[steps]);
      }
      enlist(bondOf(dropped));
    }
  }

  /** Joins each arc of a vertex to the first one with the same tip, in the order of its list. */
  private void joinParallels(int vertex) {
    int size = hubs == null ? Hubs.UNKNOWN : hubs.suspects(vertex, compared);
    if (size == Hubs.UNKNOWN) {
      size = 0;
      for (int arc = skeleton.first(vertex); skeleton.isArc(arc); arc = skeleton.next(arc)) {
        compared[size++] = arc;
      }
    }
    for (int at = 0; at < size; at++) {
      int arc = compared[at];
      int tip = skeleton.tip(arc);
      if (firstArcs[tip] == 0) {
        firstArcs[tip] = arc;
      } else {
        skeleton.delete(arc);
        join(PARALLEL, firstArcs[tip], arc);
        doubt(tip, LOW_DEGREE);
      }
    }
    for (int at = 0; at < size; at++) {
      firstArcs[skeleton.tip(compared[at])] = 0;
    }
    if (hubs != null) {
      hubs.remember(vertex, compared, size);
    }
  }

  /** Joins the only two arcs of a vertex, which leaves the skeleton. */
  private void joinSeries(int kept, int dropped) {
    if (!bonds.isInTree(bondOf(kept)) && !bonds.isInTree(bondOf(dropped))) {
      // The tree misses this vertex. The new bond will designate the kept part, and stay out.
      entering = bondOf(dropped);
    }
    skeleton.bypass(kept, dropped);
    if (hubs != null) {
      hubs.bypassed(kept, dropped);
    }
    join(SERIES, kept, dropped);
    doubt(skeleton.tip(kept), ANYTHING);
    doubt(skeleton.tip(dropped), ANYTHING);
  }

  /** Takes away a vertex with its only arc, whose bond all the trees to come must hold. */
  private void require(int arc) {
    int bond = bondOf(arc);
    if (!bonds.isInTree(bond)) {
      entering = bond;
    }
    delist(bond);
    if (!undoable) {
      bonds.settle(bond);
    }
    record(DELETION, arc);
    skeleton.delete(arc);
    doubt(skeleton.tip(arc), LOW_DEGREE);
  }

  private void join(byte type, int kept, int dropped) {
    record(type, dropped);
    int branch = bonds.lastLeaf + steps;
    firstParts[steps] = bondOf(kept);
    delist(bondOf(kept));
    delist(bondOf(dropped));
    bonds.join(branch, type, bondOf(kept), bondOf(dropped));
    bondsOfArcs[kept >> 1] = branch;
    arcsOfBonds[branch] = kept;
    enlist(branch);
  }

  private void record(byte kind, int dropped) {
    steps++;
    kinds[steps] = kind;
    droppedArcs[steps] = dropped;
  }

  private void doubt(int vertex, byte doubt) {
    if (doubts[vertex] == CLEAR) {
      stack[height++] = vertex;
    }
    doubts[vertex] = (byte) Math.max(doubts[vertex], doubt);
  }

  /** Puts a bond at the end of the tree list, if it is in the tree. */
  private void enlist(int bond) {
    if (bonds.isInTree(bond)) {
      treeList.insertBefore(HEAD, bond);
    }
  }

  private void delist(int bond) {
    if (bonds.isInTree(bond)) {
      treeList.remove(bond);
    }
  }

  private int bondOf(int arc) {
    return bondsOfArcs[arc >> 1];
  }
}

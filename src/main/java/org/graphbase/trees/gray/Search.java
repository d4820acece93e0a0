package org.graphbase.trees.gray;

import org.graphbase.support.Internal;
import org.graphbase.support.Progress;
import org.graphbase.support.internal.Memory;

/**
 * The outer loop. The trees of a graph are those that hold some bond of the present tree, found by
 * shrinking it, and then those that do not, found by deleting it unless it is a bridge. Each bond
 * that is shrunk opens a level.
 */
@Internal
public final class Search {
  private final int vertices;
  private final Bonds bonds;
  private final Reduction reduction;
  private final Visits visits;
  private final Sweep sweep;

  private final int[] shrunkArcs;
  private final int[] survivors;
  private final int[] stepsBefore;
  private int levels;

  private Search(Edges edges, int windowCapacity, Visits visits) {
    this.visits = visits;
    vertices = edges.n();
    bonds = new Bonds(edges.count());
    reduction = new Reduction(edges, bonds);
    sweep = new Sweep(bonds, windowCapacity, visits);
    shrunkArcs = new int[vertices];
    survivors = new int[vertices];
    stepsBefore = new int[vertices];
  }

  /** Visits the trees, and returns how many were visited. */
  public static long run(Edges edges, TreeSink visitor, Progress progress) {
    return run(edges, Long.SIZE, visitor, progress);
  }

  /** The window's capacity makes no difference to the trees, only to the speed. */
  static long run(Edges edges, int windowCapacity, TreeSink visitor, Progress progress) {
    Visits visits = new Visits(visitor, progress);
    if (edges.n() == 1) {
      visits.first(new int[0]);
    } else if (edges.components() == 1) {
      Memory.require(52L * edges.n() + 200L * edges.count(), Edges.WORK);
      new Search(edges, windowCapacity, visits).visitAll();
    }
    return visits.count();
  }

  private void visitAll() {
    descend();
    bonds.set(reduction.entering(), 1);
    boolean wanted = visits.first(presentTree());
    while (wanted && sweep.run()) {
      int leaving = backtrack();
      if (leaving == Bonds.HEAD) {
        return;
      }
      descend();
      int out = bonds.set(leaving, 0);
      wanted = visits.change(out, bonds.set(reduction.entering(), 1));
    }
  }

  /** Reduces and shrinks until one vertex is left. */
  private void descend() {
    while (!reduction.reduce()) {
      if (visits.count() == 0) {
        visits.prepared(reduction.steps() + levels, bonds.lastLeaf);
      }
      stepsBefore[levels] = reduction.steps();
      shrunkArcs[levels] = reduction.front();
      survivors[levels] = reduction.shrink(shrunkArcs[levels]);
      levels++;
    }
  }

  /** Deletes the last shrunk bond that is no bridge, and returns it; HEAD if there is none. */
  private int backtrack() {
    Skeleton skeleton = reduction.skeleton();
    while (levels > 0) {
      levels--;
      int arc = shrunkArcs[levels];
      reduction.undoTo(stepsBefore[levels]);
      skeleton.unshrink(arc, survivors[levels]);
      if (!skeleton.isBridge(arc)) {
        return reduction.delete(arc);
      }
      reduction.keep(arc);
    }
    return Bonds.HEAD;
  }

  private int[] presentTree() {
    int[] tree = new int[vertices - 1];
    for (int edge = 1, size = 0; size < tree.length; edge++) {
      if (bonds.isInTree(edge)) {
        tree[size++] = edge;
      }
    }
    return tree;
  }
}

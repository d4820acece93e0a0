package org.graphbase.trees.gray;

import static org.graphbase.trees.gray.Bonds.HEAD;

/**
 * Runs through all the trees that give the outermost bonds their present values, as a Gray code
 * whose digits are the uneasy branches of the action list. The last one changes fastest.
 *
 * <p>A branch acts by designating its next child. When each child has had its turn the branch is
 * passive, until one to its left acts. Focus pointers find the last active branch at once: the last
 * of a run of passive branches points to the active one before the run, and all others point to
 * themselves.
 */
final class Sweep {
  private final Bonds bonds;
  private final Visits visits;
  private final int[] focus;

  /** The child at which a branch began its round, or HEAD between rounds. */
  private final int[] starts;

  Sweep(Bonds bonds, Visits visits) {
    this.bonds = bonds;
    this.visits = visits;
    focus = new int[bonds.types.length];
    starts = new int[focus.length];
    for (int bond = 0; bond < focus.length; bond++) {
      focus[bond] = bond;
    }
  }

  /** Visits all those trees but the present one, and returns whether the visitor wants more. */
  boolean run() {
    while (true) {
      int last = uneasyBefore(HEAD);
      int branch = focus[last];
      focus[last] = last;
      if (branch == HEAD) {
        return true;
      }
      if (!act(branch)) {
        return false;
      }
    }
  }

  private boolean act(int branch) {
    int old = bonds.designated[branch];
    int fresh = bonds.siblings.next[old];
    int value = bonds.values[branch];
    int oldEdge = bonds.set(old, value ^ 1);
    int freshEdge = bonds.set(fresh, value);
    bonds.designated[branch] = fresh;
    int start = starts[branch] == HEAD ? old : starts[branch];
    if (bonds.siblings.next[fresh] == start) {
      starts[branch] = HEAD;
      int before = uneasyBefore(branch);
      focus[branch] = focus[before];
      focus[before] = before;
    } else {
      starts[branch] = start;
    }
    return value == 1 ? visits.change(oldEdge, freshEdge) : visits.change(freshEdge, oldEdge);
  }

  private int uneasyBefore(int branch) {
    int at = bonds.actions.previous[branch];
    while (bonds.isEasy(at)) {
      at = bonds.actions.previous[at];
    }
    return at;
  }
}

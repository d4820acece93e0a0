package org.graphbase.trees.gray;

import static org.graphbase.trees.gray.Bonds.HEAD;

/**
 * Steps through a Gray code whose digits are the uneasy branches of the action list. The last one
 * changes fastest.
 *
 * <p>A branch acts by designating its next child. When each child has had its turn the branch is
 * passive, until one to its left acts. Focus pointers find the last active branch at once: the last
 * of a run of passive branches points to the active one before the run, and all others point to
 * themselves.
 */
final class Odometer {
  private final Bonds bonds;
  private final int[] focus;

  /** The child that a branch designated when it became active, or HEAD until it has acted. */
  private final int[] starts;

  Odometer(Bonds bonds) {
    this.bonds = bonds;
    focus = new int[bonds.types.length];
    starts = new int[focus.length];
    for (int bond = 0; bond < focus.length; bond++) {
      focus[bond] = bond;
    }
  }

  /**
   * Goes to the next tree.
   *
   * @return the {@link Change}; or NONE at the end of a round, and then the next call begins
   *     another
   */
  long step() {
    int last = uneasyBefore(HEAD);
    int branch = focus[last];
    focus[last] = last;
    if (branch == HEAD) {
      return Change.NONE;
    }
    int old = bonds.designated[branch];
    int fresh = bonds.siblings.next[old];
    int value = bonds.values[branch];
    bonds.designated[branch] = fresh;
    int out = bonds.set(value == 1 ? old : fresh, 0);
    int in = bonds.set(value == 1 ? fresh : old, 1);

    int start = starts[branch] == HEAD ? old : starts[branch];
    if (bonds.siblings.next[fresh] == start) {
      passivate(branch);
    } else {
      starts[branch] = start;
    }
    return Change.of(out, in);
  }

  private void passivate(int branch) {
    starts[branch] = HEAD;
    int before = uneasyBefore(branch);
    focus[branch] = focus[before];
    focus[before] = before;
  }

  private int uneasyBefore(int branch) {
    int at = bonds.actions.previous[branch];
    while (bonds.isEasy(at)) {
      at = bonds.actions.previous[at];
    }
    return at;
  }
}

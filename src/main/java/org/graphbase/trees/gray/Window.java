package org.graphbase.trees.gray;

import static java.lang.Long.numberOfTrailingZeros;
import static org.graphbase.trees.gray.Bonds.HEAD;

/**
 * The last branches of the action list, which make nearly all the steps, copied into machine words.
 * It takes the steps that the {@link Odometer} would, with a bit set in place of focus pointers.
 *
 * <p>The branches have the bits from 0 up, beginning with the last one, and their edges have those
 * from 63 down. A branch's descendants follow it in the action list, so they are all here too.
 */
final class Window {
  /** Masking a bit number with this lets the JIT compiler drop the array's bounds check. */
  private static final int BIT = Long.SIZE - 1;

  private final Bonds bonds;
  private final int capacity;

  private final int[] members = new int[Long.SIZE];
  private final long[] children = new long[Long.SIZE];
  private final int[] nextSiblings = new int[Long.SIZE];

  /** The bit of each bond that has one. */
  private final byte[] bits;

  private int branches;
  private int leaves;
  private long series;

  /** A bit for each branch that is not easy. */
  long uneasy;

  /** A bit for the designated child of each branch. */
  long designated;

  /** A bit for each child whose turn is the last before its branch becomes passive. */
  long finishing;

  private long passive;

  /** A window for at most {@code capacity} bonds, which must not exceed 64. */
  Window(Bonds bonds, int capacity) {
    this.bonds = bonds;
    this.capacity = capacity;
    bits = new byte[bonds.types.length];
  }

  int branches() {
    return branches;
  }

  long children(int branch) {
    return children[branch];
  }

  /** Takes from the action list as many branches as fit, which may be none. */
  void open() {
    branches = 0;
    series = 0;
    leaves = 0;
    while (fits(bonds.actions.previous[HEAD])) {
      take(bonds.actions.previous[HEAD]);
    }
  }

  private boolean fits(int branch) {
    return branch != HEAD && branches + leaves + bonds.countChildren(branch, capacity) < capacity;
  }

  private void take(int branch) {
    int first = bonds.designated[branch];
    int bit = bitOfChild(first);
    int firstBit = bit;
    long all = 1L << bit;
    for (int child = bonds.siblings.next[first];
        child != first;
        child = bonds.siblings.next[child]) {
      nextSiblings[bit] = bitOfChild(child);
      bit = nextSiblings[bit];
      all |= 1L << bit;
    }
    nextSiblings[bit] = firstBit;
    children[branches] = all;
    series |= (long) bonds.types[branch] << branches;
    admit(branch, branches++);
    bonds.actions.remove(branch);
  }

  /** A child that is a branch has been taken already. An edge gets its bit now. */
  private int bitOfChild(int child) {
    if (!bonds.isBranch(child)) {
      admit(child, BIT - leaves++);
    }
    return bits[child];
  }

  /** Returns the branches to the action list. */
  void close() {
    for (int bit = branches - 1; bit >= 0; bit--) {
      bonds.actions.restore(members[bit]);
    }
  }

  /** Reads the branches' state from the bonds. */
  void load() {
    uneasy = 0;
    designated = 0;
    finishing = 0;
    for (int bit = 0; bit < branches; bit++) {
      int child = bonds.designated[members[bit]];
      uneasy |= bonds.isEasy(members[bit]) ? 0 : 1L << bit;
      designated |= 1L << bits[child];
      finishing |= 1L << bits[bonds.siblings.previous[child]];
    }
  }

  /** Writes the state back to the bonds. */
  void store() {
    for (int bit = 0; bit < branches; bit++) {
      int branch = members[bit];
      for (long rest = children[bit]; rest != 0; rest &= rest - 1) {
        bonds.values[members[numberOfTrailingZeros(rest)]] = bonds.types[branch];
      }
      int child = members[numberOfTrailingZeros(designated & children[bit])];
      bonds.designated[branch] = child;
      bonds.values[branch] = (byte) ((series ^ uneasy) >>> bit & 1);
      bonds.values[child] = bonds.values[branch];
    }
  }

  /**
   * Lets the last active branch of a run of branches act.
   *
   * @return the {@link Change}; or NONE if they are all passive, and then they become active again
   */
  long step(long run) {
    long ready = uneasy & run & ~passive;
    if (ready == 0) {
      passive &= ~run;
      return Change.NONE;
    }
    int branch = numberOfTrailingZeros(ready);
    int old = numberOfTrailingZeros(designated & children[branch & BIT]);
    int fresh = nextSiblings[old & BIT];
    long moved = 1L << old | 1L << fresh;
    designated ^= moved;

    // A mask of all ones or all zeros replaces a jump that the processor could not predict.
    long finished = -(finishing >>> fresh & 1);
    finishing ^= moved & finished;
    passive = (passive & -1L << branch) | (1L << branch & finished);

    // The odd child of a series is out of the tree, and that of a parallel branch is in it.
    long change = Change.of(flip(old), flip(fresh));
    return Long.rotateLeft(change, (int) (series >>> branch) * Integer.SIZE);
  }

  /** Changes a bond's value, down through its designated children, and returns the edge there. */
  private int flip(int bond) {
    int at = bond;
    while (at < branches) {
      uneasy ^= 1L << at;
      at = numberOfTrailingZeros(designated & children[at & BIT]);
    }
    return members[at & BIT];
  }

  private void admit(int bond, int bit) {
    bits[bond] = (byte) bit;
    members[bit] = bond;
  }
}

package org.graphbase.trees.gray;

/**
 * A forest of bonds. A bond is an edge (a leaf, with the edge's number), or a branch: two or more
 * bonds in series or in parallel, none of which is a branch of its own type.
 *
 * <p>A bond's value is 1 if the present tree joins its two ends within it, and 0 if not. A branch
 * has the value of its <em>designated</em> child, and its other children have its type as their
 * value. So a branch whose value is its type has no choice to make, and is called <em>easy</em>. In
 * any other, one child is the odd one out, and each can take its turn at that.
 */
final class Bonds {
  static final byte PARALLEL = 0;
  static final byte SERIES = 1;

  /** No bond, and the head of the action list. It is never easy. */
  static final int HEAD = 0;

  /** The type of a leaf, and of the head. */
  private static final byte NEITHER = 2;

  final int lastLeaf;
  final byte[] types;
  final byte[] values;
  final int[] designated;

  /** The children of each branch. A bond with no parent is a ring of its own. */
  final Rings siblings;

  /** The action list: the branches of the forest, in preorder. */
  final Rings actions;

  private final int[] firstChildren;

  /** For each branch, its last descendant in the action list, or itself if it has none. */
  private final int[] scopes;

  /**
   * For each branch, the place in the action list that its first part was moved from, so that a
   * split can put it back.
   */
  private final int[] origins;

  Bonds(int edges) {
    int size = 2 * edges + 1;
    lastLeaf = edges;
    types = new byte[size];
    values = new byte[size];
    designated = new int[size];
    siblings = new Rings(size);
    actions = new Rings(size);
    firstChildren = new int[size];
    scopes = new int[size];
    origins = new int[size];
    for (int leaf = HEAD; leaf <= edges; leaf++) {
      types[leaf] = NEITHER;
      siblings.link(leaf, leaf);
    }
  }

  boolean isBranch(int bond) {
    return bond > lastLeaf;
  }

  boolean isEasy(int bond) {
    return types[bond] == values[bond];
  }

  boolean isInTree(int bond) {
    return values[bond] == 1;
  }

  /** How many children a branch has, counted no further than a bound. */
  int countChildren(int branch, int most) {
    int first = firstChildren[branch];
    int count = 1;
    for (int at = siblings.next[first]; at != first && count < most; at = siblings.next[at]) {
      count++;
    }
    return count;
  }

  /** Gives a bond a value, down through its designated children, and returns the edge there. */
  int set(int bond, int value) {
    int at = bond;
    for (; isBranch(at); at = designated[at]) {
      values[at] = (byte) value;
    }
    values[at] = (byte) value;
    return at;
  }

  /**
   * Makes a branch of two bonds that have no parents. A part that has the branch's own type gives
   * its children instead, and is out of the forest until {@link #split}.
   */
  void join(int branch, byte type, int one, int other) {
    boolean oneMelts = types[one] == type;
    boolean otherMelts = types[other] == type;
    types[branch] = type;
    firstChildren[branch] = share(one, type);
    siblings.link(branch, branch);
    siblings.splice(share(one, type), share(other, type));

    int chosen = values[one] == values[other] || values[other] == type ? one : other;
    designated[branch] = types[chosen] == type ? designated[chosen] : chosen;
    values[branch] = values[designated[branch]];

    if (isBranch(one) && isBranch(other)) {
      origins[branch] = actions.previous[one];
      actions.cut(one, scopes[one]);
      actions.pasteAfter(actions.previous[other], one, scopes[one]);
    }
    actions.insertBefore(
        isBranch(one) ? one : isBranch(other) ? other : actions.next[HEAD], branch);
    scopes[branch] =
        leavesActions(other, otherMelts)
            ? scopes[other]
            : leavesActions(one, oneMelts) ? scopes[one] : branch;
    if (oneMelts) {
      actions.remove(one);
    }
    if (otherMelts) {
      actions.remove(other);
    }
  }

  /** Undoes a join, but keeps the present tree, which may no longer be the one of that time. */
  void split(int branch, int one, int other) {
    byte type = types[branch];
    int holder = isEasy(branch) ? HEAD : holderOfDesignated(branch, one, other);
    siblings.splice(share(one, type), share(other, type));
    if (types[other] == type) {
      revive(other, other == holder, branch);
    }
    if (types[one] == type) {
      revive(one, one == holder, branch);
    }
    actions.remove(branch);
    if (isBranch(one) && isBranch(other)) {
      actions.cut(one, scopes[one]);
      actions.pasteAfter(origins[branch], one, scopes[one]);
    }
  }

  /**
   * Notes a bond that every tree will hold. If that is a path of edges it can never act, and a
   * sweep would only have to step over it at every tree.
   */
  void settle(int bond) {
    if (types[bond] == SERIES && scopes[bond] == bond) {
      actions.remove(bond);
    }
  }

  /** The first of the children that a part gives to a branch of some type. */
  private int share(int part, byte type) {
    return types[part] == type ? firstChildren[part] : part;
  }

  /** Whether a part puts anything under its new branch in the action list. */
  private boolean leavesActions(int part, boolean melts) {
    return isBranch(part) && !(melts && scopes[part] == part);
  }

  private int holderOfDesignated(int branch, int one, int other) {
    byte type = types[branch];
    int child = designated[branch];
    if (types[one] != type) {
      return child == one ? one : other;
    } else if (types[other] != type) {
      return child == other ? other : one;
    }
    // The last sweep visited each of these children, which amortizes this search.
    while (child != firstChildren[one] && child != firstChildren[other]) {
      child = siblings.previous[child];
    }
    return child == firstChildren[one] ? one : other;
  }

  /**
   * Restores a part whose children a join had taken over. Unless it has the odd child, it
   * designates what it did before.
   */
  private void revive(int part, boolean hasOddChild, int branch) {
    values[part] = hasOddChild ? values[branch] : types[part];
    if (hasOddChild) {
      designated[part] = designated[branch];
    }
    actions.restore(part);
  }
}

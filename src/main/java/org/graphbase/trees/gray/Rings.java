package org.graphbase.trees.gray;

/**
 * Circular doubly linked lists of small numbers. A member that is taken out keeps its own links, so
 * changes can be undone in reverse order at no cost in memory: Knuth's dancing links.
 */
final class Rings {
  final int[] next;
  final int[] previous;

  /** Member 0 starts as a ring of its own. The links of the others mean nothing yet. */
  Rings(int members) {
    next = new int[members];
    previous = new int[members];
  }

  /** Makes one member follow another. */
  void link(int before, int after) {
    next[before] = after;
    previous[after] = before;
  }

  void insertBefore(int place, int member) {
    pasteAfter(previous[place], member, member);
  }

  void remove(int member) {
    cut(member, member);
  }

  /** Undoes the removal of a member. */
  void restore(int member) {
    next[previous[member]] = member;
    previous[next[member]] = member;
  }

  /** Takes a run of members out. */
  void cut(int first, int last) {
    link(previous[first], next[last]);
  }

  /** Puts a run of members in. */
  void pasteAfter(int place, int first, int last) {
    link(last, next[place]);
    link(place, first);
  }

  /**
   * Joins the rings that begin at two members, one after the other. The same call parts them again.
   */
  void splice(int one, int other) {
    int last = previous[one];
    link(previous[other], one);
    link(last, other);
  }
}

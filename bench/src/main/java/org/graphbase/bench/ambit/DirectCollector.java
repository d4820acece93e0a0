package org.graphbase.bench.ambit;

import static java.util.Objects.requireNonNull;

import org.jspecify.annotations.Nullable;

/** Parts D, E and F of the paper's collector, as a Java programmer would write them. */
final class DirectCollector {
  /** A son that is null is a leaf. */
  private static final class Square {
    @Nullable Square leftSon;
    @Nullable Square rightSon;
    @Nullable Square down;
    boolean isLeftSon;
    boolean accessible = true;
  }

  private final Square top = new Square();

  DirectCollector(HeapPlan plan) {
    Square[] squares = new Square[plan.squares()];
    Square above = top;
    for (int at = 0; at < squares.length; at++) {
      squares[at] = new Square();
      above.down = squares[at];
      above = squares[at];
    }
    for (int at = 0; at < squares.length; at++) {
      squares[at].leftSon =
          plan.leftSons()[at] == HeapPlan.LEAF ? null : squares[plan.leftSons()[at]];
      squares[at].rightSon =
          plan.rightSons()[at] == HeapPlan.LEAF ? null : squares[plan.rightSons()[at]];
    }
    top.rightSon = squares[0];
  }

  void collect() {
    for (Square square = top.down; square != null; square = square.down) {
      square.accessible = false;
    }
    mark();
    for (Square square = top.down; square != null; square = square.down) {
      if (!square.accessible) {
        square.leftSon = top.leftSon;
        top.leftSon = square;
      }
    }
  }

  private void mark() {
    Square father = top;
    Square son = top;
    boolean leftIsDone = true;
    while (true) {
      Square next = leftIsDone ? son.rightSon : son.leftSon;
      if (next != null && !next.accessible) {
        if (leftIsDone) {
          son.rightSon = father;
        } else {
          son.leftSon = father;
        }
        next.isLeftSon = !leftIsDone;
        next.accessible = true;
        father = son;
        son = next;
        leftIsDone = false;
        continue;
      } else if (!leftIsDone) {
        leftIsDone = true;
        continue;
      }
      for (boolean wasLeft = false; !wasLeft; ) {
        if (son == top) {
          return;
        }
        wasLeft = son.isLeftSon;
        Square grandfather = requireNonNull(wasLeft ? father.leftSon : father.rightSon);
        if (wasLeft) {
          father.leftSon = son;
        } else {
          father.rightSon = son;
        }
        son = father;
        father = grandfather;
      }
    }
  }

  int freeSquares() {
    int free = 0;
    for (Square square = top.leftSon; square != null; square = square.leftSon) {
      free++;
    }
    return free;
  }
}

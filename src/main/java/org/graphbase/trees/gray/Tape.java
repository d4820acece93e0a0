package org.graphbase.trees.gray;

/**
 * A cache of the rounds of the window's last few branches. What they do in a round depends only on
 * their own state, and they begin from the same few states again and again. So each round's changes
 * are recorded, and copied when its state comes back.
 */
final class Tape {
  /** An upper bound on the number of changes in a round. */
  static final int ROOM = 1 << 10;

  private static final int LENGTH = 1 << 16;
  private static final int SLOT_BITS = 9;

  /**
   * If the window has s states, the cached branches have at most s^SHARE. More branches would make
   * longer rounds, but too few of them would repeat.
   */
  private static final double SHARE = 0.45;

  /** A recorded round: the state before it, its effect on that state, and its changes. */
  private static final class Round {
    long edition;
    long uneasy;
    long designated;
    long uneasyFlips;
    long designatedFlips;
    long finishingFlips;
    int start;
    int length;
  }

  private final Window window;
  private final Round[] rounds = new Round[1 << SLOT_BITS];
  private final long[] changes = new long[LENGTH];
  private int used;

  /** A counter that rises when the tape is erased, which makes every recorded round stale. */
  private long edition;

  private long branches;
  private long children;

  Tape(Window window) {
    this.window = window;
    for (int slot = 0; slot < rounds.length; slot++) {
      rounds[slot] = new Round();
    }
  }

  /** Chooses the branches for a window that has just been opened, and returns them. */
  long reset() {
    erase();
    double states = 1;
    for (int branch = 0; branch < window.branches(); branch++) {
      states *= Long.bitCount(window.children(branch));
    }
    double most = Math.min(ROOM, Math.pow(states, SHARE));
    branches = 0;
    children = 0;
    for (int branch = 0; branch < window.branches(); branch++) {
      most /= Long.bitCount(window.children(branch));
      if (most < 1) {
        break;
      }
      branches |= 1L << branch;
      children |= window.children(branch);
    }
    return branches;
  }

  /**
   * Writes one round's changes into the batch at {@code place}, and returns the index after them.
   */
  int playRound(long[] batch, int place) {
    long uneasy = window.uneasy & branches;
    long designated = window.designated & children;
    long hash = (Long.rotateLeft(designated, 24) ^ uneasy) * 0x9E3779B97F4A7C15L;
    Round round = rounds[(int) (hash >>> (Long.SIZE - SLOT_BITS))];
    if (round.edition == edition && round.uneasy == uneasy && round.designated == designated) {
      window.uneasy ^= round.uneasyFlips;
      window.designated ^= round.designatedFlips;
      window.finishing ^= round.finishingFlips;
    } else {
      record(round);
    }
    System.arraycopy(changes, round.start, batch, place, round.length);
    return place + round.length;
  }

  private void record(Round round) {
    if (used > LENGTH - ROOM) {
      erase();
    }
    long uneasy = window.uneasy;
    long designated = window.designated;
    long finishing = window.finishing;
    round.start = used;
    for (long change; (change = window.step(branches)) != Change.NONE; ) {
      changes[used++] = change;
    }
    round.length = used - round.start;
    round.edition = edition;
    round.uneasy = uneasy & branches;
    round.designated = designated & children;
    round.uneasyFlips = uneasy ^ window.uneasy;
    round.designatedFlips = designated ^ window.designated;
    round.finishingFlips = finishing ^ window.finishing;
  }

  private void erase() {
    used = 0;
    edition++;
  }
}

package org.graphbase.trees.gray;

/**
 * Visits all the trees that give the outermost bonds their present values.
 *
 * <p>Between any two steps of the branches up to some point in the action list, those after that
 * point make a whole round. So the list is cut into three runs, each worked in the way that suits
 * how often it acts: the {@link Odometer}'s, the {@link Window}'s, and at the window's very end the
 * run that the {@link Tape} replays.
 */
final class Sweep {
  /** The visitor gets the changes in batches of about this size, from one tight loop. */
  private static final int BATCH = 1024;

  private final Odometer odometer;
  private final Window window;
  private final Tape tape;
  private final Visits visits;

  private final long[] batch = new long[BATCH + Tape.ROOM + 1];
  private int size;

  Sweep(Bonds bonds, int windowCapacity, Visits visits) {
    this.visits = visits;
    odometer = new Odometer(bonds);
    window = new Window(bonds, windowCapacity);
    tape = new Tape(window);
  }

  /** Visits all those trees but the present one, and returns whether the visitor wants more. */
  boolean run() {
    window.open();
    long untaped = ~tape.reset();
    long change;
    do {
      window.load();
      while (!fillBatch(untaped)) {
        if (!flush()) {
          return false;
        }
      }
      window.store();
      change = odometer.step();
      batch[size] = change;
      size += change == Change.NONE ? 0 : 1;
    } while (change != Change.NONE);
    window.close();
    return flush();
  }

  /**
   * Goes on with the window's round until the batch is full, and returns whether the round ended.
   */
  private boolean fillBatch(long untaped) {
    while (size < BATCH) {
      size = tape.playRound(batch, size);
      long change = window.step(untaped);
      if (change == Change.NONE) {
        return true;
      }
      batch[size++] = change;
    }
    return false;
  }

  private boolean flush() {
    int count = size;
    size = 0;
    return visits.changes(batch, count);
  }
}

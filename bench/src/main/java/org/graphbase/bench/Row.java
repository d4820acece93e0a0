package org.graphbase.bench;

import java.util.concurrent.Callable;

/**
 * One line of the table.
 *
 * @param target the largest ratio of our figure to the peer's that will do
 */
record Row(String name, String work, String peer, double target, Callable<Figures> measure) {
  enum Unit {
    SECONDS,
    BYTES
  }

  /** Our figure and the peer's, which is NaN if that peer was not given. */
  record Figures(double ours, double peer, Unit unit) {
    static Figures seconds(double ours, double peer) {
      return new Figures(ours, peer, Unit.SECONDS);
    }
  }
}

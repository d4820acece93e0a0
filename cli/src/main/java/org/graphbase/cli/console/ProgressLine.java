package org.graphbase.cli.console;

import java.io.PrintStream;
import org.graphbase.support.Progress;
import org.graphbase.support.internal.Throttle;
import org.graphbase.support.internal.Words;

/** One line of a terminal that shows how far long work has come. Short work never shows. */
final class ProgressLine implements Progress {
  private static final long QUIET_MILLIS = 700;

  private final PrintStream terminal;
  private final Throttle throttle = Throttle.forDisplay(QUIET_MILLIS);
  private int width;
  private boolean shown;

  ProgressLine(PrintStream terminal) {
    this.terminal = terminal;
  }

  @Override
  public synchronized void report(String stage, long done, long total) {
    if (throttle.admit()) {
      if (!shown) {
        // An interrupt would otherwise leave the line under the shell's next prompt.
        Runtime.getRuntime().addShutdownHook(new Thread(this::clear));
        shown = true;
      }
      String amount =
          total > 0 ? (int) (100.0 * done / total) + "%" : done > 0 ? Words.grouped(done) : "";
      show(amount.isEmpty() ? stage : stage + ": " + amount);
    }
  }

  synchronized void clear() {
    if (width > 0) {
      show("");
    }
  }

  private void show(String line) {
    terminal.print("\r" + line + " ".repeat(Math.max(0, width - line.length())) + "\r");
    terminal.flush();
    width = line.length();
  }
}

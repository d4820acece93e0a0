package org.graphbase.bench;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.List;
import org.graphbase.bench.Row.Figures;
import org.graphbase.bench.Row.Unit;

/** Measures the rows, and prints each as soon as it is known. */
final class Table {
  private Table() {}

  /** Returns whether every row could be measured. A missed target is a result, not a failure. */
  static boolean print(List<Row> rows) {
    System.out.printf(
        "%s %s, %d cores, Java %s%n%n",
        System.getProperty("os.name"),
        System.getProperty("os.arch"),
        Runtime.getRuntime().availableProcessors(),
        System.getProperty("java.version"));
    line("Row", "Work", "Ours", "Peer", "Theirs", "Ratio", "Target");
    line("---", "---", "---:", "---", "---:", "---:", "---:");
    boolean whole = true;
    for (Row row : rows) {
      String name = "`" + row.name() + "`";
      String target = rounded(row.target());
      try {
        Figures figures = row.measure().call();
        String ours = spelt(figures.ours(), figures.unit());
        double ratio = figures.ours() / figures.peer();
        if (Double.isNaN(ratio)) {
          line(name, row.work(), ours, row.peer(), "not given", "", target);
        } else {
          String theirs = spelt(figures.peer(), figures.unit());
          String shown = ratio <= row.target() ? rounded(ratio) : "**" + rounded(ratio) + "**";
          line(name, row.work(), ours, row.peer(), theirs, shown, target);
        }
      } catch (Exception e) {
        line(name, row.work(), "failed", row.peer(), "", "", target);
        System.err.println(row.name() + ": " + e);
        whole = false;
      }
    }
    return whole;
  }

  private static void line(String... cells) {
    System.out.println("| " + String.join(" | ", cells) + " |");
  }

  private static String spelt(double figure, Unit unit) {
    if (unit == Unit.BYTES) {
      return rounded(figure / 1e6) + " MB";
    }
    return figure < 1 ? rounded(figure * 1000) + " ms" : rounded(figure) + " s";
  }

  private static String rounded(double figure) {
    return new BigDecimal(figure, new MathContext(3)).stripTrailingZeros().toPlainString();
  }
}

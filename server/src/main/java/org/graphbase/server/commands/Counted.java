package org.graphbase.server.commands;

import java.util.Objects;
import org.graphbase.support.internal.Words;
import org.graphbase.trees.TreeReport;
import org.jspecify.annotations.Nullable;

/**
 * The result of a count.
 *
 * @param count every digit, as a string because JSON's numbers are read as doubles; or an estimate
 * @param reason why the count is 0, if it is
 * @param root the root's reference, if the trees have a direction
 * @param forests the count of the forests, if the graph is not connected
 */
record Counted(
    String count,
    int digits,
    String shortened,
    String message,
    @Nullable String reason,
    @Nullable String root,
    @Nullable String forests) {
  private static final int MAX_WHOLE = 40;
  private static final int DIGITS_AT_EACH_END = 12;

  static Counted of(TreeReport trees, String count, @Nullable String forests) {
    boolean weighted = trees.isWeighted();
    String reason = trees.whyNone();
    String from = trees.fromRoot();
    String message =
        (weighted
                ? "The spanning trees" + from + " weigh " + phrase(count, " in all", " in all")
                : "The graph has " + phrase(count, " spanning tree", " spanning trees") + from)
            + (reason == null ? "." : ". " + reason);
    if (forests != null) {
      message +=
          weighted
              ? " Its forests, with a tree in every component, weigh "
                  + phrase(forests, "", "")
                  + "."
              : " It has "
                  + phrase(forests, " spanning forest", " spanning forests")
                  + ", with a tree in every component.";
    }
    return new Counted(
        count,
        count.length(),
        shorten(count),
        message,
        reason,
        Objects.toString(trees.root(), null),
        forests);
  }

  /** The full number, if the message shortens it; otherwise null. */
  @Nullable String whole() {
    String number = forests == null ? count : forests;
    return number.length() > MAX_WHOLE ? number : null;
  }

  private static String phrase(String number, String afterOne, String afterMore) {
    return (number.contains("e") ? "about " : "")
        + shorten(number)
        + (number.equals("1") ? afterOne : afterMore)
        + (number.length() <= MAX_WHOLE ? "" : " (" + Words.count(number.length(), "digit") + ")");
  }

  private static String shorten(String number) {
    return number.length() <= MAX_WHOLE
        ? number
        : number.substring(0, DIGITS_AT_EACH_END)
            + "..."
            + number.substring(number.length() - DIGITS_AT_EACH_END);
  }
}

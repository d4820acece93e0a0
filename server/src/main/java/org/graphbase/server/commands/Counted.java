package org.graphbase.server.commands;

import org.graphbase.support.internal.Words;
import org.graphbase.trees.count.TreeCount;
import org.jspecify.annotations.Nullable;

/**
 * The result of the command.
 *
 * @param count every digit, as a string because JSON's numbers are read as doubles
 * @param reason why the count is 0, if it is
 * @param root the root's reference, if the graph is directed
 */
record Counted(
    String count,
    int digits,
    String shortened,
    String message,
    @Nullable String reason,
    @Nullable String root) {
  private static final int MAX_WHOLE = 40;
  private static final int DIGITS_AT_EACH_END = 12;

  /** The label is how the message names the root. Like the root, it is null if there is none. */
  static Counted of(TreeCount trees, @Nullable String root, @Nullable String label) {
    String count = trees.digits();
    int digits = count.length();
    String shortened =
        digits <= MAX_WHOLE
            ? count
            : count.substring(0, DIGITS_AT_EACH_END)
                + "..."
                + count.substring(digits - DIGITS_AT_EACH_END);
    String message =
        "The graph has "
            + shortened
            + (count.equals("1") ? " spanning tree" : " spanning trees")
            + (digits <= MAX_WHOLE ? "" : " (" + Words.count(digits, "digit") + ")")
            + (label == null ? "" : " from " + label)
            + (trees.reason() == null ? "." : ". " + trees.reason());
    return new Counted(count, digits, shortened, message, trees.reason(), root);
  }

  boolean isShortened() {
    return digits > MAX_WHOLE;
  }
}

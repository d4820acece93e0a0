package org.graphbase.ambit.model;

import org.graphbase.text.Span;

/**
 * A place where a name is written. The link of a dummy that can have several types mentions one
 * symbol for each of them.
 *
 * @param declares whether the symbol is declared here; a dummy is, where it is first written
 */
public record Mention(Symbol symbol, Span span, boolean declares) {
  /** The most types for which one use of a dummy's link is recorded as a mention. */
  public static final int MAX_OWNERS = 8;

  /** The kinds of thing that have names. */
  public enum Kind {
    TYPE,
    LINK,
    NODE,
    RULE,
    DUMMY
  }

  /**
   * A thing with a name.
   *
   * @param owner the number of the rule for a rule or a dummy, and else that of the type
   */
  public record Symbol(Kind kind, int owner, String name) {}
}

package org.graphbase.server.commands;

import java.util.Locale;
import java.util.Map;

/**
 * The questions about spanning trees, but for the plain count. A client builds its picker from
 * these.
 */
enum TreeQuestion {
  MINIMUM("Minimum tree", "A tree with the least sum of lengths"),
  RANDOM("Random tree", "All trees are equally likely"),
  WEIGHTED_RANDOM("Weighted random tree", "A tree is as likely as the product of its lengths"),
  WEIGHTED("Weighted count", "The sum over all trees of the product of their lengths"),
  ESTIMATE("Estimate", "The leading digits of the count, far sooner"),
  WEIGHTED_ESTIMATE("Weighted estimate", "The leading digits of the weighted count");

  final String title;
  private final String description;

  TreeQuestion(String title, String description) {
    this.title = title;
    this.description = description;
  }

  /** The name in a command's arguments, such as "weighted-random". */
  String id() {
    return name().toLowerCase(Locale.ROOT).replace('_', '-');
  }

  /** The question as a client lists it. */
  Map<String, String> entry() {
    return Map.of("id", id(), "title", title, "description", description);
  }
}

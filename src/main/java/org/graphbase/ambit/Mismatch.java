package org.graphbase.ambit;

import static java.util.Objects.requireNonNull;

import org.graphbase.ambit.model.NodeType;
import org.graphbase.ambit.model.Rule;
import org.graphbase.ambit.syntax.Names;
import org.graphbase.support.Internal;

/**
 * Why a rule failed.
 *
 * @param place that of the failing link among the rule's solid links
 * @param from the number of the node whose link it is
 * @param link the link's name
 */
@Internal
public record Mismatch(int place, int from, String link, String message) {
  /**
   * Explains the attempt that has just failed.
   *
   * @param found the address of each node of the rule, as far as the match came
   */
  static Mismatch of(Data data, CompiledRule failed, int[] found) {
    int place = failed.failedLink();
    Rule.Link link = failed.rule.finds().get(place);
    Rule.Node wanted = failed.rule.nodes().get(link.to());
    int from = found[link.from()];
    NodeType.Link own = requireNonNull(data.type(from).links().get(link.name()));
    int target = data.cells[from + Data.offset(own)];
    String message = "The link " + Names.shown(link.name()) + " of " + data.shown(from);
    if (target == Data.UNDEFINED) {
      message += " is undefined.";
    } else {
      message +=
          " points to "
              + data.shown(target)
              + ", "
              + demand(data, wanted, found[link.to()], target);
    }
    return new Mismatch(place, data.number(from), link.name(), message);
  }

  private static String demand(Data data, Rule.Node wanted, int known, int target) {
    if (!wanted.dummy()) {
      return "not to " + data.shown(known) + ".";
    } else if (known != Data.UNDEFINED) {
      return "but " + wanted.shown() + " is " + data.shown(known) + ".";
    } else if (wanted.types().get(data.type(target).index())) {
      return "which " + wanted.shown() + " must not be.";
    }
    return "but "
        + wanted.shown()
        + " must be of type "
        + data.types.describe(wanted.types())
        + ".";
  }
}

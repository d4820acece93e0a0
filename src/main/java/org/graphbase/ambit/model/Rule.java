package org.graphbase.ambit.model;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import org.graphbase.ambit.syntax.Names;
import org.graphbase.ambit.syntax.Tree;
import org.graphbase.support.internal.Words;
import org.graphbase.text.Span;
import org.jspecify.annotations.Nullable;

/**
 * A modification rule. Links and exclusions know its nodes by their places in the list.
 *
 * @param nodes those at the ends of links, and then those that only exclusions name
 * @param finds the solid links, each after one that leads to the dummy from which it starts
 * @param sets the broken links
 * @param success the number of the rule to go to, or {@link #STOP}; likewise {@code failure}
 */
public record Rule(
    Tree.Block block,
    List<Node> nodes,
    List<Link> finds,
    List<Link> sets,
    List<Exclusion> exclusions,
    int success,
    int failure) {
  /** The exit that ends the program. */
  public static final int STOP = -1;

  /**
   * A named node or a dummy.
   *
   * @param label its name; that of a dummy has its question mark
   * @param named the node of the data; null for a dummy, and for a name that is a mistake
   * @param types the types that it can have when the rule succeeds; empty after a mistake
   * @param span where it is first written
   */
  public record Node(
      String label, boolean dummy, @Nullable NodeName named, BitSet types, Span span) {
    /** The label, for a message. */
    public String shown() {
      return dummy ? Words.shown(label) : Names.shown(label);
    }
  }

  /** A solid or broken link. */
  public record Link(int from, String name, int to, Span span) {}

  /** The dummy must not stand for the other, named node. */
  public record Exclusion(int dummy, int other) {}

  public String name() {
    return block.name().text();
  }

  /** The solid links, and then the broken ones. */
  public List<Link> links() {
    List<Link> links = new ArrayList<>(finds);
    links.addAll(sets);
    return links;
  }

  /** Whether a broken link sets a constant link, whatever its dummy stands for. */
  public boolean setsConstant(Link link, Constants constants) {
    Node from = nodes.get(link.from());
    return from.named() != null
        ? constants.isConstant(from.named(), link.name())
        : !from.types().isEmpty()
            && from.types().stream()
                .boxed()
                .allMatch(type -> constants.isConstantInAll(type, link.name()));
  }

  /** Which rules can be tried in a run that starts with one of them. */
  public static BitSet reachable(List<Rule> rules, int start) {
    BitSet reached = new BitSet();
    BitSet waiting = new BitSet();
    for (int at = start; at >= 0; at = waiting.nextSetBit(0)) {
      reached.set(at);
      waiting.clear(at);
      Rule rule = rules.get(at);
      // A rule with nothing to find cannot fail.
      for (int next : new int[] {rule.success, rule.finds.isEmpty() ? STOP : rule.failure}) {
        if (next != STOP && !reached.get(next)) {
          waiting.set(next);
        }
      }
    }
    return reached;
  }
}

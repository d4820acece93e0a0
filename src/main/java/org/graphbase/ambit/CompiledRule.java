package org.graphbase.ambit;

import static java.util.Objects.requireNonNull;

import org.graphbase.ambit.model.NodeName;
import org.graphbase.ambit.model.Rule;
import org.graphbase.ambit.syntax.Names;
import org.graphbase.support.GraphBaseException;
import org.jspecify.annotations.Nullable;

/**
 * A rule as a short list of accesses to the cells of one {@link Data}.
 *
 * <p>Each node of the rule has a register for its address. Those of named nodes are filled once.
 */
final class CompiledRule {
  /** A broken link: the registers of its ends, and its offset. */
  private record Store(int from, int offset, int to) {}

  final Rule rule;
  final int number;
  @Nullable CompiledRule success;
  @Nullable CompiledRule failure;

  private final Data data;
  private final int[] registers;
  private final @Nullable Find finds;
  private final Store[] stores;

  /**
   * Sets the links with checks, in place of {@link #stores}; null if setting them can never be an
   * error.
   */
  private final @Nullable CheckedSetter checked;

  /** A node that the rule names and the data lacks. */
  private final @Nullable NodeName missing;

  CompiledRule(Rule rule, int number, Data data) {
    this.rule = rule;
    this.number = number;
    this.data = data;
    registers = new int[rule.nodes().size()];
    missing = findNamedNodes();
    finds = Find.chain(rule, data.types, registers);
    stores = rule.sets().stream().map(this::compile).toList().toArray(new Store[0]);
    checked = CheckedSetter.isNeeded(rule, data) ? new CheckedSetter(rule, data) : null;
  }

  /**
   * Tries the rule, and tells whether it succeeded.
   *
   * @throws GraphBaseException if that is an error, and then leaves the data as it was
   */
  boolean attempt(int[] cells) {
    if (missing != null) {
      throw lacking(missing);
    } else if (Find.firstFailing(finds, cells, registers) != null) {
      return false;
    } else if (checked != null) {
      checked.set(cells, registers);
    } else {
      for (Store store : stores) {
        cells[registers[store.from] + store.offset] = registers[store.to];
      }
    }
    return true;
  }

  /**
   * The address of each node of the rule, just after an attempt. After a failure, that of a dummy
   * which was not found is {@link Data#UNDEFINED}.
   */
  int[] matched(boolean succeeded) {
    if (succeeded) {
      // An attempt that ends in an error overwrites the registers but is no step, so use the last
      // match that was.
      return (checked == null ? registers : checked.lastMatch).clone();
    }
    int[] found = named();
    Find.firstFailing(finds, data.cells, found);
    return found;
  }

  /** The place in {@link Rule#finds} of the link at which an attempt has just failed. */
  int failedLink() {
    return requireNonNull(Find.firstFailing(finds, data.cells, named())).place;
  }

  /**
   * A fresh array of registers, in which the named nodes have their addresses and the dummies are
   * unset.
   */
  int[] named() {
    int[] named = new int[registers.length];
    for (int place = 0; place < rule.nodes().size(); place++) {
      named[place] = rule.nodes().get(place).dummy() ? Data.UNDEFINED : registers[place];
    }
    return named;
  }

  private @Nullable NodeName findNamedNodes() {
    NodeName lacking = null;
    for (int place = rule.nodes().size() - 1; place >= 0; place--) {
      NodeName named = rule.nodes().get(place).named();
      if (named != null) {
        registers[place] = data.find(named);
        lacking = registers[place] == Data.UNDEFINED ? named : lacking;
      }
    }
    return lacking;
  }

  private GraphBaseException lacking(NodeName node) {
    return new GraphBaseException(
        "Rule "
            + Names.shown(rule.name())
            + " names the node "
            + node.shown(data.types)
            + ", "
            + data.source.whyAbsent(node));
  }

  private Store compile(Rule.Link link) {
    int offset = Offsets.common(data.types, rule.nodes().get(link.from()).types(), link.name());
    return new Store(link.from(), offset, link.to());
  }
}

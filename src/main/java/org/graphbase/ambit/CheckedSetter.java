package org.graphbase.ambit;

import java.util.BitSet;
import java.util.HashMap;
import java.util.Map;
import org.graphbase.ambit.model.NodeType;
import org.graphbase.ambit.model.Rule;
import org.graphbase.ambit.model.Types;
import org.graphbase.ambit.syntax.Names;
import org.graphbase.support.GraphBaseException;

/** Sets a rule's broken links, with the checks that cannot be made before the run. */
final class CheckedSetter {
  /** The registers of the last attempt that set its links. */
  final int[] lastMatch;

  private final Rule rule;
  private final Data data;
  private final Rule.Link[] sets;

  /**
   * For each broken link of the rule and each type of node, that type's link with the same name, or
   * null.
   */
  private final NodeType.Link[][] links;

  private final int[] places;
  private final int[] before;

  CheckedSetter(Rule rule, Data data) {
    this.rule = rule;
    this.data = data;
    sets = rule.sets().toArray(Rule.Link[]::new);
    lastMatch = new int[rule.nodes().size()];
    places = new int[sets.length];
    before = new int[sets.length];
    links = new NodeType.Link[sets.length][];
    for (int at = 0; at < sets.length; at++) {
      String name = sets[at].name();
      links[at] =
          data.types.all().stream()
              .map(type -> type.links().get(name))
              .toArray(NodeType.Link[]::new);
    }
  }

  /** Whether some match of the rule could make setting its links an error. */
  static boolean isNeeded(Rule rule, Data data) {
    Map<String, Rule.Node> firstOwner = new HashMap<>();
    for (Rule.Link link : rule.sets()) {
      Rule.Node from = rule.nodes().get(link.from());
      Rule.Node other = firstOwner.putIfAbsent(link.name(), from);
      boolean mayCollide = other != null && (from.dummy() || other.dummy());
      if (mayCollide || Offsets.common(data.types, from.types(), link.name()) == Offsets.NONE) {
        return true;
      }
      for (NodeType type : data.types.in(from.types())) {
        BitSet forbidden = (BitSet) rule.nodes().get(link.to()).types().clone();
        forbidden.andNot(data.types.targets(Types.only(type.index()), link.name()));
        // The constant links of named nodes are refused before the run.
        if (!forbidden.isEmpty()
            || (from.dummy() && data.constants(type.index(), link.name()) > 0)) {
          return true;
        }
      }
    }
    return false;
  }

  /** Sets all of the links, or throws and sets none. */
  void set(int[] cells, int[] registers) {
    for (int at = 0; at < sets.length; at++) {
      int from = registers[sets[at].from()];
      int to = registers[sets[at].to()];
      NodeType.Link link = links[at][cells[from]];
      if (link == null) {
        throw error(at, registers, data.types.lacks(Types.only(cells[from]), sets[at].name()));
      } else if (!link.targets().get(cells[to])) {
        throw error(
            at,
            registers,
            data.types.forbids(Types.only(cells[from]), link.name(), Types.only(cells[to]))
                + " Add that type to the link, or write a type before the dummy, so that the rule fails instead.");
      }
      places[at] = from + Data.offset(link);
      before[at] = cells[places[at]];
      if (data.isConstant(places[at])) {
        throw error(at, registers, "That link is constant." + data.source.adviceOnConstants());
      }
    }
    for (int at = 0; at < sets.length; at++) {
      cells[places[at]] = registers[sets[at].to()];
    }
    // Two dummies may stand for one node, and then one link may have been given two targets.
    for (int at = 0; at < sets.length; at++) {
      int winner = cells[places[at]];
      if (winner != registers[sets[at].to()]) {
        for (int undone = 0; undone < sets.length; undone++) {
          cells[places[undone]] = before[undone];
        }
        throw error(at, registers, "It also sets that link to " + data.shown(winner) + ".");
      }
    }
    System.arraycopy(registers, 0, lastMatch, 0, lastMatch.length);
  }

  private GraphBaseException error(int at, int[] registers, String reason) {
    Rule.Link link = sets[at];
    return new GraphBaseException(
        "Rule "
            + Names.shown(rule.name())
            + ", on line "
            + (link.span().start().line() + 1)
            + ", cannot set the link "
            + Names.shown(link.name())
            + " of "
            + data.shown(registers[link.from()])
            + " to "
            + data.shown(registers[link.to()])
            + ". "
            + reason);
  }
}

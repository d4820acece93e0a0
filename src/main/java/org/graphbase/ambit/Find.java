package org.graphbase.ambit;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.graphbase.ambit.model.Rule;
import org.graphbase.ambit.model.Types;
import org.jspecify.annotations.Nullable;

/**
 * A solid link, compiled to one array access and the tests of the node that it leads to. Tests that
 * the types make needless are left out, as the paper does for its rule D3.
 *
 * <p>Invariant: a dummy that has been found has one of the types that its rule allows, and each of
 * those types has every link that the rule follows from the dummy.
 */
final class Find {
  private static final int ANY_TYPE = -1;

  /** The link's place in {@link Rule#finds}. */
  final int place;

  private final int from;
  private final int to;
  private final int offset;

  /**
   * Whether following the link binds a new dummy. If not, its target is compared with a node that
   * is already known.
   */
  private final boolean binds;

  /** The one type to test for, or {@link #ANY_TYPE}. */
  private final int type;

  /** The first node that the dummy must not be, or else {@link Data#UNDEFINED}. */
  private final int excluded;

  private final @Nullable Rare rare;
  private @Nullable Find next;

  /**
   * The data for the rare cases: an offset that depends on the type, several allowed types, or
   * several exclusions.
   *
   * @param excluded sorted addresses
   */
  private record Rare(int[] offsets, BitSet types, int[] excluded) {}

  private Find(Rule rule, int place, boolean binds, int[] exclusions, Types types) {
    Rule.Link link = rule.finds().get(place);
    this.place = place;
    this.binds = binds;
    from = link.from();
    to = link.to();
    BitSet owners = rule.nodes().get(from).types();
    BitSet wanted = rule.nodes().get(to).types();
    BitSet unwanted = types.targets(owners, link.name());
    unwanted.andNot(wanted);
    offset = Offsets.common(types, owners, link.name());
    type = unwanted.isEmpty() ? ANY_TYPE : wanted.nextSetBit(0);
    excluded = exclusions.length == 0 ? Data.UNDEFINED : exclusions[0];
    boolean plain =
        offset != Offsets.NONE
            && exclusions.length <= 1
            && (unwanted.isEmpty() || wanted.cardinality() == 1);
    rare = plain ? null : new Rare(Offsets.byType(types, link.name()), wanted, exclusions);
  }

  /**
   * Compiles a rule's solid links into a chain, and returns the first; null if there is none.
   *
   * @param registers the addresses of the rule's named nodes
   */
  static @Nullable Find chain(Rule rule, Types types, int[] registers) {
    Map<Integer, List<Integer>> exclusions = new HashMap<>();
    for (Rule.Exclusion exclusion : rule.exclusions()) {
      exclusions
          .computeIfAbsent(exclusion.dummy(), dummy -> new ArrayList<>())
          .add(registers[exclusion.other()]);
    }
    BitSet found = new BitSet();
    Find first = null;
    Find last = null;
    for (int place = 0; place < rule.finds().size(); place++) {
      Rule.Link link = rule.finds().get(place);
      boolean binds = rule.nodes().get(link.to()).dummy() && !found.get(link.to());
      found.set(link.to());
      List<Integer> excluded = binds ? exclusions.getOrDefault(link.to(), List.of()) : List.of();
      int[] addresses = excluded.stream().mapToInt(address -> address).toArray();
      Arrays.sort(addresses);
      Find find = new Find(rule, place, binds, addresses, types);
      if (last == null) {
        first = find;
      } else {
        last.next = find;
      }
      last = find;
    }
    return first;
  }

  /**
   * Follows a chain, and puts each dummy that it finds in its register. Returns the link that
   * fails, or null if all match.
   */
  static @Nullable Find firstFailing(@Nullable Find first, int[] cells, int[] registers) {
    for (Find find = first; find != null; find = find.next) {
      if (find.rare != null) {
        if (!find.matches(find.rare, cells, registers)) {
          return find;
        }
        continue;
      }
      int target = cells[registers[find.from] + find.offset];
      if (!find.binds) {
        if (target != registers[find.to]) {
          return find;
        }
      } else if (target == Data.UNDEFINED
          || target == find.excluded
          || (find.type != ANY_TYPE && cells[target] != find.type)) {
        return find;
      } else {
        registers[find.to] = target;
      }
    }
    return null;
  }

  private boolean matches(Rare rare, int[] cells, int[] registers) {
    int target = cells[registers[from] + rare.offsets[cells[registers[from]]]];
    if (!binds) {
      return target == registers[to];
    } else if (!rare.types.get(cells[target]) || Arrays.binarySearch(rare.excluded, target) >= 0) {
      return false;
    }
    registers[to] = target;
    return true;
  }
}

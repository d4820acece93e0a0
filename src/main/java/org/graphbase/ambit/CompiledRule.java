package org.graphbase.ambit;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.graphbase.ambit.model.NodeName;
import org.graphbase.ambit.model.NodeType;
import org.graphbase.ambit.model.Rule;
import org.graphbase.ambit.syntax.Names;
import org.graphbase.support.GraphBaseException;
import org.jspecify.annotations.Nullable;

/**
 * A rule as a short list of accesses to the cells of one {@link Data}.
 *
 * <p>Each node of the rule has a register for its address. Those of named nodes are filled once.
 * Every test that the types make needless is left out, as the paper does in reading its rule D3.
 */
final class CompiledRule {
  // An instruction is four numbers: one of these, a register a, an argument, and a register b.

  /** Follows the link of a at an offset into b, and fails if it is undefined. */
  private static final int FOLLOW = 0;

  /** Fails unless the link of a at an offset points to b. */
  private static final int EXPECT = 1;

  /** Fails unless a has the type. */
  private static final int HAS_TYPE = 2;

  /** Fails if a is b. */
  private static final int DIFFERS = 3;

  /** Puts in b the address of a plus the entry for its type in a table, and fails if that is -1. */
  private static final int LOOK_UP = 4;

  private static final int WIDTH = 4;

  final Rule rule;
  final int number;
  @Nullable CompiledRule success;
  @Nullable CompiledRule failure;

  private final Data data;
  private final int[] registers;
  private final int[] tests;
  private final int[][] tables;

  /** For each broken link: the register of its node, its offset, and the register of its target. */
  private final int[] stores;

  /** Sets the links in place of {@link #stores}, if doing so might be an error. */
  private final @Nullable CheckedSetter checked;

  /** A node that the rule names and the data lacks. */
  private final @Nullable NodeName missing;

  CompiledRule(Rule rule, int number, Data data) {
    this.rule = rule;
    this.number = number;
    this.data = data;
    // The last register is for the address of a link whose offset depends on its node's type.
    registers = new int[rule.nodes().size() + 1];
    missing = findNamedNodes();
    Compiler compiler = new Compiler();
    tests = compiler.compile();
    tables = compiler.tables.toArray(int[][]::new);
    checked = CheckedSetter.isNeeded(rule, data) ? new CheckedSetter(rule, data) : null;
    stores =
        rule.sets().stream()
            .flatMapToInt(link -> IntStream.of(link.from(), commonOffset(link), link.to()))
            .toArray();
  }

  /**
   * Tries the rule, and tells whether it succeeded.
   *
   * @throws GraphBaseException if that is an error, and then leaves the data as it was
   */
  boolean attempt(int[] cells) {
    if (missing != null) {
      throw new GraphBaseException(
          "Rule "
              + Names.shown(rule.name())
              + " names the node "
              + missing.shown(data.types)
              + ", which the data lacks.");
    }
    int[] registers = this.registers;
    if (!matches(cells, registers)) {
      return false;
    } else if (checked != null) {
      checked.set(cells, registers);
      return true;
    }
    int[] stores = this.stores;
    for (int at = 0; at < stores.length; at += 3) {
      cells[registers[stores[at]] + stores[at + 1]] = registers[stores[at + 2]];
    }
    return true;
  }

  private boolean matches(int[] cells, int[] registers) {
    int[] tests = this.tests;
    for (int at = 0; at < tests.length; at += WIDTH) {
      int operation = tests[at];
      int a = registers[tests[at + 1]];
      int argument = tests[at + 2];
      int b = tests[at + 3];
      if (operation == FOLLOW) {
        int target = cells[a + argument];
        if (target == Data.UNDEFINED) {
          return false;
        }
        registers[b] = target;
      } else if (operation == EXPECT) {
        if (cells[a + argument] != registers[b]) {
          return false;
        }
      } else if (operation == HAS_TYPE) {
        if (cells[a] != argument) {
          return false;
        }
      } else if (operation == DIFFERS) {
        if (a == registers[b]) {
          return false;
        }
      } else {
        int offset = tables[argument][cells[a]];
        if (offset < 0) {
          return false;
        }
        registers[b] = a + offset;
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
      // An attempt that ends in an error has filled the registers anew, but is not a step.
      return Arrays.copyOf(checked == null ? registers : checked.lastMatch, rule.nodes().size());
    }
    int[] found = named();
    matches(data.cells, found);
    return Arrays.copyOf(found, rule.nodes().size());
  }

  /** Registers in which only the named nodes are filled. */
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

  private int commonOffset(Rule.Link link) {
    return Offsets.common(data.types, rule.nodes().get(link.from()).types(), link.name());
  }

  private final class Compiler {
    final List<int[]> tables = new ArrayList<>();
    private final IntStream.Builder code = IntStream.builder();
    private final int scratch = rule.nodes().size();

    int[] compile() {
      Map<Integer, List<Integer>> excluded = new HashMap<>();
      for (Rule.Exclusion exclusion : rule.exclusions()) {
        excluded
            .computeIfAbsent(exclusion.dummy(), dummy -> new ArrayList<>())
            .add(exclusion.other());
      }
      BitSet found = new BitSet();
      for (Rule.Link link : rule.finds()) {
        boolean isNew = rule.nodes().get(link.to()).dummy() && !found.get(link.to());
        found.set(link.to());
        access(isNew ? FOLLOW : EXPECT, link);
        if (isNew) {
          testType(link);
          excluded
              .getOrDefault(link.to(), List.of())
              .forEach(other -> emit(DIFFERS, link.to(), 0, other));
        }
      }
      return code.build().toArray();
    }

    private void access(int operation, Rule.Link link) {
      int offset = commonOffset(link);
      if (offset >= 0) {
        emit(operation, link.from(), offset, link.to());
      } else {
        lookUp(link.from(), Offsets.byType(data.types, link.name()));
        emit(operation, scratch, 0, link.to());
      }
    }

    /** Makes sure that a dummy has one of its types, which all later accesses rely on. */
    private void testType(Rule.Link link) {
      BitSet wanted = rule.nodes().get(link.to()).types();
      BitSet others = data.types.targets(rule.nodes().get(link.from()).types(), link.name());
      others.andNot(wanted);
      if (others.isEmpty()) {
        return;
      } else if (wanted.cardinality() == 1) {
        emit(HAS_TYPE, link.to(), wanted.nextSetBit(0), 0);
      } else {
        lookUp(
            link.to(),
            data.types.all().stream()
                .map(NodeType::index)
                .mapToInt(type -> wanted.get(type) ? 0 : -1)
                .toArray());
      }
    }

    private void lookUp(int node, int[] table) {
      emit(LOOK_UP, node, tables.size(), scratch);
      tables.add(table);
    }

    private void emit(int operation, int a, int argument, int b) {
      code.add(operation).add(a).add(argument).add(b);
    }
  }
}

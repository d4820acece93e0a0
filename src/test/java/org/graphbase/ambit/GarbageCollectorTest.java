package org.graphbase.ambit;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Random;
import java.util.Set;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.graphbase.graph.Graph;
import org.graphbase.support.Progress;
import org.junit.jupiter.api.Test;

class GarbageCollectorTest {
  private static final Path EXAMPLE = Path.of("../examples/garbage-collector.ambit");

  @Test
  void walksThePapersTreeAndFreesItsGarbage() throws IOException {
    Program program = Program.read(EXAMPLE);
    assertThat(program.problems()).isEmpty();
    Run run = program.start();
    assertThat(
            String.join(
                ",", RunTest.trace(run).stream().filter(line -> line.startsWith("E")).toList()))
        .isEqualTo(
            "E1 S,E2 F,E1 S,E2 S,E2 F,E1 F,E3 S,E1 S,E2 F,E1 F,E3 F,E4 S,E3 F,E4 S,E3 F,E4 S,E3 F,E4 F");
    assertThat(RunTest.links(run))
        .contains("TOP -left_son-> 3", "3 -left_son-> 1", "1 -left_son-> BOT");
  }

  @Test
  void goesOnFromASavedStateAtAnyStep() throws IOException {
    Program program = Program.read(EXAMPLE);
    Run whole = program.start();
    whole.advance(Long.MAX_VALUE, Progress.NONE);
    for (Run part = program.start(); !part.isFinished(); part.step()) {
      Run rest = program.start(part.graph(), part.nextRule());
      rest.advance(Long.MAX_VALUE, Progress.NONE);
      assertThat(rest.graph()).isEqualTo(whole.graph());
    }
  }

  @Property(tries = 60, seed = "1967")
  void freesJustTheGarbageOfAnyHeap(
      @ForAll @IntRange(min = 0, max = 60) int size, @ForAll long seed) throws IOException {
    // A son numbered size is a leaf.
    int[] sons = new Random(seed).ints(2L * size, 0, size + 1).toArray();
    Set<Integer> live = new HashSet<>();
    for (Deque<Integer> waiting = new ArrayDeque<>(List.of(0)); !waiting.isEmpty(); ) {
      int square = waiting.remove();
      if (square < size && live.add(square)) {
        waiting.addAll(List.of(sons[2 * square], sons[2 * square + 1]));
      }
    }
    List<String> expected = new ArrayList<>(List.of("TOP -right_son-> s0"));
    String free = "BOT";
    for (int square = 0; square < size; square++) {
      expected.add(
          "s" + square + " -left_son-> " + (live.contains(square) ? "s" + sons[2 * square] : free));
      expected.add("s" + square + " -right_son-> s" + sons[2 * square + 1]);
      free = live.contains(square) ? free : "s" + square;
    }
    expected.add("TOP -left_son-> " + free);

    Run run = Program.read(EXAMPLE).start(heap(size, sons), "D1");
    run.advance(Long.MAX_VALUE, Progress.NONE);
    assertThat(RunTest.links(run))
        .filteredOn(link -> link.contains("_son"))
        .containsExactlyInAnyOrderElementsOf(expected);
  }

  private static Graph heap(int size, int[] sons) throws IOException {
    String example = Files.readString(EXAMPLE);
    StringBuilder tokens = new StringBuilder(example.substring(0, example.indexOf("\ntokens")));
    tokens.append(
        "\ntokens\n diamond P\n quadrant S\n left_quadrant LS, RS\n right_quadrant A, NA\n");
    tokens.append(" square TOP, BOT\n circle s" + size + "\n");
    StringBuilder chain = new StringBuilder(" TOP");
    StringBuilder rule =
        new StringBuilder(
            "rule Build\n P ..up..> TOP ..left_son..> BOT\n P ..down..> TOP ..right_son..> s0\n");
    for (int square = 0; square < size; square++) {
      tokens.append(" square s" + square + "\n");
      chain.append(" -down-> s" + square);
      rule.append(" s" + square + " ..left_son..> s" + sons[2 * square] + "\n");
      rule.append(" s" + square + " ..right_son..> s" + sons[2 * square + 1] + "\n");
    }
    Run run = Program.parse(tokens.toString() + chain + " -down-> BOT\n" + rule).start();
    run.step();
    return run.graph();
  }
}

package org.graphbase.trees.gray;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.graphbase.support.Progress;
import org.graphbase.trees.Transcript;
import org.graphbase.trees.count.TestGraph;

class SearchTest {
  /** With no window, the focus pointers take every step. */
  @Property(tries = 200, seed = "1")
  void theWindowAndTheTapeChangeNothing(
      @ForAll long seed, @ForAll @IntRange(min = 3, max = 64) int capacity) {
    Edges edges = new Edges(TestGraph.random(seed, 25, false).graph());
    assertThat(lines(edges, capacity)).isEqualTo(lines(edges, 0));
  }

  private static List<String> lines(Edges edges, int windowCapacity) {
    Transcript transcript = new Transcript(10_000);
    Search.run(edges, windowCapacity, transcript, Progress.NONE);
    return transcript.lines;
  }
}

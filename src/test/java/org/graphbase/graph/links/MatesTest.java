package org.graphbase.graph.links;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.Random;
import java.util.stream.Collectors;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.graphbase.graph.Field;
import org.graphbase.graph.Graph;
import org.graphbase.graph.GraphBuilder;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class MatesTest {
  /** Two vertices, and an arc record for each word: ">5" leads from V0 to V1 and has length 5. */
  private static Graph arcs(String words) {
    GraphBuilder graph = GraphBuilder.withVertices(2);
    for (String word : words.split(" ", -1)) {
      int from = word.charAt(0) == '<' ? 1 : 0;
      int to = word.charAt(0) == '>' ? 1 : 0;
      graph.addArc(from, to, Long.parseLong(word.substring(1)));
    }
    return graph.build();
  }

  private static String shown(Graph graph, int[] mates) {
    return Arrays.stream(mates, 0, (int) graph.m())
        .mapToObj(mate -> mate == Graph.NONE ? "-" : Integer.toString(mate))
        .collect(Collectors.joining(" "));
  }

  @ParameterizedTest(name = "{0}")
  @CsvSource({
    "as gb_new_edge lays them out, >5 <5 >5 <5, 1 0 3 2",
    "upper end first, <5 >5 <5 >5, 1 0 3 2",
    "from an odd record on, o1 >5 <5 >5 <5, - 2 1 4 3",
    "list by list, >5 >9 <5 <9, 2 3 0 1",
    "nested, >5 >9 <9 <5, 3 2 1 0",
    "lengths count for more than places, >5 <9 >9 <5, 3 2 1 0",
    "one length is damaged, >61 <5 >5 <5, 1 0 3 2",
    "no length agrees, >1 <2 >3 <4, 1 0 3 2",
    "neither places nor lengths agree, >1 >2 o0 <3 <4, 3 4 - 0 1",
    "places count for more than list order, >5 o0 >5 <5 o1 <5, 5 4 3 2 1 0",
    "also when no length agrees, >1 o0 >2 <3 o7 <4, 5 4 3 2 1 0",
    "one arc too many, >5 >9 o0 <9, - 3 - 1",
    "self-loops, o5 o9 o5 o9 o7, 2 3 0 1 -"
  })
  void pairs(String what, String words, String mates) {
    Graph graph = arcs(words);
    assertThat(shown(graph, Mates.ofAll(graph, graph::length))).isEqualTo(mates);
  }

  @ParameterizedTest
  @CsvSource({">5 <9 >9 <5, 1 0 3 2", ">5 >9 o1 <9 <5, 4 3 - 1 0"})
  void knuthsProgramsIgnoreLengthsInTheirOwnLayoutAlone(String words, String mates) {
    Graph graph = arcs(words);
    assertThat(shown(graph, Mates.asKnuthsPrograms(graph, graph::length))).isEqualTo(mates);
  }

  @Property(tries = 500, seed = "1")
  void oneArcAloneGetsTheAnswerOfTheWholeGraph(@ForAll long seed) {
    Random random = new Random(seed);
    GraphBuilder builder = GraphBuilder.withVertices(3);
    for (int left = random.nextInt(14); left > 0; left--) {
      if (random.nextInt(3) == 0) {
        builder.addArc(random.nextInt(3), random.nextInt(3), random.nextInt(3));
      } else {
        builder.addEdge(random.nextInt(3), random.nextInt(3), random.nextInt(3));
      }
    }
    Graph graph = builder.build();
    int[] mates = Mates.ofAll(graph, graph::length);
    for (int vertex = 0; vertex < 3; vertex++) {
      for (int arc : Links.arcsOf(graph, vertex)) {
        int mate = mates[arc];
        assertThat(Mates.ofArc(graph, graph::length, vertex, arc)).isEqualTo(mate);
        if (mate != Graph.NONE) {
          assertThat(mate).isNotEqualTo(arc);
          assertThat(mates[mate]).isEqualTo(arc);
          assertThat(graph.tip(mate)).isEqualTo(vertex);
        }
      }
    }
  }

  @Test
  void unsoundListsHaveMatesToo() {
    GraphBuilder graph = arcs(">5 <5 >7 <7").toBuilder();
    graph.setPointer(Field.NEXT, 0, 2);
    graph.setPointer(Field.TIP, 3, Graph.NONE);
    assertThat(Mates.ofAll(graph, graph::length)).startsWith(1, 0, Graph.NONE, Graph.NONE);
    assertThat(Mates.ofArc(graph, graph::length, 0, 0)).isEqualTo(1);
    assertThat(Mates.ofArc(graph, graph::length, 1, 3)).isEqualTo(Graph.NONE);
    assertThat(Mates.ofArc(graph, graph::length, 1, 0)).as("not its list").isEqualTo(Graph.NONE);
  }
}

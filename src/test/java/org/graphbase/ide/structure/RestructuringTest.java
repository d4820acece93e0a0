package org.graphbase.ide.structure;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.graphbase.Samples.KITE;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.graphbase.Samples;
import org.graphbase.document.Document;
import org.graphbase.document.index.ArcLists;
import org.graphbase.graph.Field;
import org.graphbase.graph.Graph;
import org.graphbase.graph.GraphBuilder;
import org.graphbase.graph.RecordKind;
import org.graphbase.graph.UtilTypes;
import org.graphbase.graph.links.Direction;
import org.graphbase.graph.links.Links;
import org.graphbase.graph.links.Topology;
import org.graphbase.text.Edit;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class RestructuringTest {
  /**
   * A graph as plain lists: each vertex's name, a vertex that it points to, and where its arcs
   * lead.
   */
  private static final class Model {
    final List<String> names = new ArrayList<>();
    final List<Integer> friends = new ArrayList<>();
    final List<List<Integer>> tips = new ArrayList<>();

    void addVertex(String name, int friend) {
      names.add(name);
      friends.add(friend);
      tips.add(new ArrayList<>());
    }

    /** Whether the graph is directed, which no change may alter. */
    boolean directed;

    boolean arcsShowDirection() {
      return IntStream.range(0, tips.size())
          .anyMatch(
              u ->
                  tips.get(u).stream()
                      .anyMatch(
                          v ->
                              Collections.frequency(tips.get(u), v)
                                      != Collections.frequency(tips.get(v), u)
                                  || (v == u && Collections.frequency(tips.get(u), u) % 2 == 1)));
    }

    void addEdge(int u, int v, boolean directed) {
      tips.get(u).add(v);
      if (!directed) {
        tips.get(v).add(u);
      }
    }

    void deleteEdge(Integer u, Integer v) {
      if (!directed) {
        tips.get(v).remove(u);
      }
      tips.get(u).remove(v);
    }

    void deleteVertex(int gone) {
      names.remove(gone);
      friends.remove(gone);
      tips.remove(gone);
      UnaryOperator<Integer> renumber = v -> v == gone ? Graph.NONE : v > gone ? v - 1 : v;
      friends.replaceAll(renumber);
      for (List<Integer> list : tips) {
        list.removeIf(v -> v == gone);
        list.replaceAll(renumber);
      }
    }
  }

  @Property(seed = "7", tries = 250)
  void randomChangesAgreeWithAPlainModel(@ForAll long seed, @ForAll boolean startDirected) {
    Random random = new Random(seed);
    Model model = new Model();
    Document document = Document.of(Samples.text(start(random, model, startDirected)));
    boolean paired = !startDirected;
    model.directed = model.arcsShowDirection();
    for (int step = 0; step < 12; step++) {
      document = document.edited(change(random, document, model));
      // A small directed graph may happen to look like an undirected one with a mistake.
      assertThat(document.report().problems()).allMatch(problem -> problem.code().equals("mate"));
      Graph graph = document.restore().graph();
      assertThat(Direction.isDirected(graph.id(), Topology.of(graph))).isEqualTo(model.directed);
      assertThat(graph.vertexRecords()).isEqualTo(model.names.size() + GraphBuilder.SPARE_VERTICES);
      for (int u = 0; u < graph.n(); u++) {
        assertThat(graph.name(u)).isEqualTo(model.names.get(u));
        assertThat(graph.pointer(Field.W, u)).isEqualTo(model.friends.get(u));
        int[] arcs = Links.arcsOf(graph, u);
        assertThat(Arrays.stream(arcs).map(graph::tip).boxed())
            .containsExactlyInAnyOrderElementsOf(model.tips.get(u));
        for (int arc : paired ? arcs : new int[0]) {
          assertThat(graph.tip(arc ^ 1)).as("the mate's tip").isEqualTo(u);
          assertThat(arc % 2 == 0 ? u <= graph.tip(arc) : u >= graph.tip(arc))
              .as("the mates' order")
              .isTrue();
        }
      }
    }
  }

  @Test
  void addsAnEdgeWithTheSmallestEdits() {
    Document kite = Document.of(KITE);
    assertThat(new Restructuring(kite).addEdge(3, 1, 4))
        .extracting(Edit::text)
        .hasSize(6)
        .startsWith("12", "12", "A10", "A11", "V3,A6,4,\"\"\nV1,A9,4,\"\"\n");
  }

  @Test
  void takesTheRecordsOfADeletedEdgeForTheNextOne() {
    Document kite = Document.of(KITE);
    Document cut = kite.edited(new Restructuring(kite).deleteEdge(2, 0));
    assertThat(cut.text().toString()).contains("V0,0,2,\"ne\"\n0,0,0,\"\"\n0,0,0,\"\"\nV3,A0,2");
    Document mended = cut.edited(new Restructuring(cut).addEdge(1, 3, 1));
    assertThat(mended.records().arcRecords()).isEqualTo(10);
  }

  @ParameterizedTest
  @CsvSource({"0, 2, 9", "1, 3, 5", "2, 0, 9", "3, 1, 5"})
  void deletesBothHalvesOfOneOfTwoParallelEdges(int arc, int mate, long left) {
    Document pair =
        Document.of(
            """
            * GraphBase graph (util_types ZZZZZZZZZZZZZZ,2V,4A)
            "pair",2,4
            * Vertices
            "a",A0
            "b",A2
            * Arcs
            V1,A1,5
            V1,0,9
            V0,A3,5
            V0,0,9
            * Checksum -1
            """);
    assertThat(ArcLists.mate(pair.records(), arc / 2, arc)).isEqualTo(mate);
    Graph after = pair.edited(new Restructuring(pair).deleteArc(arc)).restore().graph();
    assertThat(after.m()).isEqualTo(2);
    assertThat(after.length(after.firstArc(0))).isEqualTo(left);
    assertThat(after.length(after.firstArc(1))).isEqualTo(left);
  }

  @Test
  void leavesANegativeChecksumAndAddsAMissingOne() {
    Document unchecked = Document.of(KITE.replace("312635403", "-1"));
    assertThat(unchecked.edited(new Restructuring(unchecked).addVertex("x")).text().toString())
        .endsWith("* Checksum -1\n");
    Document bare = Document.of(KITE.substring(0, KITE.indexOf("* Checksum")));
    assertThat(bare.edited(new Restructuring(bare).addEdge(1, 3, 1)).report().problems()).isEmpty();
  }

  @Test
  void refusesWhatItCannotDo() {
    Document kite = Document.of(KITE);
    assertThatThrownBy(() -> new Restructuring(kite).deleteEdge(1, 3))
        .hasMessage("There is no edge between V1 (\"east\") and V3 (\"west\").");
    assertThatThrownBy(() -> new Restructuring(kite).addVertex("a\"b"))
        .hasMessageContaining("quote");
  }

  private static Graph start(Random random, Model model, boolean directed) {
    int n = 2 + random.nextInt(4);
    GraphBuilder graph = GraphBuilder.withVertices(n);
    graph.setUtilTypes(new UtilTypes("ZZVZZZSZZZZZZZ"));
    for (int u = 0; u < n; u++) {
      model.addVertex("v" + u, random.nextInt(n));
      graph.setName(u, "v" + u);
      graph.setPointer(Field.W, u, model.friends.get(u));
    }
    for (int left = random.nextInt(7); left > 0; left--) {
      int u = random.nextInt(n);
      int v = random.nextInt(n);
      model.addEdge(u, v, directed);
      int arc = directed ? graph.addArc(u, v, 1) : graph.addEdge(u, v, 1);
      graph.setString(Field.A, arc, "s".repeat(random.nextInt(90)));
    }
    return graph.build();
  }

  private static List<Edit> change(Random random, Document document, Model model) {
    Restructuring change = new Restructuring(document);
    int n = model.names.size();
    int choice = n == 0 ? 0 : random.nextInt(7);
    int u = n == 0 ? 0 : random.nextInt(n);
    String name = "n".repeat(random.nextInt(160));
    if (choice == 0) {
      model.addVertex(name, Graph.NONE);
      return change.addVertex(name);
    } else if (choice == 1) {
      model.deleteVertex(u);
      return change.deleteVertex(u);
    } else if (choice == 2) {
      model.names.set(u, name);
      return Renaming.of(document, document.records().get(RecordKind.VERTEX, u), name);
    } else if (choice <= 4 && !model.tips.get(u).isEmpty()) {
      int v = model.tips.get(u).get(random.nextInt(model.tips.get(u).size()));
      model.deleteEdge(u, v);
      return change.deleteEdge(u, v);
    }
    int v = random.nextInt(n);
    model.addEdge(u, v, model.directed);
    return change.addEdge(u, v, 1);
  }
}

package org.graphbase.exchange;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.graphbase.exchange.Conversions.AWKWARD_NAMES;
import static org.graphbase.exchange.Conversions.edges;
import static org.graphbase.exchange.Conversions.names;
import static org.graphbase.exchange.Conversions.path;
import static org.graphbase.exchange.Conversions.read;
import static org.graphbase.exchange.Conversions.write;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.function.IntFunction;
import net.jqwik.api.Assume;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.graphbase.Samples;
import org.graphbase.generate.Generators;
import org.graphbase.graph.Field;
import org.graphbase.graph.Graph;
import org.graphbase.graph.GraphBuilder;
import org.graphbase.graph.RecordKind;
import org.graphbase.graph.links.ListAudit;
import org.graphbase.support.GraphBaseException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class RoundTripTest {
  @ParameterizedTest
  @ValueSource(
      strings = {
        "random_graph(30,200,1,1,0,0,0,-9,9,1)",
        "random_graph(30,200,1,1,1,0,0,-9,9,1)",
        "random_bigraph(5,7,20,0,0,0,1,5,2)",
        "board(3,4,0,0,5,0,0)",
        "raman(3,7,2,0)",
        "raman(2,17,1,1)",
        "wheel(5,2,1)",
        "empty(3)"
      })
  void graphMlGivesBackTheFileThatTheCLibraryWrites(String call) {
    Graph graph = Generators.generate(call);
    Conversions.Exported exported = write(GraphFormat.GRAPHML, graph);
    Imported imported = read(GraphFormat.GRAPHML, exported.text());
    assertThat(Samples.text(imported.graph())).isEqualTo(Samples.text(graph));
    assertThat(exported.notes()).isEmpty();
    assertThat(imported.notes()).isEmpty();
  }

  @Property(tries = 200, seed = "1")
  void richFormatsKeepEveryUtilityField(@ForAll long seed) {
    Graph graph = Samples.graph(new Random(seed));
    GraphFormat format =
        List.of(GraphFormat.GRAPHML, GraphFormat.GML, GraphFormat.JSON, GraphFormat.DOT)
            .get(Math.floorMod(seed, 4));
    // DOT takes an empty id for none.
    Assume.that(format != GraphFormat.DOT || !graph.id().isEmpty());
    Graph back = read(format, write(format, graph).text()).graph();
    assertThat(back.utilTypes()).isEqualTo(graph.utilTypes());
    assertThat(fields(back)).isEqualTo(fields(graph));
  }

  @Property(tries = 3000, seed = "2")
  void eachFormatKeepsWhatItCanHold(@ForAll long seed, @ForAll GraphFormat format) {
    Random random = new Random(seed);
    boolean nauty = format == GraphFormat.GRAPH6 || format == GraphFormat.SPARSE6;
    boolean lengths = !format.hasGraphPerLine() && format != GraphFormat.ADJACENCY_LIST;
    boolean simple = format == GraphFormat.MATRIX || format == GraphFormat.DIGRAPH6;
    int first = format == GraphFormat.DIMACS || format == GraphFormat.MATRIX_MARKET ? 1 : 0;
    boolean directed = !nauty && random.nextBoolean();
    int n = 1 + random.nextInt(random.nextBoolean() ? 9 : 70);
    GraphBuilder builder = GraphBuilder.withVertices(0);
    for (int vertex = 0; vertex < n; vertex++) {
      builder.addVertex(Integer.toString(vertex + first));
    }
    Set<Set<Integer>> joined = new HashSet<>();
    for (int left = random.nextInt(12); left > 0; left--) {
      long length = !lengths || seed % 3 == 0 ? 1 : (random.nextLong() >> random.nextInt(64)) | 1;
      int u = random.nextInt(n);
      int v = random.nextInt(n);
      if (simple && (u == v || !joined.add(Set.of(u, v)))) {
        continue;
      }
      if (directed) {
        builder.addArc(u, v, length);
      } else {
        builder.addEdge(u, v, length);
      }
    }
    Graph graph = builder.build();
    byte[] file = write(format, graph).text().getBytes(UTF_8);
    Graph back = read(format, file, ImportOptions.DEFAULT).graph();
    List<String> expected = arcs(graph);
    if (format == GraphFormat.GRAPH6) {
      expected = expected.stream().distinct().filter(arc -> !arc.matches("(\\d+)>\\1:1")).toList();
    }
    assertThat(arcs(back)).isEqualTo(expected);
    assertThat(names(back)).containsExactlyInAnyOrderElementsOf(names(graph));
  }

  @Property(tries = 200, seed = "3")
  void namesStayText(@ForAll long seed) {
    List<String> names = new ArrayList<>(AWKWARD_NAMES);
    Collections.shuffle(names, new Random(seed));
    Graph graph = path(names.subList(0, 1 + Math.floorMod(seed, 5)));
    for (String id :
        List.of("graphml", "dot", "gml", "csv", "tsv", "json", "gexf", "net", "matrix")) {
      GraphFormat format = GraphFormat.named(id);
      Graph back = read(format, write(format, graph).text()).graph();
      assertThat(names(back)).as(id).isEqualTo(names(graph));
      assertThat(arcs(back)).as(id).isEqualTo(arcs(graph));
    }
    Graph plain = read(GraphFormat.EDGES, write(GraphFormat.EDGES, graph).text()).graph();
    assertThat(List.of(plain.n(), plain.m())).containsExactly(graph.n(), graph.m());
  }

  @Property(tries = 2000, seed = "4")
  void aDamagedFileIsReadSoundlyOrRefused(@ForAll long seed, @ForAll GraphFormat format) {
    Random random = new Random(seed);
    String text = Samples.mutated(write(format, Samples.graph(random)).text(), random);
    try {
      Graph graph = read(format, text).graph();
      assertThat(ListAudit.passes(graph, graph.n(), graph.m())).isTrue();
    } catch (GraphBaseException refusal) {
      assertThat(refusal.getMessage()).matches("(Line \\d+|The file).*");
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"graphml", "dot", "gml", "json", "gexf"})
  void keepsEmptyRepeatedAndAccentedNames(String id) {
    GraphFormat format = GraphFormat.named(id);
    Graph graph = path(List.of("", "a", "a", "a_V2", "", "é\\N", "\\"));
    byte[] file = write(format, graph).text().getBytes(UTF_8);
    Imported imported = read(format, file, ImportOptions.DEFAULT.withUnicode(true));
    assertThat(imported.graph()).isEqualTo(graph);
    assertThat(imported.notes()).filteredOn(note -> !note.contains("\"pos\"")).isEmpty();
  }

  @Test
  void writesOppositeArcsOfUnequalLengthAsArcs() {
    GraphBuilder builder = path(List.of("a", "b")).toBuilder();
    builder.setInteger(Field.LEN, 1, 9);
    Conversions.Exported exported = write(GraphFormat.DOT, builder.build());
    assertThat(edges(read(GraphFormat.DOT, exported.text()))).containsExactly("a->b:2", "b->a:9");
    assertThat(exported.notes()).singleElement().asString().contains("each arc by itself");
  }

  @Test
  void reportsAllThatGraph6Lacks() {
    Graph graph = read(GraphFormat.DOT, "digraph g { a->b [len=2]; a->b; b->b }").graph();
    assertThat(write(GraphFormat.GRAPH6, graph))
        .isEqualTo(
            new Conversions.Exported(
                "A_\n",
                List.of(
                    "Dropped the direction of the arcs, which graph6 cannot hold.",
                    "Dropped the lengths, which graph6 cannot hold.",
                    "Dropped the graph's id, \"g\".",
                    "Dropped 2 names, since graph6 only numbers vertices, the first: \"a\" became 0.",
                    "Dropped 1 parallel edge, which sparse6 would keep: from V0 to V1.",
                    "Dropped 1 self-loop, which sparse6 would keep: from V1 to V1.")));
  }

  @Test
  void sendsALargeGraphFromGraph6ToSparse6() {
    GraphBuilder builder = GraphBuilder.withVertices(300_000);
    builder.addEdge(5, 299_999, 1);
    Graph graph = builder.build();
    assertThatThrownBy(() -> write(GraphFormat.GRAPH6, graph)).hasMessageContaining("Use sparse6");
    assertThat(edges(read(GraphFormat.SPARSE6, write(GraphFormat.SPARSE6, graph).text())))
        .containsExactly("5--299999");
  }

  private static List<String> arcs(Graph graph) {
    List<String> arcs = new ArrayList<>();
    for (int vertex = 0; vertex < graph.n(); vertex++) {
      for (int arc = graph.firstArc(vertex); arc != Graph.NONE; arc = graph.next(arc)) {
        arcs.add(graph.name(vertex) + ">" + graph.name(graph.tip(arc)) + ":" + graph.length(arc));
      }
    }
    Collections.sort(arcs);
    return arcs;
  }

  /** Every value of the graph record, the first n vertices and the first m arcs. */
  private static List<Object> fields(Graph graph) {
    List<Object> values = new ArrayList<>();
    for (Field field : Field.values()) {
      IntFunction<Object> value =
          switch (graph.utilTypes().typeOf(field)) {
            case INTEGER -> record -> graph.integer(field, record);
            case STRING -> record -> graph.string(field, record);
            case VERTEX, ARC -> record -> graph.pointer(field, record);
            case UNUSED -> record -> "";
          };
      long records =
          field.owner() == RecordKind.GRAPH
              ? 1
              : field.owner() == RecordKind.ARC ? graph.m() : graph.n();
      for (int record = 0; record < records; record++) {
        values.add(value.apply(record));
      }
    }
    return values;
  }
}

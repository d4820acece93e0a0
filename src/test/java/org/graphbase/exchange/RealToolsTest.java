package org.graphbase.exchange;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.graphbase.exchange.Conversions.AWKWARD_NAMES;
import static org.graphbase.exchange.Conversions.edges;
import static org.graphbase.exchange.Conversions.names;
import static org.graphbase.exchange.Conversions.path;
import static org.graphbase.exchange.Conversions.read;
import static org.graphbase.exchange.Conversions.write;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import org.graphbase.exchange.common.Entities;
import org.graphbase.generate.Generators;
import org.graphbase.graph.Graph;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledIfSystemProperty;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Exchanges files with Debian's python3-networkx, graphviz and nauty. */
@EnabledIfSystemProperty(named = "graphbase.realTools", matches = "true")
class RealToolsTest {
  private static final String MULTIGRAPH = "random_graph(9,30,1,1,0,0,0,1,9,4)";

  @TempDir Path folder;

  @ParameterizedTest
  @CsvSource({"graphml,graphml", "gml,gml", "edges,edgelist", "edges,weighted_edgelist"})
  void readsWhatNetworkXWrites(String id, String writer) throws Exception {
    String text =
        python(
            "",
            """
            g = nx.MultiGraph()
            g.add_weighted_edges_from([("a", "Zürich", 2), ("a", "Zürich", 3.0), (7, 7, -4)])
            nx.write_%s(g, sys.stdout.buffer)
            """
                .formatted(writer));
    assertThat(edges(read(GraphFormat.named(id), text)))
        .containsExactly("a--Zurich:2", "a--Zurich:3", "7--7:-4");
  }

  @ParameterizedTest
  @CsvSource({"g6,graph6", "s6,sparse6"})
  void agreesWithNetworkXOnNautysFormats(String id, String name) throws Exception {
    GraphFormat format = GraphFormat.named(id);
    String text =
        python("", "nx.write_" + name + "(nx.gnm_random_graph(70, 99, 1), sys.stdout.buffer)");
    Graph graph = read(format, text).graph();
    assertThat(List.of(graph.n(), graph.m())).containsExactly(70L, 198L);
    assertThat(">>" + name + "<<" + write(format, graph).text()).isEqualTo(text);
  }

  @ParameterizedTest
  @CsvSource({"graphml,name", "gml,label"})
  void networkXReadsOurNames(String id, String attribute) throws Exception {
    String text = write(GraphFormat.named(id), path(AWKWARD_NAMES)).text();
    String script =
        "for v, d in nx.read_%s(sys.stdin.buffer).nodes(data=True): print(d.get('%s', v))";
    assertThat(python(text, script.formatted(id, attribute)).lines()).isEqualTo(AWKWARD_NAMES);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      value = {
        "graphml; read_graphml(file)",
        "gml; read_gml(file)",
        "gexf; read_gexf(file)",
        "net; read_pajek(file)",
        "json; node_link_graph(__import__('json').load(file))",
        "edges; read_weighted_edgelist(file, create_using=nx.MultiGraph)",
        "csv; read_weighted_edgelist(list(file)[1:], delimiter=',', create_using=nx.MultiGraph)"
      })
  void networkXReadsOurMultigraph(String id, String call) throws Exception {
    Graph graph = Generators.generate(MULTIGRAPH);
    long total = 0;
    for (int arc = 0; arc < graph.m(); arc += 2) {
      total += graph.length(arc);
    }
    String script =
        "file = sys.stdin.buffer; g = nx."
            + call
            + "; print(len(g), g.size(), int(g.size('weight')))";
    assertThat(python(write(GraphFormat.named(id), graph).text(), script))
        .isEqualTo("9 30 " + total + "\n");
  }

  @Test
  void utilityFieldsSurviveNetworkX() throws Exception {
    Graph graph = Generators.generate("simplex(2,2,2,2,0,0,0)");
    String script = "nx.write_graphml(nx.read_graphml(sys.stdin.buffer), sys.stdout.buffer)";
    String text = python(write(GraphFormat.GRAPHML, graph).text(), script);
    assertThat(write(GraphFormat.GRAPHML, read(GraphFormat.GRAPHML, text).graph()).text().lines())
        .containsExactlyInAnyOrderElementsOf(
            write(GraphFormat.GRAPHML, graph).text().lines().toList());
  }

  @ParameterizedTest
  @CsvSource({"dot,dot,dot", "dot,nop,dot", "dot,neato,dot", "dot,gv2gml,gml"})
  void aMultigraphSurvivesGraphviz(String to, String tool, String from) throws Exception {
    Graph graph = Generators.generate(MULTIGRAPH);
    Imported back =
        read(GraphFormat.named(from), run(write(GraphFormat.named(to), graph).text(), tool));
    assertThat(unordered(back)).isEqualTo(unordered(new Imported(graph, List.of())));
  }

  @ParameterizedTest
  @CsvSource({"graphml,graphml2gv", "gml,gml2gv"})
  void graphvizReadsOurOtherFormats(String id, String tool) throws Exception {
    String text = write(GraphFormat.named(id), Generators.generate(MULTIGRAPH)).text();
    Graph back = read(GraphFormat.DOT, run(text, tool)).graph();
    assertThat(List.of(back.n(), back.m())).containsExactly(9L, 60L);
  }

  @Test
  void graphvizDrawsOurNamesAsText() throws Exception {
    List<String> names = List.of("<b>&amp;", "a\\nb", "\\", "%1", "node", "] [color=red");
    String drawing = run(write(GraphFormat.DOT, path(names)).text(), "neato", "-n", "-Tsvg");
    assertThat(Pattern.compile(">([^<]*)</text>").matcher(drawing).results())
        .map(text -> Entities.decode(text.group(1)))
        .containsAll(names);
  }

  @Test
  void readsWhatGvgenWrites() throws Exception {
    Imported grid = read(GraphFormat.DOT, run("", "gvgen", "-d", "-g2,2"));
    assertThat(edges(grid)).containsExactly("1->2", "1->3", "2->4", "3->4");
  }

  @Test
  void agreesWithNautyOnEverySmallGraph() throws Exception {
    List<String> codes = new ArrayList<>();
    for (String n : List.of("1", "2", "4", "5")) {
      codes.addAll(run("", "nauty-geng", "-q", n).lines().toList());
    }
    codes.addAll(run("", "nauty-genrang", "-q", "-g", "-S1", "-e6", "16", "50").lines().toList());
    StringBuilder sparse = new StringBuilder();
    for (String code : codes) {
      Graph graph = read(GraphFormat.GRAPH6, code).graph();
      assertThat(write(GraphFormat.GRAPH6, graph).text()).isEqualTo(code + "\n");
      sparse.append(write(GraphFormat.SPARSE6, graph).text());
    }
    assertThat(run(sparse.toString(), "nauty-copyg", "-q", "-g").lines()).isEqualTo(codes);
    assertThat(run(String.join("\n", codes) + "\n", "nauty-copyg", "-q", "-s"))
        .isEqualTo(sparse.toString());
  }

  @Test
  void exchangesDimacsAndDigraphsWithNauty() throws Exception {
    Graph petersen = read(GraphFormat.SPARSE6, run("", "nauty-genspecialg", "-q", "-P5,2")).graph();
    String code = write(GraphFormat.GRAPH6, petersen).text();
    Graph listed = read(GraphFormat.DIMACS, run(code, "nauty-listg", "-b")).graph();
    String back = run(write(GraphFormat.DIMACS, listed).text(), "nauty-dimacs2g");
    assertThat(run(back, "nauty-copyg", "-q", "-g")).isEqualTo(code);
    Imported cycle = read(GraphFormat.GRAPH6, run("", "nauty-genspecialg", "-q", "-z", "-c3"));
    assertThat(edges(cycle)).containsExactly("0->1", "1->2", "2->0");
    assertThat(names(cycle.graph())).hasSize(3);
  }

  private static List<String> unordered(Imported imported) {
    return edges(imported).stream()
        .map(
            edge ->
                edge.replaceFirst(
                    "(\\d)--(\\d)", edge.charAt(0) < edge.charAt(3) ? "$1--$2" : "$2--$1"))
        .sorted()
        .toList();
  }

  private String python(String input, String script) throws IOException, InterruptedException {
    Path file =
        Files.writeString(folder.resolve("script.py"), "import sys, networkx as nx\n" + script);
    return run(input, "/usr/bin/python3", file.toString());
  }

  private String run(String input, String... command) throws IOException, InterruptedException {
    Path errors = folder.resolve("errors");
    Process process =
        new ProcessBuilder(command)
            .redirectInput(Files.writeString(folder.resolve("input"), input).toFile())
            .redirectError(errors.toFile())
            .start();
    String output = new String(process.getInputStream().readAllBytes(), UTF_8);
    int status = process.waitFor();
    assertThat(status).as(Files.readString(errors)).isZero();
    return output;
  }
}

package org.graphbase.exchange;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.graphbase.exchange.common.ExportView;
import org.graphbase.exchange.common.Notes;
import org.graphbase.graph.Graph;
import org.graphbase.graph.GraphBuilder;
import org.graphbase.support.GraphBaseException;
import org.graphbase.support.Progress;

/** Conversions in memory, and graphs in a form that a test can spell out. */
final class Conversions {
  /** Names that mean something to one format or another. */
  static final List<String> AWKWARD_NAMES =
      List.of(
          "a b",
          "a,b",
          "a;b",
          "a|b",
          "#1",
          "%1",
          "//",
          "=1+1",
          "'=1",
          "-1",
          "-x",
          "@a",
          "<b>&amp;",
          "]]>",
          "node",
          "--",
          "{}",
          "{'a",
          "(1,",
          " a ",
          "source",
          "target",
          "sep=;",
          "V1",
          "007");

  record Exported(String text, List<String> notes) {}

  private Conversions() {}

  static Imported read(GraphFormat format, String text) {
    return read(format, text.getBytes(UTF_8), ImportOptions.DEFAULT);
  }

  static Imported read(GraphFormat format, byte[] content, ImportOptions options) {
    return Exchange.read(content, format, options, Progress.NONE);
  }

  static Exported write(GraphFormat format, Graph graph) {
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    try {
      List<String> notes = Exchange.write(graph, format, out, Progress.NONE);
      return new Exported(out.toString(UTF_8), notes);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  static void assertRefused(GraphFormat format, String text, String start) {
    assertThatThrownBy(() -> read(format, text))
        .isInstanceOf(GraphBaseException.class)
        .hasMessageStartingWith(start);
  }

  /** The text marks the place of the fault with «». */
  static void assertRefusedAt(GraphFormat format, String marked, String cause) {
    String[] lines = marked.substring(0, marked.indexOf("«»")).split("\n", -1);
    int column = lines[lines.length - 1].length() + 1;
    assertRefused(
        format,
        marked.replace("«»", ""),
        "Line " + lines.length + ", column " + column + ": " + cause);
  }

  static List<String> names(Graph graph) {
    return IntStream.range(0, (int) graph.n()).mapToObj(graph::name).toList();
  }

  /** The edges as "a--b" or the arcs as "a->b", in order, with ":5" for a length other than 1. */
  static List<String> edges(Imported imported) {
    Graph graph = imported.graph();
    ExportView outgoing = new ExportView(graph, "GraphML", true, new Notes(), Progress.NONE);
    List<String> edges = new ArrayList<>();
    try {
      outgoing.forEachEdge(
          (arc, source, target) ->
              edges.add(
                  graph.name(source)
                      + (outgoing.directed ? "->" : "--")
                      + graph.name(target)
                      + (graph.length(arc) == 1 ? "" : ":" + graph.length(arc))));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return edges;
  }

  /** A path through vertices with these names, whose edges have the lengths 2, 3 and so on. */
  static Graph path(List<String> names) {
    GraphBuilder graph = GraphBuilder.withVertices(0);
    for (String name : names) {
      int vertex = graph.addVertex(name);
      if (vertex > 0) {
        graph.addEdge(vertex - 1, vertex, vertex + 1);
      }
    }
    return graph.build();
  }
}

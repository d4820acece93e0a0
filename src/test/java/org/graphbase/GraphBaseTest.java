package org.graphbase;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_16LE;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.graphbase.Samples.KITE;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.util.List;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.graphbase.document.Document;
import org.graphbase.document.syntax.Header;
import org.graphbase.exchange.Exchange;
import org.graphbase.exchange.GraphFormat;
import org.graphbase.graph.Field;
import org.graphbase.graph.Graph;
import org.graphbase.graph.GraphBuilder;
import org.graphbase.support.GraphBaseException;
import org.graphbase.support.Progress;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class GraphBaseTest {
  @Test
  void restoresEveryField() throws IOException {
    Graph kite = restore(KITE.getBytes(UTF_8));
    assertThat(kite.id()).isEqualTo("kite");
    assertThat(List.of(kite.n(), kite.m())).containsExactly(4L, 10L);
    assertThat(kite.name(1)).isEqualTo("east");
    assertThat(kite.integer(Field.U, 1)).isEqualTo(-3);
    assertThat(
            List.of(kite.pointer(Field.W, 0), kite.pointer(Field.W, 1), kite.pointer(Field.W, 3)))
        .containsExactly(2, Graph.NONE, Graph.ONE);
    assertThat(List.of(kite.firstArc(0), kite.tip(4), kite.next(4))).containsExactly(4, 3, 2);
    assertThat(kite.length(2)).isEqualTo(5);
    assertThat(kite.string(Field.A, 9)).isEqualTo("sw");
    assertThat(Samples.text(kite)).isEqualTo(KITE);
  }

  @Property(seed = "1", tries = 500)
  void savingAndRestoringGivesTheSameGraph(@ForAll long seed) throws IOException {
    Graph graph = Samples.graph(new Random(seed));
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    assertThat(GraphBase.save(graph, out)).isEmpty();
    assertThat(restore(out.toByteArray())).isEqualTo(graph);
    assertThat(Document.of(out.toByteArray()).report().problems()).isEmpty();
  }

  @ParameterizedTest
  @ValueSource(strings = {"UTF-8", "UTF-16LE", "UTF-16BE", "UTF-32LE", "UTF-32BE"})
  void readsAFileAsEditorsSaveIt(String charset) throws IOException {
    for (String lineEnd : List.of("\n", "\r\n", "\r")) {
      byte[] saved = (Header.BYTE_ORDER_MARK + KITE.replace("\n", lineEnd)).getBytes(charset);
      assertThat(Samples.text(restore(saved))).isEqualTo(KITE);
    }
  }

  @Test
  void readsUtf16WithoutAMark() throws IOException {
    assertThat(Samples.text(restore(KITE.getBytes(UTF_16LE)))).isEqualTo(KITE);
  }

  @Test
  void keepsTheBytesOfACodePage() throws IOException {
    byte[] saved =
        KITE.replace("north", "nörd").replace("312635403", "803149101").getBytes(ISO_8859_1);
    Graph graph = restore(saved);
    assertThat(graph.name(0)).isEqualTo("nörd");
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    GraphBase.save(graph, out);
    assertThat(out.toByteArray()).isEqualTo(saved);
  }

  @Test
  void neverBreaksALineInsideACharacter() throws IOException {
    GraphBuilder builder = GraphBuilder.withVertices(1);
    builder.setName(0, "é😀".repeat(60));
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    GraphBase.save(builder.build(), out);
    assertThat(out.toString(UTF_8).getBytes(UTF_8)).isEqualTo(out.toByteArray());
    assertThat(restore(out.toByteArray()).name(0)).isEqualTo("é😀".repeat(60));
  }

  @Test
  void keepsTheTextAroundAGraph() throws IOException {
    String file = "* drawn in Zürich\n" + KITE + "Lengths are in miles.\n";
    Graph graph = restore(file.getBytes(ISO_8859_1));
    assertThat(graph.comments()).isEqualTo("* drawn in Zürich\n");
    assertThat(graph.trailer()).isEqualTo("Lengths are in miles.\n");
    assertThat(graph).isEqualTo(restore(KITE.getBytes(UTF_8)));
    for (Graph same : List.of(graph, graph.toBuilder().build())) {
      ByteArrayOutputStream out = new ByteArrayOutputStream();
      assertThat(GraphBase.save(same, out)).isEmpty();
      assertThat(out.toString(ISO_8859_1)).isEqualTo(file);
    }
    assertThat(
            Exchange.write(graph, GraphFormat.DOT, OutputStream.nullOutputStream(), Progress.NONE))
        .contains("Dropped the comments of the .gb file.");
    GraphBuilder bare = graph.toBuilder();
    bare.removeComments();
    assertThat(Samples.text(bare.build())).isEqualTo(KITE);
  }

  @Test
  void saysWhatItCuts() throws IOException {
    GraphBuilder builder = GraphBuilder.withVertices(1);
    builder.setId("i".repeat(160));
    builder.setName(0, "n".repeat(5000));
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    assertThat(GraphBase.save(builder.build(), out))
        .containsExactly(
            "The field id of the graph has 160 bytes, and only the first 154 can be saved.",
            "The field name of vertex 0 has 5000 bytes, and only the first 4095 can be saved.");
    assertThat(restore(out.toByteArray()).name(0)).hasSize(4095);
  }

  @Test
  void namesTheLineAndTheCauseOfAnError() {
    assertThatThrownBy(() -> restore(KITE.replace("312635403", "1").getBytes(UTF_8)))
        .isInstanceOf(GraphBaseException.class)
        .hasMessage(
            "Line 20 has an error. The checksum is wrong: the lines above add up to 312635403.");
  }

  @Test
  void doesNotAllocateFromTheHeader() {
    assertThatThrownBy(() -> restore(KITE.replace(",5V", ",499999999V").getBytes(UTF_8)))
        .hasMessageContaining("The header promises 499,999,999 vertex records");
  }

  @Test
  void laysANewGraphOutAsTheCLibraryDoes() {
    GraphBuilder builder = GraphBuilder.withVertices(2);
    builder.addEdge(1, 0, 7);
    builder.addEdge(1, 1, 8);
    assertThat(Samples.text(builder.build()))
        .startsWith(
            """
            * GraphBase graph (util_types ZZZZZZZZZZZZZZ,6V,102A)
            "gb_new_graph(2)",2,4
            * Vertices
            "",A0
            "",A2
            "",0
            "",0
            "",0
            "",0
            * Arcs
            V1,0,7
            V0,0,7
            V1,A3,8
            V1,A1,8
            0,0,0
            """);
  }

  private static Graph restore(byte[] bytes) throws IOException {
    return GraphBase.restore(new ByteArrayInputStream(bytes));
  }
}

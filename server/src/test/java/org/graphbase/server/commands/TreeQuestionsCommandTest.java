package org.graphbase.server.commands;

import static java.util.concurrent.CompletableFuture.completedFuture;
import static org.assertj.core.api.Assertions.assertThat;
import static org.graphbase.server.commands.CountCommands.ASK;
import static org.graphbase.server.commands.CountCommands.COUNT;

import com.google.gson.JsonObject;
import java.io.IOException;
import java.net.URI;
import java.nio.file.Path;
import org.eclipse.lsp4j.MessageActionItem;
import org.graphbase.GraphBase;
import org.graphbase.graph.Edge;
import org.graphbase.server.TestEditor;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;

class TreeQuestionsCommandTest {
  private static final String TRIANGLE =
      """
      * GraphBase graph (util_types ZZZZZZZZZZZZZZ,4V,6A)
      "triangle",3,6
      * Vertices
      "a",A4
      "b",A2
      "c",A5
      "alone",0
      * Arcs
      V1,0,2
      V0,0,2
      V2,A1,3
      V1,0,3
      V2,A0,5
      V0,A3,5
      * Checksum -1
      """;

  private static final String TWO_PARTS = TRIANGLE.replace(",3,6", ",4,6");

  private final TestEditor editor = new TestEditor();

  @AfterEach
  void close() {
    editor.close();
  }

  @Test
  void aCountOfZeroComesWithTheForests() {
    JsonObject result = editor.execute(COUNT, editor.open(TWO_PARTS)).getAsJsonObject();
    assertThat(result.get("count").getAsString()).isEqualTo("0");
    assertThat(result.get("forests").getAsString()).isEqualTo("3");
    assertThat(editor.shown.get(0)).contains("0 spanning trees", "3 spanning forests");
  }

  @Test
  void weighsAndEstimates() {
    assertThat(ask(TRIANGLE, "weighted").get("count").getAsString()).isEqualTo("31");
    assertThat(ask(TRIANGLE, "estimate").get("count").getAsString()).matches("3\\.0{5,}e0");
    assertThat(ask(TWO_PARTS, "weighted-estimate").get("forests").getAsString())
        .matches("3\\.10{4,}e1");
  }

  @Test
  void keepsAMinimumTreeInAFile() throws IOException {
    JsonObject result = ask(TWO_PARTS, "minimum");
    assertThat(result.get("length").getAsString()).isEqualTo("5");
    assertThat(result.get("message").getAsString()).contains("forest");
    assertThat(GraphBase.restore(Path.of(URI.create(result.get("uri").getAsString()))).edges())
        .extracting(Edge::length)
        .containsExactlyInAnyOrder(2L, 3L);
  }

  @Test
  void aSeedRepeatsARandomTree() throws IOException {
    String uri = editor.open(TRIANGLE);
    JsonObject first = editor.execute(ASK, uri, "V0", "random", 5).getAsJsonObject();
    JsonObject again = editor.execute(ASK, uri, "V0", "random", 5).getAsJsonObject();
    assertThat(first.get("seed").getAsLong()).isEqualTo(5);
    assertThat(Path.of(URI.create(again.get("uri").getAsString())))
        .hasSameBinaryContentAs(Path.of(URI.create(first.get("uri").getAsString())));
  }

  @Test
  void withoutAQuestionItAsks() {
    editor.user = request -> completedFuture(new MessageActionItem("Weighted count"));
    editor.execute(ASK, editor.open(TRIANGLE));
    assertThat(editor.shown).contains("The spanning trees weigh 31 in all.");
  }

  @Test
  void anUnknownQuestionGetsTheKnownOnes() {
    assertThat(editor.failure(ASK, editor.open(TRIANGLE), "V0", "maximum").getMessage())
        .contains("minimum, random");
  }

  private JsonObject ask(String text, String question) {
    return editor.execute(ASK, editor.open(text), "V0", question).getAsJsonObject();
  }
}

package org.graphbase.server.commands;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.concurrent.TimeUnit.SECONDS;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.catchThrowableOfType;
import static org.graphbase.server.TestEditor.KITE;
import static org.graphbase.server.commands.CountCommands.COUNT;
import static org.graphbase.server.commands.CountCommands.TITLE;

import com.google.gson.JsonObject;
import java.io.IOException;
import java.math.BigInteger;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import org.eclipse.lsp4j.ProgressParams;
import org.eclipse.lsp4j.WorkDoneProgressCancelParams;
import org.eclipse.lsp4j.WorkDoneProgressEnd;
import org.eclipse.lsp4j.jsonrpc.ResponseErrorException;
import org.eclipse.lsp4j.jsonrpc.messages.ResponseErrorCode;
import org.graphbase.GraphBase;
import org.graphbase.graph.GraphBuilder;
import org.graphbase.server.TestEditor;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class CountCommandsTest {
  private static final String ONE_WAY =
      """
      * GraphBase graph (util_types ZZZZZZZZZZZZZZ,4V,3A)
      "one way",3,3
      * Vertices
      "a",A0
      "V0",A2
      "c",0
      "",0
      * Arcs
      V1,A1,1
      V2,0,1
      V2,0,1
      * Checksum -1
      """;

  private final TestEditor editor = new TestEditor();

  @TempDir Path folder;

  @AfterEach
  void close() {
    editor.close();
  }

  @Test
  void showsAndReturnsTheCount() {
    JsonObject result = editor.execute(COUNT, editor.open(KITE)).getAsJsonObject();
    assertThat(result.get("count").getAsString()).isEqualTo("8");
    assertThat(result.keySet()).containsOnly("count", "digits", "shortened", "message");
    assertThat(editor.shown).containsExactly("The graph has 8 spanning trees.");
  }

  @Test
  void theVertexUnderTheCursorMakesNoDifferenceToAnUndirectedGraph() {
    editor.apply(editor.action(editor.open(KITE), "e«»ast", TITLE));
    assertThat(editor.shown).containsExactly("The graph has 8 spanning trees.");
  }

  @Test
  void theCodeActionTakesTheRootFromARecordOrAReference() {
    String uri = editor.open(ONE_WAY);
    editor.apply(editor.action(uri, "\"«»a\"", TITLE));
    editor.apply(editor.action(uri, "V«»1,A1", TITLE));
    assertThat(editor.shown)
        .containsExactly(
            "The graph has 2 spanning trees from V0 (\"a\").",
            "The graph has 0 spanning trees from V1 (\"V0\"). No path leads from V1 (\"V0\") to V0"
                + " (\"a\").");
  }

  @Test
  void aSpareRecordIsNoRoot() {
    String uri = editor.open(ONE_WAY);
    assertThat(editor.action(uri, "\"«»\",0", TITLE).getCommand().getArguments()).hasSize(1);
  }

  @Test
  void aRootMayBeAName() {
    JsonObject result = editor.execute(COUNT, editor.open(ONE_WAY), "c").getAsJsonObject();
    assertThat(result.get("root").getAsString()).isEqualTo("V2");
    assertThat(result.get("reason").getAsString()).startsWith("No path leads from V2");
    assertThatThrownBy(() -> editor.execute(COUNT, editor.open(ONE_WAY), "d"))
        .hasMessageContaining("No vertex is named \"d\"");
  }

  @Test
  void withoutARootItSaysHowToGiveOne() {
    String uri = editor.open(ONE_WAY);
    ResponseErrorException refusal =
        catchThrowableOfType(ResponseErrorException.class, () -> editor.execute(COUNT, uri));
    assertThat(refusal).hasMessageContaining("put the cursor on a vertex");
    assertThat(refusal.getResponseError().getData()).hasToString("{\"needsRoot\":true}");
  }

  @Test
  void aLongNumberIsShortenedAndKeptWholeInAFile() throws IOException {
    String whole = BigInteger.valueOf(31).pow(29).toString();
    JsonObject result = editor.execute(COUNT, editor.open(circulant(31, 15))).getAsJsonObject();
    assertThat(result.get("count").getAsString()).isEqualTo(whole);
    String message =
        "The graph has %s...%s spanning trees (44 digits)."
            .formatted(whole.substring(0, 12), whole.substring(32));
    assertThat(result.get("message").getAsString()).isEqualTo(message);
    String start = message + " The whole number is in ";
    assertThat(editor.shown.get(0)).startsWith(start);
    assertThat(Path.of(editor.shown.get(0).substring(start.length()))).hasContent(whole);
  }

  @Test
  void aClientThatShowsResultsItselfGetsNoMessage() throws IOException {
    try (TestEditor quiet = new TestEditor(Map.of("showResults", false))) {
      JsonObject result = quiet.execute(COUNT, quiet.open(circulant(31, 15))).getAsJsonObject();
      assertThat(result.get("digits").getAsInt()).isEqualTo(44);
      assertThat(quiet.shown).isEmpty();
    }
  }

  @Test
  void aLongCountShowsProgressAndCanBeCancelled() throws IOException, InterruptedException {
    CompletableFuture<Object> answer = editor.start(COUNT, editor.open(circulant(8000, 25)));
    ProgressParams report = editor.progress.poll(60, SECONDS);
    editor.server.cancelProgress(new WorkDoneProgressCancelParams(report.getToken()));
    ResponseErrorException refusal =
        catchThrowableOfType(ResponseErrorException.class, () -> TestEditor.await(answer));
    assertThat(refusal.getResponseError().getCode())
        .isEqualTo(ResponseErrorCode.RequestCancelled.getValue());
    assertThat(editor.progress)
        .anyMatch(params -> params.getValue().getLeft() instanceof WorkDoneProgressEnd);
    assertThat(editor.shown).isEmpty();
  }

  /** A ring in which each vertex is joined to the next {@code reach} vertices. */
  private String circulant(int n, int reach) throws IOException {
    GraphBuilder builder = GraphBuilder.withVertices(n);
    for (int edge = 0; edge < n * reach; edge++) {
      builder.addEdge(edge % n, (edge + 1 + edge / n) % n, 1);
    }
    Path file = folder.resolve("ring.gb");
    GraphBase.save(builder.build(), file);
    return Files.readString(file, UTF_8);
  }
}

package org.graphbase.server.commands;

import static java.util.concurrent.CompletableFuture.completedFuture;
import static java.util.concurrent.TimeUnit.SECONDS;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assumptions.assumeThat;

import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import org.eclipse.lsp4j.CodeAction;
import org.eclipse.lsp4j.WorkDoneProgressCancelParams;
import org.graphbase.generate.GeneratorHelp;
import org.graphbase.server.TestEditor;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class GenerateCommandsTest {
  private static final String GENERATE = "graphbase.generate";
  private static final String PETERSEN_END = "* Checksum 138471857\n";

  private final TestEditor editor = new TestEditor();

  @AfterEach
  void close() {
    editor.close();
  }

  @Test
  void offersSamplesInAnEmptyFile() {
    int samples = offered(editor.open("\n")).size();
    assertThat(samples).isGreaterThan(2);
    for (int sample = 0; sample < samples; sample++) {
      String uri = editor.open("\n");
      editor.apply(offered(uri).get(sample));
      assertThat(editor.codes(uri)).isEmpty();
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"petersen()", "\uFEFF\r\nsubsets(\r\n  2,\r\n  1,\r\n  -4\r\n)\r\n"})
  void generatesFromAFileThatHoldsACall(String call) {
    String uri = editor.open(call);
    editor.apply(editor.action(uri, "Generate graph"));
    assertThat(editor.text(uri)).startsWith("* GraphBase").endsWith(PETERSEN_END);
  }

  @Test
  void regeneratesABrokenFileFromItsId() {
    String uri = editor.open("");
    editor.execute(GENERATE, uri, "product(lines(complete(3)), lines(circuit(3)))");
    String generated = editor.text(uri);
    editor.type(uri, "* Vertices\n«»", "oops");
    editor.apply(editor.action(uri, "Regenerate from id"));
    assertThat(editor.text(uri)).isEqualTo(generated);
  }

  @Test
  void appliesAnOperationToTheUnsavedGraph() {
    String uri = editor.open(TestEditor.KITE);
    editor.type(uri, "e«»ast", "E");
    editor.user = request -> completedFuture(request.getActions().get(2));
    editor.apply(editor.action(uri, "Apply random_lengths, complement or lines..."));
    assertThat(editor.text(uri)).contains("\"lines(kite,0)\",5,16", "eEast");
  }

  @Test
  void aCallFindsFilesBesideTheOpenOne(@TempDir Path folder) throws IOException {
    Files.writeString(folder.resolve("kite.gb"), TestEditor.KITE);
    String base =
        editor.open(folder.resolve("un saved.gb").toUri().toString(), "graphbase", TestEditor.KITE);
    String call = "product(restore_graph(\"kite.gb\"), restore_graph(\"un saved.gb\"))";
    assertThat(
            editor
                .execute("graphbase.generateText", call, null, base)
                .getAsJsonObject()
                .get("n")
                .getAsInt())
        .isEqualTo(16);
  }

  @Test
  void missingDataIsARefusalThatAClientCanActOn(@TempDir Path folder) {
    assumeThat(Path.of("/usr/share/sgb")).doesNotExist();
    String uri = editor.open(folder.resolve("new.gb").toUri().toString(), "graphbase", "");
    assertThat(editor.failure(GENERATE, uri, "miles()").getData())
        .hasToString("{\"needsData\":true}");
  }

  @Test
  void offersNothingWithoutACall() {
    assertThat(offered(editor.open("some notes (on graphs)"))).isEmpty();
    String kite = editor.open(TestEditor.KITE);
    assertThat(offered(kite)).isEmpty();
    assertThatThrownBy(() -> editor.execute(GENERATE, kite))
        .hasMessageContaining("\"kite\". That is not a generator's call.");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          0 | random_graph(1,0,dist_to={0x40000000}) | all that a graph's id records
          9 | empty(1)                               | did not fit in the graph's id
          7 | random_graph(1,0)                      | only the first 154 characters
          """)
  void saysWhyAnIdCannotBeRegenerated(int depth, String innermost, String reason) {
    String uri = editor.open("");
    editor.execute(GENERATE, uri, "complement(".repeat(depth) + innermost + ")".repeat(depth));
    String generated = editor.text(uri);
    assertThatThrownBy(() -> editor.execute(GENERATE, uri)).hasMessageContaining(reason);
    assertThat(editor.text(uri)).isEqualTo(generated);
  }

  @Test
  void givesTheTextOrWritesAFile(@TempDir Path folder) {
    JsonObject result = editor.execute("graphbase.generateText", "petersen()").getAsJsonObject();
    assertThat(result.get("m").getAsInt()).isEqualTo(30);
    assertThat(result.get("text").getAsString()).endsWith(PETERSEN_END);
    Path file = folder.resolve("new graph.gb");
    editor.execute("graphbase.generateText", "petersen()", file.toUri().toString());
    assertThat(file).hasContent(result.get("text").getAsString());
  }

  @Test
  void leavesOutATextThatIsTooLongToSend() {
    JsonObject result =
        editor.execute("graphbase.generateText", "complete(1200)").getAsJsonObject();
    assertThat(result.keySet()).contains("id").doesNotContain("text");
  }

  @Test
  void listsTheGeneratorsWithSamplesThatLackAtMostAFile() {
    List<JsonElement> listed = editor.execute("graphbase.listGenerators").getAsJsonArray().asList();
    assertThat(listed).hasSameSizeAs(GeneratorHelp.all());
    for (JsonElement generator : listed) {
      String sample = generator.getAsJsonObject().get("sample").getAsString();
      JsonElement mistake = editor.execute("graphbase.checkExpression", sample);
      if (!mistake.isJsonNull()) {
        assertThat(mistake.toString()).containsPattern("needsData|graph.gb");
      }
    }
    assertThat(listed.get(0).getAsJsonObject().getAsJsonArray("parameters").get(3))
        .isEqualTo(
            JsonParser.parseString(
                "{name: self, kind: flag, description: '1 allows self-loops', default: '0'}"));
  }

  @Test
  void checksAnExpressionQuietly() {
    assertThat(editor.execute("graphbase.checkExpression", "parts(0)"))
        .isEqualTo(
            JsonParser.parseString(
                "{message: 'parts: n is 0, but must be at least 1.', start: 6, end: 7}"));
    assertThat(editor.shown).isEmpty();
  }

  @Test
  void aLongRunShowsProgressAndCanBeCancelled() throws InterruptedException {
    String uri = editor.open("kept");
    CompletableFuture<Object> run = editor.start(GENERATE, uri, "random_graph(3,1000000000000,-1)");
    editor.server.cancelProgress(
        new WorkDoneProgressCancelParams(editor.progress.poll(60, SECONDS).getToken()));
    assertThatThrownBy(() -> TestEditor.await(run)).hasMessageContaining("cancel");
    assertThat(editor.text(uri)).isEqualTo("kept");
  }

  private List<CodeAction> offered(String uri) {
    return editor.actions(uri, TestEditor.START).stream()
        .filter(action -> action.getCommand() != null)
        .filter(action -> action.getCommand().getCommand().equals(GENERATE))
        .toList();
  }
}

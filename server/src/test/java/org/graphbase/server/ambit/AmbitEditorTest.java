package org.graphbase.server.ambit;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.graphbase.server.TestEditor.await;
import static org.graphbase.server.TestEditor.id;

import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.eclipse.lsp4j.CodeLensParams;
import org.eclipse.lsp4j.Command;
import org.eclipse.lsp4j.CompletionItem;
import org.eclipse.lsp4j.CompletionParams;
import org.eclipse.lsp4j.DefinitionParams;
import org.eclipse.lsp4j.DocumentSymbolParams;
import org.eclipse.lsp4j.HoverParams;
import org.eclipse.lsp4j.Location;
import org.eclipse.lsp4j.Position;
import org.eclipse.lsp4j.ReferenceContext;
import org.eclipse.lsp4j.ReferenceParams;
import org.graphbase.server.Marks;
import org.graphbase.server.TestEditor;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class AmbitEditorTest {
  private static final String LIST =
      """
      type cell
        next at e -> cell
      type pointer
        to -> cell
      tokens
        cell a, b, c
        pointer P
        a -next-> b -next-> c
      rule Start
        P ..to..> a
        success Walk
      rule Walk
        ?next is not c
        P -to-> ?here -next-> ?next
        P ..to..> ?next
        success Walk
      """;

  private final TestEditor editor = new TestEditor();
  private int opened;

  @AfterEach
  void close() {
    editor.close();
  }

  private String open(String text) {
    return editor.open("untitled:" + opened++, "ambit", text);
  }

  private JsonObject state(String uri, Map<String, Object> options) {
    return editor.execute("graphbase.ambit.state", uri, options).getAsJsonObject();
  }

  private static List<String> column(JsonElement rows, String field) {
    return rows.getAsJsonArray().asList().stream()
        .map(row -> row.getAsJsonObject().get(field).getAsString())
        .toList();
  }

  @Test
  void diagnosticsFollowTheTyping() {
    String uri = open(LIST.replace("\n", "\r\n"));
    assertThat(editor.codes(uri)).isEmpty();
    editor.type(uri, "..> «a»", "P");
    assertThat(editor.codes(uri)).containsExactly("link-type");
    assertThat(editor.diagnostics(uri).get(0).getRange())
        .isEqualTo(editor.range(uri, "..«to»..> P"));
    editor.type(uri, "..> «P»", "b");
    assertThat(editor.codes(uri)).isEmpty();
  }

  @Test
  void hoverSaysWhatANameIs() {
    String uri = open(LIST);
    assertThat(hover(uri, "?h«»ere")).contains("Dummy", "?here", "cell");
    assertThat(hover(uri, "?here -n«»ext->")).contains("Link", "next at e -> cell");
    assertThat(hover(uri, "..> «»a")).contains("cell:a", "-next-> b");
    assertThat(hover(uri, "success W«»alk\nrule"))
        .contains("finds 2 links and sets 1", "On failure: the program stops");
    assertThat(hover(uri, "to -> c«»ell")).contains("Type", "rectangle");
  }

  private String hover(String uri, String marked) {
    return await(editor.text().hover(new HoverParams(id(uri), editor.cursor(uri, marked))))
        .getContents()
        .getRight()
        .getValue();
  }

  @Test
  void goesToDefinitionsAndReferences() {
    String uri = open(LIST);
    assertThat(
            await(
                    editor
                        .text()
                        .definition(
                            new DefinitionParams(
                                id(uri), editor.cursor(uri, "success W«»alk\nrule"))))
                .getLeft()
                .stream()
                .map(Location::getRange))
        .containsExactly(editor.range(uri, "rule «Walk»"));
    ReferenceParams link =
        new ReferenceParams(
            id(uri), editor.cursor(uri, "n«»ext at e"), new ReferenceContext(false));
    assertThat(await(editor.text().references(link)).stream().map(Location::getRange))
        .containsExactly(
            editor.range(uri, "a -«next»->"),
            editor.range(uri, "b -«next»->"),
            editor.range(uri, "?here -«next»->"));
  }

  @Test
  void completesByContext() {
    assertThat(completions("  P -")).containsExactly("to");
    assertThat(completions("  P -to-> ?new ..ne")).containsExactly("next");
    assertThat(completions("  P ..to..> ")).containsExactly("a", "b", "c", "?here", "?next");
    assertThat(completions("  ?here is not pointer:")).doesNotContain("a").contains("P");
    assertThat(completions("  failure S")).containsExactly("Start", "Walk");
    assertThat(completions("ru")).contains("rule");
    assertThat(completions("type t shape ")).contains("hexagon");
    assertThat(completions("type t\n  to -> cell | ")).containsExactly("cell", "pointer", "t");
    assertThat(completions("  # P -")).isEmpty();
  }

  private List<String> completions(String typed) {
    Position end = Marks.all(LIST + typed).getEnd();
    return await(editor.text().completion(new CompletionParams(id(open(LIST + typed)), end)))
        .getRight()
        .getItems()
        .stream()
        .map(CompletionItem::getLabel)
        .toList();
  }

  @Test
  void outlinesTheBlocks() {
    assertThat(await(editor.text().documentSymbol(new DocumentSymbolParams(id(open(LIST))))))
        .map(symbol -> symbol.isLeft() ? symbol.getLeft().getName() : symbol.getRight().getName())
        .containsSubsequence("cell", "pointer", "tokens", "Start", "Walk");
  }

  @Test
  void theLensRunsTheProgram() {
    Command run =
        await(editor.text().codeLens(new CodeLensParams(id(open(LIST))))).get(0).getCommand();
    assertThat(run.getTitle()).isEqualTo("Run");
    editor.execute(run.getCommand(), run.getArguments().toArray());
    assertThat(editor.shown)
        .containsExactly("Finished after 3 steps, when Walk failed. Variable links: P -to-> b.");
  }

  @Test
  void describesARuleEvenWithErrors() {
    JsonObject program =
        editor.execute("graphbase.ambit.describe", open(LIST + "  P -to")).getAsJsonObject();
    JsonObject walk = program.getAsJsonArray("rules").get(1).getAsJsonObject();
    assertThat(column(walk.get("nodes"), "label")).containsExactly("P", "?here", "?next");
    assertThat(column(walk.get("nodes"), "type")).containsExactly("pointer", "cell", "cell");
    assertThat(column(walk.get("links"), "set")).containsExactly("false", "false", "true");
    assertThat(walk.toString()).contains("\"notNames\":[\"c\"]");
  }

  @Test
  void stepsForwardAndBack() {
    String uri = open(LIST);
    JsonObject second = state(uri, Map.of("steps", 2));
    assertThat(second.get("trace")).hasToString("[\"Start S\",\"Walk S\"]");
    assertThat(second.getAsJsonObject("last").get("changed"))
        .isEqualTo(JsonParser.parseString("[{from: 3, link: 'to'}]"));
    assertThat(state(uri, Map.of("steps", 99)).get("finished").getAsBoolean()).isTrue();
    assertThat(state(uri, Map.of("steps", 0)).get("next").getAsString()).isEqualTo("Start");
    assertThat(state(uri, Map.of("steps", 2))).isEqualTo(second);
    assertThatThrownBy(() -> state(uri, Map.of("steps", -1))).hasMessageContaining("whole number");
  }

  @Test
  void savesAStateAndGoesOnFromIt(@TempDir Path folder) throws IOException {
    String uri = open(LIST);
    Path saved = folder.resolve("saved.gb");
    Map<String, Object> resume = Map.of("data", saved.toUri().toString(), "start", "Walk");
    for (int steps : List.of(1, 2)) {
      editor.execute("graphbase.ambit.save", uri, Map.of("steps", steps), saved.toUri().toString());
      assertThat(Files.readString(saved)).contains("SZZZZZSZZZZZZZ,4V");
      assertThat(state(uri, resume).get("steps").getAsInt()).isEqualTo(3 - steps);
    }
  }

  @Test
  void stepsOnAnOpenGraphAndTellsOfUnsoundLists(@TempDir Path folder) {
    String uri = open("use graph\nrule R\n  G -first-> ?v -arcs-> arc:?a ..next..> ?a");
    Map<String, Object> options = Map.of("data", editor.open(TestEditor.KITE));
    JsonObject state = state(uri, options);
    assertThat(column(state.getAsJsonObject("last").get("dummies"), "dummy"))
        .containsExactly("?v", "?a");
    assertThat(state.get("error").getAsString()).contains("unsound", "loops back");
    Path saved = folder.resolve("saved.gb");
    assertThat(
            editor
                .failure("graphbase.ambit.save", uri, options, saved.toUri().toString())
                .getMessage())
        .contains("unsound");
    assertThat(saved).doesNotExist();
    assertThat(hover(uri, "-f«»irst")).contains("The first vertex", "constant");
  }

  @Test
  void ofLargeDataSendsWhatIsNearTheMatch() {
    String cells =
        IntStream.range(0, 2000)
            .mapToObj(n -> "  cell " + n + "\n  " + n + " -next-> " + (n + 1) + "\n")
            .collect(Collectors.joining());
    JsonObject state =
        state(
            open(LIST.replace("..> a", "..> 0") + "tokens\n  cell 2000\n" + cells),
            Map.of("steps", 1500));
    assertThat(state.get("totalNodes").getAsInt()).isEqualTo(2005);
    assertThat(column(state.get("nodes"), "name")).hasSize(300).contains("P", "1498", "1499");
    assertThat(state.getAsJsonArray("trace")).hasSize(200);
  }
}

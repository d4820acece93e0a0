package org.graphbase.server;

import static java.nio.charset.StandardCharsets.UTF_16;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.graphbase.server.TestEditor.KITE;

import com.google.gson.JsonObject;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import org.eclipse.lsp4j.CodeAction;
import org.eclipse.lsp4j.CodeActionContext;
import org.eclipse.lsp4j.CodeActionParams;
import org.eclipse.lsp4j.Diagnostic;
import org.eclipse.lsp4j.MessageActionItem;
import org.eclipse.lsp4j.Position;
import org.graphbase.document.Document;
import org.graphbase.graph.Field;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class EditingTest {
  private final TestEditor editor = new TestEditor();

  @AfterEach
  void close() {
    editor.close();
  }

  @Test
  void showsAMistypedReferenceAndMendsTheChecksum() {
    String uri = editor.open(KITE);
    assertThat(editor.diagnostics(uri)).isEmpty();

    editor.type(uri, "V«3»,A2", "9");
    assertThat(editor.codes(uri)).containsExactly("vertex-range", "checksum");
    assertThat(editor.diagnostics(uri).get(0).getRange()).isEqualTo(editor.range(uri, "«V9»,A2"));

    Diagnostic missing = editor.diagnostics(uri).get(0);
    CodeAction undo = editor.actions(uri, missing.getRange(), missing).get(0);
    assertThat(undo.getTitle()).isEqualTo("Change V9 to V3 (west)");
    assertThat(undo.getIsPreferred()).isTrue();
    editor.apply(undo);
    assertThat(editor.text(uri)).isEqualTo(KITE);

    editor.type(uri, "«west»", "sunset");
    Diagnostic stale = editor.diagnostics(uri).get(0);
    CodeAction fix = editor.actions(uri, stale.getRange(), stale).get(0);
    assertThat(fix.getIsPreferred()).isTrue();
    editor.apply(fix);
    assertThat(editor.diagnostics(uri)).isEmpty();
  }

  @Test
  void fixingAllOnSaveSealsOnlyIfTheSettingSaysSo() {
    String edited = KITE.replace("west", "sunset");
    assertThat(fixedOnSave(editor, edited.replace("V1,A3", "V1, A3"))).isEqualTo(edited);
    String unfinished = KITE.replace("4,10", "4,12");
    assertThat(fixedOnSave(editor, unfinished)).isEqualTo(unfinished);
    try (TestEditor sealing = new TestEditor(Map.of("updateChecksumOnSave", true))) {
      assertThat(Document.of(fixedOnSave(sealing, edited)).isSealed()).isTrue();
      assertThat(fixedOnSave(sealing, unfinished)).isEqualTo(unfinished);
    }
  }

  private static String fixedOnSave(TestEditor editor, String text) {
    String uri = editor.open(text);
    CodeActionContext onSave = new CodeActionContext(List.of(), List.of("source.fixAll"));
    TestEditor.await(
            editor
                .text()
                .codeAction(new CodeActionParams(TestEditor.id(uri), TestEditor.START, onSave)))
        .forEach(action -> editor.apply(action.getRight()));
    return editor.text(uri);
  }

  @Test
  void countsColumnsInUtf16Units() {
    String uri = editor.open(KITE.replace("\"north\",A4", "\"n😀rth\",A44"));
    assertThat(editor.codes(uri)).containsExactly("character", "arc-range", "checksum");
    assertThat(editor.diagnostics(uri).get(0).getRange()).isEqualTo(editor.range(uri, "n«😀»rth"));
    assertThat(editor.diagnostics(uri).get(1).getRange()).isEqualTo(editor.range(uri, "«A44»"));
  }

  @Test
  void aQuickFixKeepsARightChecksumRight() {
    String uri =
        editor.open(
            KITE.replace("V0,0,2,\"ne\"", "V,0,2,\"ne\"").replace("312635403", "607887634"));
    assertThat(editor.codes(uri)).containsExactly("spelling");
    editor.apply(editor.action(uri, "«»V,0,2", "Write V0"));
    assertThat(editor.text(uri)).isEqualTo(KITE);
  }

  @Test
  void fixesEverythingAtOnce() {
    String uri =
        editor.open(
            KITE.replace("* Arcs", "\n* arcs").replace(",A7", ", A7").replace("\n", "\r\n"));
    editor.apply(editor.action(uri, "Apply all safe fixes"));
    assertThat(editor.text(uri)).isEqualTo(KITE);
  }

  @Test
  void addsANewFieldWhereItsLetterWasTyped() {
    String uri = editor.open(KITE.replace("IZV", "ZIV"));
    assertThat(editor.diagnostics(uri)).isEmpty();
    editor.type(uri, "util_types «Z»IV", "I");
    assertThat(editor.codes(uri)).containsExactly("field-count");
    editor.apply(editor.action(uri, "util_types «I»IV", "Add the field u to every vertex record"));
    assertThat(editor.text(uri)).contains("\"north\",A4,0,10,V2\n");
    assertThat(editor.diagnostics(uri)).isEmpty();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "types «I»ZV | X",
        "types «I»ZV | ''",
        "types «I»ZV | Z",
        "ZZZ«S»Z | Z",
        "«* GraphBase graph (util_types IZVZZZSZZZZZZZ,5V,10A)¶» | ''"
      })
  void theFirstFixBringsBackTheLettersThatTheFileHad(String marked, String typed) {
    String uri = editor.open(KITE);
    assertThat(editor.diagnostics(uri)).isEmpty();
    editor.type(uri, marked.replace('¶', '\n'), typed);
    Diagnostic problem = editor.diagnostics(uri).get(0);
    editor.apply(editor.actions(uri, problem.getRange(), problem).get(0));
    assertThat(editor.text(uri)).isEqualTo(KITE);
  }

  @Test
  void anotherGraphPastedOverTheTextDoesNotGetItsLetters() {
    String uri = editor.open(KITE);
    assertThat(editor.diagnostics(uri)).isEmpty();
    editor.type(uri, Marks.all(KITE), KITE.replace("kite", "other").replace("IZVZ", "ZIV"));
    Diagnostic problem = editor.diagnostics(uri).get(0);
    assertThat(editor.actions(uri, problem.getRange(), problem).get(0).getTitle())
        .endsWith("as a guess");
  }

  @Test
  void findsTheEdgeAtTheCursorAndThoseBetweenTwoVertices() throws IOException {
    String uri = editor.open(Files.readString(Path.of("../examples/bridges.gb")));
    Position bridge = editor.cursor(uri, "V0,0,1,«»\"Kraemer");
    assertThat(
            editor
                .execute("graphbase.edgeAt", uri, bridge.getLine(), 0)
                .getAsJsonObject()
                .get("arc")
                .getAsString())
        .isEqualTo("A1");
    Position link = editor.cursor(uri, "hof\",A«»8");
    assertThat(
            editor
                .execute("graphbase.edgeAt", uri, link.getLine(), link.getCharacter())
                .isJsonNull())
        .isTrue();
    assertThat(editor.execute("graphbase.findEdges", uri, "Kneiphof", "Altstadt").getAsJsonArray())
        .map(edge -> edge.getAsJsonObject().get("values").getAsString())
        .containsExactly("length 1, Schmiede", "length 1, Kraemer");
  }

  @Test
  void aSpareRecordIsNoVertexToTakeForARoot() {
    String uri = editor.open(KITE);
    assertThat(
            editor
                .execute("graphbase.vertexAt", uri, editor.cursor(uri, "«»\"\",0,0,0").getLine(), 0)
                .isJsonNull())
        .isTrue();
  }

  @Test
  void keepingALayoutAsksBeforeItOverwritesData() {
    String uri = editor.open("");
    editor.execute("graphbase.generate", uri, "board(2,0,0,0,1,0,0)");
    String board = editor.text(uri);
    List<Map<String, Integer>> places = List.of(Map.of("x", 0, "y", 0), Map.of("x", 3, "y", 0));
    assertThat(editor.failure("graphbase.keepLayout", uri, places).getData())
        .hasToString("{\"holdsData\":true}");
    assertThat(editor.text(uri)).isEqualTo(board);
    editor.execute("graphbase.keepLayout", uri, places, true);
    assertThat(editor.text(uri)).contains(",300,0,0\n");
  }

  @Test
  void anOperationKeepsAGraphDirected() {
    String uri = editor.open("");
    editor.execute("graphbase.newGraph", uri, true);
    editor.execute("graphbase.addVertex", uri, "a");
    editor.execute("graphbase.addVertex", uri, "b");
    editor.user =
        question -> CompletableFuture.completedFuture(new MessageActionItem("complement"));
    editor.execute("graphbase.operate", uri);
    assertThat(
            editor.execute("graphbase.restore", uri).getAsJsonObject().get("message").getAsString())
        .contains("direction: directed, 2 arcs");
  }

  @Test
  void offersAGraphFieldOnTheLetterThatAsksForIt() {
    String uri = editor.open(KITE.replace("ZZZZZZZ,", "ZSZZZZZ,"));
    editor.apply(editor.action(uri, "SZ«»SZZZZZ,", "Add the field uu to the graph record"));
    assertThat(editor.text(uri)).contains("\"kite\",4,10,\"\"\n");
    assertThat(editor.diagnostics(uri)).isEmpty();
  }

  @Test
  void restoresUnsavedTextWithAStaleChecksum() {
    String uri = editor.open(KITE);
    editor.type(uri, "«kite»", "drachen");
    JsonObject result = editor.execute("graphbase.restore", uri).getAsJsonObject();
    assertThat(result.get("id").getAsString()).isEqualTo("drachen");
    assertThat(result.get("m").getAsInt()).isEqualTo(10);
    assertThat(editor.shown).singleElement().asString().contains("undirected, 5 edges");
  }

  @Test
  void refusesToRestoreABrokenFile() {
    String uri = editor.open(KITE.replace("V3,A2", "V9,A2"));
    assertThatThrownBy(() -> editor.execute("graphbase.restore", uri))
        .hasMessage(
            "Line 14 has an error. V9 does not exist: this file has 5 vertex records, V0 to V4.");
  }

  @Test
  void resavesInTheEditor() {
    String uri = editor.open(KITE.replace("V2,A0,5", "V2,\nA0,5"));
    editor.execute("graphbase.resave", uri);
    assertThat(editor.text(uri)).isEqualTo(KITE);
  }

  @Test
  void neitherResavingNorANewEdgeSealsAListThatWasCut() {
    String cut = KITE.replace("V2,A0,5", "V2,0,5");
    String uri = editor.open(cut);
    assertThatThrownBy(() -> editor.execute("graphbase.resave", uri))
        .hasMessageContaining("erase the evidence");
    assertThat(editor.text(uri)).isEqualTo(cut);
    editor.execute("graphbase.addEdge", uri, "V1", "V2");
    Document added = Document.of(editor.text(uri));
    assertThat(added.statedChecksum()).isEqualTo(Document.of(KITE).statedChecksum());
    assertThat(added.size(Field.M)).isGreaterThan(Document.of(KITE).size(Field.M));
  }

  @Test
  void resavesAFileThatIsNotOpenOnDisk(@TempDir Path folder) throws IOException {
    Path file = Files.writeString(folder.resolve("a kite.gb"), KITE, UTF_16);
    editor.execute("graphbase.resave", file.toUri().toString());
    assertThat(file).hasContent(KITE);
  }

  @Test
  void linksEachDiagnosticToItsExplanation() {
    try (TestEditor linking = new TestEditor(Map.of("diagnosticsPage", "file:///diagnostics.md"))) {
      assertThat(linking.diagnostics(linking.open("")).get(0).getCodeDescription().getHref())
          .isEqualTo("file:///diagnostics.md#header");
    }
  }
}

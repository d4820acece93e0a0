package org.graphbase.server.commands;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.graphbase.server.TestEditor.KITE;
import static org.graphbase.server.commands.ExchangeCommands.EXPORT;
import static org.graphbase.server.commands.ExchangeCommands.FORMATS;
import static org.graphbase.server.commands.ExchangeCommands.IMPORT;

import com.google.gson.JsonObject;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import org.graphbase.GraphBase;
import org.graphbase.server.TestEditor;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ExchangeCommandsTest {
  private final TestEditor editor = new TestEditor();

  @TempDir Path folder;

  @AfterEach
  void close() {
    editor.close();
  }

  @Test
  void listsTheFormats() {
    JsonObject dot = editor.execute(FORMATS).getAsJsonArray().get(1).getAsJsonObject();
    assertThat(dot.get("extensions")).hasToString("[\"dot\",\"gv\"]");
    assertThat(dot.get("needsDirection").getAsBoolean()).isFalse();
  }

  @Test
  void importsAsTextWithNotes() throws IOException {
    JsonObject result = editor.execute(IMPORT, file("a.csv", "a,b,1.5\n")).getAsJsonObject();
    assertThat(result.get("m").getAsInt()).isEqualTo(2);
    assertThat(result.get("notes").toString()).contains("Rounded 1 fractional weight");
    assertThat(editor.codes(editor.open(result.get("text").getAsString()))).isEmpty();
    assertThat(editor.shown).singleElement().asString().contains("Imported a.csv", "Rounded");
  }

  @Test
  void adviceNamesNoFlag() throws IOException {
    JsonObject result = editor.execute(IMPORT, file("a.csv", "a,b\nb,a\n")).getAsJsonObject();
    assertThat(result.get("alternatives").toString()).contains("\"parallel\"");
    assertThat(editor.shown)
        .singleElement()
        .asString()
        .contains("If they are two, import it with parallel edges.")
        .doesNotContain("--");
  }

  @Test
  void importsIntoAFile() throws IOException {
    Map<String, Object> options =
        Map.of("format", "edges", "directed", true, "target", uri("a.gb"));
    JsonObject result = editor.execute(IMPORT, file("a.txt", "a b\n"), options).getAsJsonObject();
    assertThat(result.has("text")).isFalse();
    assertThat(GraphBase.restore(folder.resolve("a.gb")).m()).isEqualTo(1);
  }

  @Test
  void sendsNoTextThatIsTooLong() throws IOException {
    JsonObject result =
        editor.execute(IMPORT, file("a.dimacs", "p edge 1800000 0")).getAsJsonObject();
    assertThat(result.has("text")).isFalse();
    assertThat(result.get("message").getAsString()).contains("give a file to write");
  }

  @Test
  void exportsTheUnsavedText() {
    String uri = editor.open(KITE.replace("\"north\"", "\"top\""));
    JsonObject result = editor.execute(EXPORT, uri, uri("kite.dot")).getAsJsonObject();
    assertThat(folder.resolve("kite.dot")).content().contains("\"top\" -- \"east\"");
    assertThat(result.get("message").getAsString()).isEqualTo("Exported the graph to kite.dot.");
  }

  @Test
  void refusesWithAMessageAndWritesNothing() throws IOException {
    String bad = file("bad.gml", "graph [");
    String kite = file("kite.gb", KITE);
    assertThatThrownBy(() -> editor.execute(IMPORT, bad)).hasMessageContaining("bad.gml: Line 1");
    assertThatThrownBy(() -> editor.execute(EXPORT, kite, uri("kite.svg")))
        .hasMessageContaining("none of the formats");
    assertThatThrownBy(() -> editor.execute(EXPORT, kite, kite, "dot"))
        .hasMessageContaining("would replace itself");
    assertThat(folder.toFile().list()).containsExactlyInAnyOrder("bad.gml", "kite.gb");
    assertThat(folder.resolve("kite.gb")).hasContent(KITE);
  }

  private String file(String name, String text) throws IOException {
    Files.writeString(folder.resolve(name), text);
    return uri(name);
  }

  private String uri(String name) {
    return folder.resolve(name).toUri().toString();
  }
}

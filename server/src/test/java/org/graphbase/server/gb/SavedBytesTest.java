package org.graphbase.server.gb;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.graphbase.server.TestEditor.KITE;
import static org.graphbase.server.TestEditor.await;
import static org.graphbase.server.TestEditor.id;

import java.io.IOException;
import java.net.URI;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.stream.Stream;
import org.eclipse.lsp4j.CodeAction;
import org.eclipse.lsp4j.Diagnostic;
import org.eclipse.lsp4j.DocumentFormattingParams;
import org.eclipse.lsp4j.FormattingOptions;
import org.eclipse.lsp4j.Hover;
import org.eclipse.lsp4j.HoverParams;
import org.eclipse.lsp4j.MessageActionItem;
import org.eclipse.lsp4j.RenameParams;
import org.graphbase.document.Document;
import org.graphbase.server.Marks;
import org.graphbase.server.TestEditor;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/** An editor sends decoded text, but the C library meets the bytes that the editor saves. */
class SavedBytesTest {
  private static final String CRLF = KITE.replace("\n", "\r\n");

  private TestEditor editor = new TestEditor();

  @TempDir Path folder;

  @AfterEach
  void close() {
    editor.close();
  }

  /** The last three are texts whose bytes are partly valid UTF-8, or two for a character. */
  static Stream<Arguments> codePages() {
    return Stream.of(
        Arguments.of("ISO-8859-1", "Zürich"),
        Arguments.of("windows-1252", "5 € é"),
        Arguments.of("ISO-8859-2", "Łódź"),
        Arguments.of("KOI8-R", "север"),
        Arguments.of("ISO-8859-1", "Ã©tÃ©"),
        Arguments.of("windows-1251", "Сёла Рі"),
        Arguments.of("EUC-JP", "北の町"));
  }

  @ParameterizedTest
  @MethodSource("codePages")
  void everyChecksumIsRightForTheSavedBytes(Charset charset, String name) throws IOException {
    String text = sealed(KITE.replace("north", name), charset);
    String uri = open(text.getBytes(charset), text);
    assertThat(editor.codes(uri)).containsExactly("character");

    editor.type(uri, "A4,«10»", "11");
    assertThat(editor.codes(uri)).containsExactly("character", "checksum");
    Diagnostic stale = editor.diagnostics(uri).get(1);
    editor.apply(
        editor.actions(uri, stale.getRange(), stale).stream()
            .filter(action -> action.getTitle().contains("checksum"))
            .findFirst()
            .orElseThrow());
    assertSealed(uri, charset);

    editor.apply(
        await(
            editor
                .text()
                .rename(new RenameParams(id(uri), editor.cursor(uri, "11,«»V2"), name + "2"))));
    assertThat(editor.text(uri)).contains("\"" + name + "2\",A8");
    assertSealed(uri, charset);

    editor.execute("graphbase.addVertex", uri, name + "3");
    editor.execute("graphbase.deleteVertex", uri, "V1");
    assertThat(editor.text(uri)).contains("\"" + name + "\",", "\"" + name + "3\",");
    assertSealed(uri, charset);

    String tidy = editor.text(uri);
    editor.type(uri, ",«»11,", "\n");
    editor.execute("graphbase.resave", uri);
    assertThat(editor.text(uri)).isEqualTo(tidy);
    editor.type(uri, ",«»11,", "\n");
    editor.apply(
        uri,
        await(
            editor
                .text()
                .formatting(new DocumentFormattingParams(id(uri), new FormattingOptions()))));
    assertThat(editor.text(uri)).isEqualTo(tidy);
  }

  @ParameterizedTest
  @MethodSource("codePages")
  void aGraphMadeFromTheFileKeepsItsNames(Charset charset, String name) throws IOException {
    String text = sealed(KITE.replace("north", name), charset);
    String uri = open(text.getBytes(charset), text);
    String call = "complement(restore_graph(\"" + file().getFileName() + "\"))";
    String made =
        editor
            .execute("graphbase.generateText", call, null, uri)
            .getAsJsonObject()
            .get("text")
            .getAsString();
    String tree =
        editor
            .execute("graphbase.spanningTrees", uri, null, "minimum")
            .getAsJsonObject()
            .get("uri")
            .getAsString();
    for (String unicode : List.of(made, Files.readString(Path.of(URI.create(tree))))) {
      assertThat(unicode).contains("\"" + name + "\"");
      assertThat(Document.of(unicode).isSealed()).isTrue();
    }
    editor.user =
        question -> CompletableFuture.completedFuture(new MessageActionItem("complement"));
    editor.execute("graphbase.operate", uri);
    assertThat(editor.text(uri)).contains("\"complement(", "\"" + name + "\"");
    assertSealed(uri, charset);
  }

  @ParameterizedTest
  @MethodSource("codePages")
  void placesAreThoseOfTheEditor(Charset charset, String name) throws IOException {
    String text = KITE.replace("north\",A4", name + "\",A44");
    String uri = open(text.getBytes(charset), text);
    assertThat(editor.diagnostics(uri))
        .extracting(Diagnostic::getRange)
        .contains(editor.range(uri, "«A44»"));
    Hover hover =
        await(editor.text().hover(new HoverParams(id(uri), editor.cursor(uri, "10,«»V2"))));
    assertThat(hover.getRange()).isEqualTo(editor.range(uri, "10,«V2»"));
  }

  @Test
  void theCodePageIsFoundThoughTheTextWasEditedBeforeTheServerStarted() throws IOException {
    String text = KITE.replace("north", "Zürich");
    String uri =
        open(text.getBytes(ISO_8859_1), sealed(text.replace("kite", "drachen"), ISO_8859_1));
    assertThat(editor.codes(uri)).containsExactly("character");
  }

  @Test
  void theCodePageIsRememberedThroughASaveWithoutAccents() throws IOException {
    String text = KITE.replace("north", "Zürich");
    String uri = open(text.getBytes(ISO_8859_1), text);
    editor.type(uri, "«Zürich»", "north");
    Files.writeString(file(), KITE);
    editor.saved(uri);
    editor.execute("graphbase.addVertex", uri, "Genève");
    assertSealed(uri, ISO_8859_1);
  }

  @Test
  void savingInAnotherEncodingChangesTheChecksum() throws IOException {
    String text = sealed(KITE.replace("north", "Zürich"), ISO_8859_1);
    String uri = open(text.getBytes(ISO_8859_1), text);
    assertThat(editor.codes(uri)).containsExactly("character");
    Files.writeString(file(), text);
    editor.saved(uri);
    assertThat(editor.codes(uri)).containsExactly("character", "checksum");
  }

  @Test
  void aCharacterThatTheCodePageLacksStopsEveryEdit() throws IOException {
    String text = sealed(KITE.replace("north", "Zürich"), ISO_8859_1);
    String uri = open(text.getBytes(ISO_8859_1), text);
    assertThat(editor.failure("graphbase.addVertex", uri, "Łódź").getMessage())
        .contains("ISO-8859-1, which has no Ł");

    editor.type(uri, "«east»", "Łódź");
    assertThat(editor.codes(uri)).contains("encoding").doesNotContain("checksum");
    assertThat(editor.diagnostics(uri))
        .filteredOn(each -> each.getMessage().getLeft().contains("has no Ł"))
        .extracting(Diagnostic::getRange)
        .containsExactly(editor.range(uri, "«Ł»"));
    assertMakesNoEdit(uri);

    editor.type(uri, "«Łódź»", "east");
    assertThat(editor.codes(uri)).containsExactly("character");
  }

  @Test
  void aFileThatTheEditorCouldNotDecodeIsNotSealedAgain() throws IOException {
    byte[] disk = sealed(KITE.replace("north", "Zürich"), ISO_8859_1).getBytes(ISO_8859_1);
    String uri = open(disk, new String(disk, UTF_8));
    assertThat(editor.codes(uri)).containsExactly("encoding", "character");
    assertMakesNoEdit(uri);
  }

  @ParameterizedTest
  @ValueSource(strings = {"UTF-8", "UTF-16LE", "UTF-16BE", "UTF-32LE"})
  void aHiddenMarkIsReportedUntilItIsSavedWithout(Charset charset) throws IOException {
    String uri = open(("\uFEFF" + KITE).getBytes(charset), KITE);
    assertThat(editor.codes(uri)).containsExactly("encoding");
    editor.execute("graphbase.addVertex", uri, "fifth");
    assertThat(editor.codes(uri)).containsExactly("encoding");
    editor.execute("graphbase.resave", uri);
    assertThat(editor.shown)
        .singleElement()
        .asString()
        .contains("without a byte-order mark")
        .doesNotContain("Re-saved", "already");

    Files.writeString(file(), editor.text(uri));
    editor.saved(uri);
    assertThat(editor.codes(uri)).isEmpty();
  }

  @Test
  void aMarkOrLineEndsThatTheEditorShowsAreReportedOnceAndMendedByAnEdit() throws IOException {
    String uri = open(("\uFEFF" + CRLF).getBytes(UTF_8), "\uFEFF" + CRLF);
    assertThat(editor.codes(uri)).containsExactly("encoding", "line-ending");
    editor.apply(editor.action(uri, "Apply all safe fixes"));
    assertThat(editor.text(uri)).isEqualTo(KITE);
    assertThat(editor.codes(uri)).isEmpty();
  }

  @ParameterizedTest
  @CsvSource({
    "Neovim, :set fileformat=unix",
    "Eglot, C-x RET f unix",
    "IntelliJ IDEA, Line Separators",
    "Kate, graphbase fix"
  })
  void hiddenLineEndsComeWithTheEditorsOwnRemedy(String name, String readyFix) throws IOException {
    use(TestEditor.named(name, "1"));
    String uri = open(CRLF.getBytes(UTF_8), name.equals("Neovim") ? CRLF : KITE);
    assertThat(editor.codes(uri)).containsExactly("line-ending");
    assertThat(editor.diagnostics(uri).get(0).getMessage().getLeft()).contains(readyFix);
    assertThat(editor.actions(uri, TestEditor.START)).allMatch(action -> action.getEdit() == null);
    assertThat(editor.execute("graphbase.resave", uri).toString()).contains(readyFix);

    Files.writeString(file(), KITE);
    editor.saved(uri);
    assertThat(editor.codes(uri)).isEmpty();
  }

  @Test
  void aFileThatIsMendedOnDiskIsJudgedAfreshWhenItIsReloaded() throws IOException {
    String uri =
        open(CRLF.replace("312635403", "7").getBytes(UTF_8), KITE.replace("312635403", "7"));
    assertThat(editor.codes(uri)).containsExactly("line-ending", "checksum");
    Files.writeString(file(), KITE);
    editor.type(uri, "Checksum «7»", "8");
    editor.type(uri, "Checksum «8»", "312635403");
    assertThat(editor.codes(uri)).isEmpty();
  }

  @Test
  void aDiskThatHoldsAnotherTextSaysNothing() throws IOException {
    String uri = open(("\uFEFF" + CRLF.replace("kite", "other")).getBytes(UTF_8), KITE);
    assertThat(editor.codes(uri)).isEmpty();
  }

  private void use(TestEditor other) {
    editor.close();
    editor = other;
  }

  private Path file() {
    return folder.resolve("kite.gb");
  }

  private String open(byte[] disk, String shown) throws IOException {
    String uri = editor.open(Files.write(file(), disk).toUri().toString(), "graphbase", shown);
    // The server has read the disk by the time that it publishes.
    editor.diagnostics(uri);
    return uri;
  }

  private void assertMakesNoEdit(String uri) {
    assertThat(editor.actions(uri, Marks.all(editor.text(uri))))
        .extracting(CodeAction::getTitle)
        .containsExactly(
            "Restore graph",
            "Count spanning trees",
            "Weigh, estimate or choose spanning trees...",
            "Draw graph");
    assertThat(editor.failure("graphbase.resave", uri).getMessage())
        .contains("checksum cannot be checked");
    assertThat(editor.edits).isEmpty();
  }

  private void assertSealed(String uri, Charset charset) {
    assertThat(editor.text(uri)).isEqualTo(sealed(editor.text(uri), charset));
    assertThat(editor.codes(uri)).containsOnly("character");
  }

  private static String sealed(String text, Charset charset) {
    return text.replaceFirst(
        "Checksum \\d+", "Checksum " + Document.of(text.getBytes(charset)).checksum());
  }
}

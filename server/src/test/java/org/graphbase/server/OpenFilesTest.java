package org.graphbase.server;

import static java.util.concurrent.CompletableFuture.completedFuture;
import static org.assertj.core.api.Assertions.assertThat;
import static org.graphbase.server.TestEditor.KITE;
import static org.graphbase.server.TestEditor.await;
import static org.graphbase.server.TestEditor.id;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.eclipse.lsp4j.FoldingRangeRequestParams;
import org.graphbase.SourceLanguage;
import org.graphbase.ide.ambit.AmbitBuffer;
import org.graphbase.server.protocol.Editor;
import org.graphbase.server.protocol.OpenFile;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** A command or a diagnostic reaches the file and the version that it was made for, or none. */
class OpenFilesTest {
  private final TestEditor editor = new TestEditor();

  @TempDir Path folder;

  @AfterEach
  void close() {
    editor.close();
  }

  @Test
  void aCommandLeavesAloneAFileThatWasEditedWhileItRan() {
    String uri = editor.open(KITE);
    assertRefusedIfMeanwhile(uri, () -> editor.type(uri, "«kite»", "drachen"));
    assertThat(editor.text(uri)).isEqualTo(KITE.replace("kite", "drachen"));
  }

  @Test
  void aCommandLeavesAloneAFileThatWasClosed() {
    String uri = editor.open(KITE);
    assertRefusedIfMeanwhile(uri, () -> editor.close(uri));
  }

  @Test
  void aCommandLeavesAloneAFileThatWasReopenedUnderTheSameVersion() {
    String uri = editor.open(KITE);
    assertRefusedIfMeanwhile(
        uri,
        () -> {
          editor.close(uri);
          editor.open(uri, "graphbase", "\n" + KITE);
        });
  }

  @Test
  void aCommandLeavesAloneAFileOnDiskThatWasOpened() throws IOException {
    Path file = Files.writeString(folder.resolve("kite.gb"), KITE);
    String uri = file.toUri().toString();
    assertRefusedIfMeanwhile(uri, () -> editor.open(uri, "graphbase", KITE));
    assertThat(file).hasContent(KITE);
  }

  @Test
  void aCommandLeavesAloneAFileOnDiskThatWasRewritten() throws IOException {
    Path file = Files.writeString(folder.resolve("kite.gb"), KITE);
    Path newer = Files.writeString(folder.resolve("newer.gb"), KITE + "a note\n");
    assertRefusedIfMeanwhile(
        file.toUri().toString(), () -> assertThat(newer.toFile().renameTo(file.toFile())).isTrue());
    assertThat(file).hasContent(KITE + "a note\n");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "file://%s/my%%20gr%%61ph.gb",
        "file://localhost%s/my%%20graph.gb",
        "FILE:%s/my%%20graph.gb",
        "file://%s/my graph.gb",
        "file://%s//./my%%20graph.gb",
        "file://%s/link.gb",
        "file://%s/here/my%%20graph.gb"
      })
  void anotherSpellingNamesTheOpenFile(String spelling) throws IOException {
    Path file = Files.writeString(folder.resolve("my graph.gb"), KITE);
    Files.createSymbolicLink(folder.resolve("link.gb"), file);
    Files.createSymbolicLink(folder.resolve("here"), folder);
    String uri = editor.open(file.toUri().toString(), "graphbase", KITE);
    String other = spelling.formatted(folder);

    editor.execute("graphbase.addVertex", other, "fifth");
    assertThat(editor.text(uri)).contains("fifth");
    assertThat(file).hasContent(KITE);
    assertThat(await(editor.text().foldingRange(new FoldingRangeRequestParams(id(other)))))
        .hasSize(2);
  }

  @Test
  void anotherSpellingNamesAFileThatIsNotSavedYet() {
    String uri = editor.open(folder.toUri() + "%C3%A9.gb", "graphbase", KITE);
    editor.execute("graphbase.generate", folder.toUri() + "./%c3%a9.gb", "cycle(3)");
    assertThat(editor.text(uri)).doesNotContain("kite");
    assertThat(folder).isEmptyDirectory();
  }

  @Test
  void aReopenedFileGetsNoProblemsOfItsFormerText() {
    String broken =
        KITE.replace("* Checksum", "V9,0,1,\"a missing tip\"\n".repeat(50_000) + "* Checksum");
    String uri = editor.open(broken);
    editor.close(uri);
    editor.open(uri, "graphbase", KITE);
    // Large files take turns, so the first one's work is over when this one's problems come.
    String later = editor.open(broken);
    assertThat(editor.diagnostics(later)).isNotEmpty();

    assertThat(
            editor.publications.stream()
                .filter(each -> each.getUri().equals(uri))
                .dropWhile(each -> each.getVersion() != null))
        .isNotEmpty()
        .allSatisfy(each -> assertThat(each.getDiagnostics()).isEmpty());
  }

  @Test
  void problemsThatAreFoundTooLateAreNotSent() {
    OpenFile file =
        new OpenFile(new Editor(), "untitled:a", 1, SourceLanguage.AMBIT, new AmbitBuffer(""));
    Opening opening = new Opening(file);
    Opening.Revision first = opening.revision();
    opening.advance(file);
    Opening.Revision second = opening.revision();
    List<String> sent = new ArrayList<>();

    opening.publish(second, () -> sent.add("in time"));
    opening.publish(first, () -> sent.add("after a later version's"));
    opening.close();
    opening.publish(second, () -> sent.add("after closing"));
    assertThat(sent).containsExactly("in time");
  }

  /** "Add an edge" asks for its other end, and the change happens before the user answers. */
  private void assertRefusedIfMeanwhile(String uri, Runnable change) {
    editor.user =
        question -> {
          change.run();
          return completedFuture(question.getActions().get(3));
        };
    assertThat(editor.failure("graphbase.addEdge", uri, "V1").getMessage()).contains("changed");
    assertThat(editor.edits).isEmpty();
  }
}

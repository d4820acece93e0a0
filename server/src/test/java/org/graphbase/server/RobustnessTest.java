package org.graphbase.server;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.graphbase.server.TestEditor.KITE;
import static org.graphbase.server.TestEditor.await;
import static org.graphbase.server.TestEditor.id;

import com.google.gson.Gson;
import java.util.List;
import java.util.Random;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import org.eclipse.lsp4j.CodeAction;
import org.eclipse.lsp4j.CodeActionContext;
import org.eclipse.lsp4j.CodeActionParams;
import org.eclipse.lsp4j.CodeLensParams;
import org.eclipse.lsp4j.CompletionParams;
import org.eclipse.lsp4j.DefinitionParams;
import org.eclipse.lsp4j.Diagnostic;
import org.eclipse.lsp4j.DocumentHighlightParams;
import org.eclipse.lsp4j.DocumentSymbolParams;
import org.eclipse.lsp4j.FoldingRangeRequestParams;
import org.eclipse.lsp4j.HoverParams;
import org.eclipse.lsp4j.InlayHintParams;
import org.eclipse.lsp4j.Position;
import org.eclipse.lsp4j.PrepareRenameParams;
import org.eclipse.lsp4j.Range;
import org.eclipse.lsp4j.ReferenceContext;
import org.eclipse.lsp4j.ReferenceParams;
import org.eclipse.lsp4j.SemanticTokensRangeParams;
import org.eclipse.lsp4j.services.TextDocumentService;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;

class RobustnessTest {
  private final TestEditor editor = new TestEditor();

  @AfterEach
  void close() {
    editor.close();
  }

  @Test
  void takesAnEditPastTheEndAsAtTheEnd() {
    String uri = editor.open(KITE);
    int line = editor.cursor(uri, "«kite»").getLine();
    editor.type(uri, new Range(new Position(line, 500), new Position(line, 900)), " ");
    Position far = new Position(Integer.MAX_VALUE, Integer.MAX_VALUE);
    editor.type(uri, new Range(far, far), "> the end");
    assertThat(editor.diagnostics(uri)).isEmpty();
    assertThat(
            editor.execute("graphbase.resave", uri).getAsJsonObject().get("changed").getAsBoolean())
        .isTrue();
    assertThat(editor.text(uri)).isEqualTo(KITE + "> the end");
  }

  @Test
  void answersNullAboutAnUnknownFileAndRefusesCommandsOnIt() {
    assertThat(await(editor.text().hover(new HoverParams(id("untitled:none"), new Position(0, 0)))))
        .isNull();
    assertThatThrownBy(() -> editor.execute("graphbase.restore", "untitled:none"))
        .hasMessageContaining("neither open");
    assertThatThrownBy(() -> editor.execute("graphbase.restore"))
        .hasMessageContaining("the file's URI, must be a string");
    assertThatThrownBy(() -> editor.execute("graphbase.nothing"))
        .hasMessageContaining("no command");
  }

  @Test
  void answersEveryRequestAnywhereInDamagedFiles() {
    Random random = new Random(8);
    for (int round = 0; round < 150; round++) {
      int cut = random.nextInt(KITE.length());
      String typed = List.of("", "\n", ",", ",\n", "\"", "\\\n", "😀", "*").get(random.nextInt(8));
      String uri =
          editor.open(
              KITE.substring(0, cut)
                  + typed
                  + KITE.substring(
                      Math.min(KITE.length(), cut + random.nextInt(round % 3 == 0 ? 400 : 4))));
      int line =
          round % 20 == 0
              ? Integer.MAX_VALUE
              : (int) KITE.substring(0, cut).lines().count() - random.nextInt(2);
      Position at =
          new Position(line, round % 25 == 0 ? Integer.MAX_VALUE : random.nextInt(16) - 1);
      Range around = new Range(new Position(0, 0), at);
      TextDocumentService text = editor.text();
      List<CompletableFuture<?>> answers =
          List.of(
              text.hover(new HoverParams(id(uri), at)),
              text.definition(new DefinitionParams(id(uri), at)),
              text.references(new ReferenceParams(id(uri), at, new ReferenceContext(true))),
              text.documentHighlight(new DocumentHighlightParams(id(uri), at)),
              text.completion(new CompletionParams(id(uri), at)),
              text.prepareRename(new PrepareRenameParams(id(uri), at)),
              text.inlayHint(new InlayHintParams(id(uri), around)),
              text.semanticTokensRange(new SemanticTokensRangeParams(id(uri), around)),
              text.documentSymbol(new DocumentSymbolParams(id(uri))),
              text.foldingRange(new FoldingRangeRequestParams(id(uri))),
              text.codeLens(new CodeLensParams(id(uri))),
              text.codeAction(
                  new CodeActionParams(id(uri), around, new CodeActionContext(List.of()))),
              text.codeAction(
                  new CodeActionParams(
                      id(uri), new Range(at, at), new CodeActionContext(List.of()))));
      assertThat(CompletableFuture.allOf(answers.toArray(CompletableFuture[]::new)))
          .as(editor.text(uri))
          .succeedsWithin(1, TimeUnit.MINUTES);
    }
  }

  @Test
  void endsAFloodOfEditsWithTheRightDiagnostics() {
    String uri = editor.open(KITE);
    Range tip = editor.range(uri, "V«3»,A2");
    for (int edit = 0; edit <= 3000; edit++) {
      editor.type(uri, tip, edit % 2 == 0 ? "9" : "3");
    }
    assertThat(editor.codes(uri)).containsExactly("vertex-range", "checksum");
  }

  @Test
  void countsTheTextAsItWasThoughItIsEditedAndClosed() {
    String uri = editor.open(KITE);
    CompletableFuture<Object> count = editor.start("graphbase.countSpanningTrees", uri);
    editor.type(uri, "«north»", "");
    editor.close(uri);
    assertThat(new Gson().toJsonTree(await(count)).getAsJsonObject().get("count").getAsString())
        .isEqualTo("8");
  }

  @Test
  void defersTheSlowFixesOfALargeFile() {
    String arcs = "V0,None,1,\"\"\n".repeat(100_000);
    String uri =
        editor.open(KITE.replace("10A", "100010A").replace("* Checksum", arcs + "* Checksum"));
    assertThat(editor.codes(uri)).hasSize(1002).contains("more-problems", "checksum");
    CodeAction fix = editor.action(uri, "3,\"sw\"\nV0,«None»", "Write every null pointer as 0");
    assertThat(fix.getEdit()).isNull();
  }

  @Test
  void warnsOfALargeFilesBrokenListAfterAPauseAndMendsIt() {
    String spare = "0,0,0,\"\"\n".repeat(120_000);
    String large = KITE.replace("10A", "120010A").replace("* Checksum", spare + "* Checksum");
    String uri = editor.open(large.replace("V3,A2,2", "V3,A3,2"));
    assertThat(TestEditor.next(editor.publications).getDiagnostics()).hasSize(1);
    Diagnostic warning = TestEditor.next(editor.publications).getDiagnostics().get(0);
    assertThat(warning.getCode().getLeft()).isEqualTo("arc-list");
    editor.apply(editor.actions(uri, warning.getRange(), warning).get(0));
    assertThat(editor.text(uri).equals(large)).isTrue();
  }

  @Test
  void exitsWithZeroAfterShutdownAndWithOneWithout() {
    await(editor.server.shutdown());
    editor.server.exit();
    assertThat(await(editor.exitStatus)).isZero();
    TestEditor rude = new TestEditor();
    rude.close();
    assertThat(await(rude.exitStatus)).isOne();
  }
}

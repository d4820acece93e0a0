package org.graphbase.server.client;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.stream.IntStream;
import org.eclipse.lsp4j.InlayHint;
import org.eclipse.lsp4j.InlayHintParams;
import org.eclipse.lsp4j.Position;
import org.eclipse.lsp4j.Range;
import org.eclipse.lsp4j.SemanticTokens;
import org.eclipse.lsp4j.SemanticTokensParams;
import org.eclipse.lsp4j.TextDocumentIdentifier;
import org.graphbase.generate.Generators;
import org.graphbase.ide.BoundedText;
import org.graphbase.ide.gb.GbDocument;
import org.graphbase.server.TestEditor;
import org.junit.jupiter.api.Test;

/** LSP4IJ asks for the colours and hints of whole files, and other editors for the part in view. */
class WholeFileRequestsTest {
  private static final String BOARD = BoundedText.of(Generators.generate("board(130,130)"));

  private static SemanticTokens tokens(TestEditor editor, String uri) {
    return editor
        .server
        .getTextDocumentService()
        .semanticTokensFull(new SemanticTokensParams(new TextDocumentIdentifier(uri)))
        .join();
  }

  @Test
  void intellijGetsAllOfAFileOfOverAMegabyte() {
    assertThat(BOARD.length()).isBetween(1_000_001, GbDocument.MAX_ANNOTATED_BYTES);
    int lastRecord = (int) BOARD.lines().count() - 2;
    try (TestEditor idea = TestEditor.named("IntelliJ IDEA 2025.1", "")) {
      String uri = idea.open(BOARD);
      List<Integer> data = tokens(idea, uri).getData();
      assertThat(IntStream.range(0, data.size() / 5).map(token -> data.get(5 * token)).sum())
          .isEqualTo(lastRecord);
      Range all = new Range(new Position(0, 0), new Position(lastRecord + 2, 0));
      List<InlayHint> hints =
          idea.server
              .getTextDocumentService()
              .inlayHint(new InlayHintParams(new TextDocumentIdentifier(uri), all))
              .join();
      assertThat(hints.get(hints.size() - 1).getPosition().getLine()).isEqualTo(lastRecord);
    }
  }

  @Test
  void anotherEditorIsLeftToAskForThePartInView() {
    try (TestEditor editor = new TestEditor()) {
      assertThat(tokens(editor, editor.open(BOARD))).isNull();
    }
  }
}

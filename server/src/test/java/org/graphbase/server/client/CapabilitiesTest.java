package org.graphbase.server.client;

import static org.assertj.core.api.Assertions.assertThat;
import static org.graphbase.server.TestEditor.KITE;
import static org.graphbase.server.TestEditor.await;
import static org.graphbase.server.TestEditor.id;

import java.util.List;
import java.util.Map;
import org.eclipse.lsp4j.CodeActionContext;
import org.eclipse.lsp4j.CodeActionParams;
import org.eclipse.lsp4j.Command;
import org.eclipse.lsp4j.CompletionItem;
import org.eclipse.lsp4j.CompletionItemKind;
import org.eclipse.lsp4j.CompletionParams;
import org.eclipse.lsp4j.DocumentSymbolParams;
import org.eclipse.lsp4j.SymbolKind;
import org.eclipse.lsp4j.jsonrpc.messages.Either;
import org.graphbase.server.TestEditor;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;

/** A client that declares nothing gets only what LSP allows without a declaration. */
class CapabilitiesTest {
  private static final String STALE = KITE.replace("312635403", "7");

  private final TestEditor bare =
      new TestEditor(Map.of("diagnosticsPage", "file:///diagnostics.md"), "{}", null);

  @AfterEach
  void close() {
    bare.close();
  }

  @Test
  void isOfferedNoOptionsThatItDidNotAskFor() {
    assertThat(bare.offer.getRenameProvider().getLeft()).isTrue();
    assertThat(bare.offer.getCodeActionProvider().getLeft()).isTrue();
    assertThat(bare.diagnostics(bare.open(STALE)).get(0).getCodeDescription()).isNull();
  }

  @Test
  void getsAFlatOutlineOfTheOldKinds() {
    assertThat(await(bare.text().documentSymbol(new DocumentSymbolParams(id(bare.open(KITE))))))
        .hasSize(8)
        .allMatch(symbol -> symbol.getLeft().getKind().getValue() <= SymbolKind.Array.getValue());
  }

  @Test
  void getsCompletionsOfTheOldKinds() {
    String uri = bare.open("untitled:a", "ambit", "type cell\n  next -> \n");
    CompletionParams params = new CompletionParams(id(uri), bare.cursor(uri, "-> «»"));
    assertThat(await(bare.text().completion(params)).getRight().getItems())
        .extracting(CompletionItem::getKind)
        .containsExactly(CompletionItemKind.Value);
  }

  @Test
  void isSentNoEditUnasked() {
    String uri = bare.open(STALE);
    assertThat(commands(bare, uri))
        .extracting(Command::getTitle)
        .containsExactly(
            "Restore graph",
            "Count spanning trees",
            "Weigh, estimate or choose spanning trees...",
            "Draw graph");
    assertThat(bare.failure("graphbase.resave", uri).getMessage()).contains("does not let");
    assertThat(bare.edits).isEmpty();
  }

  @Test
  void getsItsFixesAsCommandsIfItTakesEdits() {
    try (TestEditor old = new TestEditor(Map.of(), "{workspace: {applyEdit: true}}", null)) {
      String uri = old.open(STALE);
      Command fix = commands(old, uri).get(0);
      old.execute(fix.getCommand(), fix.getArguments().toArray());
      assertThat(old.text(uri)).isEqualTo(KITE);
      assertThat(old.failure(fix.getCommand(), fix.getArguments().toArray()).getMessage())
          .contains("changed in the meantime");
    }
  }

  private static List<Command> commands(TestEditor editor, String uri) {
    CodeActionParams params =
        new CodeActionParams(
            id(uri), editor.range(uri, "Checksum «7»"), new CodeActionContext(List.of()));
    return await(editor.text().codeAction(params)).stream().map(Either::getLeft).toList();
  }
}

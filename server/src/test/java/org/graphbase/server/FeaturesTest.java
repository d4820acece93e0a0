package org.graphbase.server;

import static org.assertj.core.api.Assertions.assertThat;
import static org.graphbase.server.TestEditor.KITE;
import static org.graphbase.server.TestEditor.await;
import static org.graphbase.server.TestEditor.id;
import static org.graphbase.server.TestEditor.range;

import java.util.List;
import java.util.Map;
import org.eclipse.lsp4j.CodeLensParams;
import org.eclipse.lsp4j.CompletionItem;
import org.eclipse.lsp4j.CompletionParams;
import org.eclipse.lsp4j.DefinitionParams;
import org.eclipse.lsp4j.DidChangeConfigurationParams;
import org.eclipse.lsp4j.DocumentFormattingParams;
import org.eclipse.lsp4j.DocumentHighlight;
import org.eclipse.lsp4j.DocumentHighlightParams;
import org.eclipse.lsp4j.DocumentSymbol;
import org.eclipse.lsp4j.DocumentSymbolParams;
import org.eclipse.lsp4j.FoldingRange;
import org.eclipse.lsp4j.FoldingRangeRequestParams;
import org.eclipse.lsp4j.FormattingOptions;
import org.eclipse.lsp4j.HoverParams;
import org.eclipse.lsp4j.InlayHintParams;
import org.eclipse.lsp4j.Location;
import org.eclipse.lsp4j.MarkupContent;
import org.eclipse.lsp4j.Position;
import org.eclipse.lsp4j.PrepareRenameParams;
import org.eclipse.lsp4j.PrepareRenameResult;
import org.eclipse.lsp4j.Range;
import org.eclipse.lsp4j.ReferenceContext;
import org.eclipse.lsp4j.ReferenceParams;
import org.eclipse.lsp4j.RenameParams;
import org.eclipse.lsp4j.SemanticTokensParams;
import org.eclipse.lsp4j.SemanticTokensRangeParams;
import org.eclipse.lsp4j.TextDocumentSaveReason;
import org.eclipse.lsp4j.TextEdit;
import org.eclipse.lsp4j.WillSaveTextDocumentParams;
import org.eclipse.lsp4j.jsonrpc.messages.Either;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;

/** Every feature is tried on a file that has errors, unless it needs a sound graph. */
class FeaturesTest {
  private static final Range ALL = new Range(new Position(0, 0), new Position(99, 0));

  private final TestEditor editor = new TestEditor();
  private final String uri =
      editor.open(
          KITE.replace("V2,A5,3,\"sw\"", "V2,A5,three,\"sw")
              .replace("\"east\",A6,-3,0", "\"east\",A6,-3,V9"));

  @AfterEach
  void close() {
    editor.close();
  }

  @Test
  void hoverDescribesVerticesArcsFieldsAndLetters() {
    assertThat(hover(uri, 13, 1).getValue())
        .isEqualTo(
            """
            **Vertex V3** `"west"`

            Degree 2, with arcs to `"south"`, `"north"`.

            Field `tip` of A4: the vertex that this arc leads to.""");
    assertThat(hover(uri, 13, 4).getValue())
        .startsWith("**Arc A2** from `\"north\"` to `\"south\"`, of length `5`\n\nIts mate is A3.");
    assertThat(hover(uri, 3, 12).getValue())
        .endsWith("Field `u` of V0: a utility field that holds an integer.");
    assertThat(hover(uri, 0, 36).getValue()).contains("arc field `a`", "holds a string");
    assertThat(hover(uri, 4, 14).getValue()).startsWith("`V9` does not exist.");
  }

  @Test
  void aNameNeverBecomesMarkup() {
    assertThat(hover(editor.open(KITE.replace("west", "[a](command:b)")), 13, 1).getValue())
        .contains("`\"[a](command:b)\"`");
    assertThat(hover(editor.open(KITE.replace("west", "`<img>`")), 13, 1).getKind())
        .isEqualTo("plaintext");
  }

  @Test
  void navigatesBetweenRecordsAndReferences() {
    ReferenceParams west =
        new ReferenceParams(id(uri), new Position(6, 2), new ReferenceContext(false));
    DocumentHighlightParams arc = new DocumentHighlightParams(id(uri), new Position(3, 9));
    assertThat(
            await(editor.text().definition(new DefinitionParams(id(uri), new Position(13, 1))))
                .getLeft())
        .extracting(Location::getRange)
        .containsExactly(range(6, 0, 6));
    assertThat(await(editor.text().references(west)).stream().map(Location::getRange))
        .containsExactly(range(13, 0, 2), range(17, 0, 2));
    assertThat(
            await(editor.text().documentHighlight(arc)).stream().map(DocumentHighlight::getRange))
        .containsExactly(range(13, 0, 12), range(3, 8, 10));
  }

  @Test
  void hintsGiveNumbersAndNames() {
    assertThat(await(editor.text().inlayHint(new InlayHintParams(id(uri), range(13, 0, 12)))))
        .extracting(hint -> hint.getPosition().getCharacter() + " " + hint.getLabel().getLeft())
        .containsExactly("0 A4", "2 west");
  }

  @Test
  void outlinesAndFoldsTheSections() {
    List<DocumentSymbol> symbols =
        await(editor.text().documentSymbol(new DocumentSymbolParams(id(uri)))).stream()
            .map(Either::getRight)
            .toList();
    assertThat(symbols)
        .extracting(DocumentSymbol::getName)
        .containsExactly("kite", "Vertices", "Arcs");
    assertThat(symbols.get(1).getChildren())
        .extracting(DocumentSymbol::getName)
        .containsExactly("north", "east", "south", "west", "V4");
    assertThat(await(editor.text().foldingRange(new FoldingRangeRequestParams(id(uri)))))
        .containsExactly(new FoldingRange(2, 7), new FoldingRange(8, 18));
  }

  @Test
  void coloursANullPointerApartFromZero() {
    List<Integer> south =
        await(
                editor
                    .text()
                    .semanticTokensRange(new SemanticTokensRangeParams(id(uri), range(6, 0, 1))))
            .getData();
    assertThat(south).containsExactly(6, 0, 6, 2, 1, 0, 7, 2, 1, 0, 0, 3, 1, 3, 0, 0, 2, 1, 4, 0);
    assertThat(await(editor.text().semanticTokensFull(new SemanticTokensParams(id(uri)))).getData())
        .isEqualTo(
            await(editor.text().semanticTokensRange(new SemanticTokensRangeParams(id(uri), ALL)))
                .getData());
  }

  @Test
  void completesAReferenceByName() {
    editor.type(uri, range(13, 0, 2), "th");
    List<CompletionItem> items = completions(13, 2);
    assertThat(items).extracting(CompletionItem::getLabel).containsExactly("north", "south");
    assertThat(items.get(1).getTextEdit().getLeft()).isEqualTo(new TextEdit(range(13, 0, 2), "V2"));
    assertThat(completions(14, 2)).extracting(CompletionItem::getLabel).containsExactly("north");
  }

  @Test
  void completesASectionLine() {
    editor.type(uri, range(8, 1, 6), "");
    assertThat(completions(8, 1)).extracting(CompletionItem::getLabel).contains("* Arcs");
  }

  @Test
  void lensesGiveTheSizeAndTheCount() {
    assertThat(
            await(editor.text().codeLens(new CodeLensParams(id(uri)))).stream()
                .map(lens -> lens.getCommand().getTitle()))
        .containsExactly("4 vertices, 10 arcs", "Count spanning trees");
  }

  @Test
  void renamesFromAReferenceAndSealsTheChecksum() {
    assertThat(
            await(
                    editor
                        .text()
                        .prepareRename(new PrepareRenameParams(id(uri), new Position(13, 1))))
                .getSecond())
        .isEqualTo(new PrepareRenameResult(range(13, 0, 2), "west"));
    editor.apply(
        await(editor.text().rename(new RenameParams(id(uri), new Position(13, 1), "sunset"))));
    assertThat(editor.text(uri)).contains("\"sunset\",A9");
    assertThat(editor.codes(uri)).containsExactly("vertex-range", "string");
  }

  @Test
  void formatsOnlyAFileThatCanBeRestored() {
    assertThat(formatting(uri)).isEmpty();
    String wrapped = editor.open(KITE.replace("V2,A0,5", "V2,\nA0,5"));
    editor.apply(wrapped, formatting(wrapped));
    assertThat(editor.text(wrapped)).isEqualTo(KITE);
  }

  @Test
  void updatesTheChecksumOnSaveWhenAskedTo() {
    String stale = editor.open(KITE.replace("312635403", "7"));
    WillSaveTextDocumentParams saving =
        new WillSaveTextDocumentParams(id(stale), TextDocumentSaveReason.Manual);
    assertThat(await(editor.text().willSaveWaitUntil(saving))).isEmpty();
    editor
        .server
        .getWorkspaceService()
        .didChangeConfiguration(
            new DidChangeConfigurationParams(
                Map.of("graphbase", Map.of("updateChecksumOnSave", true))));
    editor.apply(stale, await(editor.text().willSaveWaitUntil(saving)));
    assertThat(editor.text(stale)).isEqualTo(KITE);
  }

  @Test
  void changesTheGraphThroughCodeActions() {
    String kite = editor.open(KITE);
    Range eastToWest = new Range(new Position(4, 0), new Position(7, 0));
    editor.apply(editor.action(kite, eastToWest, "Add an edge from \"east\" to \"west\""));
    assertThat(count(kite)).isEqualTo("16");
    editor.apply(
        editor.action(kite, range(11, 6, 6), "Delete this edge from \"north\" to \"south\""));
    assertThat(count(kite)).isEqualTo("8");
    editor.apply(editor.action(kite, range(3, 1, 1), "Delete the vertex \"north\""));
    assertThat(count(kite)).isEqualTo("3");
    editor.apply(editor.action(kite, range(3, 1, 1), "Add a vertex"));
    editor.execute("graphbase.addEdge", kite, "3", "south", 7);
    assertThat(count(kite)).isEqualTo("3");
    assertThat(editor.diagnostics(kite)).isEmpty();
  }

  @Test
  void findsVerticesForPrompts() {
    assertThat(editor.execute("graphbase.vertexAt", uri, 13, 1))
        .hasToString("{\"vertex\":\"V3\",\"name\":\"west\"}");
    assertThat(editor.execute("graphbase.findVertices", uri, "ST").getAsJsonArray()).hasSize(2);
  }

  private String count(String file) {
    return editor
        .execute("graphbase.countSpanningTrees", file)
        .getAsJsonObject()
        .get("count")
        .getAsString();
  }

  private List<? extends TextEdit> formatting(String file) {
    return await(
        editor
            .text()
            .formatting(new DocumentFormattingParams(id(file), new FormattingOptions(2, true))));
  }

  private List<CompletionItem> completions(int line, int column) {
    return await(
            editor.text().completion(new CompletionParams(id(uri), new Position(line, column))))
        .getRight()
        .getItems();
  }

  private MarkupContent hover(String file, int line, int column) {
    return await(editor.text().hover(new HoverParams(id(file), new Position(line, column))))
        .getContents()
        .getRight();
  }
}

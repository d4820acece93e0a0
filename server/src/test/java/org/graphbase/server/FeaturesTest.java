package org.graphbase.server;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;
import static org.graphbase.server.TestEditor.KITE;
import static org.graphbase.server.TestEditor.await;
import static org.graphbase.server.TestEditor.id;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.assertj.core.groups.Tuple;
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
  private static final String TO_WEST = "V«»3,A2";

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
    assertThat(hover(uri, TO_WEST).getValue())
        .isEqualTo(
            """
            **Vertex V3** `"west"`

            Degree 2, with arcs to `"south"`, `"north"`.

            Field `tip` of A4: the vertex that this arc leads to.""");
    assertThat(hover(uri, "V3,A«»2").getValue())
        .startsWith("**Arc A2** from `\"north\"` to `\"south\"`, of length `5`\n\nIts mate is A3.");
    assertThat(hover(uri, "A4,1«»0").getValue())
        .endsWith("Field `u` of V0: a utility field that holds an integer.");
    assertThat(hover(uri, "IZVZZZ«»S").getValue()).contains("arc field `a`", "holds a string");
    assertThat(hover(uri, "V«»9").getValue()).startsWith("`V9` does not exist.");
  }

  @Test
  void hoverGivesBothDegreesInADirectedGraph() {
    String uri = editor.open("");
    editor.execute("graphbase.generate", uri, "transitive(4)");
    assertThat(hover(uri, "\"«»1\"").getValue()).contains("In-degree 1, out-degree 2");
  }

  @Test
  void hoverNamesTheFieldsOfAKnownCall() {
    String uri =
        editor.open(
            """
       * GraphBase graph (util_types IIZSSSIIZZZZZZ,1V,1A)
       "games(1,0,0,0,0,0,128,0)",1,1
       * Vertices
       "Navy",A0,0,0,"NAVY","Midshipmen","East"
       * Arcs
       V0,0,21,3,128
       * Checksum -1
       """);
    assertThat(hover(uri, "Ea«»st").getValue()).contains("`conference`, the team");
    assertThat(hover(uri, "3,1«»28").getValue()).contains("`date`", "1991");
    assertThat(hover(uri, "2«»1").getValue()).contains("source scored");
    assertThat(hover(uri, "IIZS«»SS").getValue()).contains("`nickname`");
  }

  @Test
  void aNameNeverBecomesMarkup() {
    assertThat(hover(editor.open(KITE.replace("west", "[a](command:b)")), TO_WEST).getValue())
        .contains("`\"[a](command:b)\"`");
    assertThat(hover(editor.open(KITE.replace("west", "`<img>`")), TO_WEST).getKind())
        .isEqualTo("plaintext");
  }

  @Test
  void navigatesBetweenRecordsAndReferences() {
    ReferenceParams west =
        new ReferenceParams(id(uri), editor.cursor(uri, "w«»est"), new ReferenceContext(false));
    DocumentHighlightParams arc = new DocumentHighlightParams(id(uri), editor.cursor(uri, "A«»4"));
    assertThat(
            await(
                    editor
                        .text()
                        .definition(new DefinitionParams(id(uri), editor.cursor(uri, TO_WEST))))
                .getLeft())
        .extracting(Location::getRange)
        .containsExactly(editor.range(uri, "«\"west\"»"));
    assertThat(await(editor.text().references(west)).stream().map(Location::getRange))
        .containsExactly(editor.range(uri, "«V3»,A2"), editor.range(uri, "«V3»,A7"));
    assertThat(
            await(editor.text().documentHighlight(arc)).stream().map(DocumentHighlight::getRange))
        .containsExactly(editor.range(uri, "«V3,A2,2,\"nw\"»"), editor.range(uri, "«A4»"));
  }

  @Test
  void hintsGiveNumbersAndNames() {
    assertThat(
            await(
                editor
                    .text()
                    .inlayHint(new InlayHintParams(id(uri), editor.range(uri, "«V3,A2»")))))
        .extracting(hint -> tuple(hint.getPosition(), hint.getLabel().getLeft()))
        .containsExactly(
            tuple(editor.cursor(uri, "«»V3,A2"), "A4"),
            tuple(editor.cursor(uri, "V3«»,A2"), "west"));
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
        .containsExactly(fold("«* Vertices»", "«\"\",0,0,0»"), fold("«* Arcs»", "«V2,A5»"));
  }

  @Test
  void coloursANullPointerApartFromZero() {
    List<Integer> west =
        await(
                editor
                    .text()
                    .semanticTokensRange(
                        new SemanticTokensRangeParams(id(uri), editor.range(uri, "«west»"))))
            .getData();
    assertThat(tokens(west))
        .containsExactly(
            tuple(editor.range(uri, "«\"west\"»"), "string"),
            tuple(editor.range(uri, "«A9»,0,1"), "function"),
            tuple(editor.range(uri, "A9,«0»,1"), "number"),
            tuple(editor.range(uri, "A9,0,«1»"), "keyword"));
    assertThat(await(editor.text().semanticTokensFull(new SemanticTokensParams(id(uri)))).getData())
        .isEqualTo(
            await(
                    editor
                        .text()
                        .semanticTokensRange(
                            new SemanticTokensRangeParams(id(uri), Marks.all(editor.text(uri)))))
                .getData());
  }

  @Test
  void completesAReferenceByName() {
    editor.type(uri, "«V3»,A2", "th");
    List<CompletionItem> items = completions("th«»,A2");
    assertThat(items).extracting(CompletionItem::getLabel).containsExactly("north", "south");
    assertThat(items.get(1).getTextEdit().getLeft())
        .isEqualTo(new TextEdit(editor.range(uri, "«th»,A2"), "V2"));
    assertThat(completions("V0«»,0,2,\"nw\""))
        .extracting(CompletionItem::getLabel)
        .containsExactly("north");
  }

  @Test
  void completesASectionLine() {
    editor.type(uri, "*« Arcs»", "");
    assertThat(completions("*«»\n")).extracting(CompletionItem::getLabel).contains("* Arcs");
  }

  @Test
  void lensesGiveTheSizeAndTheCount() {
    assertThat(
            await(editor.text().codeLens(new CodeLensParams(id(uri)))).stream()
                .map(lens -> lens.getCommand().getTitle()))
        .containsExactly("4 vertices, 10 arcs", "Count spanning trees");
  }

  @Test
  void renamesFromAReferenceAndSealsTheChecksumOfASoundFile() {
    assertThat(
            await(
                    editor
                        .text()
                        .prepareRename(
                            new PrepareRenameParams(id(uri), editor.cursor(uri, TO_WEST))))
                .getSecond())
        .isEqualTo(new PrepareRenameResult(editor.range(uri, "«V3»,A2"), "west"));
    editor.apply(
        await(
            editor
                .text()
                .rename(new RenameParams(id(uri), editor.cursor(uri, TO_WEST), "sunset"))));
    assertThat(editor.text(uri)).contains("\"sunset\",A9");
    assertThat(editor.codes(uri)).containsExactly("vertex-range", "string", "checksum");

    String sound = editor.open(KITE.replace("north", "noon"));
    editor.apply(
        await(
            editor
                .text()
                .rename(new RenameParams(id(sound), editor.cursor(sound, TO_WEST), "sunset"))));
    assertThat(editor.codes(sound)).isEmpty();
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
    Range eastToWest =
        editor.range(kite, "«\"east\",A6,-3,0\n\"south\",A8,7,V0\n\"west\",A9,0,1\n»");
    editor.apply(editor.action(kite, eastToWest, "Add an edge from \"east\" to \"west\""));
    assertThat(count(kite)).isEqualTo("16");
    editor.apply(editor.action(kite, "V2,A0,«»5", "Delete this edge from \"north\" to \"south\""));
    assertThat(count(kite)).isEqualTo("8");
    editor.apply(editor.action(kite, "«»north", "Delete the vertex \"north\""));
    assertThat(count(kite)).isEqualTo("3");
    editor.apply(editor.action(kite, "Add a vertex"));
    editor.execute("graphbase.addEdge", kite, "3", "south", 7);
    assertThat(count(kite)).isEqualTo("3");
    assertThat(editor.diagnostics(kite)).isEmpty();
  }

  @Test
  void findsVerticesForPrompts() {
    Position tip = editor.cursor(uri, TO_WEST);
    assertThat(editor.execute("graphbase.vertexAt", uri, tip.getLine(), tip.getCharacter()))
        .hasToString("{\"vertex\":\"V3\",\"name\":\"west\"}");
    assertThat(editor.execute("graphbase.findVertices", uri, "ST").getAsJsonArray()).hasSize(2);
  }

  private FoldingRange fold(String first, String last) {
    return new FoldingRange(
        editor.cursor(uri, first).getLine(), editor.cursor(uri, last).getLine());
  }

  /** The range and the type of each token. LSP gives five numbers, relative to the token before. */
  private List<Tuple> tokens(List<Integer> data) {
    List<String> types = editor.offer.getSemanticTokensProvider().getLegend().getTokenTypes();
    List<Tuple> tokens = new ArrayList<>();
    int line = 0;
    int column = 0;
    for (int at = 0; at < data.size(); at += 5) {
      line += data.get(at);
      column = data.get(at + 1) + (data.get(at) == 0 ? column : 0);
      Range range =
          new Range(new Position(line, column), new Position(line, column + data.get(at + 2)));
      tokens.add(tuple(range, types.get(data.get(at + 3))));
    }
    return tokens;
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

  private List<CompletionItem> completions(String marked) {
    return await(
            editor.text().completion(new CompletionParams(id(uri), editor.cursor(uri, marked))))
        .getRight()
        .getItems();
  }

  private MarkupContent hover(String file, String marked) {
    return await(editor.text().hover(new HoverParams(id(file), editor.cursor(file, marked))))
        .getContents()
        .getRight();
  }
}

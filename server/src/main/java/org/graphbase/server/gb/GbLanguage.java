package org.graphbase.server.gb;

import static org.graphbase.server.protocol.Protocol.span;

import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.eclipse.lsp4j.TextEdit;
import org.graphbase.ide.Buffer;
import org.graphbase.ide.gb.EdgeQueries;
import org.graphbase.ide.gb.GbBuffer;
import org.graphbase.ide.gb.GbDocument;
import org.graphbase.ide.gb.VertexQueries;
import org.graphbase.server.client.SavingInEditors;
import org.graphbase.server.commands.CountCommands;
import org.graphbase.server.commands.DrawAction;
import org.graphbase.server.commands.ExchangeCommands;
import org.graphbase.server.commands.GenerateCommands;
import org.graphbase.server.commands.RestoreCommands;
import org.graphbase.server.commands.ViewCommands;
import org.graphbase.server.protocol.EditCommand;
import org.graphbase.server.protocol.Editor;
import org.graphbase.server.protocol.Feature;
import org.graphbase.server.protocol.FileUris;
import org.graphbase.server.protocol.Handler;
import org.graphbase.server.protocol.Language;
import org.graphbase.server.protocol.OpenFile;
import org.graphbase.text.Edit;

/** The features and commands of .gb files. */
public final class GbLanguage {
  private GbLanguage() {}

  public static Language create() {
    return new Language(GbLanguage::open)
        .with(
            Feature.INLAY_HINTS,
            (file, params) -> Annotations.hints(file, shown(file), span(params.getRange())))
        .with(Feature.ALL_TOKENS, (file, params) -> Annotations.allTokens(file, shown(file)))
        .with(
            Feature.TOKENS_IN_RANGE,
            (file, params) -> Annotations.tokens(shown(file), span(params.getRange())))
        .with(Feature.LENSES, (file, params) -> Annotations.lenses(file.uri(), shown(file)))
        .with(Feature.ACTIONS, (file, params) -> CodeActions.of(file, buffer(file), params))
        .with(
            Feature.FORMATTING,
            (file, params) -> onSave(file, buffer(file).document().formatting()))
        .with(
            Feature.BEFORE_SAVE,
            (file, params) ->
                onSave(
                    file,
                    file.editor().settings().updateChecksumOnSave()
                        ? buffer(file).document().sealing()
                        : List.of()))
        .with(RestoreCommands.handlers())
        .with(FixCommands.handlers())
        .with(EditCommand.handlers())
        .with(StructureCommands.handlers())
        .with(queries())
        .with(GenerateCommands.handlers())
        .with(CountCommands.handlers())
        .with(DrawAction.handlers())
        .with(ViewCommands.handlers())
        .with(ExchangeCommands.handlers());
  }

  /** The commands that find vertices and edges, for the prompts of a client. */
  private static Map<String, Handler> queries() {
    return Map.of(
        "graphbase.vertexAt",
            call -> VertexQueries.at(call.document(), call.arguments().position(1)),
        "graphbase.findVertices",
            call ->
                VertexQueries.find(
                    call.document(),
                    Objects.requireNonNullElse(
                        call.arguments().optionalString(1, "the text to find"), "")),
        "graphbase.edgeAt", call -> EdgeQueries.at(call.document(), call.arguments().position(1)),
        "graphbase.findEdges",
            call ->
                EdgeQueries.between(
                    call.document(),
                    call.arguments().string(1, "a vertex"),
                    call.arguments().string(2, "a vertex")));
  }

  private static Buffer open(Editor editor, String uri, byte[] text, int length) {
    return GbBuffer.open(
        text,
        length,
        FileUris.path(uri),
        editor.kind().fixesLineEnds(),
        SavingInEditors.advice(editor.kind()));
  }

  private static GbBuffer buffer(OpenFile file) {
    return (GbBuffer) file.buffer();
  }

  private static GbDocument shown(OpenFile file) {
    return buffer(file).asShown().document();
  }

  private static List<TextEdit> onSave(OpenFile file, List<Edit> edits) {
    return buffer(file).isCertain() ? file.inEditor(edits) : List.of();
  }
}

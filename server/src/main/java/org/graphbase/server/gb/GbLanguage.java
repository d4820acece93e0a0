package org.graphbase.server.gb;

import static org.graphbase.server.protocol.Protocol.cursor;
import static org.graphbase.server.protocol.Protocol.span;

import java.util.List;
import java.util.Set;
import org.eclipse.lsp4j.CodeAction;
import org.eclipse.lsp4j.CodeActionParams;
import org.eclipse.lsp4j.Command;
import org.eclipse.lsp4j.CompletionList;
import org.eclipse.lsp4j.TextEdit;
import org.eclipse.lsp4j.jsonrpc.messages.Either;
import org.graphbase.document.Document;
import org.graphbase.server.commands.CountCommands;
import org.graphbase.server.commands.DrawAction;
import org.graphbase.server.commands.ExchangeCommands;
import org.graphbase.server.commands.GenerateCommands;
import org.graphbase.server.commands.RestoreCommands;
import org.graphbase.server.commands.view.ViewCommands;
import org.graphbase.server.gb.actions.CodeActions;
import org.graphbase.server.gb.actions.FixCommands;
import org.graphbase.server.gb.actions.StructureCommands;
import org.graphbase.server.gb.features.Colours;
import org.graphbase.server.gb.features.Completion;
import org.graphbase.server.gb.features.EdgeQueries;
import org.graphbase.server.gb.features.HoverFeature;
import org.graphbase.server.gb.features.InlayHints;
import org.graphbase.server.gb.features.Lenses;
import org.graphbase.server.gb.features.Navigation;
import org.graphbase.server.gb.features.OnSave;
import org.graphbase.server.gb.features.Outline;
import org.graphbase.server.gb.features.Rename;
import org.graphbase.server.gb.features.VertexQueries;
import org.graphbase.server.protocol.EditCommand;
import org.graphbase.server.protocol.Feature;
import org.graphbase.server.protocol.Language;
import org.graphbase.text.Position;

/** The features and commands of .gb files. */
public final class GbLanguage {
  private GbLanguage() {}

  public static Language<?> create() {
    return new Language<>(GbFile.class, GbFile::open)
        .with(Feature.HOVER, (file, params) -> HoverFeature.at(file.asShown(), cursor(params)))
        .with(
            Feature.DEFINITION,
            (file, params) -> Navigation.definition(file.asShown(), cursor(params)))
        .with(Feature.REFERENCES, (file, params) -> Navigation.references(file.asShown(), params))
        .with(
            Feature.HIGHLIGHTS,
            (file, params) -> Navigation.highlights(file.asShown(), cursor(params)))
        .with(Feature.COMPLETION, (file, params) -> completions(file, cursor(params)))
        .with(Feature.SYMBOLS, (file, params) -> Outline.symbols(shown(file)))
        .with(Feature.FOLDS, (file, params) -> Outline.folds(shown(file)))
        .with(
            Feature.INLAY_HINTS,
            (file, params) -> InlayHints.in(shown(file), span(params.getRange())))
        .with(Feature.ALL_TOKENS, (file, params) -> Colours.all(file.asShown()))
        .with(
            Feature.TOKENS_IN_RANGE,
            (file, params) -> Colours.in(shown(file), span(params.getRange())))
        .with(Feature.LENSES, (file, params) -> Lenses.of(file.asShown()))
        .with(Feature.ACTIONS, GbLanguage::actions)
        .with(Feature.PREPARE_RENAME, (file, params) -> Rename.prepare(shown(file), cursor(params)))
        .with(Feature.RENAME, Rename::of)
        .with(Feature.FORMATTING, (file, params) -> onSave(file, OnSave.formatted(file.document())))
        .with(Feature.BEFORE_SAVE, (file, params) -> onSave(file, OnSave.beforeSave(file)))
        .with(RestoreCommands.handlers())
        .with(FixCommands.handlers())
        .with(EditCommand.handlers())
        .with(StructureCommands.handlers())
        .with(VertexQueries.handlers())
        .with(EdgeQueries.handlers())
        .with(GenerateCommands.handlers())
        .with(CountCommands.handlers())
        .with(DrawAction.handlers())
        .with(ViewCommands.handlers())
        .with(ExchangeCommands.handlers());
  }

  private static Document shown(GbFile file) {
    return file.asShown().document();
  }

  /** A line that begins with a star may be completed to the checksum, which counts stored bytes. */
  private static CompletionList completions(GbFile file, Position cursor) {
    boolean starred = shown(file).text().line(cursor.line()).startsWith("*");
    return Completion.at(starred ? file.document() : shown(file), cursor);
  }

  /** No action is offered whose edit the client would not take, or might be wrong once saved. */
  private static List<Either<Command, CodeAction>> actions(GbFile file, CodeActionParams params) {
    boolean commandsMayEdit = file.isCertain() && file.editor().support().applyEdit();
    return CodeActions.of(file.isCertain() ? file : file.asShown(), params).stream()
        .filter(action -> file.isCertain() || action.getRight().getEdit() == null)
        .filter(action -> commandsMayEdit || !editsByCommand(action.getRight()))
        .toList();
  }

  private static List<TextEdit> onSave(GbFile file, List<TextEdit> edits) {
    return file.isCertain() ? file.inEditor(edits) : List.of();
  }

  private static boolean editsByCommand(CodeAction action) {
    return action.getCommand() != null
        && !Set.of(RestoreCommands.RESTORE, CountCommands.COUNT, CountCommands.ASK, DrawAction.DRAW)
            .contains(action.getCommand().getCommand());
  }
}

package org.graphbase.server.gb;

import static org.graphbase.server.protocol.Protocol.cursor;
import static org.graphbase.server.protocol.Protocol.span;

import java.util.List;
import java.util.Set;
import org.eclipse.lsp4j.CodeAction;
import org.eclipse.lsp4j.CodeActionParams;
import org.eclipse.lsp4j.Command;
import org.eclipse.lsp4j.jsonrpc.messages.Either;
import org.graphbase.server.commands.CountCommands;
import org.graphbase.server.commands.ExchangeCommands;
import org.graphbase.server.commands.GenerateCommands;
import org.graphbase.server.commands.RestoreCommands;
import org.graphbase.server.commands.view.ViewCommands;
import org.graphbase.server.gb.actions.CodeActions;
import org.graphbase.server.gb.actions.FixCommands;
import org.graphbase.server.gb.actions.StructureCommands;
import org.graphbase.server.gb.features.Colours;
import org.graphbase.server.gb.features.Completion;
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

/** The features and commands of .gb files. */
public final class GbLanguage {
  private GbLanguage() {}

  public static Language<?> create() {
    return new Language<>(GbFile.class, GbFile::open)
        .with(Feature.HOVER, (file, params) -> HoverFeature.at(file, cursor(params)))
        .with(Feature.DEFINITION, (file, params) -> Navigation.definition(file, cursor(params)))
        .with(Feature.REFERENCES, Navigation::references)
        .with(Feature.HIGHLIGHTS, (file, params) -> Navigation.highlights(file, cursor(params)))
        .with(Feature.COMPLETION, (file, params) -> Completion.at(file.document(), cursor(params)))
        .with(Feature.SYMBOLS, (file, params) -> Outline.symbols(file.document()))
        .with(Feature.FOLDS, (file, params) -> Outline.folds(file.document()))
        .with(
            Feature.INLAY_HINTS,
            (file, params) -> InlayHints.in(file.document(), span(params.getRange())))
        .with(Feature.ALL_TOKENS, (file, params) -> Colours.all(file))
        .with(
            Feature.TOKENS_IN_RANGE,
            (file, params) -> Colours.in(file.document(), span(params.getRange())))
        .with(Feature.LENSES, (file, params) -> Lenses.of(file))
        .with(Feature.ACTIONS, GbLanguage::actions)
        .with(
            Feature.PREPARE_RENAME,
            (file, params) -> Rename.prepare(file.document(), cursor(params)))
        .with(Feature.RENAME, Rename::of)
        .with(Feature.FORMATTING, (file, params) -> OnSave.formatted(file.document()))
        .with(Feature.BEFORE_SAVE, (file, params) -> OnSave.beforeSave(file))
        .with(RestoreCommands.handlers())
        .with(FixCommands.handlers())
        .with(EditCommand.handlers())
        .with(StructureCommands.handlers())
        .with(VertexQueries.handlers())
        .with(GenerateCommands.handlers())
        .with(CountCommands.handlers())
        .with(ViewCommands.handlers())
        .with(ExchangeCommands.handlers());
  }

  /** A command that edits is not offered to a client that takes no edits from commands. */
  private static List<Either<Command, CodeAction>> actions(GbFile file, CodeActionParams params) {
    boolean takesEdits = file.editor().support().applyEdit();
    return CodeActions.of(file, params).stream()
        .filter(action -> takesEdits || !editsByCommand(action.getRight()))
        .toList();
  }

  private static boolean editsByCommand(CodeAction action) {
    return action.getCommand() != null
        && !Set.of(RestoreCommands.RESTORE, CountCommands.COUNT)
            .contains(action.getCommand().getCommand());
  }
}

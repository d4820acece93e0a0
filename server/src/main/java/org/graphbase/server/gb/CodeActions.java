package org.graphbase.server.gb;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.eclipse.lsp4j.CodeAction;
import org.eclipse.lsp4j.CodeActionKind;
import org.eclipse.lsp4j.CodeActionParams;
import org.graphbase.ide.gb.GbBuffer;
import org.graphbase.ide.gb.GbDocument;
import org.graphbase.ide.gb.StructureActions;
import org.graphbase.server.commands.CountCommands;
import org.graphbase.server.commands.DrawAction;
import org.graphbase.server.commands.GenerateCommands;
import org.graphbase.server.commands.RestoreCommands;
import org.graphbase.server.protocol.Answers;
import org.graphbase.server.protocol.OpenFile;
import org.graphbase.server.protocol.Protocol;
import org.graphbase.text.Span;

/** Gathers the code actions for a place in a .gb file. */
final class CodeActions {
  private static final Set<String> READ_ONLY =
      Set.of(RestoreCommands.RESTORE, CountCommands.COUNT, CountCommands.ASK, DrawAction.DRAW);

  private CodeActions() {}

  /**
   * The actions at a place. Edits are left out if the client cannot apply them, or if it is
   * uncertain which bytes the editor will save.
   */
  static List<CodeAction> of(OpenFile file, GbBuffer buffer, CodeActionParams params) {
    boolean commandsMayEdit = buffer.isCertain() && file.editor().support().applyEdit();
    GbBuffer known = buffer.isCertain() ? buffer : buffer.asShown();
    return all(file.with(known), known, params).stream()
        .filter(action -> Protocol.wants(params, action.getKind()))
        .filter(action -> buffer.isCertain() || action.getEdit() == null)
        .filter(
            action ->
                commandsMayEdit
                    || action.getCommand() == null
                    || READ_ONLY.contains(action.getCommand().getCommand()))
        .toList();
  }

  private static List<CodeAction> all(OpenFile file, GbBuffer buffer, CodeActionParams params) {
    Span span = Protocol.span(params.getRange());
    GbDocument document = buffer.document();
    List<CodeAction> actions = new ArrayList<>(Answers.quickFixes(file, params));
    if (Protocol.wants(params, CodeActionKind.SourceFixAll)) {
      List<String> only = params.getContext() == null ? null : params.getContext().getOnly();
      actions.addAll(
          FixCommands.actions(
              file, buffer, only != null && only.contains(CodeActionKind.SourceFixAll)));
    }
    if (Protocol.wants(params, CodeActionKind.Refactor)) {
      StructureActions.of(document, span)
          .forEach(offer -> actions.add(StructureCommands.action(file.uri(), offer)));
    }
    if (document.isGraphBase()) {
      actions.addAll(RestoreCommands.actions(file.uri()));
      actions.addAll(CountCommands.actions(file.uri(), document.vertexAt(span.start())));
      actions.add(
          Protocol.action(CodeActionKind.Source, "Draw graph", DrawAction.DRAW, file.uri()));
    }
    actions.addAll(GenerateCommands.actions(file.uri(), document));
    return actions;
  }
}

package org.graphbase.server.gb.actions;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.eclipse.lsp4j.CodeAction;
import org.eclipse.lsp4j.CodeActionContext;
import org.eclipse.lsp4j.CodeActionKind;
import org.eclipse.lsp4j.CodeActionParams;
import org.eclipse.lsp4j.Command;
import org.eclipse.lsp4j.jsonrpc.messages.Either;
import org.graphbase.server.commands.CountCommands;
import org.graphbase.server.commands.DrawAction;
import org.graphbase.server.commands.GenerateCommands;
import org.graphbase.server.commands.RestoreCommands;
import org.graphbase.server.protocol.DocumentFile;
import org.graphbase.server.protocol.Protocol;
import org.graphbase.text.Span;
import org.jspecify.annotations.Nullable;

/** Gathers the code actions for a place in a .gb file. */
public final class CodeActions {
  private CodeActions() {}

  public static List<Either<Command, CodeAction>> of(DocumentFile file, CodeActionParams params) {
    Span span = Protocol.span(params.getRange());
    CodeActionContext context =
        Objects.requireNonNullElseGet(params.getContext(), CodeActionContext::new);
    List<String> only = context.getOnly();
    List<CodeAction> actions = new ArrayList<>();
    if (isWanted(CodeActionKind.QuickFix, only)) {
      actions.addAll(
          QuickFixes.of(
              file, span, Objects.requireNonNullElse(context.getDiagnostics(), List.of())));
    }
    if (isWanted(CodeActionKind.SourceFixAll, only)) {
      actions.addAll(
          FixCommands.actions(file, only != null && only.contains(CodeActionKind.SourceFixAll)));
    }
    if (isWanted(CodeActionKind.Refactor, only)) {
      actions.addAll(StructureActions.of(file, span));
    }
    actions.addAll(RestoreCommands.actions(file));
    actions.addAll(CountCommands.actions(file, span.start()));
    actions.addAll(DrawAction.actions(file));
    actions.addAll(GenerateCommands.actions(file));
    return actions.stream()
        .filter(action -> isWanted(action.getKind(), only))
        .map(Either::<Command, CodeAction>forRight)
        .toList();
  }

  private static boolean isWanted(String kind, @Nullable List<String> only) {
    return only == null
        || only.isEmpty()
        || only.stream()
            .anyMatch(wanted -> wanted.isEmpty() || (kind + ".").startsWith(wanted + "."));
  }
}

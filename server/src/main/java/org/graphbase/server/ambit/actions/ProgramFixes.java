package org.graphbase.server.ambit.actions;

import java.util.ArrayList;
import java.util.List;
import org.eclipse.lsp4j.CodeAction;
import org.eclipse.lsp4j.CodeActionKind;
import org.eclipse.lsp4j.CodeActionParams;
import org.eclipse.lsp4j.Command;
import org.eclipse.lsp4j.jsonrpc.messages.Either;
import org.graphbase.ambit.edit.StartingLinks;
import org.graphbase.ambit.syntax.ProgramCode;
import org.graphbase.server.protocol.ProgramFile;
import org.graphbase.server.protocol.Protocol;
import org.graphbase.text.Edit;
import org.graphbase.text.Problem;
import org.graphbase.text.Span;

/** The quick fixes for the problems on some lines of a program. */
public final class ProgramFixes {
  private ProgramFixes() {}

  public static List<Either<Command, CodeAction>> of(ProgramFile file, CodeActionParams params) {
    if (!Protocol.wants(params, CodeActionKind.QuickFix)) {
      return List.of();
    }
    Span span = Protocol.span(params.getRange());
    List<Problem> here =
        file.problems().stream()
            .filter(any -> any.line() >= span.start().line() && any.line() <= span.end().line())
            .toList();
    List<Either<Command, CodeAction>> actions = new ArrayList<>();
    for (Problem problem : here) {
      Problem.Remedy remedy = problem.remedy();
      if (remedy != null) {
        CodeAction action = action(file, remedy.title(), List.of(problem), List.of(remedy.edit()));
        action.setIsPreferred(remedy.safe());
        actions.add(Either.forRight(action));
      }
    }
    List<Problem> constants =
        here.stream().filter(any -> any.kind() == ProgramCode.CONSTANT_LINK).toList();
    if (!constants.isEmpty()) {
      String title = "Move the starting links to a new first rule";
      actions.add(
          Either.forRight(action(file, title, constants, StartingLinks.move(file.program()))));
    }
    return actions;
  }

  private static CodeAction action(
      ProgramFile file, String title, List<Problem> problems, List<Edit> edits) {
    CodeAction action = new CodeAction(title);
    action.setKind(CodeActionKind.QuickFix);
    action.setDiagnostics(problems.stream().map(file.editor()::diagnostic).toList());
    action.setEdit(file.editor().edit(file, edits));
    return action;
  }
}

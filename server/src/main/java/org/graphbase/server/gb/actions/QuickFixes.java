package org.graphbase.server.gb.actions;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.eclipse.lsp4j.CodeAction;
import org.eclipse.lsp4j.CodeActionKind;
import org.eclipse.lsp4j.Diagnostic;
import org.graphbase.document.Document;
import org.graphbase.document.diagnostics.BrokenList;
import org.graphbase.document.diagnostics.FieldCount;
import org.graphbase.document.diagnostics.Fix;
import org.graphbase.document.diagnostics.MateMismatch;
import org.graphbase.document.diagnostics.WrongSize;
import org.graphbase.document.diagnostics.WrongType;
import org.graphbase.document.repair.Fixes;
import org.graphbase.document.syntax.Header;
import org.graphbase.server.protocol.DocumentFile;
import org.graphbase.server.protocol.Protocol;
import org.graphbase.text.Position;
import org.graphbase.text.Problem;
import org.graphbase.text.ProblemKind;
import org.graphbase.text.Span;

/** The quick fixes for the problems at a place. */
final class QuickFixes {
  /** A selection may cover a thousand problems, and no menu can show the fixes of all. */
  private static final int MAX_PROBLEMS = 20;

  private QuickFixes() {}

  static List<CodeAction> of(DocumentFile file, Span span, List<Diagnostic> named) {
    Map<String, CodeAction> actions = new LinkedHashMap<>();
    Document document = file.withMemory();
    for (Problem problem : problems(file, span, named)) {
      for (Fix fix : Fixes.of(document, problem)) {
        add(actions, file, problem, fix);
      }
    }
    Header header = file.document().layout().header();
    if (header != null && header.line() == span.start().line()) {
      // A changed letter that concerns only a few records has its problems there, not here.
      file.document().localReport().problems().stream()
          .filter(QuickFixes::isAboutFields)
          .findFirst()
          .ifPresent(
              problem ->
                  Fixes.of(document, problem).stream()
                      .filter(fix -> fix.wholeFile() || fix.asMend().line() == header.line())
                      .forEach(fix -> add(actions, file, problem, fix)));
    }
    return List.copyOf(actions.values());
  }

  /** Several problems may have one fix, which is offered once. */
  private static void add(
      Map<String, CodeAction> actions, DocumentFile file, Problem problem, Fix fix) {
    actions.computeIfAbsent(
        fix.title() + (fix.wholeFile() ? "" : fix.asMend().edits()),
        key -> action(file, problem, fix));
  }

  /** Those that the client names; if it names none, those on the lines of the span. */
  private static List<Problem> problems(DocumentFile file, Span span, List<Diagnostic> named) {
    boolean wholeGraph = !file.isLarge() || named.stream().anyMatch(QuickFixes::isAboutGraph);
    List<Problem> all =
        (wholeGraph ? file.document().graphReport() : file.document().localReport()).problems();
    List<Problem> found =
        named.stream()
            .limit(MAX_PROBLEMS)
            .flatMap(
                each ->
                    all.stream()
                        .filter(
                            problem ->
                                hasCode(each, problem.kind())
                                    && problem.span().equals(Protocol.span(each.getRange()))))
            .toList();
    if (!found.isEmpty()) {
      return found;
    }
    return all.stream()
        .filter(
            problem ->
                problem.span().start().line() <= span.end().line()
                    && problem.span().end().line() >= span.start().line())
        .limit(MAX_PROBLEMS)
        .toList();
  }

  private static boolean isAboutFields(Problem problem) {
    return problem.kind() == FieldCount.KIND || problem.kind() == WrongType.KIND;
  }

  private static boolean isAboutGraph(Diagnostic diagnostic) {
    return Stream.of(BrokenList.KIND, WrongSize.KIND, MateMismatch.KIND)
        .anyMatch(kind -> hasCode(diagnostic, kind));
  }

  private static boolean hasCode(Diagnostic diagnostic, ProblemKind kind) {
    return diagnostic.getCode() != null && kind.code().equals(diagnostic.getCode().getLeft());
  }

  /** Editors ask for actions at every move of the cursor, so slow edits wait behind a command. */
  private static CodeAction action(DocumentFile file, Problem problem, Fix fix) {
    CodeAction action;
    if (fix.wholeFile() && file.isLarge()) {
      Position start = problem.span().start();
      action =
          Protocol.action(
              CodeActionKind.QuickFix,
              fix.title(),
              FixCommands.APPLY_FIX,
              file.uri(),
              start.line(),
              start.column(),
              fix.title());
    } else {
      action = new CodeAction(fix.title());
      action.setKind(CodeActionKind.QuickFix);
      action.setEdit(file.editor().edit(file, Fixes.keepingSeal(file.document(), fix)));
    }
    action.setDiagnostics(List.of(file.editor().diagnostic(problem)));
    action.setIsPreferred(fix.safe());
    return action;
  }
}

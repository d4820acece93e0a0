package org.graphbase.ide.gb;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.graphbase.document.Document;
import org.graphbase.document.diagnostics.BrokenList;
import org.graphbase.document.diagnostics.FieldCount;
import org.graphbase.document.diagnostics.Fix;
import org.graphbase.document.diagnostics.MateMismatch;
import org.graphbase.document.diagnostics.WrongSize;
import org.graphbase.document.diagnostics.WrongType;
import org.graphbase.document.repair.Fixes;
import org.graphbase.document.syntax.Header;
import org.graphbase.ide.Buffer;
import org.graphbase.ide.QuickFix;
import org.graphbase.support.GraphBaseException;
import org.graphbase.text.Edit;
import org.graphbase.text.Position;
import org.graphbase.text.Problem;
import org.graphbase.text.Span;

/** The quick fixes for the problems at a place. */
final class QuickFixes {
  /**
   * The most problems whose fixes are offered. A selection may cover a thousand, and no menu can
   * show them all.
   */
  private static final int MAX_PROBLEMS = 20;

  private QuickFixes() {}

  static List<QuickFix> of(Document document, Span span, List<Buffer.Marked> named) {
    Map<String, QuickFix> actions = new LinkedHashMap<>();
    for (Problem problem : problems(document, span, named)) {
      for (Fix fix : Fixes.of(document, problem)) {
        add(actions, document, problem, fix);
      }
    }
    Header header = document.layout().header();
    if (header != null && header.line() == span.start().line()) {
      // A changed letter that concerns only a few records is reported at those records. Offer its
      // fixes on the header too.
      document.localReport().problems().stream()
          .filter(QuickFixes::isAboutFields)
          .findFirst()
          .ifPresent(
              problem ->
                  Fixes.of(document, problem).stream()
                      .filter(fix -> fix.wholeFile() || fix.asAccidentFix().line() == header.line())
                      .forEach(fix -> add(actions, document, problem, fix)));
    }
    return List.copyOf(actions.values());
  }

  /** Adds a fix, unless another problem has already offered the same one. */
  private static void add(
      Map<String, QuickFix> actions, Document document, Problem problem, Fix fix) {
    actions.computeIfAbsent(
        fix.title() + (fix.wholeFile() ? "" : fix.asAccidentFix().edits()),
        key -> action(document, problem, fix));
  }

  /** The problems that the client names; if it names none, those on the lines of the span. */
  private static List<Problem> problems(Document document, Span span, List<Buffer.Marked> named) {
    boolean wholeGraph =
        !document.text().isLarge() || named.stream().anyMatch(QuickFixes::isAboutGraph);
    List<Problem> all = (wholeGraph ? document.graphReport() : document.localReport()).problems();
    List<Problem> found =
        named.stream()
            .limit(MAX_PROBLEMS)
            .flatMap(
                each ->
                    all.stream()
                        .filter(
                            problem ->
                                each.code().equals(problem.code())
                                    && problem.span().equals(each.span())))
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

  private static boolean isAboutGraph(Buffer.Marked marked) {
    return Stream.of(BrokenList.KIND, WrongSize.KIND, MateMismatch.KIND)
        .anyMatch(kind -> kind.code().equals(marked.code()));
  }

  /**
   * The offer of a fix. Slow edits are left out until it is chosen, since editors ask at every move
   * of the cursor.
   */
  private static QuickFix action(Document document, Problem problem, Fix fix) {
    boolean slow = fix.wholeFile() && document.text().isLarge();
    return new QuickFix(
        fix.title(), List.of(problem), fix.safe(), slow ? null : Fixes.keepingSeal(document, fix));
  }

  /**
   * The edits of a fix that was offered without them, for the problem that starts at a position.
   */
  static List<Edit> titled(Document document, Position start, String title) {
    return document.graphReport().problems().stream()
        .filter(problem -> problem.span().start().equals(start))
        .flatMap(problem -> Fixes.of(document, problem).stream())
        .filter(fix -> fix.title().equals(title))
        .findFirst()
        .map(fix -> Fixes.keepingSeal(document, fix))
        .orElseThrow(() -> new GraphBaseException("That fix no longer applies."));
  }
}

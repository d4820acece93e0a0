package org.graphbase.document.diagnostics;

import java.util.List;
import org.graphbase.document.index.ParsedText;
import org.graphbase.text.Problem;
import org.graphbase.text.ProblemKind;
import org.graphbase.text.Severity;
import org.graphbase.text.Span;
import org.jspecify.annotations.Nullable;

/**
 * One diagnostic of a .gb file. A subclass has its instance in a public constant, words its
 * problems, and knows their fixes. docs/diagnostics.md is made from these classes.
 */
public abstract class DiagnosticKind implements ProblemKind {
  /**
   * An edit to examples/house.gb that brings the problem about.
   *
   * @param right the text that is replaced; if it is empty, the whole file is
   * @param wrong the new text, with «marks» round what is underlined
   */
  public record Example(String right, String wrong) {}

  private final String code;
  private final Severity severity;
  private final String explanation;
  private final List<Example> examples;

  DiagnosticKind(String code, Severity severity, String explanation, Example... examples) {
    this.code = code;
    this.severity = severity;
    this.explanation = explanation;
    this.examples = List.of(examples);
  }

  /** The fixes that a problem's own kind knows, the best first. */
  public static List<Fix> fixesOf(ParsedText text, Problem problem) {
    DiagnosticKind kind = (DiagnosticKind) problem.kind();
    Problem.ReadyFix readyFix = problem.readyFix();
    if (readyFix == null) {
      return kind.fixes(text, problem);
    }
    // The checksum can confirm a fix among the records, but does not cover the starred lines.
    boolean summed = text.layout().sections().kindAt(readyFix.edit().span().start().line()) != null;
    Fix.Basis unsafe = summed ? Fix.Basis.PLAUSIBLE : Fix.Basis.GUESS;
    Fix.Basis safe = summed ? kind.basisOfReadyFix(text, problem) : Fix.Basis.SAFE;
    return List.of(Fix.of(readyFix.safe() ? safe : unsafe, readyFix.title(), readyFix.edit()));
  }

  /**
   * The first of those if it is safe, or null. A million problems that have none are passed over
   * quickly.
   *
   * @param assuming whether to take a usual value for a missing one, whatever the checksum says
   */
  public static @Nullable Fix safeFixOf(ParsedText text, Problem problem, boolean assuming) {
    boolean possible =
        problem.readyFix() != null
            || ((DiagnosticKind) problem.kind()).mayHaveSafeFix(text, problem);
    Fix first = possible ? fixesOf(text, problem).stream().findFirst().orElse(null) : null;
    return first != null && (first.safe() || (assuming && first.basis() == Fix.Basis.ASSUMED))
        ? first
        : null;
  }

  @Override
  public final String code() {
    return code;
  }

  @Override
  public final Severity severity() {
    return severity;
  }

  @Override
  public final String page() {
    return "diagnostics.md";
  }

  /** What the manual says, in Markdown. */
  public final String explanation() {
    return explanation;
  }

  public final List<Example> examples() {
    return examples;
  }

  @Override
  public final String toString() {
    return code;
  }

  /** The fixes for a problem that came without a ready fix. A safe one comes first. */
  List<Fix> fixes(ParsedText text, Problem problem) {
    return List.of();
  }

  /**
   * Whether a problem may have a safe fix. A kind whose problems may come by the million overrides
   * this with a quick test.
   */
  boolean mayHaveSafeFix(ParsedText text, Problem problem) {
    return true;
  }

  /** How far a problem's ready fix can be trusted once the whole file is considered. */
  Fix.Basis basisOfReadyFix(ParsedText text, Problem problem) {
    return Fix.Basis.SAFE;
  }

  final Problem at(Span span, String message) {
    return new Problem(this, span, message);
  }
}

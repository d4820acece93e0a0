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
    Problem.Remedy remedy = problem.remedy();
    if (remedy == null) {
      return ((DiagnosticKind) problem.kind()).fixes(text, problem);
    }
    // The checksum can confirm a remedy among the records, but does not cover the starred lines.
    boolean summed = text.layout().sections().kindAt(remedy.edit().span().start().line()) != null;
    Fix.Basis basis =
        remedy.safe() ? Fix.Basis.SAFE : summed ? Fix.Basis.INFERRED : Fix.Basis.GUESS;
    return List.of(new Fix(remedy.title(), basis, false, () -> List.of(remedy.edit())));
  }

  /** The safe one of those, or null. A million problems that have none are passed over quickly. */
  public static @Nullable Fix safeFixOf(ParsedText text, Problem problem) {
    boolean possible =
        problem.remedy() != null || ((DiagnosticKind) problem.kind()).mayHaveSafeFix(text, problem);
    List<Fix> fixes = possible ? fixesOf(text, problem) : List.of();
    return fixes.isEmpty() || !fixes.get(0).safe() ? null : fixes.get(0);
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

  /** The fixes for a problem that came without a remedy. A safe one comes first. */
  List<Fix> fixes(ParsedText text, Problem problem) {
    return List.of();
  }

  /** A kind whose problems may come by the million overrides this with a quick test. */
  boolean mayHaveSafeFix(ParsedText text, Problem problem) {
    return true;
  }

  final Problem at(Span span, String message) {
    return new Problem(this, span, message);
  }
}

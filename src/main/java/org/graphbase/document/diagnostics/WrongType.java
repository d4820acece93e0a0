package org.graphbase.document.diagnostics;

import java.util.List;
import org.graphbase.document.index.ParsedText;
import org.graphbase.graph.Field;
import org.graphbase.graph.FieldType;
import org.graphbase.text.Problem;
import org.graphbase.text.Severity;
import org.graphbase.text.Span;

/** A value of the wrong type for its field. */
public final class WrongType extends DiagnosticKind {
  public static final WrongType KIND = new WrongType();

  private WrongType() {
    super(
        "field-type",
        Severity.ERROR,
        """
        A value has the wrong type for its field. If a changed letter of `util_types` is the cause, the message is on that
        letter. The fixes then change it back, or reset the field in every record.
        """,
        new Example("V2,A1,4", "V2,«1»,4"));
  }

  public static Problem of(RecordView record, int index) {
    String found = record.shown(index);
    return KIND.at(
        record.span(index),
        (found.isEmpty() ? "This field is empty: " : found + " has the wrong type: ")
            + record.allowed(index));
  }

  /** The problem of a letter of util_types whose type all records of a section disagree with. */
  public static Problem ofSection(Span letter, Field field, FieldType declared, FieldType actual) {
    return KIND.at(
        letter,
        "util_types gives the "
            + field.owner().label()
            + " field "
            + field.label()
            + " the type "
            + declared.letter()
            + ", but the records' values have the type "
            + actual.letter());
  }

  @Override
  List<Fix> fixes(ParsedText text, Problem problem) {
    return Retyping.withFixesOfLetters(
        text, text.records().onLine(problem.line()), BadReference.inferred(text, problem));
  }

  @Override
  boolean mayHaveSafeFix(ParsedText text, Problem problem) {
    return false;
  }
}

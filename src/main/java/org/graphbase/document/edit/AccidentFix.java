package org.graphbase.document.edit;

import java.util.List;
import org.graphbase.document.index.Entry;
import org.graphbase.document.index.ParsedText;
import org.graphbase.document.index.Records;
import org.graphbase.document.index.Value;
import org.graphbase.format.RecordWriter;
import org.graphbase.graph.RecordKind;
import org.graphbase.support.internal.Words;
import org.graphbase.text.Edit;
import org.graphbase.text.Reference;
import org.graphbase.text.Span;
import org.graphbase.text.Utf8;

/**
 * A change that would undo one accident.
 *
 * @param action what it does, without the line's number
 * @param discards whether it deletes text that stands nowhere else, which may be the user's work
 */
public record AccidentFix(String action, int line, List<Edit> edits, boolean discards) {
  private static final String AT_LINE = " at line ";

  /** Gives a value another spelling. */
  public static AccidentFix changing(ParsedText text, Entry entry, Value value, String spelling) {
    return new AccidentFix(
        change(text, value, spelling),
        value.span().start().line(),
        RecordEdits.changeOne(text, entry, value, spelling),
        false);
  }

  /** Deletes whole lines, which either repeat those beside them or are discarded. */
  public static AccidentFix deleting(Span lines, boolean repeated) {
    return new AccidentFix(
        !repeated
            ? "Delete the added text"
            : lines.lineCount() > 2 ? "Delete the doubled lines" : "Delete the doubled record",
        lines.start().line(),
        List.of(new Edit(lines, "")),
        !repeated);
  }

  /** Inserts a record so that it gets the given number. */
  public static AccidentFix inserting(
      ParsedText text, RecordKind kind, int number, List<String> values) {
    Entry following = text.records().get(kind, number);
    int line =
        following == null ? text.layout().sections().end(kind) : following.span().start().line();
    return new AccidentFix(
        "Insert the lost "
            + kind.label()
            + " "
            + Entry.label(kind, number)
            + " as "
            + Words.shown(Utf8.readable(String.join(",", values))),
        line,
        List.of(Edit.beforeLine(line, RecordWriter.layOut(values) + "\n")),
        false);
  }

  /** The title of a fix that changes a value, such as "Change V44 to V4 (right foot)". */
  public static String change(ParsedText text, Value value, String spelling) {
    Records records = text.records();
    Reference reference = Reference.parse(spelling);
    String name = null;
    if (reference != null && reference.isVertex()) {
      name = records.name(reference.number());
    } else if (reference != null && reference.number() < records.arcRecords()) {
      name = records.name(records.tip((int) reference.number()));
      name = name == null || name.isEmpty() ? null : "to " + name;
    }
    return "Change "
        + (value.source().isEmpty()
            ? "the empty field"
            : Words.shown(Utf8.readable(value.unbroken())))
        + " to "
        + Words.shown(Utf8.readable(spelling))
        + (name == null || name.isEmpty() ? "" : " (" + Words.shown(name) + ")");
  }

  /** A title without the " at line N" that {@link #titleAt} may have added. */
  public static String withoutLine(String title) {
    int end = title.length();
    while (end > 0 && Character.isDigit(title.charAt(end - 1))) {
      end--;
    }
    int start = end - AT_LINE.length();
    return end < title.length() && title.startsWith(AT_LINE, start)
        ? title.substring(0, start)
        : title;
  }

  /**
   * The title for a user who is looking at some line. It names the fix's own line if that is
   * another.
   */
  public String titleAt(int viewedLine) {
    return viewedLine == line ? action : action + AT_LINE + (line + 1);
  }
}

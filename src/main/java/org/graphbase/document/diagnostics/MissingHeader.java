package org.graphbase.document.diagnostics;

import java.util.List;
import org.graphbase.document.buffer.Text;
import org.graphbase.document.index.ParsedText;
import org.graphbase.document.inference.TypeReadings;
import org.graphbase.format.Format;
import org.graphbase.format.GraphFile;
import org.graphbase.format.GraphWriter;
import org.graphbase.graph.GraphBuilder;
import org.graphbase.graph.UtilTypes;
import org.graphbase.text.Edit;
import org.graphbase.text.Problem;
import org.graphbase.text.Severity;
import org.graphbase.text.Span;

/** A file without its first line. */
public final class MissingHeader extends DiagnosticKind {
  public static final MissingHeader KIND = new MissingHeader();

  private MissingHeader() {
    super(
        "header",
        Severity.ERROR,
        """
        The file is empty, or lacks its first line. The fixes write a header for each
        [reading of the fields](recovery.md#the-letters-of-util_types). In an empty file, they start a graph or
        [generate](generators.md) one.
        """,
        new Example(
            "* GraphBase graph (util_types ZZZIIZZZZZZZZZ,9V,12A)\n\"house\",5,12",
            "«\"house\",5,12»"));
  }

  static final String EXAMPLE = Format.header(UtilTypes.NONE.letters(), 4, 6);

  public static Problem aboveRecords(Text text) {
    return KIND.at(
        text.spanOf(0), "This file has no header: its first line must be like " + EXAMPLE);
  }

  static Problem inOtherText(Span span, boolean empty) {
    return KIND.at(
        span,
        (empty ? "This file is empty" : "This file has no header")
            + ": a graph begins with a line such as "
            + EXAMPLE);
  }

  /** The likeliest header for the records. */
  public static String derived(ParsedText text) {
    return LetterFixes.header(text, TypeReadings.of(text).get(0).types());
  }

  @Override
  List<Fix> fixes(ParsedText parsed, Problem problem) {
    Text text = parsed.text();
    if (parsed.layout().isGraphBase()) {
      int line =
          Math.max(
              0,
              text.firstLine(
                  0, parsed.layout().sections().graphEnd(), each -> !each.startsWith('*')));
      return LetterFixes.ofHeader(parsed, Span.lines(line, line));
    } else if (text.size() > Format.MAX_LINE || !text.toString().isBlank()) {
      return List.of();
    }
    GraphBuilder empty = GraphBuilder.withVertices(0);
    empty.setId("untitled");
    return List.of(
        Fix.of(
            Fix.Basis.CHOICE,
            "Start a graph",
            new Edit(text.all(), GraphWriter.text(GraphFile.of(empty.build())))));
  }
}

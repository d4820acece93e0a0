package org.graphbase.document.fix;

import static java.util.Objects.requireNonNull;

import java.util.List;
import org.graphbase.document.Document;
import org.graphbase.document.buffer.Text;
import org.graphbase.document.index.Records;
import org.graphbase.document.syntax.Header;
import org.graphbase.format.Format;
import org.graphbase.format.GraphFile;
import org.graphbase.format.GraphWriter;
import org.graphbase.graph.GraphBuilder;
import org.graphbase.text.Edit;
import org.graphbase.text.Span;

/** Writes the header, or part of it, from what the records show. */
final class HeaderFixes {
  private HeaderFixes() {}

  static List<Fix> missing(Document document) {
    Text text = document.text();
    if (document.layout().isGraphBase()) {
      return List.of(
          Fix.guess(
              "Derive a header from the records", Edit.beforeLine(0, derived(document) + "\n")));
    }
    if (text.size() > Format.MAX_LINE || !text.toString().isBlank()) {
      return List.of();
    }
    GraphBuilder empty = GraphBuilder.withVertices(0);
    empty.setId("untitled");
    return List.of(
        Fix.guess(
            "Start a graph", new Edit(text.all(), GraphWriter.text(GraphFile.of(empty.build())))));
  }

  static List<Fix> rewritten(Document document) {
    Span line = document.text().spanOf(requireNonNull(document.layout().header()).line());
    return List.of(
        Fix.guess("Derive the header from the records", new Edit(line, derived(document))));
  }

  /** Sets util_types to what the records have, if it says something else. */
  static List<Fix> inferred(Document document) {
    Header.Parsed header = document.layout().parsedHeader();
    String letters = document.records().schema().inferred().letters();
    if (header == null || header.letters().equals(letters)) {
      return List.of();
    }
    return List.of(
        Fix.guess(
            "Infer util_types from the records: " + letters,
            new Edit(header.lettersSpan(), letters)));
  }

  static List<Fix> spelling(Document document) {
    Header.Parsed header = requireNonNull(document.layout().parsedHeader());
    Span line = new Span(header.span().start(), document.text().spanOf(header.line()).end());
    Edit spelt = new Edit(line, Format.header(header.letters(), header.vertices(), header.arcs()));
    String remark = header.remark().strip();
    if (remark.isEmpty()) {
      return List.of(Fix.safe("Spell out the header", () -> List.of(spelt)));
    } else if (document.layout().checksum() == null) {
      return List.of();
    }
    return List.of(
        Fix.safe(
            "Spell out the header, and move the text after it below the checksum line",
            () -> List.of(spelt, document.text().appending(remark + "\n"))));
  }

  private static String derived(Document document) {
    Records records = document.records();
    return Format.header(
        records.schema().inferred().letters(), records.vertexRecords(), records.arcRecords());
  }
}

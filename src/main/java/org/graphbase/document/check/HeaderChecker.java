package org.graphbase.document.check;

import java.util.List;
import org.graphbase.document.buffer.Lines;
import org.graphbase.document.buffer.Text;
import org.graphbase.document.diagnostics.BadSyntax;
import org.graphbase.document.diagnostics.BadUtilTypes;
import org.graphbase.document.diagnostics.FieldCount;
import org.graphbase.document.diagnostics.LeadingComment;
import org.graphbase.document.diagnostics.LooseSpelling;
import org.graphbase.document.diagnostics.MissingHeader;
import org.graphbase.document.diagnostics.RecordCount;
import org.graphbase.document.diagnostics.WrongType;
import org.graphbase.document.index.ParsedText;
import org.graphbase.document.index.Records;
import org.graphbase.document.syntax.Header;
import org.graphbase.document.syntax.Layout;
import org.graphbase.graph.Field;
import org.graphbase.graph.RecordKind;
import org.graphbase.graph.UtilTypes;
import org.graphbase.text.Problem;
import org.graphbase.text.Span;
import org.jspecify.annotations.Nullable;

/** Finds the problems in the header and above it. */
final class HeaderChecker {
  private final Text text;
  private final Layout layout;
  private final Records records;
  private final List<Problem> problems;

  HeaderChecker(ParsedText parsed, List<Problem> problems) {
    text = parsed.text();
    layout = parsed.layout();
    records = parsed.records();
    this.problems = problems;
  }

  void check(@Nullable Truncation truncation) {
    Header header = layout.header();
    if (header == null) {
      problems.add(MissingHeader.aboveRecords(text));
      return;
    }
    checkPreamble(header.line());
    if (header instanceof Header.Parsed parsed) {
      checkLetters(parsed);
      if (truncation != null) {
        problems.add(truncation.problem());
      } else if (!RecordCount.agree(parsed, records)) {
        problems.add(RecordCount.of(parsed, records));
      }
      checkSpelling(parsed);
    } else {
      problems.add(BadSyntax.inHeader(layout, (Header.Broken) header));
    }
  }

  private void checkPreamble(int headerLine) {
    int comment = text.firstLine(0, headerLine, HeaderChecker::isStarred);
    if (comment >= 0) {
      problems.add(LeadingComment.at(text.spanOf(comment)));
    }
    int other = text.firstLine(0, headerLine, line -> !line.isBlank() && !isStarred(line));
    if (other >= 0) {
      problems.add(BadSyntax.aboveHeader(text.spanOf(other)));
    }
  }

  private static boolean isStarred(Lines line) {
    return line.startsWith('*')
        || (line.start == 0 && line.text().startsWith(Header.BYTE_ORDER_MARK + "*"));
  }

  private void checkLetters(Header.Parsed header) {
    UtilTypes declared = records.schema().declared();
    if (declared == null) {
      problems.add(BadUtilTypes.of(header));
      return;
    }
    for (RecordKind kind : RecordKind.values()) {
      checkAgreement(header, declared, kind);
    }
  }

  private void checkAgreement(Header.Parsed header, UtilTypes declared, RecordKind kind) {
    UtilTypes effective = records.schema().effective();
    for (Field field : Field.of(kind)) {
      if (declared.typeOf(field) != effective.typeOf(field)) {
        int column = header.lettersSpan().start().column() + field.letterIndex();
        Span letter = Span.inLine(header.line(), column, column + 1);
        int actual = effective.fieldsOf(kind).size();
        problems.add(
            declared.fieldsOf(kind).size() == actual
                ? WrongType.ofSection(
                    letter, field, declared.typeOf(field), effective.typeOf(field))
                : FieldCount.ofSection(letter, kind, actual, declared));
        return;
      }
    }
  }

  private void checkSpelling(Header.Parsed header) {
    int start = header.span().start().column();
    String line = layout.trimmed(header.line());
    boolean absurd = Math.max(header.vertices(), header.arcs()) == Long.MAX_VALUE;
    if (!line.substring(start).equals(header.spelt()) && !absurd) {
      problems.add(
          LooseSpelling.ofHeader(header, Span.inLine(header.line(), start, line.length())));
    }
  }
}

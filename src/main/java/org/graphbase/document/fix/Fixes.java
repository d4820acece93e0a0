package org.graphbase.document.fix;

import java.util.List;
import org.graphbase.document.Document;
import org.graphbase.document.diagnostics.Code;
import org.graphbase.document.edit.ChecksumEdits;
import org.graphbase.document.index.Records;
import org.graphbase.document.syntax.ChecksumLine;
import org.graphbase.document.syntax.Header;
import org.graphbase.text.Edit;
import org.graphbase.text.Problem;
import org.graphbase.text.Span;
import org.jspecify.annotations.Nullable;

/** Finds the fixes for a problem. */
public final class Fixes {
  private Fixes() {}

  /** The fixes, the safe one first if there is one. */
  public static List<Fix> of(Document document, Problem problem) {
    Problem.Remedy remedy = problem.remedy();
    return remedy == null
        ? byCode(document, problem)
        : List.of(new Fix(remedy.title(), remedy.safe(), false, () -> List.of(remedy.edit())));
  }

  /** The safe fix, or null. A million problems that have none are passed over quickly. */
  static @Nullable Fix safe(Document document, Problem problem) {
    Records records = document.records();
    boolean possible =
        problem.remedy() != null
            || switch ((Code) problem.kind()) {
              case FIELD_TYPE, CHARACTER -> false;
              case SYNTAX -> records.anyForeignNull();
              case FIELD_COUNT ->
                  records.schema().lacksLengths()
                      || problem.span().start().line() < document.layout().sections().graphEnd();
              default -> true;
            };
    List<Fix> fixes = possible ? of(document, problem) : List.of();
    return fixes.isEmpty() || !fixes.get(0).safe() ? null : fixes.get(0);
  }

  /**
   * A fix's edits for an editor: if the checksum was right before them, it is right after them too.
   * Otherwise every fix of a warning would leave an error in its place.
   */
  public static List<Edit> keepingSeal(Document document, Fix fix) {
    List<Edit> edits = fix.edits().get();
    ChecksumLine checksum = document.layout().checksum();
    if (checksum == null || !ChecksumEdits.holds(document)) {
      return edits;
    }
    Span line = checksum.numberSpan();
    for (Edit edit : edits) {
      if (edit.span().start().compareTo(line.end()) < 0
          && edit.span().end().compareTo(line.start()) > 0) {
        return edits;
      }
    }
    return ChecksumEdits.after(document, edits);
  }

  private static List<Fix> byCode(Document document, Problem problem) {
    Header header = document.layout().header();
    boolean onHeader = header != null && header.line() == problem.span().start().line();
    return switch ((Code) problem.kind()) {
      case HEADER -> HeaderFixes.missing(document);
      case UTIL_TYPES -> HeaderFixes.inferred(document);
      case SPELLING -> HeaderFixes.spelling(document);
      case SYNTAX -> onHeader ? HeaderFixes.rewritten(document) : SyntaxFixes.of(document, problem);
      case FIELD_COUNT, FIELD_TYPE -> FieldFixes.of(document, problem);
      case LINE_LENGTH -> LineFixes.broken(document, problem);
      case LINE_ENDING -> LineFixes.withLineFeeds(document);
      case VERTEX_RANGE, ARC_RANGE -> ReferenceFixes.of(document, problem);
      case CHECKSUM, CHECKSUM_UNCHECKED -> ChecksumFixes.of(document, problem);
      case LEADING_COMMENT -> CommentFixes.leading(document);
      case CHARACTER -> CharacterFix.of(document, problem);
      case GRAPH_SIZE -> SizeFixes.of(document, problem);
      case NOT_GRAPHBASE,
          RECORD_COUNT,
          SECTION,
          BLANK_LINE,
          STRING,
          ENCODING,
          ARC_LIST,
          MORE_PROBLEMS ->
          List.of();
    };
  }
}

package org.graphbase.document.diagnostics;

import static java.util.Objects.requireNonNull;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.graphbase.document.buffer.Lines;
import org.graphbase.document.buffer.Text;
import org.graphbase.document.edit.EditList;
import org.graphbase.document.index.ParsedText;
import org.graphbase.format.Checksum;
import org.graphbase.text.Edit;
import org.graphbase.text.Problem;
import org.graphbase.text.Severity;
import org.graphbase.text.Span;
import org.jspecify.annotations.Nullable;

/**
 * Undoes what a paste does to many lines at once: an indent, and empty lines.
 *
 * <p>A line at a time will not do where a string goes on in the next line. A blank at the start of
 * that line may be an indent or a part of the string, and only the other lines or the checksum can
 * tell which.
 */
public final class Paste {
  /** The range of lines in which the continuation of a string loses the indent too. */
  private record Reach(int from, int to) {
    static final Reach NONE = new Reach(0, 0);
  }

  private final ParsedText parsed;
  private final Text text;
  private final int checksumLine;
  private final BitSet empty = new BitSet();

  /** The lines that begin with a blank outside any string. */
  private final BitSet indented = new BitSet();

  /**
   * The lines that continue a string and begin with a blank, which may be an indent or part of the
   * string.
   */
  private final BitSet doubtful = new BitSet();

  private final @Nullable Fix fix;

  private String indent = "";
  private boolean emptyInString;
  private boolean afterBackslash;
  private boolean unclosed;

  private Paste(ParsedText parsed) {
    this.parsed = parsed;
    text = parsed.text();
    checksumLine = parsed.layout().sections().arcEnd();
    text.forEachLine(0, checksumLine + 1, this::classify);
    fix = findFix();
  }

  /** The paste that a text shows, if any. */
  public static Optional<Paste> in(ParsedText text) {
    // A large file's empty lines are left to the rounds of safe fixes, which need less memory.
    boolean small = !text.text().isLarge();
    boolean possible =
        Arrays.stream(text.text().chunks)
            .anyMatch(chunk -> chunk.mayShowPaste || (small && chunk.hasBlankOrLongLine));
    return possible
        ? Optional.of(new Paste(text)).filter(paste -> paste.fix != null)
        : Optional.empty();
  }

  /** The fix that undoes it, which is safe if nothing is left in doubt. */
  public Fix fix() {
    return requireNonNull(fix);
  }

  /**
   * Whether the paste may be a problem's cause. One that has torn strings apart may cause any
   * error.
   */
  public boolean mayCause(Problem problem) {
    return ((emptyInString || !doubtful.isEmpty()) && problem.severity() == Severity.ERROR)
        || empty.get(problem.line())
        || (indented.get(problem.line()) && !(problem.kind() instanceof BadReference));
  }

  private void classify(Lines line, int number) {
    if (line.isBlank()) {
      empty.set(number);
      emptyInString |= afterBackslash;
      return;
    }
    if (line.indent() > 0) {
      boolean inString = afterBackslash || unclosed;
      (inString ? doubtful : indented).set(number);
      if (!inString && indent.isEmpty()) {
        indent = line.text().substring(0, line.indent());
      }
    }
    unclosed = !line.endsWith('\\') && afterBackslash != line.hasOddQuotes();
    afterBackslash = line.endsWith('\\');
  }

  private @Nullable Fix findFix() {
    boolean spaced = emptyInString || empty.cardinality() > 1;
    if (indented.isEmpty()) {
      return spaced ? fix(Reach.NONE, Fix.Basis.SAFE) : null;
    }
    BitSet touched = (BitSet) indented.clone();
    touched.or(doubtful);
    touched.or(empty);
    int first = indented.nextSetBit(0);
    int last = indented.length();
    Reach widest = new Reach(touched.previousClearBit(first) + 1, touched.nextClearBit(last - 1));
    if (widest.from <= 1 && widest.to >= checksumLine && touched.nextClearBit(1) >= checksumLine) {
      // Copying often leaves out the first line's indent.
      return fix(new Reach(0, text.lineCount()), Fix.Basis.SAFE);
    } else if (doubtful.get(widest.from, widest.to).isEmpty()) {
      return spaced || last - first > 1 ? fix(Reach.NONE, Fix.Basis.SAFE) : null;
    }
    return Stream.of(
            widest,
            new Reach(first, widest.to),
            new Reach(widest.from, last),
            new Reach(first, last),
            Reach.NONE)
        .filter(reach -> checksumAfter(reach) == parsed.statedChecksum())
        .findFirst()
        .map(reach -> fix(reach, Fix.Basis.SAFE))
        .orElseGet(() -> fix(widest, Fix.Basis.GUESS));
  }

  private Fix fix(Reach reach, Fix.Basis basis) {
    String action =
        indented.isEmpty()
            ? "Delete the empty lines"
            : "Remove the indent" + (empty.isEmpty() ? "" : " and the empty lines");
    return Fix.of(basis, action, () -> edits(reach)).overWholeFile();
  }

  private List<Edit> edits(Reach reach) {
    EditList edits = new EditList(text);
    text.forEachLine(
        0,
        Math.max(reach.to, checksumLine + 1),
        (line, number) -> {
          if (empty.get(number)) {
            edits.add(new Edit(text.spanOfLines(number, number + 1), ""));
          } else if (excess(line, number, reach) > 0) {
            edits.add(new Edit(Span.inLine(number, 0, excess(line, number, reach)), ""));
          }
        });
    return edits.finish();
  }

  private long checksumAfter(Reach reach) {
    Checksum sum = new Checksum();
    text.forEachLine(
        0,
        checksumLine,
        (line, number) -> {
          if (number >= parsed.firstSummedLine() && !empty.get(number)) {
            sum.addLine(line.bytes, line.start + excess(line, number, reach), line.end);
          }
        });
    return sum.value();
  }

  /** The number of blanks to remove from the start of a line. */
  private int excess(Lines line, int number, Reach reach) {
    if (indented.get(number)) {
      return line.indent();
    }
    boolean reached = number >= reach.from && number < reach.to && line.indent() > 0;
    return reached && line.text().startsWith(indent) ? indent.length() : 0;
  }
}

package org.graphbase.document.recovery;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.List;
import org.graphbase.document.buffer.Text;
import org.graphbase.document.check.CheckedText;
import org.graphbase.document.edit.AccidentFix;
import org.graphbase.document.index.Entry;
import org.graphbase.document.index.ParsedText;
import org.graphbase.document.index.Value;
import org.graphbase.document.syntax.ValueKind;
import org.graphbase.graph.Field;
import org.graphbase.graph.RecordKind;
import org.graphbase.graph.links.EdgeLayout;
import org.graphbase.support.internal.Words;
import org.graphbase.text.Edit;
import org.graphbase.text.Position;
import org.graphbase.text.Span;
import org.graphbase.text.Utf8;

/**
 * One small edit after which the lines add up to the stated checksum.
 *
 * @param edit for a character, replaces at most one by at most one
 */
record Accident(Kind kind, Edit edit) {
  enum Kind {
    CHARACTER,
    /** A comma or a quote has changed places with its neighbour. */
    SWAPPED_MARK,
    EXTRA_LINES,
    SWAPPED_LINES,
    /** Several characters were added in one place. */
    EXTRA_TEXT
  }

  int line() {
    return edit.span().start().line();
  }

  /** The edit in a user's words, given the texts before and after it. */
  AccidentFix describe(ParsedText damaged, ParsedText fixed) {
    Text text = damaged.text();
    int line = line();
    if (kind == Kind.SWAPPED_LINES) {
      return new AccidentFix("Swap the two lines back", line, List.of(edit), false);
    } else if (kind == Kind.EXTRA_LINES) {
      int end = edit.span().end().line();
      Span following = text.spanOfLines(end, 2 * end - line);
      boolean repeated = text.slice(edit.span()).equals(text.slice(following));
      return AccidentFix.deleting(repeated ? following : edit.span(), repeated);
    } else if (kind == Kind.EXTRA_TEXT) {
      return new AccidentFix(
          "Delete the text " + Words.shown(Utf8.readable(text.slice(edit.span()))),
          line,
          List.of(edit),
          true);
    }
    Entry before = damaged.records().onLine(line);
    Entry after = fixed.records().onLine(line);
    String action = "Restore the text " + Words.shown(Utf8.readable(fixed.text().line(line)));
    if (before != null && after != null && before.values().size() == after.values().size()) {
      List<String> old = before.spellings();
      List<String> now = after.spellings();
      List<Integer> changed = new ArrayList<>();
      for (int at = 0; at < old.size(); at++) {
        if (!old.get(at).equals(now.get(at))) {
          changed.add(at);
        }
      }
      if (changed.size() == 1) {
        action =
            AccidentFix.change(fixed, before.values().get(changed.get(0)), now.get(changed.get(0)));
      }
    }
    return new AccidentFix(action, line, List.of(edit), false);
  }

  /**
   * Whether something besides the checksum speaks for the result. The sum's base is 2, so within a
   * value it is weak evidence: 25 and 33 have the same sum, and so have "dab" and "cbd". Whoever
   * retypes a name or a number will often leave a checksum that one other character would satisfy.
   */
  boolean isCorroborated(CheckedText damaged, ParsedText fixed) {
    if (kind != Kind.CHARACTER || fixesMarks(damaged, fixed)) {
      return kind != Kind.EXTRA_TEXT;
    }
    Entry entry = requireNonNull(fixed.records().onLine(line()));
    Value value = requireNonNull(entry.valueAt(edit.span().start()));
    Field field = requireNonNull(value.field());
    EdgeLayout edges = fixed.edgeLayout();
    // The checksum pins down a value of one digit: no other has the same sum, unless another number
    // stands beside it.
    boolean unrivalled = damaged.isDamaged() && value.number() >= 0 && value.number() <= 9;
    return switch (field) {
      case N, M, ARCS, NEXT -> true;
      case TIP -> edges.reversed() || unrivalled;
      case LEN ->
          (edges.agreeing() && equalsMate(fixed, entry, field))
              || (unrivalled && entry.values().size() == 3);
      case A, B -> edges.agreeing() && equalsMate(fixed, entry, field);
      default -> false;
    };
  }

  /** Whether the edit is of one character, and leaves every digit and every string's text alone. */
  boolean fixesMarks(ParsedText damaged, ParsedText fixed) {
    Entry entry = fixed.records().onLine(line());
    Value value = entry == null ? null : entry.valueAt(edit.span().start());
    return kind == Kind.CHARACTER && (value == null || !changesContent(damaged, value));
  }

  private boolean changesContent(ParsedText damaged, Value value) {
    boolean deletes = edit.text().isEmpty();
    String character = deletes ? damaged.text().slice(edit.span()) : edit.text();
    Position at = edit.span().start();
    boolean pastStart = at.compareTo(value.span().start()) > 0;
    if (value.kind() == ValueKind.STRING) {
      Position after = new Position(at.line(), at.column() + (deletes ? 0 : 1));
      return pastStart
          && after.compareTo(value.span().end()) < 0
          && "\"\r\n".indexOf(character.charAt(0)) < 0;
    }
    return character.length() == 1
        && "-0123456789".contains(character)
        && (pastStart || value.kind().target() == null);
  }

  /** Whether an arc in use has the value of the arc beside it. */
  private static boolean equalsMate(ParsedText text, Entry arc, Field field) {
    Entry mate = text.records().get(RecordKind.ARC, arc.number() ^ 1);
    Value theirs = mate == null ? null : mate.value(field);
    return theirs != null
        && text.records().tip(arc.number()) >= 0
        && theirs.unbroken().equals(requireNonNull(arc.value(field)).unbroken());
  }
}

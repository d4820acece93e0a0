package org.graphbase.document.inference;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import org.graphbase.document.edit.Mend;
import org.graphbase.document.edit.RecordEdits;
import org.graphbase.document.index.Entry;
import org.graphbase.document.index.FlatLinks;
import org.graphbase.document.index.ParsedText;
import org.graphbase.document.index.Schema;
import org.graphbase.document.syntax.Header;
import org.graphbase.graph.Field;
import org.graphbase.graph.FieldType;
import org.graphbase.graph.RecordKind;
import org.graphbase.graph.links.Links;
import org.graphbase.graph.links.Reference;

/**
 * Tells, where the header's counts are wrong, whether a record was lost or doubled. References are
 * by number, so all records after it have then changed their meaning.
 */
public final class RecordShift {
  /** The most mends that are tried out with a walk through the whole graph. */
  private static final int MAX_TRIALS = 8;

  private RecordShift() {}

  /** Whether setting the header's counts might pass another graph off as the one that was meant. */
  public static boolean isSuspected(ParsedText text) {
    long excess = excess(text, RecordKind.VERTEX);
    if ((excess == 0 && excess(text, RecordKind.ARC) == 0) || text.isSealed()) {
      return false;
    }
    // A vertex without arcs shifts no list, but pulls a spare record in, or pushes a vertex out.
    Entry border = text.records().get(RecordKind.VERTEX, text.size(Field.N) - (excess < 0 ? 1 : 0));
    return !isInOrder(text)
        || text.records().arcsWithTips() != text.size(Field.M)
        || (excess != 0 && border != null && border.isUnused() == (excess < 0));
  }

  /** The ways to put back a lost record or to delete a doubled one, the likeliest first. */
  public static List<Mend> mends(ParsedText text, RecordKind kind) {
    long excess = excess(text, kind);
    if (excess == -1 && !isSuspected(text)) {
      return List.of(Mend.inserting(text, kind, text.records().count(kind), unused(text, kind)));
    } else if (excess != -1 && excess <= 0) {
      return List.of();
    }
    List<Mend> mends =
        excess > 0
            ? doubled(text, kind)
            : kind == RecordKind.ARC ? LostArc.mends(text) : lostVertex(text);
    List<Mend> sound =
        mends.size() < 2
            ? mends
            : mends.stream()
                .limit(MAX_TRIALS)
                .filter(mend -> isInOrder(text.edited(mend.edits())))
                .toList();
    return sound.isEmpty() ? mends.subList(0, Math.min(mends.size(), 2)) : sound;
  }

  /** How many more records of a kind there are than the header promises. */
  public static long excess(ParsedText text, RecordKind kind) {
    Header.Parsed header = text.layout().parsedHeader();
    return header == null
        ? 0
        : text.records().count(kind)
            - (kind == RecordKind.VERTEX ? header.vertices() : header.arcs());
  }

  private static boolean isInOrder(ParsedText text) {
    return text.hasSoundLists() && text.edgeLayout().exceptions().isEmpty();
  }

  /** Records in use that repeat the one before. If they hold a link, that is surely a mistake. */
  private static List<Mend> doubled(ParsedText text, RecordKind kind) {
    FlatLinks links = text.records().flattened();
    int[] column = kind == RecordKind.VERTEX ? links.firstArcs() : links.nexts();
    BitSet alike = new BitSet();
    for (int record = 1; record < column.length; record++) {
      if (column[record] == column[record - 1]
          && (kind == RecordKind.VERTEX || links.tips()[record] == links.tips()[record - 1])) {
        alike.set(record - 1, record + 1);
      }
    }
    List<Mend> mends = new ArrayList<>();
    Entry[] previous = {null};
    text.records()
        .visit(
            kind,
            alike,
            entry -> {
              Entry before = previous[0];
              if (before != null
                  && before.number() + 1 == entry.number()
                  && !entry.isUnused()
                  && before.spellings().equals(entry.spellings())) {
                boolean sure = column[entry.number()] != Links.NONE;
                if (mends.size() < (sure ? 2 : 1) * MAX_TRIALS) {
                  mends.add(sure ? 0 : mends.size(), Mend.deleting(entry.lines(), true));
                }
              }
              previous[0] = entry;
            });
    return mends;
  }

  /** A vertex's list outlives its record, and the mates tell whose it was. The name is gone. */
  private static List<Mend> lostVertex(ParsedText text) {
    FlatLinks links = text.records().flattened();
    for (int head : new LinkInference(text).heads().stream().limit(MAX_TRIALS).toList()) {
      int vertex = (head ^ 1) < links.arcRecords() ? links.tips()[head ^ 1] : Links.NONE;
      if (vertex >= 0 && vertex <= links.vertexRecords()) {
        List<String> values = unused(text, RecordKind.VERTEX);
        values.set(1, Reference.arc(head).toString());
        Mend mend = Mend.inserting(text, RecordKind.VERTEX, vertex, values);
        ParsedText mended = text.edited(mend.edits());
        if (mended.hasSoundLists() && mended.edgeLayout().reversed()) {
          return List.of(mend);
        }
      }
    }
    return List.of();
  }

  private static List<String> unused(ParsedText text, RecordKind kind) {
    Schema schema = text.records().schema();
    List<String> values = new ArrayList<>();
    for (FieldType type : schema.types(kind)) {
      values.add(RecordEdits.empty(type));
    }
    return values;
  }
}

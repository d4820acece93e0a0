package org.graphbase.document.inference;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.stream.IntStream;
import org.graphbase.document.edit.AccidentFix;
import org.graphbase.document.edit.RecordEdits;
import org.graphbase.document.index.Entry;
import org.graphbase.document.index.FlatLinks;
import org.graphbase.document.index.ParsedText;
import org.graphbase.document.index.Records;
import org.graphbase.document.index.Schema;
import org.graphbase.document.syntax.Header;
import org.graphbase.format.RecordWriter;
import org.graphbase.graph.Field;
import org.graphbase.graph.FieldType;
import org.graphbase.graph.RecordKind;
import org.graphbase.graph.links.Links;
import org.graphbase.support.internal.Words;
import org.graphbase.text.Edit;
import org.graphbase.text.Reference;

/**
 * Tells, where the header's counts are wrong, whether a record was lost or doubled. References are
 * by number, so all records after it have then changed their meaning.
 */
public final class RecordShift {
  /** The most fixes that are tried out with a walk through the whole graph. */
  private static final int MAX_TRIALS = 8;

  /** The most unused records that are put back. A header may promise any number. */
  private static final int MAX_UNUSED = 1000;

  private static final int SAMPLED_PAIRS = 32;

  private RecordShift() {}

  /** Whether the file has a header, and the numbers of records that it promises. */
  public static boolean countsHold(ParsedText text) {
    return text.layout().parsedHeader() != null
        && excess(text, RecordKind.VERTEX) == 0
        && excess(text, RecordKind.ARC) == 0;
  }

  /** Whether setting the header's counts might pass another graph off as the one that was meant. */
  public static boolean isSuspected(ParsedText text) {
    return !countsHold(text)
        && !text.isSealed()
        && !(isInOrder(text) && explainsVertices(text) && explainsArcs(text));
  }

  /**
   * A vertex without arcs shifts no list, but pulls a spare record in, or pushes a vertex out. A
   * cut that begins in the last vertex does not even do that, so a stale checksum excuses no loss.
   */
  private static boolean explainsVertices(ParsedText text) {
    long excess = excess(text, RecordKind.VERTEX);
    long n = text.size(Field.N);
    if (excess >= 0) {
      return excess == 0 || areUnused(text, RecordKind.VERTEX, (int) n);
    }
    Entry last = text.records().get(RecordKind.VERTEX, n - 1);
    return !text.hasStaleChecksum() && (last == null || !last.isUnused());
  }

  /**
   * Arcs were added on purpose if something refers to one past the promised number. Where arcs are
   * gone, the cut may have begun inside the last one in use, unless its mate bears its values out.
   */
  private static boolean explainsArcs(ParsedText text) {
    long excess = excess(text, RecordKind.ARC);
    Records records = text.records();
    int referred =
        (int) Math.min(records.references(RecordKind.ARC).highest() + 1, records.arcRecords());
    if (excess == 0 || !text.hasStaleChecksum()) {
      return true;
    } else if (excess > 0) {
      return referred > records.arcRecords() - excess && areUnused(text, RecordKind.ARC, referred);
    }
    return referred == records.arcRecords() && text.edgeLayout().agreeing() && hasTwinArcs(records);
  }

  /** Whether arcs 2k and 2k + 1 have the same length and utility fields, judged by a sample. */
  public static boolean hasTwinArcs(Records records) {
    int pairs = records.arcsWithTips() / 2;
    return pairs > 1
        && IntStream.range(0, SAMPLED_PAIRS)
            .allMatch(
                sample -> areTwins(records, 2 * ((pairs - 1L) * sample / (SAMPLED_PAIRS - 1))));
  }

  private static boolean areTwins(Records records, long first) {
    Entry one = records.get(RecordKind.ARC, first);
    Entry other = records.get(RecordKind.ARC, first + 1);
    return one != null
        && other != null
        && one.spellings().stream()
            .skip(2)
            .toList()
            .equals(other.spellings().stream().skip(2).toList());
  }

  /** Whether the records of a kind are all unused, from a number on. */
  private static boolean areUnused(ParsedText text, RecordKind kind, int from) {
    Entry first = text.records().get(kind, from);
    boolean[] unused = {true};
    if (first != null) {
      text.records()
          .visit(
              first.span().start().line(),
              text.layout().sections().end(kind),
              entry -> unused[0] = entry.isUnused());
    }
    return unused[0];
  }

  /** The ways to put back a lost record or to delete a doubled one, the likeliest first. */
  public static List<AccidentFix> accidentFixes(ParsedText text, RecordKind kind) {
    long excess = excess(text, kind);
    List<AccidentFix> unused =
        excess != 0 && isInOrder(text) ? ofUnused(text, kind, excess) : List.of();
    if (excess == 0 || excess < -1 || (excess < 0 && !unused.isEmpty())) {
      return unused;
    }
    List<AccidentFix> accidentFixes =
        excess > 0
            ? doubled(text, kind)
            : kind == RecordKind.ARC ? LostArc.accidentFixes(text) : lostVertex(text);
    List<AccidentFix> sound =
        accidentFixes.size() < 2
            ? accidentFixes
            : accidentFixes.stream()
                .limit(MAX_TRIALS)
                .filter(accidentFix -> isInOrder(text.edited(accidentFix.edits())))
                .toList();
    return accidentFixes.isEmpty()
        ? unused
        : sound.isEmpty() ? accidentFixes.stream().limit(2).toList() : sound;
  }

  /** Adds or deletes unused records at the end of a section, so that it has the promised number. */
  private static List<AccidentFix> ofUnused(ParsedText text, RecordKind kind, long excess) {
    int count = text.records().count(kind);
    int end = text.layout().sections().end(kind);
    String records = Words.count(Math.abs(excess), "unused " + kind.label() + " record");
    if (excess < 0) {
      String line = RecordWriter.layOut(unused(text, kind)) + "\n";
      return -excess > MAX_UNUSED
          ? List.of()
          : List.of(
              new AccidentFix(
                  "Put back " + records,
                  end,
                  List.of(Edit.beforeLine(end, line.repeat((int) -excess))),
                  false));
    }
    Entry first = text.records().get(kind, count - excess);
    if (first == null || !areUnused(text, kind, first.number())) {
      return List.of();
    }
    int start = first.span().start().line();
    return List.of(
        new AccidentFix(
            "Delete " + records,
            start,
            List.of(new Edit(text.text().spanOfLines(start, end), "")),
            false));
  }

  /** How many more records of a kind there are than the header promises. */
  public static long excess(ParsedText text, RecordKind kind) {
    Header.Parsed header = text.layout().parsedHeader();
    return header == null
        ? 0
        : text.records().count(kind)
            - (kind == RecordKind.VERTEX ? header.vertices() : header.arcs());
  }

  /** Whether the lists, n, m and the mates all agree, and every arc with a tip is in a list. */
  public static boolean isInOrder(ParsedText text) {
    return text.hasSoundLists()
        && text.edgeLayout().exceptions().isEmpty()
        && text.records().arcsWithTips() == text.size(Field.M);
  }

  /**
   * The fixes that delete a used record which repeats the one before it. If the record holds a
   * link, the repetition is surely a mistake.
   */
  private static List<AccidentFix> doubled(ParsedText text, RecordKind kind) {
    FlatLinks links = text.records().flattened();
    int[] column = kind == RecordKind.VERTEX ? links.firstArcs() : links.nexts();
    BitSet alike = new BitSet();
    for (int record = 1; record < column.length; record++) {
      if (column[record] == column[record - 1]
          && (kind == RecordKind.VERTEX || links.tips()[record] == links.tips()[record - 1])) {
        alike.set(record - 1, record + 1);
      }
    }
    List<AccidentFix> accidentFixes = new ArrayList<>();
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
                if (accidentFixes.size() < (sure ? 2 : 1) * MAX_TRIALS) {
                  accidentFixes.add(
                      sure ? 0 : accidentFixes.size(), AccidentFix.deleting(entry.lines(), true));
                }
              }
              previous[0] = entry;
            });
    return accidentFixes;
  }

  /**
   * The fixes that insert a lost vertex. Its arc list survives, and the mates tell which number it
   * had, but its name is gone.
   */
  private static List<AccidentFix> lostVertex(ParsedText text) {
    FlatLinks links = text.records().flattened();
    for (int head : new LinkInference(text).heads().stream().limit(MAX_TRIALS).toList()) {
      int vertex = (head ^ 1) < links.arcRecords() ? links.tips()[head ^ 1] : Links.NONE;
      if (vertex >= 0 && vertex <= links.vertexRecords()) {
        List<String> values = unused(text, RecordKind.VERTEX);
        values.set(1, Reference.arc(head).toString());
        AccidentFix accidentFix = AccidentFix.inserting(text, RecordKind.VERTEX, vertex, values);
        ParsedText fixed = text.edited(accidentFix.edits());
        if (fixed.hasSoundLists() && fixed.edgeLayout().reversed()) {
          return List.of(accidentFix);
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

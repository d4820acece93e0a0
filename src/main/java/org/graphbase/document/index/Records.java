package org.graphbase.document.index;

import static java.nio.charset.StandardCharsets.US_ASCII;
import static java.util.Objects.requireNonNull;

import java.lang.ref.WeakReference;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Locale;
import java.util.function.Consumer;
import java.util.function.IntPredicate;
import java.util.function.Predicate;
import org.graphbase.document.buffer.Chunk;
import org.graphbase.document.buffer.Cores;
import org.graphbase.document.buffer.Text;
import org.graphbase.document.syntax.ChunkContext;
import org.graphbase.document.syntax.Header;
import org.graphbase.document.syntax.Layout;
import org.graphbase.document.syntax.ParsedRecord;
import org.graphbase.document.syntax.RecordCursor;
import org.graphbase.document.syntax.Sections;
import org.graphbase.graph.Field;
import org.graphbase.graph.Graph;
import org.graphbase.graph.RecordKind;
import org.graphbase.graph.UtilTypes;
import org.graphbase.graph.links.Links;
import org.graphbase.text.Reference;
import org.graphbase.text.Span;
import org.graphbase.text.Utf8;
import org.jspecify.annotations.Nullable;

/**
 * The records of a document, right or wrong. Only their counts and links are kept; a record's
 * values are parsed again when they are asked for. A link to a record that does not exist reads as
 * NONE.
 */
public final class Records implements Links {
  private static final RecordKind[] KINDS = RecordKind.values();

  private final Text text;
  private final Schema schema;

  /**
   * The links in whole arrays. The checks of one version share them, but they are too large to keep
   * afterwards.
   */
  private WeakReference<@Nullable FlatLinks> flat = new WeakReference<>(null);

  /** For each kind, the number of the first such record in each chunk, and then the total. */
  private final int[][] firstNumbers;

  public final Summary[] summaries;
  final RecordStats stats = new RecordStats();

  public Records(Text whole, Layout layout) {
    Header header = layout.header();
    String letters = header == null ? "" : header.letters();
    int[] fieldCounts = fieldCounts(letters);
    text = withWholeRecords(whole, layout.sections(), fieldCounts);
    summaries = summarize(text, layout.sections(), fieldCounts);
    firstNumbers = new int[KINDS.length][summaries.length + 1];
    for (int index = 0; index < summaries.length; index++) {
      stats.addAll(summaries[index].stats);
      for (RecordKind kind : KINDS) {
        firstNumbers[kind.ordinal()][index + 1] = stats.count(kind);
      }
    }
    schema = new Schema(letters, stats);
  }

  /** The text, with its chunks joined so that no record spans two of them. */
  public Text text() {
    return text;
  }

  public Schema schema() {
    return schema;
  }

  public int count(RecordKind kind) {
    return stats.count(kind);
  }

  /** The extremes of all references to vertices, or of all those to arcs. */
  public Extremes references(RecordKind target) {
    return stats.references(target);
  }

  /** Whether all records of a kind that can be made out have the fields of some util_types. */
  public boolean fit(UtilTypes types, RecordKind kind) {
    return stats.signatures(kind).allFit(Schema.typesOf(types, types.fieldsOf(kind)));
  }

  /**
   * For each utility value of a kind of record, the letters of the types that it may have; null if
   * no record tells.
   */
  public @Nullable List<String> typeChoices(RecordKind kind) {
    return TypeInference.choices(kind, stats.signatures(kind));
  }

  /** Whether the values of any record cannot be told apart with confidence. */
  public boolean anyGarbled() {
    return stats.garbled;
  }

  /** Whether any value is another language's null pointer. */
  public boolean anyForeignNull() {
    return stats.foreignNull;
  }

  /** How many arc records have a vertex as their tip, whether or not it exists. */
  public int arcsWithTips() {
    int arcs = 0;
    for (Summary summary : summaries) {
      int first = summary.offset(RecordKind.ARC);
      for (int index = 0; index < summary.stats.count(RecordKind.ARC); index++) {
        arcs += summary.tips[first + index] >= 0 ? 1 : 0;
      }
    }
    return arcs;
  }

  /** The record with a number, or null if there is none. */
  public @Nullable Entry get(RecordKind kind, long number) {
    if (number < 0 || number >= count(kind)) {
      return null;
    }
    int chunk = chunkOf(kind, (int) number);
    RecordCursor cursor = cursor(chunk);
    for (int left = indexIn(chunk, kind, (int) number); left >= 0; left--) {
      cursor.advanceToRecord();
    }
    return entry(chunk, cursor, (int) number);
  }

  /** A vertex that exists, as a message names it: {@code V3 ("west")}. */
  public String label(int vertex) {
    return Reference.vertex(vertex).withName(requireNonNull(name(vertex)));
  }

  /** The record that a field belongs to, with a number that exists. */
  public Entry owning(Field field, int number) {
    return requireNonNull(get(field.owner(), number));
  }

  /** A vertex's name, or null if there is no such vertex. */
  public @Nullable String name(long vertex) {
    Entry entry = get(RecordKind.VERTEX, vertex);
    return entry == null ? null : entry.name();
  }

  /** The record that has a part on a line, or null. */
  public @Nullable Entry onLine(int line) {
    Entry[] found = {null};
    visit(line, line + 1, entry -> (found[0] = entry) == null);
    return found[0];
  }

  /** Shows a visitor each record that has a part in some lines, for as long as it returns true. */
  public void visit(int fromLine, int toLine, Predicate<Entry> visitor) {
    visit(fromLine, toLine, chunk -> true, (at, number) -> true, visitor);
  }

  /** Shows a visitor the records of a kind that have the given numbers, in order. */
  public void visit(RecordKind kind, BitSet numbers, Consumer<Entry> visitor) {
    int[] firsts = firstNumbers[kind.ordinal()];
    visit(
        0,
        text.lineCount(),
        chunk -> !numbers.get(firsts[chunk], firsts[chunk + 1]).isEmpty(),
        (at, number) -> at.kind == kind && numbers.get(number),
        entry -> {
          visitor.accept(entry);
          return true;
        });
  }

  /** Shows a visitor the vertices whose names hold some text, in either case. */
  public void visitNamed(String part, Sections sections, Predicate<Entry> visitor) {
    String wanted = part.toLowerCase(Locale.ROOT);
    byte[] bytes = Utf8.encode(wanted);
    visit(
        sections.vertexStart(),
        sections.vertexEnd(),
        chunk -> true,
        (at, number) -> at.mayContainIgnoringCase(bytes),
        entry -> !entry.name().toLowerCase(Locale.ROOT).contains(wanted) || visitor.test(entry));
  }

  /** Like {@link #visit(int, int, Predicate)}, for the records that refer to the given one. */
  public void visitReferrers(
      RecordKind target, long number, int fromLine, int toLine, Predicate<Entry> visitor) {
    byte[] digits = Long.toString(number).getBytes(US_ASCII);
    visit(
        fromLine,
        toLine,
        chunk -> summaries[chunk].stats.references(target).covers(number),
        (at, own) -> (number == 0 || at.contains(digits)) && at.parse().refersTo(target, number),
        visitor);
  }

  @Override
  public int vertexRecords() {
    return count(RecordKind.VERTEX);
  }

  @Override
  public int arcRecords() {
    return count(RecordKind.ARC);
  }

  @Override
  public int firstArc(int vertex) {
    return arcLink(RecordKind.VERTEX, vertex);
  }

  @Override
  public int next(int arc) {
    return arcLink(RecordKind.ARC, arc);
  }

  @Override
  public int tip(int arc) {
    int chunk = chunkOf(RecordKind.ARC, arc);
    int tip = summaries[chunk].tips[indexIn(chunk, RecordKind.ARC, arc)];
    return tip < vertexRecords() ? tip : Graph.NONE;
  }

  /**
   * The links in whole arrays, for a walk through all of them. The caller must not change the
   * arrays.
   */
  public synchronized FlatLinks flattened() {
    FlatLinks links = flat.get();
    if (links == null) {
      links = flatten();
      flat = new WeakReference<>(links);
    }
    return links;
  }

  private FlatLinks flatten() {
    int[] firstArcs = new int[vertexRecords()];
    int[] nexts = new int[arcRecords()];
    int[] tips = new int[arcRecords()];
    for (int chunk = 0; chunk < summaries.length; chunk++) {
      copyColumn(chunk, RecordKind.VERTEX, summaries[chunk].arcLinks, firstArcs);
      copyColumn(chunk, RecordKind.ARC, summaries[chunk].arcLinks, nexts);
      copyColumn(chunk, RecordKind.ARC, summaries[chunk].tips, tips);
    }
    return new FlatLinks(firstArcs, nexts, tips);
  }

  /** The arcs whose length is that of the record before them. */
  BitSet repeatedLengths() {
    long[] words = new long[arcRecords() / Long.SIZE + 2];
    long last = 0;
    for (int chunk = 0; chunk < summaries.length; chunk++) {
      Summary summary = summaries[chunk];
      int first = firstNumbers[RecordKind.ARC.ordinal()][chunk];
      if (summary.stats.count(RecordKind.ARC) > 0) {
        words[first >> 6] |= first > 0 && summary.firstLength == last ? 1L << first : 0;
        long[] own = summary.repeatsLength.toLongArray();
        for (int word = 0; word < own.length; word++) {
          words[(first >> 6) + word] |= own[word] << first;
          words[(first >> 6) + word + 1] |= own[word] >>> 1 >>> (Long.SIZE - 1 - first % Long.SIZE);
        }
        last = summary.lastLength;
      }
    }
    return BitSet.valueOf(words);
  }

  /**
   * A record of a kind whose field arcs or next is the given arc, or NONE. The search starts near
   * the given record, and goes round.
   */
  int findLinkTo(int arc, RecordKind kind, int near) {
    int start = chunkOf(kind, near);
    for (int step = 0; step < summaries.length; step++) {
      int chunk = (start + step) % summaries.length;
      Summary summary = summaries[chunk];
      int count =
          summary.stats.references(RecordKind.ARC).covers(arc) ? summary.stats.count(kind) : 0;
      int offset = summary.offset(kind);
      for (int index = 0; index < count; index++) {
        if (summary.arcLinks[offset + index] == arc) {
          return firstNumbers[kind.ordinal()][chunk] + index;
        }
      }
    }
    return Graph.NONE;
  }

  private RecordCursor cursor(int chunk) {
    return new RecordCursor(text.chunks[chunk], summaries[chunk].context);
  }

  private void copyColumn(int chunk, RecordKind kind, int[] from, int[] to) {
    Summary summary = summaries[chunk];
    int first = firstNumbers[kind.ordinal()][chunk];
    System.arraycopy(from, summary.offset(kind), to, first, summary.stats.count(kind));
  }

  /** Decides from a cursor's place and the record's number whether the record is worth building. */
  private interface Filter {
    boolean wants(RecordCursor at, int number);
  }

  private void visit(
      int fromLine, int toLine, IntPredicate chunks, Filter filter, Predicate<Entry> visitor) {
    for (int chunk = text.chunkOf(fromLine);
        chunk < summaries.length && text.firstLines[chunk] < toLine;
        chunk++) {
      if (!chunks.test(chunk)) {
        continue;
      }
      int base = text.firstLines[chunk];
      int[] seen = new int[KINDS.length];
      for (RecordCursor at = cursor(chunk);
          at.advanceToRecord() && base + at.firstLine < toLine; ) {
        int number = firstNumbers[at.kind.ordinal()][chunk] + seen[at.kind.ordinal()]++;
        if (base + at.lastLine() >= fromLine
            && filter.wants(at, number)
            && !visitor.test(entry(chunk, at, number))) {
          return;
        }
      }
    }
  }

  private Entry entry(int chunk, RecordCursor cursor, int number) {
    int base = text.firstLines[chunk];
    ParsedRecord parsed = cursor.parse();
    List<Field> fields = schema.fields(cursor.kind);
    List<Value> values = new ArrayList<>(parsed.count);
    for (int index = 0; index < parsed.count; index++) {
      values.add(
          new Value(
              parsed.kinds[index],
              cursor.span(parsed.starts[index], parsed.ends[index]).movedDown(base),
              Utf8.decode(cursor.bytes, parsed.starts[index], parsed.ends[index]),
              parsed.numbers[index],
              index < fields.size() ? fields.get(index) : null));
    }
    Span span = cursor.span(cursor.from, cursor.to).movedDown(base);
    return new Entry(cursor.kind, number, span, values, parsed.garbled);
  }

  private int arcLink(RecordKind kind, int number) {
    int chunk = chunkOf(kind, number);
    int arc = summaries[chunk].arcLinks[indexIn(chunk, kind, number)];
    return arc < arcRecords() ? arc : Graph.NONE;
  }

  private int chunkOf(RecordKind kind, int number) {
    return Text.lastAtMost(firstNumbers[kind.ordinal()], summaries.length, number);
  }

  private int indexIn(int chunk, RecordKind kind, int number) {
    return summaries[chunk].offset(kind) + number - firstNumbers[kind.ordinal()][chunk];
  }

  private static int[] fieldCounts(String letters) {
    int[] counts = new int[KINDS.length];
    for (RecordKind kind : KINDS) {
      counts[kind.ordinal()] =
          (UtilTypes.isValid(letters) ? new UtilTypes(letters).fieldsOf(kind) : Field.of(kind))
              .size();
    }
    return counts;
  }

  private static Text withWholeRecords(Text text, Sections sections, int[] fieldCounts) {
    BitSet continuations = new BitSet();
    boolean open = false;
    for (int index = 0; index < text.chunks.length; index++) {
      Chunk chunk = text.chunks[index];
      open = open && RecordCursor.mayContinue(chunk, context(text, index, sections, fieldCounts));
      continuations.set(index, open);
      // If a chunk is one blank line, a record that was open before it is still open after it.
      open = chunk.endsOpen || (open && chunk.lineEnds == 1);
    }
    return continuations.isEmpty() ? text : text.joined(continuations);
  }

  private static ChunkContext context(Text text, int chunk, Sections sections, int[] fieldCounts) {
    return new ChunkContext(
        sections.within(text.firstLines[chunk], text.chunks[chunk].lineEnds),
        fieldCounts,
        text.isLarge());
  }

  private static Summary[] summarize(Text text, Sections sections, int[] fieldCounts) {
    Summary[] summaries = new Summary[text.chunks.length];
    ChunkContext[] contexts = new ChunkContext[summaries.length];
    int missing = 0;
    for (int index = 0; index < summaries.length; index++) {
      Chunk chunk = text.chunks[index];
      contexts[index] = context(text, index, sections, fieldCounts);
      summaries[index] = Summary.cached(chunk, contexts[index]);
      missing += summaries[index] == null ? 1 : 0;
    }
    Cores.fill(
        summaries,
        missing,
        index ->
            summaries[index] != null
                ? summaries[index]
                : Summary.compute(text.chunks[index], contexts[index]));
    return summaries;
  }
}

package org.graphbase.document;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.graphbase.Samples.KITE;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Predicate;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.statistics.Statistics;
import net.jqwik.api.statistics.StatisticsReport;
import org.graphbase.Samples;
import org.graphbase.document.buffer.Lines;
import org.graphbase.document.buffer.Text;
import org.graphbase.document.check.Report;
import org.graphbase.document.diagnostics.Fix;
import org.graphbase.document.edit.ChecksumEdits;
import org.graphbase.document.edit.Difference;
import org.graphbase.document.index.Value;
import org.graphbase.document.repair.Fixes;
import org.graphbase.document.repair.Repair;
import org.graphbase.document.syntax.ParsedRecord;
import org.graphbase.document.syntax.PlainRecord;
import org.graphbase.document.syntax.RecordParser;
import org.graphbase.format.FormatException;
import org.graphbase.format.GraphReader;
import org.graphbase.generate.Generators;
import org.graphbase.graph.Graph;
import org.graphbase.graph.RecordKind;
import org.graphbase.io.Encoding;
import org.graphbase.io.Source;
import org.graphbase.text.Edit;
import org.graphbase.text.Position;
import org.graphbase.text.Problem;
import org.graphbase.text.Span;

class DocumentPropertiesTest {
  @Property(seed = "2", tries = 6000)
  void theStrictReaderAndTheGrammarAgree(@ForAll long seed) throws IOException {
    byte[] file = mutatedFile(new Random(seed)).getBytes(UTF_8);
    Document document = Document.of(file);
    Report report = document.graphReport();
    boolean hasChecksum = document.layout().checksum() != null;
    GraphReader.Result strict;
    try {
      strict = GraphReader.read(new ByteArrayInputStream(file), file.length);
    } catch (FormatException refused) {
      assertThat(report.restorable() && hasChecksum).as("%s", document.text()).isFalse();
      return;
    }
    assertThat(report.firstObstacle()).as("%s", document.text()).isNull();
    assertThat(report.errors() == 0).isEqualTo(strict.sealed());
    assertThat(
            new GraphInput(Source.of(new ByteArrayInputStream(file)))
                .quickProblems()
                .equals(Optional.of(List.of())))
        .as("%s", document.text())
        .isEqualTo(report.problems().isEmpty());
    assertSameValues(document, strict.file().graph());
  }

  @Property(seed = "12", tries = 1500)
  @StatisticsReport(onFailureOnly = true)
  void theQuickCheckOfALargeFileSaysWhatTheDocumentDoes(@ForAll long seed) throws IOException {
    Random random = new Random(seed);
    String text = Samples.text(Samples.graph(random));
    for (int left = random.nextInt(3); left >= 0; left--) {
      text = withDigitAdded(text, random);
    }
    byte[] file = text.getBytes(UTF_8);
    Optional<List<Problem>> quick;
    try {
      quick = QuickCheck.of(GraphReader.read(new ByteArrayInputStream(file), file.length, 2), true);
    } catch (FormatException refused) {
      quick = Optional.empty();
    }
    Statistics.collect(
        quick.map(all -> all.isEmpty() ? "none" : all.get(0).code()).orElse("unsure"));
    Statistics.coverage(seen -> seen.check("vertex-range").count(count -> count > 20));
    quick.ifPresent(
        problems -> assertThat(problems).isEqualTo(Document.of(file).graphReport().problems()));
  }

  private static String withDigitAdded(String text, Random random) {
    int[] places =
        Pattern.compile("[VA,]\\d").matcher(text).results().mapToInt(MatchResult::end).toArray();
    int at = places[random.nextInt(places.length)];
    return text.substring(0, at) + random.nextInt(10) + text.substring(at);
  }

  @Property(seed = "3", tries = 1500)
  void theShortcutReadsWhatTheGrammarReads(@ForAll long seed) {
    ParsedRecord quick = new ParsedRecord();
    ParsedRecord parsed = new ParsedRecord();
    RecordParser parser = new RecordParser();
    for (Lines line = new Lines(mutatedFile(new Random(seed)).getBytes(UTF_8)); line.advance(); ) {
      if (PlainRecord.scan(line.bytes, line.start, line.end, quick)) {
        parser.parse(line.bytes, line.start, line.end, parsed);
        assertThat(parsed.flaws).isEmpty();
        assertThat(listed(quick)).isEqualTo(listed(parsed));
      }
    }
  }

  @Property(seed = "4", tries = 600)
  void problemsAfterEditsAreThoseOfAFreshParse(@ForAll long seed) {
    Random random = new Random(seed);
    String text = Samples.text(Samples.graph(random));
    Document document =
        new Document(
            Text.of(text.getBytes(UTF_8), text.length(), 1 + random.nextInt(120)), Encoding.PLAIN);
    for (int step = 0; step < 10; step++) {
      int from = boundary(text, random.nextInt(text.length() + 1));
      int to =
          boundary(
              text,
              Math.min(
                  text.length(),
                  from + (random.nextInt(8) == 0 ? random.nextInt(300) : random.nextInt(2))));
      String typed = Samples.keystroke(random);
      document =
          document.edited(
              List.of(new Edit(new Span(position(text, from), position(text, to)), typed)));
      text = text.substring(0, from) + typed + text.substring(to);
      assertThat(document.text().toString()).isEqualTo(text);
      assertThat(document.graphReport()).as("%s", text).isEqualTo(Document.of(text).graphReport());
    }
  }

  @Property(seed = "13", tries = 400)
  void aWalkIsRememberedOnlyForTheSameLinks(@ForAll long seed) {
    Random random = new Random(seed);
    String original =
        Samples.text(
            Generators.generate("random_graph(9,14,1,1,0,0,0,1,3," + random.nextInt(999) + ")"));
    Document first =
        new Document(
            Text.of(original.getBytes(UTF_8), original.length(), 1 + random.nextInt(120)),
            Encoding.PLAIN);
    assertThat(first.graphReport().problems()).isEmpty();
    int[] digits =
        Pattern.compile("(?<=[VA,])\\d")
            .matcher(original.substring(0, original.indexOf("\n0,0,0")))
            .results()
            .mapToInt(MatchResult::start)
            .toArray();
    for (int step = 0; step < 10; step++) {
      int at = digits[random.nextInt(digits.length)];
      Span digit = new Span(position(original, at), position(original, at + 1));
      Document slipped = first.edited(List.of(new Edit(digit, "" + random.nextInt(4))));
      assertThat(slipped.graphReport())
          .isEqualTo(Document.of(slipped.text().toString()).graphReport());
    }
  }

  @Property(seed = "7", tries = 300)
  void chunksDoNotShowInAFileWhoseLinesEndInCommas(@ForAll long seed) {
    Random random = new Random(seed);
    StringBuilder lines = new StringBuilder();
    for (int left = 80; left > 0; left--) {
      lines.append(
          random.nextInt(8) > 0
              ? "V1,0,2,\"ne\",\n"
              : List.of("\n", " \n", "V1,0,\n", "7,\n", "7\n").get(random.nextInt(5)));
    }
    String text = KITE.replace("* Checksum", lines + "* Checksum");
    Document cut =
        new Document(
            Text.of(text.getBytes(UTF_8), text.length(), 1 + random.nextInt(200)), Encoding.PLAIN);
    assertThat(cut.text().chunks.length).isGreaterThan(3);
    assertThat(cut.graphReport()).isEqualTo(Document.of(text).graphReport());
  }

  @Property(seed = "8", tries = 20)
  void aStreamReadsAsItsBytesDo(@ForAll long seed) throws IOException {
    Random random = new Random(seed);
    byte[] file =
        KITE.replace(
                "* Checksum",
                (Samples.keystroke(random) + "V1,0,2,\"ne\"\r\n").repeat(random.nextInt(6000))
                    + "* Checksum")
            .getBytes(UTF_8);
    Document streamed = Document.read(new ByteArrayInputStream(file));
    assertThat(streamed.text().stream()).hasBinaryContent(file);
    assertThat(streamed.localReport()).isEqualTo(Document.of(file).localReport());
  }

  @Property(seed = "5", tries = 3000)
  void everyFixAppliesAndRepairComesToRest(@ForAll long seed) {
    Document document = Document.of(mutatedFile(new Random(seed)));
    for (Problem problem : document.report().problems()) {
      for (Fix fix : Fixes.of(document, problem)) {
        assertMends(document, problem, fix);
      }
    }
    AtomicInteger changes = new AtomicInteger();
    Document mended =
        Repair.of(
            document,
            change ->
                assertThat(changes.incrementAndGet()).as("%s", document.text()).isLessThan(500));
    assertThat(Repair.of(mended, change -> {})).isSameAs(mended);
    if (document.isSound() && !document.isDamaged()) {
      assertThat(mended.report().errors()).as("%s", document.text()).isZero();
      assertThat(mended.restore().graph()).isEqualTo(document.restore().graph());
    }
  }

  @Property(seed = "6", tries = 1000)
  void aDifferenceTurnsOneTextIntoTheOther(@ForAll long seed) {
    Random random = new Random(seed);
    String one = mutatedFile(random).replace("\r", "");
    String other = Samples.mutated(Samples.mutated(one, random), random);
    List<Edit> edits = Difference.between(Document.of(one).text(), Document.of(other).text());
    assertThat(Document.of(one).edited(edits).text()).hasToString(other);
  }

  /** A fix may bring other problems to light, but the one that it is for must go, or its paste. */
  private static void assertMends(Document document, Problem problem, Fix fix) {
    if (document.paste().filter(paste -> paste.fix().equals(fix)).isPresent()) {
      assertThat(document.edited(fix.edits().get()).paste()).as("%s", document.text()).isEmpty();
      return;
    }
    Predicate<Problem> same =
        other -> other.kind() == problem.kind() && problem.message().startsWith(other.message());
    Document mended = document.edited(Fixes.keepingSeal(document, fix));
    assertThat(mended.graphReport().problems().stream().filter(same).count())
        .as("%s for %s in%n%s", fix.title(), problem.message(), document.text())
        .isLessThan(document.graphReport().problems().stream().filter(same).count());
  }

  private static String mutatedFile(Random random) {
    String text = random.nextBoolean() ? KITE : Samples.text(Samples.graph(random));
    for (int left = 1 + random.nextInt(5) / 3; left > 0; left--) {
      text = Samples.mutated(text, random);
    }
    Document document = Document.of(text);
    return random.nextBoolean() && document.layout().checksum() != null
        ? document.edited(ChecksumEdits.after(document, List.of())).text().toString()
        : text;
  }

  private static void assertSameValues(Document document, Graph graph) {
    for (RecordKind kind : RecordKind.values()) {
      assertThat(document.records().count(kind)).isEqualTo(graph.records(kind));
      for (int number = 0; number < graph.records(kind); number++) {
        for (Value value : document.records().get(kind, number).values()) {
          switch (graph.utilTypes().typeOf(value.field())) {
            case STRING -> assertThat(value.text()).isEqualTo(graph.string(value.field(), number));
            case INTEGER ->
                assertThat(value.number()).isEqualTo(graph.integer(value.field(), number));
            default ->
                assertThat(value.kind().target() == null ? -1 - value.number() : value.number())
                    .isEqualTo(graph.pointer(value.field(), number));
          }
        }
      }
    }
  }

  private static List<String> listed(ParsedRecord values) {
    return IntStream.range(0, values.count)
        .mapToObj(
            at ->
                values.kinds[at]
                    + " "
                    + values.starts[at]
                    + " "
                    + values.ends[at]
                    + " "
                    + values.numbers[at])
        .toList();
  }

  /** An editor has no position inside a CRLF or a surrogate pair. */
  private static int boundary(String text, int offset) {
    boolean inside =
        offset > 0
            && offset < text.length()
            && (text.startsWith("\r\n", offset - 1)
                || Character.isLowSurrogate(text.charAt(offset)));
    return inside ? offset + 1 : offset;
  }

  private static Position position(String text, int offset) {
    String[] lines = text.substring(0, offset).split("\r\n|\r|\n", -1);
    return new Position(lines.length - 1, lines[lines.length - 1].length());
  }
}

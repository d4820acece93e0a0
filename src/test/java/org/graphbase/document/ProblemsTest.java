package org.graphbase.document;

import static org.assertj.core.api.Assertions.assertThat;
import static org.graphbase.Samples.KITE;

import java.util.ArrayList;
import java.util.List;
import org.graphbase.document.check.Report;
import org.graphbase.text.Edit;
import org.graphbase.text.Problem;
import org.graphbase.text.Span;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Each file is shown as the user sees it, with «marks» round what is underlined. */
class ProblemsTest {
  private static final String UNSEALED = KITE.replace("312635403", "-1");

  @Test
  void pointsAtTheMissingVertex() {
    assertProblems(
        """
        * GraphBase graph (util_types ZZZZZZZZZZZZZZ,1V,1A)
        "loop",1,1
        * Vertices
        "a",A0
        * Arcs
        «V7»,0,1
        * Checksum «-1»
        """,
        "vertex-range",
        "checksum-unchecked");
  }

  @Test
  void reportsEveryProblemAtOnce() {
    assertProblems(
        """
        * GraphBase graph (util_types «ZZZZZZZZZZZZZX»,«3»V,3A)
        "faults",2,3
        «* Vertixes»
        "a",«A9»
        «»
        "b",«1»
        * Arcs
        V1,« »0,«one»
        V0,0,1,«7»
        «V»,0,«007»
        * Checksum «5»
        """,
        "util-types",
        "record-count",
        "section",
        "arc-range",
        "blank-line",
        "field-type",
        "syntax",
        "syntax",
        "field-count",
        "spelling",
        "spelling",
        "checksum");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          "east",A6       | «"east»,A6              | string
          "east",A6       | «east"»,A6              | string
          V2,A0,5,"ns"    | V2,A0,5,«"ns»           | string
          "east",A6       | "east"«A6»              | syntax
          "east",A6       | «east»,A6               | syntax
          A6,-3,0         | A6,«+3»,0               | syntax
          A6,-3,0         | A6,«1.5»,0              | syntax
          A6,-3,0         | A6,«9223372036854775808»,0 | syntax
          A6,-3,0         | A6,-3,0«,»              | syntax
          A6,-3,0         | «ANone»,-3,0            | syntax
          "east"          | «# a note»¶"east"       | syntax
          "east"          | «* a note»¶"east"       | syntax
          A6,-3,0         | A6,«-3»                 | field-count
          A6,-3,0         | A6,«-3,»                | field-count
          A6,-3,0         | A6,-3,«00»              | field-type
          A6,-3,0         | «V6»,-3,0               | field-type
          A6,-3,0         | «»,-3,0                 | field-type
          A6,-3,0         | A6,«»,0                 | spelling
          A6,-3,0         | A6,«-»,0                | spelling
          A6,-3,0         | A6,-3,«V99999999999999999999» | vertex-range
          east            | e«\\»st                 | character
          east            | ea\\¶s«é»               | character
          "kite"          | «"k\\¶i\\¶te"»          | string
          * Arcs¶V1,0,2,"ne"  | «V1,0,2,"ne"»       | section
          * Vertices¶"north",A4,10,V2 | «"north",A4,10,V2» | section
          * Arcs          | «* Edges»               | section
          * Arcs          | «Arcs»                  | section
          IZVZZZS         | I«I»VZZZS               | field-count
          IZVZZZS         | IZVZZZ«I»               | field-type
          IZVZZZSZZZZZZZ  | «IZVZZSZZZZZZZ»         | util-types
          5V,10A          | 5«;»10A                 | syntax
          * Graph         | «* A note»¶* Graph      | leading-comment
          "kite",4,10     | "kite",«6»,10           | graph-size
          "kite",4,10     | "kite",4,«9»            | graph-size
          V1,0,2          | V1,«A4»,2               | arc-list
          V1,0,2          | «0»,0,2                 | arc-list
          """)
  void givesOneMistakeOneMessage(String right, String wrong, String code) {
    String marked = UNSEALED.replace(right.replace('¶', '\n'), wrong.replace('¶', '\n'));
    assertProblems(marked.replace("Checksum -1", "Checksum «-1»"), code, "checksum-unchecked");
  }

  @Test
  void givesAFileThatIsCutOffAnywhereOneMessage() {
    for (int length = 0; length < KITE.length() - 1; length++) {
      String cut = KITE.substring(0, length);
      assertThat(Document.of(cut).report().problems())
          .as(cut)
          .filteredOn(problem -> !problem.code().equals("spelling"))
          .hasSize(1);
    }
    assertThat(messages(KITE.substring(0, KITE.indexOf("A2,2"))))
        .containsExactly(
            "This file looks cut off: it ends at line 14, with no checksum line, after 4 of its 10 arc records");
  }

  @Test
  void namesOtherKindsOfFile() {
    assertThat(messages("LOCUS  X  4 bp\nORIGIN\n  1 acgt\n//\n"))
        .singleElement()
        .asString()
        .contains("GenBank");
    assertThat(messages("Dear reader,\nhello.\n"))
        .singleElement()
        .asString()
        .contains("other kind of text");
    assertThat(messages("")).singleElement().asString().contains("empty");
    byte[] rom = new byte[0x8000];
    System.arraycopy(new byte[] {(byte) 0xCE, (byte) 0xED, 0x66, 0x66}, 0, rom, 0x104, 4);
    assertThat(Document.of(rom).report().problems())
        .singleElement()
        .extracting(Problem::message)
        .asString()
        .contains("Game Boy");
  }

  @Test
  void holdsLinesAndStringsToTheirLimits() {
    assertThat(codes(UNSEALED.replace("east", "e".repeat(69))))
        .containsExactly("checksum-unchecked");
    assertThat(codes(UNSEALED.replace("east", "e".repeat(70))))
        .containsExactly("line-length", "checksum-unchecked");
    assertThat(codes(UNSEALED.replace("east", "e".repeat(200_000))))
        .containsExactly("line-length", "checksum-unchecked");
    String line = "e".repeat(63) + "\\\n";
    assertThat(codes(UNSEALED.replace("east", line.repeat(65))))
        .containsExactly("checksum-unchecked");
    assertThat(codes(UNSEALED.replace("east", line.repeat(65) + "e")))
        .containsExactly("string", "checksum-unchecked");
  }

  @Test
  void listsTheFirstOfManyErrorsAndTheTotal() {
    Report report =
        Document.of(
                UNSEALED
                    .replace("10A", "5010A")
                    .replace("* Checksum", "V9,0,1,\"\"\n".repeat(5000) + "* Checksum"))
            .report();
    assertThat(report.errors()).isEqualTo(5000);
    assertThat(report.problems()).hasSize(Report.MAX_LISTED + 2);
    assertThat(report.problems().get(Report.MAX_LISTED + 1).message())
        .isEqualTo(
            "Only 1,001 problems are listed: this file has 5,001, with 5,000 errors among them");
  }

  private static List<String> messages(String text) {
    return Document.of(text).report().problems().stream().map(Problem::message).toList();
  }

  private static List<String> codes(String text) {
    return Document.of(text).report().problems().stream().map(Problem::code).toList();
  }

  private static void assertProblems(String marked, String... codes) {
    Document document = Document.of(marked.replaceAll("[«»]", ""));
    List<Edit> marks = new ArrayList<>();
    for (Problem problem : document.report().problems()) {
      marks.add(new Edit(Span.at(problem.span().start()), "«"));
      marks.add(new Edit(Span.at(problem.span().end()), "»"));
    }
    assertThat(document.report().problems()).extracting(Problem::code).containsExactly(codes);
    assertThat(document.edited(marks).text()).hasToString(marked);
  }
}

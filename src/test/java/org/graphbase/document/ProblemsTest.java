package org.graphbase.document;

import static org.assertj.core.api.Assertions.assertThat;
import static org.graphbase.Samples.KITE;
import static org.graphbase.document.diagnostics.Code.ARC_RANGE;
import static org.graphbase.document.diagnostics.Code.BLANK_LINE;
import static org.graphbase.document.diagnostics.Code.CHECKSUM;
import static org.graphbase.document.diagnostics.Code.CHECKSUM_UNCHECKED;
import static org.graphbase.document.diagnostics.Code.FIELD_COUNT;
import static org.graphbase.document.diagnostics.Code.FIELD_TYPE;
import static org.graphbase.document.diagnostics.Code.LINE_LENGTH;
import static org.graphbase.document.diagnostics.Code.RECORD_COUNT;
import static org.graphbase.document.diagnostics.Code.SECTION;
import static org.graphbase.document.diagnostics.Code.SPELLING;
import static org.graphbase.document.diagnostics.Code.STRING;
import static org.graphbase.document.diagnostics.Code.SYNTAX;
import static org.graphbase.document.diagnostics.Code.UTIL_TYPES;
import static org.graphbase.document.diagnostics.Code.VERTEX_RANGE;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.graphbase.document.diagnostics.Code;
import org.graphbase.document.diagnostics.Report;
import org.graphbase.text.Edit;
import org.graphbase.text.Problem;
import org.graphbase.text.ProblemKind;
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
        VERTEX_RANGE,
        CHECKSUM_UNCHECKED);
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
        UTIL_TYPES,
        RECORD_COUNT,
        SECTION,
        ARC_RANGE,
        BLANK_LINE,
        FIELD_TYPE,
        SYNTAX,
        SYNTAX,
        FIELD_COUNT,
        SPELLING,
        SPELLING,
        CHECKSUM);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          "east",A6       | «"east»,A6              | STRING
          "east",A6       | «east"»,A6              | STRING
          V2,A0,5,"ns"    | V2,A0,5,«"ns»           | STRING
          "east",A6       | "east"«A6»              | SYNTAX
          "east",A6       | «east»,A6               | SYNTAX
          A6,-3,0         | A6,«+3»,0               | SYNTAX
          A6,-3,0         | A6,«1.5»,0              | SYNTAX
          A6,-3,0         | A6,«9223372036854775808»,0 | SYNTAX
          A6,-3,0         | A6,-3,0«,»              | SYNTAX
          A6,-3,0         | «ANone»,-3,0            | SYNTAX
          "east"          | «# a note»¶"east"       | SYNTAX
          "east"          | «* a note»¶"east"       | SYNTAX
          A6,-3,0         | A6,«-3»                 | FIELD_COUNT
          A6,-3,0         | A6,«-3,»                | FIELD_COUNT
          A6,-3,0         | A6,-3,«00»              | FIELD_TYPE
          A6,-3,0         | «V6»,-3,0               | FIELD_TYPE
          A6,-3,0         | «»,-3,0                 | FIELD_TYPE
          A6,-3,0         | A6,«»,0                 | SPELLING
          A6,-3,0         | A6,«-»,0                | SPELLING
          A6,-3,0         | A6,-3,«V99999999999999999999» | VERTEX_RANGE
          east            | e«\\»st                 | CHARACTER
          east            | ea\\¶s«é»               | CHARACTER
          "kite"          | «"k\\¶i\\¶te"»          | STRING
          * Arcs¶V1,0,2,"ne"  | «V1,0,2,"ne"»       | SECTION
          * Vertices¶"north",A4,10,V2 | «"north",A4,10,V2» | SECTION
          * Arcs          | «* Edges»               | SECTION
          * Arcs          | «Arcs»                  | SECTION
          IZVZZZS         | I«I»VZZZS               | FIELD_COUNT
          IZVZZZS         | IZVZZZ«I»               | FIELD_TYPE
          IZVZZZSZZZZZZZ  | «IZVZZSZZZZZZZ»         | UTIL_TYPES
          5V,10A          | 5«;»10A                 | SYNTAX
          * Graph         | «* A note»¶* Graph      | LEADING_COMMENT
          "kite",4,10     | "kite",«6»,10           | GRAPH_SIZE
          "kite",4,10     | "kite",4,«9»            | GRAPH_SIZE
          V1,0,2          | V1,«A4»,2               | ARC_LIST
          V1,0,2          | «0»,0,2                 | ARC_LIST
          """)
  void givesOneMistakeOneMessage(String right, String wrong, Code code) {
    String marked = UNSEALED.replace(right.replace('¶', '\n'), wrong.replace('¶', '\n'));
    assertProblems(marked.replace("Checksum -1", "Checksum «-1»"), code, CHECKSUM_UNCHECKED);
  }

  @Test
  void givesAFileThatIsCutOffAnywhereOneMessage() {
    for (int length = 0; length < KITE.length() - 1; length++) {
      String cut = KITE.substring(0, length);
      assertThat(Document.of(cut).report().problems())
          .as(cut)
          .filteredOn(problem -> problem.kind() != SPELLING)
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
    assertThat(codes(UNSEALED.replace("east", "e".repeat(69)))).containsExactly(CHECKSUM_UNCHECKED);
    assertThat(codes(UNSEALED.replace("east", "e".repeat(70))))
        .containsExactly(LINE_LENGTH, CHECKSUM_UNCHECKED);
    assertThat(codes(UNSEALED.replace("east", "e".repeat(200_000))))
        .containsExactly(LINE_LENGTH, CHECKSUM_UNCHECKED);
    String line = "e".repeat(63) + "\\\n";
    assertThat(codes(UNSEALED.replace("east", line.repeat(65))))
        .containsExactly(CHECKSUM_UNCHECKED);
    assertThat(codes(UNSEALED.replace("east", line.repeat(65) + "e")))
        .containsExactly(STRING, CHECKSUM_UNCHECKED);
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

  @Test
  void explainsEveryCodeInTheManual() throws IOException {
    String manual = Files.readString(Path.of("..", "docs", "diagnostics.md"));
    for (Code code : Code.values()) {
      assertThat(manual).contains("### " + code.code() + "\n");
    }
  }

  private static List<String> messages(String text) {
    return Document.of(text).report().problems().stream().map(Problem::message).toList();
  }

  private static List<ProblemKind> codes(String text) {
    return Document.of(text).report().problems().stream().map(Problem::kind).toList();
  }

  private static void assertProblems(String marked, Code... codes) {
    Document document = Document.of(marked.replaceAll("[«»]", ""));
    List<Edit> marks = new ArrayList<>();
    for (Problem problem : document.report().problems()) {
      marks.add(new Edit(Span.at(problem.span().start()), "«"));
      marks.add(new Edit(Span.at(problem.span().end()), "»"));
    }
    assertThat(document.report().problems()).extracting(Problem::kind).containsExactly(codes);
    assertThat(document.edited(marks).text()).hasToString(marked);
  }
}

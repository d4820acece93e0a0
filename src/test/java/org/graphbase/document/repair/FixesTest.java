package org.graphbase.document.repair;

import static org.assertj.core.api.Assertions.assertThat;
import static org.graphbase.Samples.KITE;

import java.util.List;
import org.graphbase.document.Document;
import org.graphbase.document.diagnostics.Fix;
import org.graphbase.text.Edit;
import org.graphbase.text.Problem;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class FixesTest {
  private static final String EXPORTED =
      """
      * GraphBase graph (util_types ZZZZZZZZZZZZZZZZ,3V,4A)

      "path"
      * Vertices
      "p",A1
      "q",A3
      "r",A4
      * Arcs
      V2,ANone
      V1,null
      V3,A2
      V2,None
      """;

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          IZVZZZSZZZZZZZ | izvzzzs
          IZVZZZSZZZZZZZ | IZVZZZSZZZZZZZZZZ
          5V,10A)        | 7V,+2
          5V,10A)        | 5 V , 10A)
          * Vertices     | *vertices:
          * Arcs¶        | ``
          * Arcs¶        | * Arcs
          * Arcs         | ¶ ¶* Arcs
          A6,-3,0        | ` A06 ,-03, null`
          "kite",4,10    | "kite"
          * Checksum 312635403¶ | ``
          * Checksum     | * Chekcsum
          * Checksum     | *Checksum
          """)
  void mendsSafely(String right, String wrong) {
    assertThat(repaired(KITE.replace(right.replace('¶', '\n'), wrong.replace('¶', '\n'))))
        .isEqualTo(KITE);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          "east",A6,-3,0 | "east,A6,-3,0     | Close the string
          "east",A6,-3,0 | east",A6,-3,0     | Open the string
          "east",A6,-3,0 | "east",A6,-3      | Add the missing w
          "east",A6,-3,0 | "east",A6,-3,0,4  | Remove the last 1 field
          "east",A6,-3,0 | "east",A6,-3,V8   | Set it to 0
          "east"         | "éast"            | Write "east"
          "kite",4,10    | "kite",4,3        | Set m to 10
          "kite",4,10    | "kite",-1,10      | Set n to 4
          IZVZZZSZZZZZZZ | IZVZZZZZZZZZZZ    | Write IZVZZZSZZZZZZZ, which has u, w, a
          (util_types    | (types            | Write a header with IZVZZZSZZZZZZZ, which has u, w, a
          312635403      | -1                | Write the right checksum
          """)
  void offersAGuessButDoesNotMakeIt(String right, String wrong, String title) {
    Document broken = Document.of(KITE.replace(right, wrong).replace("312635403", "1"));
    assertThat(repaired(broken.text().toString())).contains(wrong);
    assertThat(applied(broken, title)).isEqualTo(KITE);
  }

  @Test
  void startsAGraphInAnEmptyFile() {
    assertThat(Document.of(applied(Document.of(""), "Start a graph")).report().problems())
        .isEmpty();
  }

  @Test
  void movesCommentsAndRemarksBelowTheChecksum() {
    assertThat(applied(Document.of("* Mine\n" + KITE), "Move it below the checksum line"))
        .isEqualTo(KITE + "* Mine\n");
    assertThat(repaired(KITE.replace("10A)", "10A) first").replace("403", "403 second")))
        .isEqualTo(KITE + "second\nfirst\n");
  }

  @Test
  void removesAFieldFromEveryRecord() {
    Document retyped = Document.of(KITE.replace("ZZZS", "ZZZZ"));
    assertThat(applied(retyped, "Remove the field a from every arc record"))
        .contains("* Arcs\nV1,0,2\nV0,0,2\n");
  }

  @Test
  void breaksLongLinesAndKeepsTheirContent() {
    String name = "e".repeat(200);
    Document mended =
        Document.of(repaired("* " + "word ".repeat(30) + "end\n" + KITE.replace("east", name)));
    assertThat(mended.report().problems())
        .extracting(Problem::code)
        .containsExactly("leading-comment");
    assertThat(mended.restore().graph().name(1)).isEqualTo(name);
    assertThat(mended.text().toString().split("word", -1)).hasSize(31);
  }

  @Test
  void mendsTheHabitsOfAHomeMadeExporter() {
    assertThat(repaired(EXPORTED))
        .startsWith(
            """
            * GraphBase graph (util_types ZZZZZZZZZZZZZZ,3V,4A)
            "path",3,4
            * Vertices
            "p",A0
            "q",A2
            "r",A3
            * Arcs
            V1,0,1
            V0,0,1
            V2,A1,1
            V1,0,1
            * Checksum""");
    assertThat(Document.of(repaired(EXPORTED)).report().problems()).isEmpty();
  }

  @Test
  void lowersReferencesOnlyWhenTheWholeFileCountsFromOne() {
    assertThat(repaired(EXPORTED.replace("V1,null", "V0,null")))
        .contains("V3,A2")
        .doesNotContain("Checksum");
  }

  @Test
  void doesNotSealAFileThatLostRecords() {
    String cut = KITE.substring(0, KITE.indexOf("V3,A7"));
    assertThat(repaired(cut)).isEqualTo(cut);
  }

  @Test
  void mergesTheEditsOfALargeFile() {
    String arcs = "V1,None,1\n".repeat(30_000);
    Document document =
        Document.of(
            KITE.replace("ZZZS", "ZZZZ")
                .replace("10A", "30000A")
                .replaceAll("(?s)(\\* Arcs\n).*(\\* Ch)", "$1" + arcs + "$2"));
    List<Edit> edits = Fixes.of(document, document.report().problems().get(0)).get(0).edits().get();
    assertThat(edits).hasSizeLessThan(11_000);
    assertThat(document.edited(edits).text())
        .hasToString(document.text().toString().replace("None", "0"));
  }

  private static String repaired(String text) {
    return Repair.of(Document.of(text), change -> {}).text().toString();
  }

  private static String applied(Document document, String title) {
    List<Fix> fixes =
        document.report().problems().stream()
            .flatMap(problem -> Fixes.of(document, problem).stream())
            .toList();
    assertThat(fixes).extracting(Fix::action).contains(title);
    Fix fix = fixes.stream().filter(each -> each.action().equals(title)).findFirst().orElseThrow();
    return repaired(document.edited(fix.edits().get()).text().toString());
  }
}

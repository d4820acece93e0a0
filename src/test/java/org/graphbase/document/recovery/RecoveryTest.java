package org.graphbase.document.recovery;

import static org.assertj.core.api.Assertions.assertThat;
import static org.graphbase.Samples.KITE;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import org.graphbase.GraphBase;
import org.graphbase.Samples;
import org.graphbase.document.Document;
import org.graphbase.document.GraphInput;
import org.graphbase.document.diagnostics.Fix;
import org.graphbase.document.diagnostics.WrongChecksum;
import org.graphbase.document.edit.AccidentFix;
import org.graphbase.document.repair.AppliedFix;
import org.graphbase.document.repair.Fixes;
import org.graphbase.document.repair.Repair;
import org.graphbase.generate.Generators;
import org.graphbase.graph.Graph;
import org.graphbase.io.Source;
import org.graphbase.text.Problem;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class RecoveryTest {
  /** The kite after an edit that was meant, so that its checksum can prove nothing. */
  private static final String RENAMED = KITE.replace("west", "sunset");

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          V3,A2,2       | V33,A2,2      | 14 | Change V33 to V3 (west)
          V3,A2,2       | Vx3,A2,2      | 14 | Change Vx3 to V3 (west)
          V3,A2,2       | *3,A2,2       | 14 | Restore the text V3,A2,2,"nw"
          V3,A2,2       | V3,A¶2,2      | 14 | Restore the text V3,A2,2,"nw"
          V1,A3,3       | 1,A3,3        | 17 | Change 1 to V1 (east)
          V1,A3,3       | V,A3,3        | 17 | Change V to V1 (east)
          V1,A3,3       | V1,A2,3       | 17 | Change A2 to A3 (to north)
          V1,A3,3       | V1,0,3        | 17 | Change 0 to A3 (to north)
          "east",A6     | “east",A6     |  5 | Restore the text "east",A6,-3,0
          "east",A6     | "east,A6      |  5 | Restore the text "east",A6,-3,0
          V0,0,5,"ns"¶  | ``            | 13 | Insert the lost arc A3 as V0,0,5,"ns"
          V0,0,5,"ns"¶  | V0,0,5,"ns"¶V0,0,5,"ns"¶ | 14 | Delete the doubled record
          "",0,0,0¶     | ``            |  8 | Put back 1 unused vertex record
          "kite",4,10   | "kite",4,11   |  2 | Set m to 10
          0¶* Arcs      | 0* Arcs       |  8 | Change 0* Arcs to 0
          """)
  void fixRestoresTheOriginalOfADamagedFile(String right, String wrong, int line, String title) {
    Document damaged = edited(KITE, right, wrong);
    List<AppliedFix> changes = new ArrayList<>();
    assertThat(Repair.of(damaged, changes::add).text()).hasToString(KITE);
    assertThat(changes).singleElement().extracting(AppliedFix::title).isEqualTo(title);
    assertThat(damaged.report().first(WrongChecksum.KIND).message())
        .endsWith("The file was changed at line " + line);
    for (Problem problem : damaged.report().problems()) {
      Fix first = Fixes.of(damaged, problem).get(0);
      assertThat(first.safe()).isTrue();
      assertThat(damaged.edited(first.edits().get()).text()).hasToString(KITE);
    }
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          V3,A2,2       | V33,A2,2      | Change V33 to V3 (sunset)
          V3,A2,2       | V2,A2,2       | Change V2 to V3 (sunset)
          V3,A2,2       | 0,A2,2        | Change 0 to V3 (sunset)
          V3,A2,2       | 3,A2,2        | Change 3 to V3 (sunset)
          V1,A3,3       | V1,A37,3      | Change A37 to A3 (to north)
          V1,A3,3       | V1,A7,3       | Change A7 to A3 (to north), as a guess
          V1,A3,3       | V1,0,3        | Change 0 to A3 (to north) at line 17
          V0,0,5        | V0,A44,5      | Change A44 to 0
          V0,0,5        | V0,A8,5       | Change A8 to 0
          "north",A4    | "north",A9    | Change A9 to A4 (to sunset) at line 4, as a guess
          V0,0,5,"ns"¶  | ``            | Insert the lost arc A3 as V0,0,5,"ns" at line 13, as a guess
          "east",A6,-3,0¶ | "east",A6,-3,0¶"east",A6,-3,0¶ | Delete the doubled record at line 6
          """)
  void afterAnotherEditTheStructureTellsTheFirstFix(String right, String wrong, String title) {
    Document damaged = edited(RENAMED, right, wrong);
    Fix first = Fixes.of(damaged, damaged.report().problems().get(0)).get(0);
    assertThat(first.title()).isEqualTo(title);
    assertThat(first.safe()).isFalse();
    assertThat(damaged.edited(first.edits().get()).text()).hasToString(RENAMED);
  }

  @Test
  void aLostVertexGetsItsListBackButNotItsName() {
    Document damaged = edited(KITE, "\"east\",A6,-3,0¶", "");
    assertThat(Repair.of(damaged, change -> {})).isSameAs(damaged);
    assertThat(titles(damaged, "record-count"))
        .containsExactly(
            "Insert the lost vertex V1 as \"\",A6,0,0 at line 5, as a guess",
            "Set the header's counts and keep the records as they are, as a guess");
  }

  @Test
  void theFirstFixesOfTheBrokenExampleGiveTheHouseInAnyOrder() throws IOException {
    Graph house = GraphBase.restore(Path.of("../examples/house.gb"));
    for (int seed = 0; seed < 30; seed++) {
      Random random = new Random(seed);
      Document document = Document.of(Files.readString(Path.of("../examples/broken.gb")));
      for (int step = 0; step < 20 && !document.report().problems().isEmpty(); step++) {
        List<Problem> problems = document.report().problems();
        Fix first = Fixes.of(document, problems.get(random.nextInt(problems.size()))).get(0);
        document = document.edited(Fixes.keepingSeal(document, first));
      }
      assertThat(document.report().problems()).isEmpty();
      assertThat(document.restore().graph()).isEqualTo(house);
    }
  }

  @Test
  void anEditToASoundFileIsSealedByFixAndUndoneByRecover() {
    Document edited = edited(KITE, "V2,A0,5", "V2,A0,61");
    assertThat(titles(edited, "checksum"))
        .containsExactly(
            "Write the right checksum",
            "Write -1, which is not checked, while editing",
            "Undo the edit: Give this arc its mate's length of 5 at line 12");
    Document fixed = Repair.of(edited, change -> {});
    assertThat(fixed.isSealed()).isTrue();
    assertThat(fixed.restore().graph().length(2)).isEqualTo(61);
    assertThat(recovered(edited)).isEqualTo(KITE);
  }

  @Test
  void aRetypedNameIsNotTakenForASlip() {
    // "vgst" has the sum of "west", so one changed letter would satisfy the checksum.
    Document edited = edited(KITE, "west", "vgsz");
    assertThat(edited.recovery().candidates()).isNotEmpty();
    assertThat(recovered(edited)).isNull();
    assertThat(edited.report().first(WrongChecksum.KIND).message())
        .endsWith("The file seems to have been changed at line 7");
  }

  @Test
  void aCandidateCanBeTakenOnTheUsersWord() {
    Document edited = edited(KITE, "west", "weest");
    AccidentFix only = edited.recovery().candidates().get(0);
    assertThat(only.action()).isEqualTo("Change \"weest\" to \"west\"");
    assertThat(Repair.recover(edited, only, change -> {}).text()).hasToString(KITE);
  }

  @Test
  void aSafeFixDoesNotPaperOverALostDigit() {
    Document damaged = edited(KITE, "A4,10,V2", "A4, 0,V2");
    assertThat(Repair.of(damaged, change -> {})).isSameAs(damaged);
    assertThat(titles(damaged, "syntax")).startsWith("Change 0 to 10, as a guess");
    assertThat(new Repair(damaged, change -> {}).fix(Repair.Mode.FORCE).isSealed()).isTrue();
  }

  @Test
  void twoOriginalsWithOneSumAreNoProof() {
    // Either list may belong to either vertex, and A15 has the sum of A23.
    String sound = Samples.text(Generators.generate("random_graph(22,38,1,1,1,0,0,1,200,917)"));
    assertThat(recovered(Document.of(sound.replace("\"9\",A15", "\"9\",A444")))).isEqualTo(sound);
    assertThat(
            recovered(
                edited(sound.replace("\"9\",A15", "\"9\",A444"), "\"20\",A23", "\"20\",A655")))
        .isNull();
  }

  @Test
  void aLetterForANullPointerIsNotSpeltOut() {
    Document damaged = edited(KITE, "-3,0", "-3,V");
    assertThat(Repair.of(damaged, change -> {})).isSameAs(damaged);
    assertThat(recovered(damaged)).isEqualTo(KITE);
  }

  @Test
  void fixNeverDeletesALineThatWasAdded() {
    Document added = edited(KITE, "* Arcs", "\"tail\",0,0,0¶* Arcs");
    assertThat(Repair.of(added, change -> {})).isSameAs(added);
    assertThat(new Repair(added, change -> {}).fix(Repair.Mode.FORCE).restore().graph().name(5))
        .isEqualTo("tail");
    Document remarked = edited(KITE, "V1,A3", "# the spar¶V1,A3");
    assertThat(Repair.of(remarked, change -> {})).isSameAs(remarked);
    assertThat(recovered(remarked)).isEqualTo(KITE);
  }

  @Test
  void recordsAddedWithTheirNAndMNeedOnlyTheCounts() {
    Document added =
        Document.of(
            KITE.replace("4,10\n", "5,12\n")
                .replace("\"\",0,0,0", "\"tail\",A11,0,0\n\"\",0,0,0")
                .replace("\"south\",A8", "\"south\",A10")
                .replace("* Ch", "V4,A8,1,\"\"\nV2,0,1,\"\"\n* Ch"));
    assertThat(Repair.of(added, change -> {}).report().problems()).isEmpty();
  }

  @Test
  void severalAccidentsAreConfirmedTogetherAlsoAfterWindows() {
    String damaged =
        KITE.replace("V3,A2,", "V9,A2,")
            .replace("V1,A3,", "V1,A44,")
            .replace("\"east\"", "\"east")
            .replace("IZV", "izv");
    assertThat(recovered(Document.of(damaged))).isEqualTo(KITE);
    assertThat(
            recovered(Document.of(damaged.replace("\n", "\r\n").getBytes(StandardCharsets.UTF_16))))
        .isEqualTo(KITE);
    assertThat(recovered(Document.of(damaged.replace("\n", "\n\n\n")))).startsWith(KITE);
  }

  @Test
  void unsoundListsAreSealedOnlyByForce() {
    Document looped = edited(RENAMED, "V1,0,2", "V1,A0,2");
    assertThat(Repair.of(looped, change -> {})).isSameAs(looped);
    assertThat(Fixes.of(looped, looped.report().first(WrongChecksum.KIND))).noneMatch(Fix::safe);
    assertThat(new Repair(looped, change -> {}).fix(Repair.Mode.FORCE).isSealed()).isTrue();
  }

  @Test
  void nothingIsChangedInAFileWithAConflict() {
    String text =
        KITE.replace("V1,0,2", "<<<<<<< HEAD, mine\nV1,0,2")
            .replace("* Checksum", "=======\n>>>>>>> theirs\n* Checksum");
    Document conflicted = Document.of(text.replace("\n", "\r\n"));
    assertThat(conflicted.report().problems())
        .extracting(Problem::code)
        .containsExactly("merge-conflict", "checksum");
    assertThat(new Repair(conflicted, change -> {}).fix(Repair.Mode.FORCE)).isSameAs(conflicted);
    assertThat(Document.of(KITE + "=======\n").report().problems()).isEmpty();
  }

  @Test
  void aLostLetterIsPaddedOnlyIfNoFieldCouldHaveMoved() {
    Document shortened = edited(KITE, "IZVZZZSZZZZZZZ", "IZVZZZSZZZZZZ");
    assertThat(Repair.of(shortened, change -> {})).isSameAs(shortened);
    assertThat(titles(shortened, "util-types"))
        .contains(
            "Write IZVZZZSZZZZZZZ, which has u, w, a, as a guess",
            "Write ZIZVZZZSZZZZZZ, which has v, x, b, as a guess");
    String plain = Samples.text(Generators.generate("random_graph(3,2)"));
    assertThat(Repair.of(edited(plain, "ZZZ,", "ZZ,"), change -> {}).text()).hasToString(plain);
    assertThat(Repair.of(edited(plain, "ZZZ,", "ZZZZ,"), change -> {}).text()).hasToString(plain);
  }

  @Test
  void emptyTrailingFieldsAreDropped() {
    String exported = KITE.replaceAll("(?m)^([V\"].*)$", "$1,,,,,").replace("312635403", "77");
    assertThat(Repair.of(Document.of(exported), change -> {}).text()).hasToString(KITE);
  }

  @Test
  void aLargeSoundFileIsNotSearchedButItsDamageIsUndone() throws IOException {
    String large = Samples.text(Generators.generate("random_graph(20000,40000,0,0,0,0,0,1,99,1)"));
    assertThat(Document.of(large).text().isLarge()).isTrue();
    Document renamed = edited(large, "\"7777\",", "\"77877\",");
    assertThat(renamed.recovery()).isEqualTo(Recovery.NOTHING);
    assertThat(new GraphInput(Source.of(renamed.text().stream())).quickProblems())
        .contains(renamed.report().problems());
    Document lengthened = Document.of(large.replaceFirst("(\nV\\d+,A777\\d*,)", "$1-"));
    assertThat(lengthened.report().problems())
        .extracting(Problem::code)
        .containsExactly("mate", "mate", "checksum");
    assertThat(new GraphInput(Source.of(lengthened.text().stream())).quickProblems())
        .contains(lengthened.report().problems());
    assertThat(recovered(edited(large, "\"7777\",", "\"7777\"x,"))).isEqualTo(large);
    int line = large.indexOf("\nV", 2 * large.length() / 3);
    assertThat(
            recovered(
                Document.of(
                    large.substring(0, line) + large.substring(large.indexOf('\n', line + 1)))))
        .isEqualTo(large);
  }

  @ParameterizedTest
  @ValueSource(strings = {"$1,$2,1$3", "V7,$2,$3", "$1,A7,$3", "$1,0,$3"})
  void aLargeFilesWrongValueIsUndoneAndIsMendedAfterOtherEdits(String wrong) throws IOException {
    String large = Samples.text(Generators.generate("random_graph(20000,40000,0,0,0,0,0,1,99,1)"));
    String damaged = large.replaceFirst("(?m)^(V\\d+),(A77\\d\\d\\d),(\\d+)$", wrong);
    assertThat(damaged).isNotEqualTo(large);
    assertThat(Document.of(damaged).recovery().original().text().toString()).isEqualTo(large);

    Document renamed = edited(damaged, "\"7777\",", "\"renamed\",");
    Problem problem =
        renamed.report().problems().stream()
            .filter(renamed::mayFollowFromAccident)
            .findFirst()
            .orElseThrow();
    assertThat(renamed.recovery().original()).isNull();
    assertThat(
            Fixes.of(renamed, problem).stream()
                .map(fix -> renamed.edited(fix.edits().get()).text().toString())
                .anyMatch(large.replace("\"7777\",", "\"renamed\",")::equals))
        .isTrue();
  }

  private static Document edited(String text, String right, String wrong) {
    assertThat(text).contains(right.replace('¶', '\n'));
    return Document.of(text.replace(right.replace('¶', '\n'), wrong.replace('¶', '\n')));
  }

  private static String recovered(Document damaged) {
    Document original = Repair.recover(damaged, null, change -> {});
    return original == null ? null : original.text().toString();
  }

  private static List<String> titles(Document document, String code) {
    Problem problem =
        document.report().problems().stream()
            .filter(each -> each.code().equals(code))
            .findFirst()
            .orElseThrow();
    return Fixes.of(document, problem).stream().map(Fix::title).toList();
  }
}

package org.graphbase.document.repair;

import static org.assertj.core.api.Assertions.assertThat;
import static org.graphbase.Samples.KITE;

import java.util.ArrayList;
import java.util.List;
import org.graphbase.document.Document;
import org.graphbase.document.diagnostics.Fix;
import org.graphbase.document.edit.ChecksumEdits;
import org.graphbase.graph.Field;
import org.junit.jupiter.api.Test;

class RepairTest {
  private static final String RENAMED = KITE.replace("west", "sunset");

  private final List<String> codes = new ArrayList<>();

  @Test
  void reportsEachFixAndThenTheChecksum() {
    assertThat(
            fixed(RENAMED.replace("V1,A3", "V1, A3").replace("\n", "\r\n"), Repair.Mode.SAFE)
                .isSealed())
        .isTrue();
    assertThat(codes)
        .containsExactlyInAnyOrder("syntax", "line-ending", "checksum")
        .endsWith("checksum");
  }

  @Test
  void provesAnAccidentThatManyOtherErrorsHid() {
    String damaged = KITE.replace("V3,A2", "V33,A2").replace("* Arcs", "\n".repeat(300) + "* Arcs");
    assertThat(fixed(damaged, Repair.Mode.SAFE).text()).hasToString(KITE);
    codes.clear();
    assertThat(
            Repair.recover(Document.of(damaged), null, fix -> codes.add(fix.kind().code())).text())
        .hasToString(KITE);
    assertThat(codes).containsExactly("blank-line", "vertex-range");
  }

  @Test
  void forceKeepsWhatCouldBeMeantAndRestoresWhatCannot() {
    assertThat(fixed(KITE.replace("4,10", "4,12"), Repair.Mode.FORCE).size(Field.M)).isEqualTo(12);
    assertThat(fixed(KITE.replace("V3,A2", "V33,A2"), Repair.Mode.FORCE).text()).hasToString(KITE);
    assertThat(fixed(KITE.replace("V0,0,5,\"ns\"\n", ""), Repair.Mode.FORCE).text())
        .hasToString(KITE);
    codes.clear();
    Document doubled =
        fixed(KITE.replace("V1,0,2,\"ne\"\n", "V1,0,2,\"ne\"\n".repeat(2)), Repair.Mode.FORCE);
    assertThat(doubled.restore().graph().arcRecords()).isEqualTo(11);
    assertThat(codes).containsExactly("record-count", "checksum");
  }

  @Test
  void tidyingKeepsARightChecksumRightAndAStaleOneStale() {
    Document loose = Document.of(KITE.replace("V2,A0", "V2,A"));
    String sealed = loose.edited(ChecksumEdits.after(loose, List.of())).text().toString();
    assertThat(fixed(sealed, Repair.Mode.TIDY).text()).hasToString(KITE);
    assertThat(fixed(RENAMED, Repair.Mode.TIDY).text()).hasToString(RENAMED);
    assertThat(fixed(KITE.replace("V3,A2", "V33,A2"), Repair.Mode.TIDY).text().toString())
        .contains("V33");
  }

  @Test
  void aQuickFixKeepsARightChecksumRightAndAStaleOneStale() {
    Document stale = Document.of(RENAMED.replace("V2,A0", "V2,A"));
    Document sealed = stale.edited(ChecksumEdits.after(stale, List.of()));
    for (Document document : List.of(stale, sealed)) {
      Fix fix = Fixes.of(document, document.report().problems().get(0)).get(0);
      Document after = document.edited(Fixes.keepingSeal(document, fix));
      assertThat(after.text().toString()).contains("V2,A0");
      assertThat(after.isSealed()).isEqualTo(document.isSealed());
    }
  }

  @Test
  void recoveringEndsLinesAsTheCLibraryDoesButSpellsNothingOut() {
    String remarked = KITE.replace("10A)", "10A) mine");
    assertThat(Repair.recover(Document.of(remarked.replace("\n", "\r\n")), null, fix -> {}).text())
        .hasToString(remarked);
  }

  private Document fixed(String text, Repair.Mode mode) {
    return new Repair(Document.of(text), fix -> codes.add(fix.kind().code())).fix(mode);
  }
}

package org.graphbase;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.graphbase.Samples.KITE;

import java.io.IOException;
import java.nio.file.Path;
import org.graphbase.support.GraphBaseException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class GraphTextTest {
  @Test
  void checksAndRepairsADamagedText(@TempDir Path folder) throws IOException {
    GraphText damaged = GraphText.of(KITE.replace("V1,A3,", "V1,A33,"));
    assertThat(damaged.hasErrors()).isTrue();
    assertThat(damaged.check())
        .startsWith(
            new GraphText.Finding(
                17,
                4,
                GraphText.Level.ERROR,
                "arc-range",
                "A33 does not exist: this file has 10 arc records, A0 to A9"));
    assertThatThrownBy(damaged::restore)
        .isInstanceOf(GraphBaseException.class)
        .hasMessageContaining("Line 17");

    GraphText.Repaired repaired = damaged.fix();
    assertThat(repaired.changes()).containsExactly("Line 17: Change A33 to A3 (to north).");
    repaired.text().write(folder.resolve("kite.gb"));
    assertThat(GraphText.read(folder.resolve("kite.gb"))).hasToString(KITE);
  }

  @Test
  void sealsAnEditOrUndoesIt() {
    GraphText edited = GraphText.of(KITE.replace("V2,A0,5", "V2,A0,7"));
    assertThatThrownBy(edited::restore).hasMessageContaining("checksum");
    assertThat(edited.fix().text().restore().length(2)).isEqualTo(7);
    assertThat(edited.recover().orElseThrow().text()).hasToString(KITE);
  }

  @Test
  void sealsUnsoundListsOnlyByForce() {
    GraphText looped = GraphText.of(KITE.replace("west", "sunset").replace("V1,0,2", "V1,A0,2"));
    assertThat(looped.recover()).isEmpty();
    assertThat(looped.fix().text().hasErrors()).isTrue();
    assertThat(looped.forceFix().text().hasErrors()).isFalse();
  }
}

package org.graphbase.document.syntax;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.graphbase.Samples;
import org.graphbase.format.Format;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class StarLinesTest {
  @Property(seed = "1", tries = 1500)
  void theShortcutsReadWhatTheGrammarReads(@ForAll long seed) {
    Random random = new Random(seed);
    String header =
        slipped(Format.header("ZIVSAZZZZZZZZZ", number(random), number(random)), random);
    assertThat(Header.parse(3, header)).isEqualTo(Header.byGrammar(3, header));
    String checksum = slipped(Format.CHECKSUM_START + number(random), random);
    assertThat(ChecksumLine.parse(3, checksum)).isEqualTo(ChecksumLine.byGrammar(3, checksum));
  }

  private static long number(Random random) {
    return random.nextLong() >> random.nextInt(Long.SIZE);
  }

  private static String slipped(String line, Random random) {
    return random.nextBoolean()
        ? line
        : Samples.mutated(line, random).lines().findFirst().orElse("").stripTrailing();
  }

  @ParameterizedTest
  @ValueSource(
      strings = {"", "z", "zzziizzzzzzzzz", "ZZZZZZZZZZZZZZZ", " ZZZ", "ZZ Z", "Z_X", "Z,Z", "ZéZ"})
  void wrongLettersParseAsByTheGrammar(String letters) {
    String header = "* GraphBase graph (util_types " + letters + ",9V,12A)";
    assertThat(Header.parse(0, header)).isEqualTo(Header.byGrammar(0, header));
  }
}

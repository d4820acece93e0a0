package org.graphbase.format;

import static java.nio.charset.StandardCharsets.US_ASCII;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.List;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.LongRange;
import net.jqwik.api.constraints.Size;
import org.junit.jupiter.api.Test;

class RecordWriterTest {
  @Test
  void spellsTheNumbersAroundEachPowerOfTen() throws IOException {
    for (long power = 1; power <= Long.MAX_VALUE / 10; power *= 10) {
      assertSpelt(List.of(power - 1, power, power + 1, 10 * power - 1, -power));
    }
    assertSpelt(List.of(Long.MAX_VALUE, Long.MIN_VALUE));
  }

  @Property(seed = "1", tries = 300)
  void breaksLinesAmongNumbersAsAmongOtherValues(
      @ForAll @Size(min = 1, max = 200) List<@LongRange(max = 120_000_000) Long> numbers)
      throws IOException {
    assertSpelt(numbers);
  }

  /** The buffer is small, so that numbers come close to its end. */
  private static void assertSpelt(List<Long> numbers) throws IOException {
    for (String letter : List.of("", "V")) {
      ByteArrayOutputStream out = new ByteArrayOutputStream();
      RecordWriter writer = new RecordWriter(out, 2 * Format.MAX_LINE);
      for (long number : numbers) {
        writer.number(letter.isEmpty() ? 0 : 'V', number);
      }
      writer.endRecord();
      writer.flush();
      assertThat(out.toString(US_ASCII))
          .isEqualTo(
              RecordWriter.layOut(numbers.stream().map(number -> letter + number).toList()) + "\n");
    }
  }
}

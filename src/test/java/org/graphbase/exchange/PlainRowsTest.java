package org.graphbase.exchange;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.graphbase.exchange.Conversions.edges;
import static org.graphbase.exchange.Conversions.names;
import static org.graphbase.exchange.Conversions.read;

import java.math.BigDecimal;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Rows of bare cells take a quicker way than others, which must lead to the same graph. */
class PlainRowsTest {
  private static final List<String> WEIGHTS =
      List.of(
          "3",
          "0",
          "0.5",
          "0.0",
          "1.50",
          "007.5",
          "1.",
          ".5",
          "-1.5",
          "1e3",
          "NA",
          "0.00000000000000001",
          "28823037615171174.2",
          "28823037615171174.4",
          "99999999999999999.9");

  @Property(seed = "1", tries = 300)
  void quotesAroundEveryCellChangeNothing(@ForAll long seed) {
    Random random = new Random(seed);
    StringBuilder text = new StringBuilder("source,target,weight\n");
    int names = 1 + random.nextInt(200);
    for (int row = random.nextInt(300); row >= 0; row--) {
      text.append(
          name(random, names)
              + ","
              + name(random, names)
              + ","
              + WEIGHTS.get(random.nextInt(WEIGHTS.size()))
              + "\n");
    }
    Imported bare = read(GraphFormat.CSV, text.toString());
    Imported quoted = read(GraphFormat.CSV, text.toString().replaceAll("[^,\n]+", "\"$0\""));
    assertThat(bare.graph()).isEqualTo(quoted.graph());
    assertThat(bare.notes()).isEqualTo(quoted.notes());
    assertThat(names(bare.graph()))
        .containsExactlyElementsOf(
            text.toString()
                .lines()
                .skip(1)
                .flatMap(row -> Arrays.stream(row.split(",")).limit(2))
                .distinct()
                .toList());
  }

  @Property(seed = "1", tries = 20)
  void rowsAcrossManyBlocksKeepTheirOrderAndTheirLines(@ForAll long seed) {
    Random random = new Random(seed);
    List<String> odd =
        List.of(
            "007 7",
            "1 2147483648",
            "1234567890 999999999",
            "a? b",
            "\uD83D\uDE00 1",
            "é 2",
            "3  4",
            "# note",
            "");
    StringBuilder text = new StringBuilder("0 1\n".repeat(200));
    int rows = random.nextInt(9000);
    for (int row = 0; row < rows; row++) {
      text.append(
              random.nextInt(1500) == 0
                  ? odd.get(random.nextInt(odd.size()))
                  : random.nextInt(5000) + " " + random.nextInt(5000))
          .append('\n');
    }
    text.append("lone\n");
    Imported bare = read(GraphFormat.EDGES, text.toString());
    Imported padded = read(GraphFormat.EDGES, text.toString().replace("\n", " \n"));
    assertThat(bare.graph()).isEqualTo(padded.graph());
    assertThat(bare.notes())
        .isEqualTo(padded.notes())
        .anyMatch(note -> note.contains("\"lone\" on line " + (rows + 201)));
  }

  @Property(seed = "1", tries = 300)
  void decimalsRoundAsTheyDoWithASign(@ForAll long seed) {
    Random random = new Random(seed);
    StringBuilder text = new StringBuilder("source,target,weight\na,b,2\n");
    for (int row = random.nextInt(20); row >= 0; row--) {
      long digits =
          random.nextLong((long) Math.pow(10, 1 + random.nextInt(random.nextBoolean() ? 3 : 16)));
      text.append(
          "a,b,@"
              + BigDecimal.valueOf(digits, 1 + random.nextInt(random.nextBoolean() ? 2 : 9))
                  .toPlainString()
              + "\n");
    }
    Imported packed = read(GraphFormat.CSV, text.toString().replace("@", ""));
    Imported signed = read(GraphFormat.CSV, text.toString().replace("@", "+"));
    assertThat(packed.graph()).isEqualTo(signed.graph());
    assertThat(packed.notes())
        .isEqualTo(signed.notes().stream().map(note -> note.replace("+", "")).toList());
  }

  @ParameterizedTest
  @CsvSource({
    "0.5, 50",
    "1.50, 150",
    "0.005, 1",
    "12345678901234.56, 1234567890123456",
    "28823037615171174.4, 2882303761517117440"
  })
  void scalesADecimalExactly(String weight, long length) {
    byte[] text = ("a b 2\nb c " + weight + "\n").getBytes(UTF_8);
    Imported imported =
        read(GraphFormat.EDGES, text, ImportOptions.DEFAULT.withScale(new BigDecimal(100)));
    assertThat(edges(imported))
        .containsExactly("a--b:200", length == 1 ? "b--c" : "b--c:" + length);
  }

  @Test
  void quotesADecimalAsItWasSpelt() {
    assertThat(read(GraphFormat.EDGES, "a b 2\nb c 1.250\n").notes())
        .anyMatch(note -> note.contains("\"1.250\" on line 2 became 1"));
  }

  @Test
  void countsEachEdgeInOneOppositePairAtMost() {
    assertThat(
            read(GraphFormat.EDGES, "a b\na b\na b\nb a\nb a\nc b\nb c\nc c\nc c\na c\n").notes())
        .anyMatch(note -> note.startsWith("Read 3 pairs listed both ways"));
  }

  private static String name(Random random, int names) {
    return List.of("", "", "n", "9999999999").get(random.nextInt(4)) + random.nextInt(names);
  }
}

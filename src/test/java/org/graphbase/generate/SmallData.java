package org.graphbase.generate;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import org.graphbase.format.Checksum;

/** Small data files in the formats of Knuth's. */
final class SmallData {
  static final String MILES =
      """
      Zeta, NY[4200,7500]500
      Mu, TX[3000,9700]9000
      1500
      Beta, CA[3700,12200]700
      1700 2800
      Alpha, KS[3900,9800]20
      1400 650 1300
      """;

  private static final Map<String, String> FILES =
      Map.of(
          "miles.dat", MILES,
          "words.dat",
              """
          cards*5
          cares+1,2
          cores
          words*9
          wards
          """,
          "jean.dat",
              """
          AN Ann, a baker
          BO Bob, her "brother"
          CY Cy, a stranger
          DI Di, a ghost
          EM Em, a cat

          1:AN,BO;CY
          2:AN,BO,CY
          &:AN,EM
          3:DI
          """,
          "games.dat",
              """
          RED Redtown(Foxes)Coast;10,;3,4
          BLUE Blueville(Jays)Independent;,;,
          GOLD Goldfield(Bees)Coast;2,1;,
          >A26
          RED21@BLUE7
          >J1
          GOLD3,RED10
          """,
          "roget.dat",
              """
          1hot:2 \\
           3
          2cold:1
          3warm:
          """,
          "econ.dat",
              """
          Industry:
          Farms:1
          Town:
          Mills:2
          Shops:3

          1,20,,

          ,,30,

          2,,,

          ,,,1

          50,40,30,4
          """,
          // Two rows: a black one, and one that is black but for its last pixel, whose digits make
          // 255.
          "lisa.dat",
              ("0".repeat(75) + "\n").repeat(4)
                  + "0000000000000\n"
                  + ("0".repeat(75) + "\n").repeat(4)
                  + "0000000000030\n");

  private SmallData() {}

  static Path writeTo(Path folder) throws IOException {
    for (Map.Entry<String, String> file : FILES.entrySet()) {
      Files.writeString(folder.resolve(file.getKey()), sealed(file.getKey(), file.getValue()));
    }
    return folder;
  }

  /** The lines, with the heading and the closing line of a data file. */
  static String sealed(String name, String lines) {
    Checksum sum = new Checksum();
    lines.lines().forEach(line -> sum.addLine(line.getBytes(UTF_8), 0, line.length()));
    return "* File \"%1$s\" for a test\n*\n*\n* (Checksum parameters %2$d,%3$d)\n%4$s* End of file \"%1$s\"\n"
        .formatted(name, lines.lines().count(), sum.value(), lines);
  }
}

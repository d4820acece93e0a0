package org.graphbase.generate;

import static org.assertj.core.api.Assertions.assertThat;

import org.graphbase.format.GraphFile;
import org.graphbase.format.GraphWriter;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvFileSource;

/** Each row of the table has the header and the checksum of the file that the C library saves. */
class ReferenceGraphsTest {
  @ParameterizedTest(name = "{0}")
  @CsvFileSource(resources = "reference-graphs.tsv", delimiter = '\t', numLinesToSkip = 1)
  void savesWhatTheCLibrarySaves(String expression, String header, long checksum) {
    assertThat(GraphWriter.text(GraphFile.of(Generators.generate(expression))))
        .startsWith("* GraphBase graph (util_types " + header + ")\n")
        .endsWith("* Checksum " + checksum + "\n");
  }
}

package org.graphbase.exchange;

import static org.assertj.core.api.Assertions.assertThat;
import static org.graphbase.exchange.Conversions.names;
import static org.graphbase.exchange.Conversions.read;
import static org.graphbase.exchange.GraphFormat.GRAPHML;

import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Sound GraphML that the default limits of Java 24 and later would refuse. */
class XmlLimitsTest {
  @ParameterizedTest
  @ValueSource(strings = {"&amp;", "&#38;"})
  void readsAnyNumberOfEscapes(String escape) {
    String nodes =
        IntStream.range(0, 3000)
            .mapToObj(number -> "<node id='" + escape.repeat(50) + number + "'/>")
            .collect(Collectors.joining());
    String note = "<desc>" + escape.repeat(150_000) + "</desc>";
    assertThat(namesIn(note + nodes)).hasSize(3000).contains("&".repeat(50) + 2999);
  }

  @Test
  void readsAnElementWithManyAttributes() {
    String attributes =
        IntStream.range(0, 500)
            .mapToObj(number -> " a" + number + "=''")
            .collect(Collectors.joining());
    assertThat(namesIn("<node id='a'" + attributes + "/>")).containsExactly("a");
  }

  private static List<String> namesIn(String content) {
    return names(read(GRAPHML, "<graphml><graph>" + content + "</graph></graphml>").graph());
  }
}

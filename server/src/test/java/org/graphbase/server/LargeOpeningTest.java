package org.graphbase.server;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.google.gson.JsonParser;
import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.graphbase.server.protocol.Protocol;
import org.junit.jupiter.api.Test;

class LargeOpeningTest {
  @Property(seed = "9", tries = 300)
  void readsTheTextAsGsonDoes(@ForAll long seed, @ForAll boolean methodFirst) {
    Random random = new Random(seed);
    List<String> pieces =
        List.of(
            "a",
            "é",
            "😀",
            "\\n",
            "\\r",
            "\\t",
            "\\b",
            "\\f",
            "\\/",
            "\\\\",
            "\\\"",
            "\\u0000",
            "\\u00E9",
            "\\ud83d",
            "\\ude00",
            "u",
            ",\\\"text\\\":\\\"");
    String text =
        random
            .ints(random.nextInt(30), 0, pieces.size())
            .mapToObj(pieces::get)
            .collect(Collectors.joining());
    String method = "\"method\": \"textDocument/didOpen\"";
    String params =
        "\"params\": {\"textDocument\": {\"uri\": \"é,\\\"text\\\":\\\"\", \"text\": \"%s\", \"version\": 1}}";
    String message = "{" + (methodFirst ? method + "," + params : params + "," + method) + "}";

    LargeOpening opening = LargeOpening.of(String.format(message, text).getBytes(UTF_8));
    assertThat(opening.json()).isEqualTo(String.format(message, ""));
    assertThat(new String(opening.text(), 0, opening.length(), UTF_8))
        .isEqualTo(Protocol.wellFormed(JsonParser.parseString('"' + text + '"').getAsString()));
  }

  @Test
  void leavesOtherMessagesAlone() {
    String change =
        "{\"method\":\"textDocument/didChange\",\"params\":{\"text\":\"\\\"method\\\":\\\"textDocument/didOpen\\\"\"}}";
    assertThat(LargeOpening.of(change.getBytes(UTF_8))).isNull();
  }
}

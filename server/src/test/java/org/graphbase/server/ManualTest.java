package org.graphbase.server;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.io.IOException;
import java.lang.reflect.RecordComponent;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.graphbase.server.client.Settings;
import org.junit.jupiter.api.Test;

/** The manual lists every command and every setting, and no other. */
class ManualTest {
  @Test
  void listsEveryCommand() throws IOException {
    try (TestEditor editor = new TestEditor()) {
      assertThat(found("commands.md", "\\| `(graphbase\\.[\\w.]+) \\["))
          .containsExactlyInAnyOrderElementsOf(
              editor.offer.getExecuteCommandProvider().getCommands());
    }
  }

  @Test
  void listsEverySettingOfTheServerWithItsDefault()
      throws ReflectiveOperationException, IOException {
    RecordComponent[] settings = Settings.class.getRecordComponents();
    assertThat(found("settings.md", "\\| `([\\w.]+)` \\| Server"))
        .containsExactlyInAnyOrderElementsOf(
            Stream.of(settings).map(RecordComponent::getName).toList());
    for (RecordComponent setting : settings) {
      if (setting.getAccessor().invoke(Settings.defaults()) instanceof Boolean value) {
        assertThat(found("settings.md", "\\| `" + setting.getName() + "` \\|[^|]+\\| `(\\w+)`"))
            .containsExactly(value.toString());
      }
    }
  }

  @Test
  void listsEverySettingOfTheExtension() throws IOException {
    JsonObject settings =
        JsonParser.parseString(Files.readString(Path.of("../vscode-extension/package.json")))
            .getAsJsonObject()
            .getAsJsonObject("contributes")
            .getAsJsonObject("configuration")
            .getAsJsonObject("properties");
    assertThat(found("settings.md", "\\| `([\\w.]+)` \\|[^|]*VS Code"))
        .map(name -> "graphbase." + name)
        .containsExactlyInAnyOrderElementsOf(settings.keySet());
  }

  /** The first group of each match at the start of a line. */
  private static List<String> found(String page, String pattern) throws IOException {
    return Pattern.compile("^" + pattern, Pattern.MULTILINE)
        .matcher(Files.readString(Path.of("../docs", page)))
        .results()
        .map(match -> match.group(1))
        .toList();
  }
}

package org.graphbase.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Follows docs/tutorial.md as a reader would: makes each edit, and runs each command. */
class TutorialTest {
  private static final Pattern BLOCK = Pattern.compile("(?s)```(\\w*)\n(.*?)```");

  @TempDir Path folder;

  @Test
  void everyCommandPrintsWhatTheTutorialShows() throws IOException {
    Path house = Files.copy(Cli.EXAMPLES.resolve("house.gb"), folder.resolve("house.gb"));
    String page = Files.readString(Path.of("..", "docs", "tutorial.md")).replace("\r\n", "\n");
    for (MatchResult block : BLOCK.matcher(page).results().toList()) {
      String text = block.group(2);
      switch (block.group(1)) {
        case "gb" -> assertThat(house).hasContent(text);
        case "diff" -> edit(house, text.lines().map(line -> line.substring(1)).toList());
        case "csv" -> Files.writeString(folder.resolve("roads.csv"), text);
        case "console" -> assertThat(replayed(text)).isEqualTo(text);
        default -> {}
      }
    }
    assertThat(folder.resolve("roads.graphml")).content().contains("Basel");
  }

  private static void edit(Path file, List<String> oldAndNew) throws IOException {
    String text = Files.readString(file);
    assertThat(text).containsOnlyOnce(oldAndNew.get(0));
    Files.writeString(file, text.replace(oldAndNew.get(0), oldAndNew.get(1)));
  }

  private String replayed(String transcript) {
    StringBuilder replayed = new StringBuilder();
    for (String command : transcript.lines().filter(line -> line.startsWith("$ ")).toList()) {
      Cli run =
          Cli.run(
              Arrays.stream(command.replace("$ graphbase ", "").replace("'", "").split(" "))
                  .map(word -> word.contains(".") ? folder.resolve(word) : word)
                  .toArray());
      replayed.append(command).append('\n').append(run.out()).append(run.err());
    }
    return replayed.toString().replace(folder + File.separator, "").replace("\r\n", "\n");
  }
}

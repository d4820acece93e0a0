package org.graphbase.cli.editors;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.TimeUnit;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Works Helix through tmux, with keys and by reading its screen, since it has no scripting. */
final class HelixSession {
  private static final int PATIENCE_SECONDS = 60;

  private static final String LAST_ITEM = "Apply random_lengths";

  private final Home home;

  HelixSession(Home home) {
    this.home = home;
  }

  void work(String program, Path file, List<Step> steps) throws Exception {
    home.configure(".config/helix/languages.toml", "toml", 0);
    tmux("new-session", "-d", "-x", "300", "-y", "60", program, file.toString());
    try {
      for (Step step : steps) {
        take(step.action(), step.argument());
      }
    } finally {
      tmux("kill-server");
    }
  }

  private void take(String action, String words) throws Exception {
    switch (action) {
      case "see" -> moveTo(await(words, screen -> screen.contains(words)), words);
      case "gone" -> await("no " + words, screen -> !screen.contains(words));
      case "read", "find" -> await(words, screen -> screen.contains(words));
      case "choose" -> choose(words);
      case "run" -> tmux("send-keys", ":" + words, "Enter");
      case "save" -> {
        tmux("send-keys", ":write", "Enter");
        await("the save", screen -> screen.contains("written"));
      }
      default -> throw new IllegalArgumentException(action);
    }
  }

  /** A problem stands on its line, or below it if the cursor is there. Its line is selected. */
  private void moveTo(String screen, String words) throws Exception {
    List<String> lines =
        Pattern.compile("(?m)^● +(\\d+) ")
            .matcher(screen.substring(0, screen.indexOf(words)))
            .results()
            .map(line -> line.group(1))
            .toList();
    tmux("send-keys", lines.get(lines.size() - 1) + "Gx");
  }

  /** The menu opens on its first item, from which "Up" wraps round to the last. */
  private void choose(String title) throws Exception {
    tmux("send-keys", "Space", "a");
    List<String> menu =
        await(title, screen -> screen.contains(title) && screen.contains(LAST_ITEM))
            .lines()
            .toList();
    int row =
        IntStream.range(0, menu.size())
            .filter(each -> menu.get(each).contains(title))
            .findFirst()
            .orElseThrow();
    int last =
        IntStream.range(0, menu.size())
            .filter(each -> menu.get(each).contains(LAST_ITEM))
            .findFirst()
            .orElseThrow();
    for (int up = row; up <= last; up++) {
      tmux("send-keys", "Up");
    }
    tmux("send-keys", "Enter");
    await("the menu to close", screen -> !screen.contains(LAST_ITEM));
  }

  private String await(String what, Predicate<String> condition) throws Exception {
    long deadline = System.nanoTime() + TimeUnit.SECONDS.toNanos(PATIENCE_SECONDS);
    while (true) {
      String screen = tmux("capture-pane", "-p");
      if (condition.test(screen)) {
        return screen;
      }
      assertThat(System.nanoTime() - deadline)
          .as("Waited in vain for %s in%n%s", what, screen)
          .isNegative();
      Thread.sleep(100);
    }
  }

  private String tmux(String... arguments) throws Exception {
    Stream<String> own = Stream.of("tmux", "-u", "-S", home.folder().resolve("tmux").toString());
    return home.run(Stream.concat(own, Stream.of(arguments)).toArray(String[]::new));
  }
}

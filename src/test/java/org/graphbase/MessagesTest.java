package org.graphbase;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** A program that uses the library has no command line, so no message may advise a flag. */
class MessagesTest {
  private static final Pattern FLAG_IN_STRING =
      Pattern.compile("^(?!\\s*+[*/]).*\"[^\"]*( --[a-z]|-Xmx|JAVA_OPTS|\\bgraphbase [a-z])");

  @Test
  void noStringInTheCoreNamesAFlagOrACommand() throws IOException {
    List<Path> sources;
    try (Stream<Path> files = Files.walk(Path.of("main/java"))) {
      sources = files.filter(Files::isRegularFile).toList();
    }
    assertThat(sources).isNotEmpty();
    for (Path source : sources) {
      assertThat(Files.readAllLines(source).stream().filter(FLAG_IN_STRING.asPredicate()))
          .as("%s; see Advice", source)
          .isEmpty();
    }
  }
}

package org.graphbase;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import javax.tools.ToolProvider;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The program in README.md compiles, and prints what the README says that it prints. */
class ReadmeTest {
  private static final Path ROOT = Path.of("..");
  private static final Pattern PROGRAM_AND_OUTPUT =
      Pattern.compile(
          "## The library\\R.*?```java\\R(.*?public class (\\w+).*?)```.*?```text\\R(.*?)```",
          Pattern.DOTALL);

  @Test
  void theProgramRuns(@TempDir Path folder) throws IOException, InterruptedException {
    Matcher shown = PROGRAM_AND_OUTPUT.matcher(Files.readString(ROOT.resolve("README.md")));
    assertThat(shown.find()).isTrue();
    Path source = Files.writeString(folder.resolve(shown.group(2) + ".java"), shown.group(1));
    String library = System.getProperty("java.class.path");

    ByteArrayOutputStream errors = new ByteArrayOutputStream();
    int status =
        ToolProvider.getSystemJavaCompiler()
            .run(null, errors, errors, "-proc:none", "-cp", library, source.toString());
    assertThat(status).as(errors.toString(UTF_8)).isZero();

    String java = Path.of(System.getProperty("java.home"), "bin", "java").toString();
    Process program =
        new ProcessBuilder(java, "-cp", folder + File.pathSeparator + library, shown.group(2))
            .directory(ROOT.toFile())
            .redirectErrorStream(true)
            .start();
    assertThat(new String(program.getInputStream().readAllBytes(), UTF_8))
        .isEqualToNormalizingNewlines(shown.group(3));
    assertThat(program.waitFor()).isZero();
  }
}

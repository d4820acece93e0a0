package org.graphbase.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.File;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.concurrent.TimeUnit;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledIfSystemProperty;
import org.junit.jupiter.api.io.TempDir;

/** Runs the configurations of docs/editors.md in the real editors. */
@EnabledIfSystemProperty(named = "graphbase.realTools", matches = "true")
class RealEditorsTest {
  private static final Path HOUSE = Path.of("../examples/house.gb");

  @TempDir Path home;
  private Path file;

  @BeforeEach
  void installTheCommandAndSpoilAChecksum() throws Exception {
    file = home.resolve("my house.gb");
    Files.writeString(file, Files.readString(HOUSE).replaceFirst("Checksum \\d+", "Checksum 7"));
    Path command = home.resolve("graphbase");
    Files.writeString(command, "#!/bin/sh\nexec \"$JAVA\" " + Main.class.getName() + " \"$@\"\n");
    assertThat(command.toFile().setExecutable(true)).isTrue();
  }

  @Test
  void neovimShowsTheProblemMendsItAndCounts() throws Exception {
    String init = configuration("lua", "init.lua");
    String drive = script("drive-neovim.lua");
    assertSession("nvim", "--headless", "-n", "-u", init, file.toString(), "-S", drive);
  }

  @Test
  void emacsShowsTheProblemMendsItAndCounts() throws Exception {
    String init = configuration("elisp", "init.el");
    String drive = script("drive-emacs.el");
    assertSession(
        "emacs", "--batch", "-f", "package-initialize", "-l", init, file.toString(), "-l", drive);
  }

  private void assertSession(String... editor) throws Exception {
    Path log = home.resolve("seen.txt");
    ProcessBuilder builder =
        new ProcessBuilder(editor).redirectErrorStream(true).redirectOutput(log.toFile());
    Map<String, String> environment = builder.environment();
    environment.keySet().removeIf(name -> name.startsWith("XDG_"));
    environment.put("HOME", home.toString());
    environment.put("PATH", home + File.pathSeparator + environment.get("PATH"));
    environment.put("JAVA", Path.of(System.getProperty("java.home"), "bin", "java").toString());
    environment.put("CLASSPATH", System.getProperty("java.class.path"));
    Process process = builder.start();
    process.getOutputStream().close();
    boolean ended = process.waitFor(3, TimeUnit.MINUTES);
    process.destroyForcibly();

    String seen = Files.readString(log);
    assertThat(ended && process.exitValue() == 0).as(seen).isTrue();
    assertThat(seen)
        .containsPattern("problem on line " + Files.readAllLines(HOUSE).size() + ": .*checksum")
        .contains("11 spanning trees");
    assertThat(file).hasSameBinaryContentAs(HOUSE);
  }

  private String configuration(String language, String name) throws Exception {
    Matcher block =
        Pattern.compile("```" + language + "\n(.*?)```", Pattern.DOTALL)
            .matcher(Files.readString(Path.of("../docs/editors.md")));
    assertThat(block.find()).isTrue();
    return Files.writeString(home.resolve(name), block.group(1)).toString();
  }

  private static String script(String name) throws Exception {
    return Path.of(RealEditorsTest.class.getResource(name).toURI()).toString();
  }
}

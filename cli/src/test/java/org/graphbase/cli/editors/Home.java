package org.graphbase.cli.editors;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.concurrent.TimeUnit;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import org.graphbase.cli.Main;

/** A user's home folder, with the graphbase command of this build on the path. */
record Home(Path folder) {
  static Home create(Path folder) throws IOException {
    Path command = folder.resolve("graphbase");
    Files.writeString(command, "#!/bin/sh\nexec \"$JAVA\" " + Main.class.getName() + " \"$@\"\n");
    assertThat(command.toFile().setExecutable(true)).isTrue();
    return new Home(folder);
  }

  /** Saves one of the code blocks that docs/editors.md has in a language, counted from 0. */
  String configure(String name, String language, int index) throws IOException {
    List<MatchResult> blocks =
        Pattern.compile("```" + language + "\n(.*?)```", Pattern.DOTALL)
            .matcher(Files.readString(Path.of("../docs/editors.md")))
            .results()
            .toList();
    Path file = folder.resolve(name);
    Files.createDirectories(file.getParent());
    return Files.writeString(file, blocks.get(index).group(1)).toString();
  }

  /** Runs a program to its successful end, and returns what it printed. */
  String run(String... command) throws IOException, InterruptedException {
    Path log = folder.resolve("printed.txt");
    ProcessBuilder builder =
        new ProcessBuilder(command)
            .directory(folder.toFile())
            .redirectErrorStream(true)
            .redirectOutput(log.toFile());
    Map<String, String> environment = builder.environment();
    environment.keySet().removeIf(name -> name.startsWith("XDG_") || name.startsWith("TMUX"));
    environment.put("HOME", folder.toString());
    environment.put("LC_ALL", "C.UTF-8");
    environment.put("PATH", folder + File.pathSeparator + environment.get("PATH"));
    environment.put("JAVA", Path.of(System.getProperty("java.home"), "bin", "java").toString());
    environment.put("CLASSPATH", System.getProperty("java.class.path"));
    Process process = builder.start();
    process.getOutputStream().close();
    boolean ended = process.waitFor(5, TimeUnit.MINUTES);
    process.destroyForcibly();
    String printed = new String(Files.readAllBytes(log), UTF_8);
    assertThat(ended && process.exitValue() == 0).as(printed).isTrue();
    return printed;
  }
}

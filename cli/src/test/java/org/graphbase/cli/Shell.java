package org.graphbase.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Map;
import java.util.concurrent.TimeUnit;

/** A shell script, running in a folder, in which {@code graphbase} starts a real process. */
final class Shell {
  private static final String FUNCTION =
      "graphbase() { \"$JAVA\" -XX:TieredStopAtLevel=1 " + Main.class.getName() + " \"$@\"; }\n";

  private final Process process;

  private Shell(Process process) {
    this.process = process;
  }

  static Shell start(Path folder, String script) throws IOException {
    ProcessBuilder shell = new ProcessBuilder("sh", "-c", FUNCTION + script);
    Map<String, String> variables = shell.environment();
    variables.put("JAVA", Path.of(System.getProperty("java.home"), "bin", "java").toString());
    variables.put("CLASSPATH", System.getProperty("java.class.path"));
    variables.remove("JAVA_TOOL_OPTIONS");
    Process process = shell.directory(folder.toFile()).start();
    process.getOutputStream().close();
    return new Shell(process);
  }

  static Cli run(Path folder, String script) throws IOException, InterruptedException {
    return start(folder, script).end();
  }

  boolean isRunning() {
    return process.isAlive();
  }

  /** Waits for a script whose output fits in a pipe. */
  Cli end() throws IOException, InterruptedException {
    assertThat(process.waitFor(2, TimeUnit.MINUTES)).isTrue();
    return new Cli(
        process.exitValue(),
        new String(process.getInputStream().readAllBytes(), UTF_8),
        new String(process.getErrorStream().readAllBytes(), UTF_8));
  }
}

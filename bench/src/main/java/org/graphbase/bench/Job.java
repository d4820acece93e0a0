package org.graphbase.bench;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.TimeUnit;

/** A command line, to be timed as a whole process. */
record Job(List<String> words, String javaOptions, int status) {
  Job(List<String> words, String javaOptions) {
    this(words, javaOptions, 0);
  }

  record Outcome(double seconds, String output) {}

  private static final Path TASKSET = Path.of("/usr/bin/taskset");

  Job inHeap(int megabytes) {
    return new Job(words, "-Xmx" + megabytes + "m", status);
  }

  Job with(String moreOptions) {
    return new Job(words, javaOptions + " " + moreOptions, status);
  }

  /** The same, for a command that must find its input at fault. */
  Job refusing() {
    return new Job(words, javaOptions, 1);
  }

  /** The same, held to one core where the system can do that. */
  Job onOneCore() {
    List<String> pinned = new ArrayList<>(words);
    if (Files.isExecutable(TASKSET)) {
      pinned.addAll(0, List.of(TASKSET.toString(), "-c", "0"));
    }
    return new Job(pinned, javaOptions, status);
  }

  /** Options in the caller's own JAVA_OPTS still count, so that flags can be compared. */
  ProcessBuilder builder() {
    ProcessBuilder builder =
        new ProcessBuilder(words).redirectError(ProcessBuilder.Redirect.INHERIT);
    builder.environment().merge("JAVA_OPTS", javaOptions, (given, own) -> given + " " + own);
    return builder;
  }

  Outcome run() throws IOException, InterruptedException {
    Path output = Files.createTempFile("bench", ".out");
    try {
      ProcessBuilder builder = builder().redirectOutput(output.toFile());
      long start = System.nanoTime();
      Process process = builder.start();
      process.waitFor();
      double seconds = (System.nanoTime() - start) / 1e9;
      requireSuccess(process);
      return new Outcome(seconds, Files.readString(output).strip());
    } finally {
      Files.delete(output);
    }
  }

  /** Runs it, and returns the most memory that it had resident. Only Linux tells. */
  long peakBytes() throws IOException, InterruptedException {
    Process process = builder().redirectOutput(ProcessBuilder.Redirect.DISCARD).start();
    Path status = Path.of("/proc", Long.toString(process.pid()), "status");
    long peak = 0;
    while (!process.waitFor(5, TimeUnit.MILLISECONDS)) {
      peak = Math.max(peak, highWaterMark(status));
    }
    requireSuccess(process);
    if (peak == 0) {
      throw new IOException("This system has no " + status);
    }
    return peak;
  }

  private static long highWaterMark(Path status) {
    try {
      return Files.readAllLines(status).stream()
          .filter(line -> line.startsWith("VmHWM:"))
          .mapToLong(line -> 1024 * Long.parseLong(line.replaceAll("\\D", "")))
          .sum();
    } catch (IOException ended) {
      return 0;
    }
  }

  private void requireSuccess(Process process) throws IOException {
    if (process.exitValue() != status) {
      throw new IOException(String.join(" ", words) + " exited " + process.exitValue());
    }
  }
}

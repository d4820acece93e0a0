package org.graphbase.cli;

import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** The arguments of a command that changes a file in place unless it is told where to write. */
final class Rewrite {
  @Parameters(paramLabel = "FILE", description = "The .gb file.")
  String file;

  @Option(
      names = {"-o", "--output"},
      paramLabel = "OUT",
      description = "Write here, not in place.")
  @Nullable String output;

  String target() {
    return output == null ? file : output;
  }

  boolean isInPlace() {
    return Output.isSameFile(file, target());
  }
}

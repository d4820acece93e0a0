package org.graphbase.bench;

import java.io.IOException;
import java.util.Arrays;

/** Runs the JMH benchmarks. */
public final class Bench {
  private Bench() {}

  public static void main(String[] arguments) throws IOException {
    org.openjdk.jmh.Main.main(Arrays.copyOfRange(arguments, 1, arguments.length));
  }
}

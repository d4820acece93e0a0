package org.graphbase.bench;

import java.util.List;

/** The least that a Java program can do. */
final class BareJvm {
  private BareJvm() {}

  public static void main(String[] arguments) {}

  static Job job() {
    String classes = Lab.ROOT.resolve("bench/target/classes").toString();
    return new Job(List.of(Lab.jdkTool("java"), "-cp", classes, BareJvm.class.getName()), "");
  }
}

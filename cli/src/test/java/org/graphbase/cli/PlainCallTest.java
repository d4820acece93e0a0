package org.graphbase.cli;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class PlainCallTest {
  @ParameterizedTest
  @ValueSource(
      strings = {
        "check a b -",
        "count a",
        "generate f()",
        "generate f() -o a",
        "resave a",
        "resave - -o -",
        "trees --summary a",
        "trees a --summary"
      })
  void readsAPlainCallAsPicocliDoes(String call) {
    String[] arguments = call.split(" ", -1);
    Object parsed =
        Commands.parser(arguments[0]).parseArgs(arguments).subcommand().commandSpec().userObject();
    assertThat(PlainCall.parse(arguments)).usingRecursiveComparison().isEqualTo(parsed);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "check",
        "check --help",
        "check a -o b",
        "count a b",
        "count a -o b",
        "count a --summary",
        "resave a -o",
        "resave a -o -h",
        "trees a",
        "trees --summary"
      })
  void leavesAnyOtherCallToPicocli(String call) {
    assertThat(PlainCall.parse(call.split(" ", -1))).isNull();
  }
}

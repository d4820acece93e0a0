package org.graphbase.generate;

import static org.assertj.core.api.Assertions.assertThat;
import static org.graphbase.generate.Refusals.assertRefused;

import org.graphbase.generate.expression.ExpressionReader;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class ExpressionTest {
  @ParameterizedTest
  @ValueSource(
      strings = {
        "random_graph(n=50, m=120, seed=-3)",
        "random_graph(seed=-3, m=120, n=50)",
        "random_graph(50, 120, self=false, seed=-0x3)",
        "random_graph(0x32L,120L,0L,0L,0L,NULL,NULL,1L,+1L,-3L);",
        "random_graph (050, 120, 0, 0, 0,Λ,Λ, 1, 1,\u00A0−3)",
        "\uFEFFrandom_graph(\r\n  50,\r\n  120,\r\n  seed = -3\r\n)\r\n"
      })
  void readsEverySpellingOfACall(String expression) {
    assertThat(Generators.generate(expression))
        .isEqualTo(Generators.generate("random_graph(50,120,0,0,0,0,0,1,1,-3)"));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          «»                                    | Expected a generator's call
          «12»                                  | Expected a generator's call
          random_graph «5»                      | Expected "(", but found "5"
          random_graph(«»                       | Expected an argument, but the expression ends
          random_graph(5,«»                     | Expected an argument, but the expression ends
          random_graph(5,«,»5)                  | Expected an argument, but found ","
          random_graph(5,5«»                    | Expected "," or ")", but the expression ends
          random_graph(5 «5»)                   | Expected "," or ")", but found "5"
          random_graph(n=«)»                    | Expected an argument
          random_graph(n«:»5)                   | Expected "," or ")", but found ":"
          random_graph(5,5)«)»                  | Expected nothing after the call
          random_graph(5,«😀»)                  | found "😀"
          random_graph(5,5,dist_to={1,«}»)      | Expected a number
          random_graph(5,5,dist_to={1«)»        | Expected "," or "}"
          random_graph(«1e6»,5)                 | "1e6" is not an integer
          random_graph(5,«2.5»)                 | "2.5" is not an integer
          random_graph(«18446744073709551616»)  | does not fit in 64 bits
          random_graph(«-9223372036854775809»)  | does not fit in 64 bits
          random_graph(«9223372036854775808»,1) | n is above the largest integer
          «random_grap»(5,5)                    | Did you mean random_graph?
          «zebra»(5)                            | The generators are random_graph
          «risc»(8)                             | GB_GATES, which GraphBase Tools leaves out
          «random_graph»(5)                     | m is missing. The call is random_graph(n, m, multi=0,
          random_graph(5,5,«sed»=1)             | no parameter sed. Did you mean seed?
          random_graph(5,5,«n»=1)               | n is given twice
          random_graph(n=5,«5»)                 | cannot follow a named one
          random_graph(5,5,0,0,0,0,0,1,1,0,«7») | too many arguments
          random_graph(«{1}»,5)                 | n must be an integer
          random_graph(5,5,self=«yes»)          | self must be 0 or 1
          random_graph(5,5,0,0,0,«1»)           | dist_from must be a distribution
          random_graph(5,5,0,0,0,«dist»)        | all that a graph's id records of a distribution
          lines(random_graph(5,5,0«...)»,0)     | did not fit in the graph's id
          """)
  void pointsAtTheMistake(String marked, String message) {
    assertRefused(marked, message);
  }

  @Test
  void refusesDeepNestingBeforeTheStackOverflows() {
    assertRefused("f(".repeat(100) + "«g»(" + "f(".repeat(50_000), "nest more than 100 deep");
  }

  @Test
  void refusesAnEndlessExpression() {
    assertRefused(
        " ".repeat(ExpressionReader.MAX_LENGTH) + "«f()»", "limit of 2,000,000 characters");
  }

  @Test
  void tellsCallsFromOtherText() {
    assertThat(Generators.isCall("random_graph(3,9,0,0,0,dist,0,1,1,0)\n")).isTrue();
    assertThat(Generators.isCall("random_graph")).isFalse();
    assertThat(Generators.isCall("random_graph(3,9) and more")).isFalse();
    assertThat(Generators.isCall("gb_new_graph(4)")).isFalse();
  }
}

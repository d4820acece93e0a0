package org.graphbase.ambit.syntax;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.antlr.v4.runtime.CommonTokenStream;
import org.antlr.v4.runtime.Token;
import org.graphbase.grammar.AmbitParser;
import org.junit.jupiter.api.Test;

class PlainTokensTest {
  @Property(seed = "1", tries = 5000)
  void theTokensAreThoseOfTheGrammar(@ForAll long seed) {
    Random random = new Random(seed);
    List<String> pieces =
        new ArrayList<>(
            List.of(
                " ",
                " ",
                "\t",
                "?",
                "?x",
                "a",
                "Z_9",
                ".",
                ">",
                "#",
                "\"",
                "é",
                "\u00A0",
                "\uD83D\uDE00"));
    for (int type = 1; type <= AmbitParser.VOCABULARY.getMaxTokenType(); type++) {
      String literal = AmbitParser.VOCABULARY.getLiteralName(type);
      if (literal != null) {
        pieces.add(literal.replace("'", ""));
      }
    }
    StringBuilder line = new StringBuilder();
    for (int count = random.nextInt(7); count > 0; count--) {
      line.append(
          random.nextInt(9) == 0
              ? Character.toString(14 + random.nextInt(114))
              : pieces.get(random.nextInt(pieces.size())));
    }
    List<Token> plain = PlainTokens.of(line.toString());
    if (plain != null) {
      CommonTokenStream generated = new CommonTokenStream(LineParser.lexer(line.toString()));
      generated.fill();
      assertThat(shown(plain)).as("%s", line).isEqualTo(shown(generated.getTokens()));
    }
  }

  @Test
  void aUsualLineIsPlain() {
    assertThat(PlainTokens.of("  TODO -first-> cell:?head ..next..> NIL  # déjà vu"))
        .extracting(Token::getText)
        .containsExactly(
            "TODO", "-", "first", "->", "cell", ":", "?head", "..", "next", "..>", "NIL", "<EOF>");
  }

  private static List<String> shown(List<Token> tokens) {
    return tokens.stream()
        .map(
            token ->
                token.getType()
                    + " "
                    + token.getText()
                    + " "
                    + token.getStartIndex()
                    + " "
                    + token.getStopIndex())
        .toList();
  }
}

package org.graphbase.document.syntax;

import static org.assertj.core.api.Assertions.assertThat;

import org.antlr.v4.runtime.atn.LexerATNSimulator;
import org.graphbase.Samples;
import org.graphbase.document.Document;
import org.graphbase.format.Format;
import org.graphbase.generate.Generators;
import org.graphbase.grammar.SaveLexer;
import org.junit.jupiter.api.Test;

/** ANTLR learns states as it reads, so a lexer that has learnt none has read nothing. */
class GrammarDrivesTest {
  private final LexerATNSimulator lexer = new SaveLexer(null).getInterpreter();

  @Test
  void theGrammarParsesTheHeaderAndTheChecksumLine() {
    assertThat(
            lexes(
                SaveLexer.DEFAULT_MODE,
                () -> Header.parse(0, Format.header("ZZZZZZZZZZZZZZ", 9, 12))))
        .isTrue();
    assertThat(lexes(SaveLexer.DEFAULT_MODE, () -> ChecksumLine.parse(0, "* Checksum 12")))
        .isTrue();
  }

  @Test
  void theGrammarParsesEveryRecordOfASmallFile() {
    Document house = Document.of(Samples.example("house.gb"));
    assertThat(lexes(SaveLexer.LONE_RECORD, house::report)).isTrue();
    ChunkContext context =
        new ChunkContext(house.layout().sections(), new int[3], house.text().isLarge());
    RecordCursor cursor = new RecordCursor(house.text().chunks[0], context);
    for (int record = 0; record < 1 + 9 + 12; record++) {
      assertThat(lexes(SaveLexer.LONE_RECORD, cursor::advanceAndParse)).isTrue();
      assertThat(lexes(SaveLexer.LONE_RECORD, cursor::parse)).isTrue();
    }
  }

  @Test
  void onlyAFileOfOverAMegabyteTakesTheShortcut() {
    Document under = Document.of(Samples.text(Generators.generate("board(106,106)")));
    Document over = Document.of(Samples.text(Generators.generate("board(120,120)")));
    assertThat(under.text().size()).isBetween(800_000L, 1_000_000L);
    assertThat(lexes(SaveLexer.LONE_RECORD, under::localReport)).isTrue();
    assertThat(lexes(SaveLexer.LONE_RECORD, over::localReport)).isFalse();
  }

  private boolean lexes(int mode, Runnable work) {
    lexer.clearDFA();
    work.run();
    return !lexer.getDFA(mode).states.isEmpty();
  }
}

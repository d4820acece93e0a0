package org.graphbase.ambit;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_16;
import static java.nio.charset.StandardCharsets.UTF_16LE;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.graphbase.ambit.syntax.Code;
import org.graphbase.ambit.syntax.Limits;
import org.graphbase.support.GraphBaseException;
import org.graphbase.support.Progress;
import org.graphbase.text.Finding;
import org.graphbase.text.Span;
import org.junit.jupiter.api.Test;

class ProgramProblemsTest {
  private static final String DECLARATIONS =
      """
      type cell
        next at e -> cell | end
        home -> list
      type end
      type list
        first -> cell
      tokens
        cell a, b, twin
        end NIL, twin
        list L
        a -home-> L
      """;

  /** The text marks each problem's place with « and ». */
  private static void assertProblems(String marked, Code... codes) {
    List<Span> spans = new ArrayList<>();
    List<String> lines = marked.lines().toList();
    for (int number = 0; number < lines.size(); number++) {
      for (String line = lines.get(number);
          line.contains("«");
          line = line.replaceFirst("«(.*?)»", "$1")) {
        spans.add(Span.inLine(number, line.indexOf('«'), line.indexOf('»') - 1));
      }
    }
    List<Finding> problems = Program.parse(marked.replaceAll("[«»]", "")).problems();
    assertThat(problems)
        .map(Finding::codeName)
        .isEqualTo(List.of(codes).stream().map(Code::label).toList());
    assertThat(problems).map(Finding::span).isEqualTo(spans);
  }

  private static void assertInRule(String lines, Code... codes) {
    assertProblems(DECLARATIONS + "rule R\n" + lines.indent(2), codes);
  }

  private static void assertDeclared(String blocks, Code... codes) {
    assertProblems(DECLARATIONS + blocks + "\nrule R\n", codes);
  }

  @Test
  void unknownNames() {
    assertDeclared("type t\n  to -> «sell»", Code.UNKNOWN_TYPE);
    assertDeclared(
        "type t shape «blob»\n  to at «up» -> t", Code.UNKNOWN_SHAPE, Code.UNKNOWN_SHAPE);
    assertDeclared("tokens\n  «sell» x", Code.UNKNOWN_TYPE);
    assertDeclared("tokens\n  a -next-> cell:«z»", Code.UNKNOWN_NODE);
    assertInRule("L -«frist»-> ?x -next-> ?y", Code.UNKNOWN_LINK);
    assertInRule("L -first-> ?x ..«first»..> a", Code.UNKNOWN_LINK);
    assertInRule("L -first-> «x» -next-> ?y", Code.UNKNOWN_NODE);
    assertInRule("L -first-> «sell»:?x", Code.UNKNOWN_TYPE);
    assertInRule("a ..next..> «twin»", Code.AMBIGUOUS_NODE);
    assertInRule("a ..next..> end:twin");
    assertInRule("failure «Q»", Code.UNKNOWN_RULE);
  }

  @Test
  void duplicates() {
    assertDeclared("type «end»", Code.DUPLICATE_TYPE);
    assertDeclared("tokens\n  cell «b»", Code.DUPLICATE_NODE);
    assertDeclared("type t\n  to -> t\n  «to» -> end", Code.DUPLICATE_LINK);
    assertDeclared("type t\n  to at n -> t\n  fro at «n» -> t", Code.DUPLICATE_LINK);
    assertDeclared("tokens\n  a -«home»-> L", Code.DUPLICATE_LINK);
    assertInRule("a ..next..> b\ncell:a ..«next»..> NIL", Code.DUPLICATE_LINK);
    assertInRule("a -next-> ?x\na -«next»-> ?y", Code.DUPLICATE_LINK);
    assertInRule("a -next-> ?x -next-> NIL\na -next-> ?x -home-> L");
    assertInRule("success R\nsuccess «R»", Code.DUPLICATE_EXIT);
    assertProblems("rule R\nrule «R»", Code.DUPLICATE_RULE);
  }

  @Test
  void linksKeepToTheirTypes() {
    assertDeclared("tokens\n  L -«first»-> NIL", Code.LINK_TYPE);
    assertInRule("L ..«first»..> NIL", Code.LINK_TYPE);
    assertInRule("L -«first»-> end:?x", Code.LINK_TYPE);
    assertInRule("a -home-> ?list\nb ..«next»..> ?list", Code.LINK_TYPE);
    assertInRule("a -next-> cell:?x\nb -next-> «end»:?x", Code.LINK_TYPE);
  }

  @Test
  void constantLinksCannotBeSet() {
    assertInRule("a ..«home»..> L", Code.CONSTANT_LINK);
    assertInRule("L -first-> ?x ..home..> L");
    assertProblems(
        DECLARATIONS
            + "  b -home-> L\n  cell:twin -home-> L\nrule R\n  L -first-> ?x ..«home»..> L",
        Code.CONSTANT_LINK);
  }

  @Test
  void dummiesMustBeReachedBySolidLinks() {
    assertInRule("L ..first..> «?x»", Code.UNREACHED_DUMMY);
    assertInRule("«?x» -next-> a", Code.UNREACHED_DUMMY);
    assertInRule("«?x» -next-> «?y» -next-> ?x", Code.UNREACHED_DUMMY, Code.UNREACHED_DUMMY);
    assertInRule("«?x» is not a", Code.UNREACHED_DUMMY);
    assertInRule("?x -next-> ?y\nL -first-> ?x");
  }

  @Test
  void rulesThatCanNeverRun() {
    assertProblems("rule A\n  success A\nrule «B»\n  success A", Code.UNREACHABLE_RULE);
    assertProblems("rule A\n  failure B\nrule «B»", Code.UNREACHABLE_RULE);
    assertProblems("«»# nothing", Code.NO_RULES);
  }

  @Test
  void aSyntaxErrorStaysOnItsLine() {
    assertInRule("L -first«>» ?x\nL ..first..> ?x", Code.PROGRAM_SYNTAX);
    assertInRule("L -first«->»", Code.PROGRAM_SYNTAX);
    assertInRule("\"😀\" -first-> «😀»", Code.PROGRAM_SYNTAX);
    assertInRule("«a» is not b", Code.PROGRAM_SYNTAX);
    assertDeclared("tokens\n  a ..«next»..> b", Code.PROGRAM_SYNTAX);
    assertDeclared("tokens\n  a -next-> «?x»", Code.PROGRAM_SYNTAX);
    assertProblems("«type»\n  to -> t\nrule R\n  t:x ..to..> t:x", Code.PROGRAM_SYNTAX);
    assertProblems("rule R\n«success» R", Code.PROGRAM_SYNTAX);
    assertProblems("  «rule R»\n  success R", Code.PROGRAM_SYNTAX);
    assertProblems(
        DECLARATIONS + "rule R\n  a «b»\n  success Q\nrule Q\n  failure «P»",
        Code.PROGRAM_SYNTAX,
        Code.UNKNOWN_RULE);
  }

  @Test
  void aLaterVersionGetsOneMessage() {
    assertProblems("ambit «2»\nprocedure P(x)\n  call Q", Code.PROGRAM_VERSION);
  }

  @Test
  void limitsAreEnforced() {
    assertProblems("«»" + "#".repeat(Limits.MAX_CHARACTERS + 1), Code.PROGRAM_SIZE);
    assertProblems("rule «" + "R".repeat(Limits.MAX_NAME + 1) + "»", Code.PROGRAM_SIZE);
    assertProblems(
        numbered("type t%d\n", Limits.MAX_TYPES) + "type «more»\nrule R", Code.PROGRAM_SIZE);
    assertProblems(
        "type t\n" + numbered("  l%d -> t\n", Limits.MAX_LINKS) + "  «more» -> t\nrule R",
        Code.PROGRAM_SIZE);
    List<Finding> many = Program.parse("!\n".repeat(5000)).problems();
    assertThat(many).hasSize(Limits.MAX_PROBLEMS + 1);
    assertThat(many.get(Limits.MAX_PROBLEMS).message()).contains("5,000 problems");
  }

  private static String numbered(String line, int count) {
    return IntStream.range(0, count).mapToObj(line::formatted).collect(Collectors.joining());
  }

  @Test
  void readsFilesAsEditorsSaveThem() throws IOException {
    String text = "rule Größe\r\n  success Größe\r\n";
    for (byte[] bytes :
        List.of(
            ("\uFEFF" + text).getBytes(UTF_8),
            text.getBytes(UTF_16),
            text.getBytes(UTF_16LE),
            text.getBytes(ISO_8859_1))) {
      Program program = Program.read(new ByteArrayInputStream(bytes));
      assertThat(program.problems()).isEmpty();
      assertThat(program.rules()).containsExactly("Größe");
    }
  }

  @Test
  void aMutatedProgramIsRefusedOrRuns() throws IOException {
    String[] words =
        Files.readString(Path.of("../examples/garbage-collector.ambit"))
            .split("(?<=[ \n:.>-])", -1);
    Random random = new Random(7);
    int ran = 0;
    for (int round = 0; round < 400; round++) {
      String[] mutated = words.clone();
      mutated[random.nextInt(words.length)] = words[random.nextInt(words.length)];
      try {
        Run run = Program.parse(String.join("", mutated)).start();
        run.advance(500, Progress.NONE);
        assertThat(run.graph().n()).isPositive();
        ran++;
      } catch (GraphBaseException refused) {
        assertThat(refused.getMessage()).isNotBlank();
      }
    }
    assertThat(ran).isBetween(50, 350);
  }

  @Test
  void theManualExplainsEachCode() throws IOException {
    String manual = Files.readString(Path.of("../docs/ambit.md"));
    for (Code code : Code.values()) {
      if (code != Code.MORE_PROBLEMS) {
        assertThat(manual).contains("### " + code.label() + "\n");
      }
    }
  }
}

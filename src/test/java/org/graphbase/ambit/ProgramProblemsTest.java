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
import org.graphbase.ambit.syntax.ProgramCode;
import org.graphbase.ambit.syntax.ProgramLimits;
import org.graphbase.support.GraphBaseException;
import org.graphbase.support.Progress;
import org.graphbase.text.Problem;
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
  private static void assertProblems(String marked, ProgramCode... codes) {
    List<Span> spans = new ArrayList<>();
    List<String> lines = marked.lines().toList();
    for (int number = 0; number < lines.size(); number++) {
      for (String line = lines.get(number);
          line.contains("«");
          line = line.replaceFirst("«(.*?)»", "$1")) {
        spans.add(Span.inLine(number, line.indexOf('«'), line.indexOf('»') - 1));
      }
    }
    List<Problem> problems = Program.parse(marked.replaceAll("[«»]", "")).problems();
    assertThat(problems)
        .map(Problem::code)
        .isEqualTo(List.of(codes).stream().map(ProgramCode::code).toList());
    assertThat(problems).map(Problem::span).isEqualTo(spans);
  }

  private static void assertInRule(String lines, ProgramCode... codes) {
    assertProblems(DECLARATIONS + "rule R\n" + lines.indent(2), codes);
  }

  private static void assertDeclared(String blocks, ProgramCode... codes) {
    assertProblems(DECLARATIONS + blocks + "\nrule R\n", codes);
  }

  @Test
  void aNameHoldsLettersOfAnyScriptButNoSigns() {
    assertDeclared("tokens\n  cell é²,\u00A0名前, \uD835\uDC00x, \"a→b\" # → ∞");
    assertDeclared("tokens\n  cell x«→»y", ProgramCode.PROGRAM_SYNTAX);
    assertDeclared("tokens\n  cell \uD835\uDC00«\uD83D\uDE00»", ProgramCode.PROGRAM_SYNTAX);
    assertThat(Program.parse("rule R\n  a → b").problems().get(0).message())
        .startsWith("Unexpected \"→\".");
  }

  @Test
  void unknownNames() {
    assertDeclared("type t\n  to -> «sell»", ProgramCode.UNKNOWN_TYPE);
    assertDeclared(
        "type t shape «blob»\n  to at «up» -> t",
        ProgramCode.UNKNOWN_SHAPE,
        ProgramCode.UNKNOWN_SHAPE);
    assertDeclared("tokens\n  «sell» x", ProgramCode.UNKNOWN_TYPE);
    assertDeclared("tokens\n  a -next-> cell:«z»", ProgramCode.UNKNOWN_NODE);
    assertInRule("L -«frist»-> ?x -next-> ?y", ProgramCode.UNKNOWN_LINK);
    assertInRule("L -first-> ?x ..«first»..> a", ProgramCode.UNKNOWN_LINK);
    assertInRule("L -first-> «x» -next-> ?y", ProgramCode.UNKNOWN_NODE);
    assertInRule("L -first-> «sell»:?x", ProgramCode.UNKNOWN_TYPE);
    assertInRule("a ..next..> «twin»", ProgramCode.AMBIGUOUS_NODE);
    assertInRule("a ..next..> end:twin");
    assertInRule("failure «Q»", ProgramCode.UNKNOWN_RULE);
  }

  @Test
  void duplicates() {
    assertDeclared("type «end»", ProgramCode.DUPLICATE_TYPE);
    assertDeclared("tokens\n  cell «b»", ProgramCode.DUPLICATE_NODE);
    assertDeclared("type t\n  to -> t\n  «to» -> end", ProgramCode.DUPLICATE_LINK);
    assertDeclared("type t\n  to at n -> t\n  fro at «n» -> t", ProgramCode.DUPLICATE_LINK);
    assertDeclared("tokens\n  a -«home»-> L", ProgramCode.DUPLICATE_LINK);
    assertInRule("a ..next..> b\ncell:a ..«next»..> NIL", ProgramCode.DUPLICATE_LINK);
    assertInRule("a -next-> ?x\na -«next»-> ?y", ProgramCode.DUPLICATE_LINK);
    assertInRule("a -next-> ?x -next-> NIL\na -next-> ?x -home-> L");
    assertInRule("success R\nsuccess «R»", ProgramCode.DUPLICATE_EXIT);
    assertProblems("rule R\nrule «R»", ProgramCode.DUPLICATE_RULE);
  }

  @Test
  void linksKeepToTheirTypes() {
    assertDeclared("tokens\n  L -«first»-> NIL", ProgramCode.LINK_TYPE);
    assertInRule("L ..«first»..> NIL", ProgramCode.LINK_TYPE);
    assertInRule("L -«first»-> end:?x", ProgramCode.LINK_TYPE);
    assertInRule("a -home-> ?list\nb ..«next»..> ?list", ProgramCode.LINK_TYPE);
    assertInRule("a -next-> cell:?x\nb -next-> «end»:?x", ProgramCode.LINK_TYPE);
  }

  @Test
  void constantLinksCannotBeSet() {
    assertInRule("a ..«home»..> L", ProgramCode.CONSTANT_LINK);
    assertInRule("L -first-> ?x ..home..> L");
    assertProblems(
        DECLARATIONS
            + "  b -home-> L\n  cell:twin -home-> L\nrule R\n  L -first-> ?x ..«home»..> L",
        ProgramCode.CONSTANT_LINK);
  }

  @Test
  void dummiesMustBeReachedBySolidLinks() {
    assertInRule("L ..first..> «?x»", ProgramCode.UNREACHED_DUMMY);
    assertInRule("«?x» -next-> a", ProgramCode.UNREACHED_DUMMY);
    assertInRule(
        "«?x» -next-> «?y» -next-> ?x", ProgramCode.UNREACHED_DUMMY, ProgramCode.UNREACHED_DUMMY);
    assertInRule("«?x» is not a", ProgramCode.UNREACHED_DUMMY);
    assertInRule("?x -next-> ?y\nL -first-> ?x");
  }

  @Test
  void rulesThatCanNeverRun() {
    assertProblems("rule A\n  success A\nrule «B»\n  success A", ProgramCode.UNREACHABLE_RULE);
    assertProblems("rule A\n  failure B\nrule «B»", ProgramCode.UNREACHABLE_RULE);
    assertProblems("«»# nothing", ProgramCode.NO_RULES);
  }

  @Test
  void aSyntaxErrorStaysOnItsLine() {
    assertInRule("L -first«>» ?x\nL ..first..> ?x", ProgramCode.PROGRAM_SYNTAX);
    assertInRule("L -first«->»", ProgramCode.PROGRAM_SYNTAX);
    assertInRule("\"😀\" -first-> «😀»", ProgramCode.PROGRAM_SYNTAX);
    assertInRule("«a» is not b", ProgramCode.PROGRAM_SYNTAX);
    assertDeclared("tokens\n  a ..«next»..> b", ProgramCode.PROGRAM_SYNTAX);
    assertDeclared("tokens\n  a -next-> «?x»", ProgramCode.PROGRAM_SYNTAX);
    assertProblems("«type»\n  to -> t\nrule R\n  t:x ..to..> t:x", ProgramCode.PROGRAM_SYNTAX);
    assertProblems("rule R\n«success» R", ProgramCode.PROGRAM_SYNTAX);
    assertProblems("  «rule R»\n  success R", ProgramCode.PROGRAM_SYNTAX);
    assertProblems(
        DECLARATIONS + "rule R\n  a «b»\n  success Q\nrule Q\n  failure «P»",
        ProgramCode.PROGRAM_SYNTAX,
        ProgramCode.UNKNOWN_RULE);
  }

  @Test
  void aLaterVersionGetsOneMessage() {
    assertProblems("ambit «3»\nprocedure P(x)\n  call Q", ProgramCode.PROGRAM_VERSION);
  }

  @Test
  void useGraphBelongsToVersion2() {
    assertProblems("ambit 2\nrule R\n  G -first-> NIL\nuse graph");
    assertProblems("ambit «1»\nuse graph\nrule R", ProgramCode.PROGRAM_VERSION);
    assertProblems("use graph\n  «seen -> vertex»\nrule R", ProgramCode.PROGRAM_SYNTAX);
  }

  @Test
  void whatIsBuiltInCannotBeChanged() {
    for (String blocks :
        List.of(
            "type arc\n  «next» -> arc\nrule R",
            "type mark\ntype vertex\n  «x» -> mark\nrule R",
            "type vertex\n  «x» -> vertex | arc\nrule R",
            "tokens\n  «vertex» extra\nrule R",
            "tokens\n  G -«uu»-> NIL\nrule R",
            "type graph\n  root -> vertex\ntokens\n  G -«root»-> vertex:a\nrule R",
            "rule R\n  G -first-> ?v ..«next»..> NIL",
            "rule R\n  G ..«first»..> NIL",
            "rule R\n  arc:A0 ..«mate»..> NIL")) {
      assertProblems("use graph\n" + blocks, ProgramCode.BUILT_IN);
    }
    assertProblems(
        "use graph\ntype arc\n  a -> arc\n  «a» -> arc\nrule R", ProgramCode.DUPLICATE_LINK);
    assertProblems("use graph\nrule R\n  arc:A0 ..«tip»..> NIL", ProgramCode.LINK_TYPE);
  }

  @Test
  void aSlipIsToldItsRemedy() {
    assertAdvice("?v ..arcs..> null", "Did you mean NIL?");
    assertAdvice("graph -uu-> ?x", "Did you mean G?");
    assertAdvice("?v -arcs-> A0", "Did you mean arc:A0?");
    assertAdvice("?v -arcs-> arc", "write arc:?x.");
    assertAdvice("?v -next-> roof", "written vertex:roof.");
    assertAdvice("?v -arcs-> ?a -len-> ?l", "not names or lengths.");
    assertAdvice("?v ..visited..> NIL", "declared under \"type vertex\".");
    assertAdvice("?a -tip-> ?v", "only forwards.");
    assertAdvice("failure stop", "leave the exit out.");
    assertAdvice("?v is NIL", "fails if they differ.");
    assertProblems("tokens\n  «mark» YES\nrule R\n  YES -to-> YES", ProgramCode.UNKNOWN_TYPE);
    assertThat(Program.parse(DECLARATIONS + "rule R\n  a ..home..> L").problems().get(0).message())
        .endsWith("to a new first rule, as a broken link: a ..home..> L");
  }

  private static void assertAdvice(String line, String advice) {
    assertThat(Program.parse("use graph\nrule Pop\n  G -first-> ?v\n  " + line).problems())
        .singleElement()
        .satisfies(problem -> assertThat(problem.message()).endsWith(advice));
  }

  @Test
  void limitsAreEnforced() {
    assertProblems("«»" + "#".repeat(ProgramLimits.MAX_CHARACTERS + 1), ProgramCode.PROGRAM_SIZE);
    assertProblems(
        "rule «" + "R".repeat(ProgramLimits.MAX_NAME + 1) + "»", ProgramCode.PROGRAM_SIZE);
    assertProblems(
        numbered("type t%d\n", ProgramLimits.MAX_TYPES) + "type «more»\nrule R",
        ProgramCode.PROGRAM_SIZE);
    assertProblems(
        "type t\n" + numbered("  l%d -> t\n", ProgramLimits.MAX_LINKS) + "  «more» -> t\nrule R",
        ProgramCode.PROGRAM_SIZE);
    List<Problem> many = Program.parse("!\n".repeat(5000)).problems();
    assertThat(many).hasSize(ProgramLimits.MAX_PROBLEMS + 1);
    assertThat(many.get(ProgramLimits.MAX_PROBLEMS).message()).contains("5,000 problems");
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
    for (ProgramCode code : ProgramCode.values()) {
      if (code != ProgramCode.MORE_PROBLEMS) {
        assertThat(manual).contains("### " + code.code() + "\n");
      }
    }
  }
}

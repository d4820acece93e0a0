package org.graphbase.document.repair;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatCode;

import java.io.OutputStream;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Random;
import java.util.stream.Collectors;
import org.graphbase.GraphDescription;
import org.graphbase.document.Document;
import org.graphbase.document.buffer.Text;
import org.graphbase.document.diagnostics.Fix;
import org.graphbase.document.edit.Difference;
import org.graphbase.document.index.Entry;
import org.graphbase.document.inference.RecordShift;
import org.graphbase.exchange.Exchange;
import org.graphbase.exchange.GraphFormat;
import org.graphbase.graph.Field;
import org.graphbase.graph.Graph;
import org.graphbase.graph.RecordKind;
import org.graphbase.graph.UtilTypes;
import org.graphbase.graph.internal.EdgeView;
import org.graphbase.support.Progress;
import org.graphbase.text.Problem;
import org.graphbase.text.Severity;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/**
 * No guess is passed off as a repair. After any one accident, each way out gives the original,
 * gives up, or says that it guesses. The oracle is the whole graph: util_types, and every field of
 * every record. With -Dgraphbase.tries=N, this prints the table of docs/recovery.md.
 */
class WaysOutTest {
  private static final int TRIES = Integer.getInteger("graphbase.tries", 100);

  private enum Outcome {
    ORIGINAL,
    GAVE_UP,
    GUESSED_RIGHT,
    GUESSED_WRONG,
    PASSED_OFF
  }

  private final Map<WayOut, Map<Outcome, Integer>> counts = new EnumMap<>(WayOut.class);
  private final List<String> passedOff = new ArrayList<>();
  private int damagedFiles;

  @ParameterizedTest
  @EnumSource(Damage.class)
  void eachWayOutGivesTheOriginalOrGivesUpOrSaysThatItGuesses(Damage damage) {
    Random random = new Random(damage.name().hashCode() + Long.getLong("graphbase.seed", 0));
    for (int trial = 0; trial < TRIES; trial++) {
      Document sound = Document.of(VariedGraphs.text(random, trial % 2 == 1));
      Document damaged = Document.of(damage.strike(sound.text().toString(), random));
      if (damaged.graphReport().problems().stream().allMatch(WaysOutTest::isHarmless)) {
        assertEveryCommandTakes(damaged.restore().graph());
      }
      if (showsAccident(damaged)) {
        damagedFiles++;
        assertNoFixStraysFromTheVertices(damaged);
        Arrays.stream(WayOut.values()).forEach(way -> judge(way, sound, damaged));
      }
    }
    report(damage);
    assertThat(passedOff).isEmpty();
    assertThat(damagedFiles).isGreaterThan(TRIES / 3);
    if (damage == Damage.INDENTED || damage == Damage.DOUBLE_SPACED) {
      assertThat(count(WayOut.FIX, Outcome.ORIGINAL))
          .isGreaterThanOrEqualTo(damagedFiles * 98 / 100);
    }
  }

  private void judge(WayOut way, Document sound, Document damaged) {
    UtilTypes types = sound.settledTypes();
    WayOut.Result result = way.take(damaged, types);
    Outcome outcome = Outcome.GAVE_UP;
    if (result.document().localReport().errors() == 0) {
      Document wanted =
          way.compareTo(WayOut.RESAVE) > 0 ? way.take(sound, types).document() : sound;
      boolean right = result.document().restore().graph().equals(wanted.restore().graph());
      outcome =
          result.guessed()
              ? (right ? Outcome.GUESSED_RIGHT : Outcome.GUESSED_WRONG)
              : (right ? Outcome.ORIGINAL : Outcome.PASSED_OFF);
    }
    counts
        .computeIfAbsent(way, key -> new EnumMap<>(Outcome.class))
        .merge(outcome, 1, Integer::sum);
    if (outcome == Outcome.PASSED_OFF) {
      passedOff.add(
          "\n"
              + way
              + " after "
              + changes(sound, damaged)
              + " left "
              + changes(sound, result.document()));
    }
  }

  /**
   * A change that leaves a sound file may have been meant. So may an odd spelling, unless a stale
   * checksum speaks against it; and a change that keeps the sum leaves no trace.
   */
  private static boolean showsAccident(Document file) {
    return file.layout().isGraphBase()
        && file.localReport().errors() > 0
        && file.isDamaged()
        && (file.hasStaleChecksum() || !file.isSound());
  }

  private static boolean isHarmless(Problem problem) {
    return problem.severity() == Severity.INFO || problem.code().equals("checksum");
  }

  /** Each of these begins one or more commands, and refuses lists that it cannot follow. */
  private static void assertEveryCommandTakes(Graph graph) {
    assertThat(GraphDescription.of(graph).trouble()).isNull();
    assertThat(EdgeView.of(graph).n()).isEqualTo(graph.n());
    assertThat(graph.edges().size()).isLessThanOrEqualTo((int) graph.m());
    assertThatCode(
            () ->
                Exchange.write(
                    graph, GraphFormat.GRAPHML, OutputStream.nullOutputStream(), Progress.NONE))
        .doesNotThrowAnyException();
  }

  private static void assertNoFixStraysFromTheVertices(Document damaged) {
    for (Problem problem : damaged.graphReport().problems().stream().limit(3).toList()) {
      Entry arc = damaged.records().onLine(problem.line());
      if (arc != null
          && arc.kind() == RecordKind.ARC
          && arc.spanOf(Field.TIP).equals(problem.span())
          && problem.code().matches("vertex-range|arc-list")
          && RecordShift.countsHold(damaged)) {
        for (Fix fix : Fixes.of(damaged, problem)) {
          Document fixed = damaged.edited(fix.edits().get());
          int tip = fixed.records().tip(arc.number());
          assertThat(
                  fixed.isVertex(tip)
                      || tip == damaged.records().tip(arc.number())
                      || fixed.audit().owner(arc.number()) == Graph.NONE)
              .as(fix.title())
              .isTrue();
        }
      }
    }
  }

  private int count(WayOut way, Outcome outcome) {
    return counts.getOrDefault(way, Map.of()).getOrDefault(outcome, 0);
  }

  private void report(Damage damage) {
    if (System.getProperty("graphbase.tries") != null) {
      System.out.printf(
          Locale.ROOT,
          "| %s | %,d | %,d | %,d | %,d | %,d | %,d | %,d | %,d |%n",
          damage,
          damagedFiles,
          count(WayOut.FIX, Outcome.ORIGINAL),
          count(WayOut.RECOVER, Outcome.ORIGINAL),
          count(WayOut.FIRST_FIXES, Outcome.ORIGINAL),
          count(WayOut.FIRST_FIXES, Outcome.GUESSED_RIGHT),
          count(WayOut.FIRST_FIXES, Outcome.GUESSED_WRONG),
          count(WayOut.FIRST_FIXES_AS_TYPED, Outcome.ORIGINAL),
          passedOff.size());
    }
  }

  private static String changes(Document before, Document after) {
    Text text = before.text();
    return Difference.between(text, after.text()).stream()
        .limit(3)
        .map(
            edit ->
                (edit.span().start().line() + 1)
                    + ": «"
                    + text.slice(edit.span())
                    + "» as «"
                    + edit.text()
                    + "»")
        .collect(Collectors.joining("; "))
        .replace('\n', '¶');
  }
}

package org.graphbase.document.recovery;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.graphbase.Samples;
import org.graphbase.document.Document;
import org.graphbase.document.buffer.Text;
import org.graphbase.document.edit.Difference;
import org.graphbase.document.repair.Fixes;
import org.graphbase.document.repair.Repair;
import org.graphbase.generate.Generators;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;

/** How much of each accident to a link, a length or a line recovery undoes, at the least. */
class RecoveryPropertiesTest {
  private static final int TRIES = 120;

  private static final Set<SimulatedAccident> NOT_PROVABLE =
      EnumSet.of(SimulatedAccident.NAME, SimulatedAccident.VERTEX_LOST, SimulatedAccident.RETYPED);
  private static final Set<SimulatedAccident> EVIDENT =
      EnumSet.of(
          SimulatedAccident.MARK,
          SimulatedAccident.DOUBLED,
          SimulatedAccident.ARC_LOST,
          SimulatedAccident.VERTEX_LOST);

  @ParameterizedTest
  @EnumSource(SimulatedAccident.class)
  void oneAccidentToAnUndirectedGraphIsUndoneOrLeftAlone(SimulatedAccident accident) {
    double share = undone(false, accident.name(), random -> List.of(accident));
    assertThat(share).isGreaterThanOrEqualTo(NOT_PROVABLE.contains(accident) ? 0 : 0.98);
  }

  @ParameterizedTest
  @EnumSource(SimulatedAccident.class)
  void oneAccidentToADirectedGraphIsUndoneOrLeftAlone(SimulatedAccident accident) {
    double share = undone(true, accident.name(), random -> List.of(accident));
    boolean provable =
        accident == SimulatedAccident.MARK
            || accident == SimulatedAccident.DOUBLED
            || accident == SimulatedAccident.SWAPPED;
    assertThat(share).isGreaterThanOrEqualTo(provable ? 0.95 : 0);
  }

  @ParameterizedTest
  @ValueSource(booleans = {false, true})
  void twoAccidentsAreUndoneOrLeftAlone(boolean directed) {
    SimulatedAccident[] all = SimulatedAccident.values();
    double share =
        undone(
            directed,
            "TWO",
            random -> List.of(all[random.nextInt(all.length)], all[random.nextInt(all.length)]));
    assertThat(share).isGreaterThan(directed ? 0.03 : 0.2);
  }

  @ParameterizedTest
  @EnumSource(names = {"REFERENCE", "DOUBLED", "ARC_LOST"})
  void afterAnotherEditTheFirstFixesStillGiveTheGraphBack(SimulatedAccident accident) {
    Random random = new Random(accident.name().hashCode());
    int right = 0;
    for (int trial = 0; trial < TRIES; trial++) {
      String sound = generated(false, random).replaceFirst("\"random_graph[^\"]*\"", "\"renamed\"");
      Document document = Document.of(struck(sound, List.of(accident), random));
      for (int step = 0; step < 4; step++) {
        Document now = document;
        document =
            now.report().problems().stream()
                .filter(problem -> !problem.code().equals("checksum"))
                .flatMap(problem -> Fixes.of(now, problem).stream())
                .findFirst()
                .map(fix -> now.edited(fix.edits().get()))
                .orElse(now);
      }
      right += document.text().toString().equals(sound) ? 1 : 0;
    }

    assertThat(right).isGreaterThanOrEqualTo(TRIES * 95 / 100);
  }

  /** The share that recovery undoes. Fails if it, or an unasked fix, passes off another graph. */
  private static double undone(
      boolean directed, String name, Function<Random, List<SimulatedAccident>> kinds) {
    Random random = new Random(name.hashCode());
    int tries = name.equals("TWO") ? 5 * TRIES : TRIES;
    int undone = 0;
    for (int trial = 0; trial < tries; trial++) {
      String sound = generated(directed, random);
      List<SimulatedAccident> accidents = kinds.apply(random);
      String damaged = struck(sound, accidents, random);
      Document original = Repair.recover(Document.of(damaged), null, change -> {});
      if (original != null) {
        assertThat(Difference.between(original.text(), Document.of(sound).text()))
            .as("recovered after %s: %s", accidents, changes(sound, damaged))
            .isEmpty();
        undone++;
      }
      boolean shifted = damaged.lines().count() != sound.lines().count();
      if (shifted || (accidents.size() == 1 && EVIDENT.contains(accidents.get(0)))) {
        Document fixed = Repair.of(Repair.of(Document.of(damaged), change -> {}), change -> {});
        assertThat(fixed.statedChecksum())
            .as("fixed after %s: %s", accidents, changes(sound, damaged))
            .isEqualTo(Document.of(sound).checksum());
      }
    }

    return undone / (double) tries;
  }

  /**
   * The text after the accidents. One that leaves the sum as it was leaves no trace, and is redone.
   */
  private static String struck(String sound, List<SimulatedAccident> accidents, Random random) {
    String text = sound;
    for (int done = 0; done < accidents.size(); ) {
      List<String> lines = new ArrayList<>(text.lines().toList());
      accidents.get(done).strike(lines, random);
      Document damaged = Document.of(String.join("\n", lines) + "\n");
      if (!damaged.isSealed() && damaged.checksum() != Document.of(text).checksum()) {
        text = damaged.text().toString();
        done++;
      }
    }
    return text;
  }

  private static String changes(String sound, String damaged) {
    Text text = Document.of(sound).text();
    return Difference.between(text, Document.of(damaged).text()).stream()
        .map(edit -> text.slice(edit.span()) + " became " + edit.text())
        .collect(Collectors.joining("; ", text.line(1) + ": ", ""))
        .replace('\n', '¶');
  }

  /** Up to 40 vertices, with parallel arcs and self-loops in half of the graphs. */
  private static String generated(boolean directed, Random random) {
    int n = 6 + random.nextInt(35);
    return Samples.text(
        Generators.generate(
            "random_graph(n=%d, m=%d, multi=%d, self=%d, directed=%d, min_len=1, max_len=%d, seed=%d)"
                .formatted(
                    n,
                    n + random.nextInt(n),
                    random.nextInt(2),
                    random.nextInt(2),
                    directed ? 1 : 0,
                    random.nextBoolean() ? 9 : 200,
                    random.nextInt(1000))));
  }
}

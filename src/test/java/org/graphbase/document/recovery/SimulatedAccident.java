package org.graphbase.document.recovery;

import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.function.Predicate;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/** The slips of the hand that recovery is meant for. Each changes a list of lines at random. */
enum SimulatedAccident {
  REFERENCE {
    @Override
    void strike(List<String> lines, Random random) {
      mistype(
          lines,
          random,
          List.of("^V(\\d+)", "^V\\d+,A(\\d+)", "^\".*\",A(\\d+)").get(random.nextInt(3)));
    }
  },
  LENGTH {
    @Override
    void strike(List<String> lines, Random random) {
      mistype(lines, random, "^V\\d+,A?\\d+,(\\d+)");
    }
  },
  MARK {
    @Override
    void strike(List<String> lines, Random random) {
      int at = some(lines, random, "[V\"].*");
      List<MatchResult> marks =
          Pattern.compile("[VA,]|^\"").matcher(lines.get(at)).results().toList();
      MatchResult mark = marks.get(random.nextInt(marks.size()));
      replace(
          lines,
          at,
          mark.start(),
          mark.end(),
          List.of("", "x" + mark.group(), ".", "é").get(random.nextInt(4)));
    }
  },
  NAME {
    @Override
    void strike(List<String> lines, Random random) {
      int at = some(lines, random, "\"[^\"]+\".*");
      int column = 1 + random.nextInt(lines.get(at).indexOf('"', 1) - 1);
      replace(
          lines,
          at,
          column,
          column + random.nextInt(2),
          "aeiou159".substring(random.nextInt(8)).substring(0, 1));
    }
  },
  /** A whole value typed anew, which is an edit rather than a slip. */
  RETYPED {
    @Override
    void strike(List<String> lines, Random random) {
      int at = some(lines, random, "[V\"].*\\d.*");
      List<MatchResult> numbers = Pattern.compile("\\d+").matcher(lines.get(at)).results().toList();
      MatchResult number = numbers.get(random.nextInt(numbers.size()));
      replace(lines, at, number.start(), number.end(), Integer.toString(random.nextInt(100)));
    }
  },
  DOUBLED {
    @Override
    void strike(List<String> lines, Random random) {
      int at = some(lines, random, "V.*|\"[^\"]+\".*");
      lines.add(at, lines.get(at));
    }
  },
  SWAPPED {
    @Override
    void strike(List<String> lines, Random random) {
      int at = some(lines, random, "V.*");
      Collections.swap(lines, at, lines.get(at + 1).startsWith("*") ? at - 1 : at + 1);
    }
  },
  ARC_LOST {
    @Override
    void strike(List<String> lines, Random random) {
      lines.remove(some(lines, random, "V.*"));
    }
  },
  VERTEX_LOST {
    @Override
    void strike(List<String> lines, Random random) {
      lines.remove(some(lines, random, "\"[^\"]+\".*"));
    }
  };

  abstract void strike(List<String> lines, Random random);

  /** A line that matches, below the graph record. */
  private static int some(List<String> lines, Random random, String pattern) {
    Predicate<String> matches = Pattern.compile(pattern).asMatchPredicate();
    int[] found =
        IntStream.range(lines.indexOf("* Vertices"), lines.size())
            .filter(at -> matches.test(lines.get(at)))
            .toArray();
    return found[random.nextInt(found.length)];
  }

  /** Replaces, inserts or drops a digit in the number that a pattern's group finds. */
  private static void mistype(List<String> lines, Random random, String pattern) {
    int at = some(lines, random, pattern + ".*");
    MatchResult number =
        Pattern.compile(pattern).matcher(lines.get(at)).results().findFirst().orElseThrow();
    int column = number.start(1) + random.nextInt(number.group(1).length());
    int way = random.nextInt(3);
    replace(
        lines,
        at,
        column,
        way == 0 ? column : column + 1,
        way == 1 ? "" : Integer.toString(random.nextInt(10)));
  }

  private static void replace(List<String> lines, int at, int from, int to, String text) {
    lines.set(at, lines.get(at).substring(0, from) + text + lines.get(at).substring(to));
  }
}

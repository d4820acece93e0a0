package org.graphbase.document.repair;

import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import org.graphbase.Samples;
import org.graphbase.generate.Generators;
import org.graphbase.graph.Field;
import org.graphbase.graph.GraphBuilder;
import org.graphbase.graph.RecordKind;
import org.graphbase.graph.UtilTypes;

/** Sound files with every type of field, long strings, and any number of unused records. */
final class VariedGraphs {
  private static final List<String> CALLS =
      List.of(
          "board(3,3,0,0,1,0,%d)",
          "random_graph(8,12,1,1,%d,0,0,1,500,7)", "simplex(2,0,0,0,0,0,%d)");

  private VariedGraphs() {}

  static String text(Random random, boolean directed) {
    if (random.nextInt(6) == 0) {
      return Samples.text(
          Generators.generate(CALLS.get(random.nextInt(CALLS.size())).formatted(directed ? 1 : 0)));
    }
    int n = 2 + random.nextInt(12);
    int links = random.nextInt(8) == 0 ? random.nextInt(3) : n + random.nextInt(n);
    int m = directed ? links : 2 * links;
    GraphBuilder graph = GraphBuilder.withoutRecords();
    graph.setUtilTypes(types(random));
    graph.growTo(RecordKind.VERTEX, n + List.of(0, 1, 4, 4, 4, 5).get(random.nextInt(6)));
    graph.growTo(RecordKind.ARC, m + random.nextInt(2) * random.nextInt(8));
    graph.setInteger(Field.N, 0, n);
    graph.setId(string(random, 150));
    for (int link = 0; link < links; link++) {
      if (directed) {
        graph.addArc(random.nextInt(n), random.nextInt(n), integer(random));
      } else {
        graph.addEdge(random.nextInt(n), random.nextInt(n), integer(random));
      }
    }
    for (Field field : Field.values()) {
      int used = field.owner() == RecordKind.VERTEX ? n : field.owner() == RecordKind.ARC ? m : 1;
      for (int record = 0; record < used && (field.isUtility() || field == Field.NAME); record++) {
        switch (graph.utilTypes().typeOf(field)) {
          case INTEGER -> graph.setInteger(field, record, integer(random));
          case STRING -> graph.setString(field, record, string(random, 240));
          case VERTEX -> graph.setPointer(field, record, random.nextInt(n + 2) - 2);
          case ARC -> graph.setPointer(field, record, random.nextInt(m + 1) - 1);
          case UNUSED -> {}
        }
      }
    }
    return Samples.text(graph.build());
  }

  private static UtilTypes types(Random random) {
    String letters = "IIVSA" + "Z".repeat(1 << (2 + random.nextInt(4)));
    return new UtilTypes(
        random
            .ints(UtilTypes.LENGTH, 0, letters.length())
            .mapToObj(at -> letters.substring(at, at + 1))
            .collect(Collectors.joining()));
  }

  private static long integer(Random random) {
    return switch (random.nextInt(12)) {
      case 0 -> random.nextLong();
      case 1, 2, 3 -> random.nextInt(3) - 1;
      default -> random.nextInt(1200);
    };
  }

  private static String string(Random random, int longest) {
    int length = random.nextInt(6) == 0 ? random.nextInt(longest) : random.nextInt(10);
    String characters = "aeinorst  ,,*#V07";
    return random
        .ints(length, 0, characters.length())
        .mapToObj(at -> characters.substring(at, at + 1))
        .collect(Collectors.joining());
  }
}

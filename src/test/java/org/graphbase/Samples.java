package org.graphbase;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import org.graphbase.format.Format;
import org.graphbase.format.GraphFile;
import org.graphbase.format.GraphWriter;
import org.graphbase.graph.Field;
import org.graphbase.graph.Graph;
import org.graphbase.graph.GraphBuilder;
import org.graphbase.graph.RecordKind;
import org.graphbase.graph.UtilTypes;

/** Files and graphs for tests. */
public final class Samples {
  public static final String KITE =
      """
      * GraphBase graph (util_types IZVZZZSZZZZZZZ,5V,10A)
      "kite",4,10
      * Vertices
      "north",A4,10,V2
      "east",A6,-3,0
      "south",A8,7,V0
      "west",A9,0,1
      "",0,0,0
      * Arcs
      V1,0,2,"ne"
      V0,0,2,"ne"
      V2,A0,5,"ns"
      V0,0,5,"ns"
      V3,A2,2,"nw"
      V0,0,2,"nw"
      V2,A1,3,"es"
      V1,A3,3,"es"
      V3,A7,3,"sw"
      V2,A5,3,"sw"
      * Checksum 312635403
      """;

  private static final List<String> KEYSTROKES =
      List.of(
          "",
          "",
          "",
          "\n",
          ",",
          ",\n",
          "\"",
          "\\\n",
          "\\",
          "0",
          "1",
          "7",
          "-",
          "V",
          "A",
          " ",
          "\t",
          "*",
          "#",
          "\r",
          "\r\n",
          "\n\n",
          "é",
          "😀",
          "\0",
          "None",
          "* Arcs\n",
          "* Vertices\n",
          "* Checksum -1\n",
          "V1,0,1\n",
          "V1,0,1,\n".repeat(12),
          "7,\n".repeat(12),
          "=======\n",
          "99999999999999999999",
          "x".repeat(80));

  private Samples() {}

  /** A small graph with sound lists, any utility types, and values that stretch the format. */
  public static Graph graph(Random random) {
    StringBuilder letters = new StringBuilder();
    for (int at = 0; at < UtilTypes.LENGTH; at++) {
      letters.append("ZZZZIVSA".charAt(random.nextInt(8)));
    }
    int n = 1 + random.nextInt(6);
    int edges = random.nextInt(8);
    GraphBuilder graph = GraphBuilder.withVertices(n);
    graph.setUtilTypes(new UtilTypes(letters.toString()));
    graph.growTo(RecordKind.ARC, 2L * edges);
    for (int edge = 0; edge < edges; edge++) {
      graph.addEdge(random.nextInt(n), random.nextInt(n), integer(random));
    }
    for (Field field : Field.values()) {
      int records = field.isUtility() || field == Field.NAME ? graph.records(field.owner()) : 0;
      for (int record = 0; record < records; record++) {
        switch (graph.utilTypes().typeOf(field)) {
          case INTEGER -> graph.setInteger(field, record, integer(random));
          case STRING -> graph.setString(field, record, string(random, 200));
          case VERTEX -> graph.setPointer(field, record, random.nextInt(n + 2) - 2);
          case ARC -> graph.setPointer(field, record, random.nextInt(2 * edges + 1) - 1);
          case UNUSED -> {}
        }
      }
    }
    graph.setId(string(random, Format.MAX_ID));
    return graph.build();
  }

  /** The text of a file in examples/. */
  public static String example(String name) {
    try {
      return Files.readString(Path.of("..", "examples", name));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  public static String text(Graph graph) {
    return GraphWriter.text(GraphFile.of(graph));
  }

  /** Something that a user might type or paste; empty for a deletion. */
  public static String keystroke(Random random) {
    return KEYSTROKES.get(random.nextInt(KEYSTROKES.size()));
  }

  /** The text after one slip of the hand. */
  public static String mutated(String text, Random random) {
    int from = random.nextInt(text.length() + 1);
    int to =
        Math.min(
            text.length(),
            from + (random.nextInt(12) == 0 ? random.nextInt(60) : random.nextInt(2)));
    return new String(
        (text.substring(0, from) + keystroke(random) + text.substring(to)).getBytes(UTF_8), UTF_8);
  }

  private static long integer(Random random) {
    return switch (random.nextInt(8)) {
      case 0 -> Long.MIN_VALUE;
      case 1 -> Long.MAX_VALUE;
      case 2 -> random.nextLong();
      default -> random.nextInt(20) - 5;
    };
  }

  private static String string(Random random, int longest) {
    StringBuilder string = new StringBuilder();
    for (int left = random.nextInt(random.nextInt(5) == 0 ? longest + 1 : 6); left > 0; left--) {
      string.append("ab*, V0".charAt(random.nextInt(7)));
    }
    return string.toString();
  }
}

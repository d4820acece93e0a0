package org.graphbase.server.gb;

import java.util.List;
import java.util.OptionalLong;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.graphbase.graph.Graph;
import org.graphbase.ide.gb.EdgeQueries;
import org.graphbase.server.protocol.Call;

/**
 * Asks the user for a length. LSP has no text prompt, so the choices are 1 to 5 and the graph's
 * commonest lengths.
 */
final class Lengths {

  private static final String BY_TYPING =
      "For any length, type it into one arc's record, and choose the code action \"Set the length\" there.";

  private Lengths() {}

  /** Asks for a new edge's length, unless all arcs have the same length, which is then taken. */
  static long askForNewEdge(Call call, Graph graph) {
    List<Long> common = EdgeQueries.commonLengths(graph);
    return common.size() == 1
        ? common.get(0)
        : common.isEmpty()
            ? 1
            : ask(call, "How long is the new edge? Without an answer, its length is 1.", common)
                .orElse(1);
  }

  static OptionalLong askForChange(Call call, Graph graph) {
    return ask(call, "Set the length to what?", EdgeQueries.commonLengths(graph));
  }

  private static OptionalLong ask(Call call, String question, List<Long> common) {
    List<Long> answers =
        Stream.concat(LongStream.rangeClosed(1, 5).boxed(), common.stream())
            .distinct()
            .sorted()
            .toList();
    int chosen =
        call.choose(
            question + " " + BY_TYPING, answers.stream().map(String::valueOf).toList(), BY_TYPING);
    return chosen < 0 ? OptionalLong.empty() : OptionalLong.of(answers.get(chosen));
  }
}

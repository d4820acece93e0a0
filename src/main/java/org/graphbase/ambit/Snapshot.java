package org.graphbase.ambit;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.IntStream;
import org.graphbase.ambit.model.NodeType;
import org.graphbase.ambit.syntax.Names;
import org.graphbase.support.Internal;
import org.graphbase.support.internal.Words;
import org.jspecify.annotations.Nullable;

/**
 * A part of the data that is small enough to show. Nodes are known by their vertex numbers.
 *
 * @param links the defined links between the nodes that are shown
 * @param matched the nodes that the last step found, as far as it came
 * @param changed the links that the last step set
 */
@Internal
public record Snapshot(
    List<Node> nodes,
    List<Link> links,
    int totalNodes,
    List<Integer> matched,
    List<Change> changed) {
  /** A node, with its vertex number. */
  public record Node(int id, String type, String name) {}

  /** A defined link. */
  public record Link(int from, String link, int to, boolean constant) {}

  /** A link that was set. */
  public record Change(int from, String link) {}

  static Snapshot of(
      Data data,
      @Nullable CompiledRule last,
      boolean succeeded,
      @Nullable CompiledRule next,
      int maxNodes) {
    int[] matched = last == null ? new int[0] : last.matched(succeeded);
    int[] coming = next == null ? new int[0] : next.named();
    Set<Integer> shown =
        near(data, IntStream.concat(Arrays.stream(matched), Arrays.stream(coming)), maxNodes);
    List<Node> nodes = new ArrayList<>();
    List<Link> links = new ArrayList<>();
    for (int address : shown) {
      int vertex = data.vertex(address);
      nodes.add(new Node(vertex, data.type(address).name(), data.source.name(vertex)));
      for (NodeType.Link link : data.type(address).links().values()) {
        int cell = address + Data.offset(link);
        if (shown.contains(data.cells[cell])) {
          links.add(
              new Link(vertex, link.name(), data.vertex(data.cells[cell]), data.isConstant(cell)));
        }
      }
    }
    List<Change> changed =
        last == null || !succeeded
            ? List.of()
            : last.rule.sets().stream()
                .filter(link -> shown.contains(matched[link.from()]))
                .map(link -> new Change(data.vertex(matched[link.from()]), link.name()))
                .distinct()
                .toList();
    List<Integer> found =
        Arrays.stream(matched).filter(shown::contains).distinct().mapToObj(data::vertex).toList();
    return new Snapshot(nodes, links, data.size(), found, changed);
  }

  /**
   * The addresses of up to {@code maxNodes} nodes, found breadth first from the seeds, and then
   * from the remaining nodes in order.
   */
  private static Set<Integer> near(Data data, IntStream seeds, int maxNodes) {
    Set<Integer> shown = new TreeSet<>();
    Deque<Integer> waiting = new ArrayDeque<>(seeds.boxed().toList());
    int unlinked = 0;
    while (shown.size() < Math.min(maxNodes, data.size())) {
      int address = waiting.isEmpty() ? data.address(unlinked++) : waiting.remove();
      if (address != Data.UNDEFINED && shown.add(address)) {
        data.type(address)
            .links()
            .values()
            .forEach(link -> waiting.add(data.cells[address + Data.offset(link)]));
      }
    }
    return shown;
  }

  /** The variable links as a rule would find them, such as "TOP -left_son-> 3". */
  public List<String> variableLinks() {
    Map<String, Integer> uses = new HashMap<>();
    nodes.forEach(node -> uses.merge(node.name(), 1, Integer::sum));
    Map<Integer, String> labels = new HashMap<>();
    for (Node node : nodes) {
      String type = uses.getOrDefault(node.name(), 0) > 1 ? Names.written(node.type()) + ":" : "";
      labels.put(node.id(), type + Names.written(node.name()));
    }
    return links.stream()
        .filter(link -> !link.constant())
        .map(
            link ->
                labels.get(link.from())
                    + " -"
                    + Names.written(link.link())
                    + "-> "
                    + labels.get(link.to()))
        .map(Words::printable)
        .toList();
  }
}

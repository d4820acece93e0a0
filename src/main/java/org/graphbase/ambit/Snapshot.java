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
import org.graphbase.ambit.model.Rule;
import org.graphbase.ambit.syntax.Names;
import org.graphbase.support.Internal;
import org.graphbase.support.internal.Words;
import org.jspecify.annotations.Nullable;

/**
 * A part of the data that is small enough to show. Nodes are known by their numbers.
 *
 * @param links the defined links between the nodes that are shown
 * @param matched the nodes that the last step found, as far as it came
 * @param dummies those of the last step, as far as it came
 * @param changed the links that the last step set
 * @param mismatch why the last step failed, if it did
 */
@Internal
public record Snapshot(
    List<Node> nodes,
    List<Link> links,
    int totalNodes,
    List<Integer> matched,
    List<Binding> dummies,
    List<Change> changed,
    @Nullable Mismatch mismatch) {
  /**
   * A node, with its number.
   *
   * @param record its record in an ordinary graph, such as "V3"
   */
  public record Node(int id, String type, String name, @Nullable String record) {}

  /** A dummy, such as "?here", and the number and name of the node that it stood for. */
  public record Binding(String dummy, int node, String name) {}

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
      int node = data.number(address);
      nodes.add(
          new Node(
              node, data.type(address).name(), data.source.name(node), data.source.record(node)));
      for (NodeType.Link link : data.type(address).links().values()) {
        int cell = address + Data.offset(link);
        if (shown.contains(data.cells[cell])) {
          links.add(
              new Link(node, link.name(), data.number(data.cells[cell]), data.isConstant(cell)));
        }
      }
    }
    List<Change> changed =
        last == null || !succeeded
            ? List.of()
            : last.rule.sets().stream()
                .filter(link -> shown.contains(matched[link.from()]))
                .map(link -> new Change(data.number(matched[link.from()]), link.name()))
                .distinct()
                .toList();
    List<Integer> found =
        Arrays.stream(matched).filter(shown::contains).distinct().mapToObj(data::number).toList();
    long unseen =
        IntStream.range(0, data.size()).filter(node -> !data.source.isSpare(node)).count()
            - nodes.stream().filter(node -> !data.source.isSpare(node.id())).count();
    return new Snapshot(
        nodes,
        links,
        nodes.size() + (int) unseen,
        found,
        last == null ? List.of() : bindings(data, last.rule, matched),
        changed,
        last == null || succeeded ? null : Mismatch.of(data, last, matched));
  }

  private static List<Binding> bindings(Data data, Rule rule, int[] matched) {
    List<Binding> bindings = new ArrayList<>();
    for (int place = 0; place < matched.length; place++) {
      if (rule.nodes().get(place).dummy() && matched[place] != Data.UNDEFINED) {
        int node = data.number(matched[place]);
        bindings.add(new Binding(rule.nodes().get(place).label(), node, data.source.name(node)));
      }
    }
    return bindings;
  }

  /**
   * The addresses of up to {@code maxNodes} nodes, found breadth first from the seeds, and then
   * from the remaining nodes in order. A spare node is shown only if a link leads to it.
   */
  private static Set<Integer> near(Data data, IntStream seeds, int maxNodes) {
    Set<Integer> shown = new TreeSet<>();
    Deque<Integer> waiting = new ArrayDeque<>(seeds.boxed().toList());
    int unlinked = 0;
    while (shown.size() < maxNodes && (unlinked < data.size() || !waiting.isEmpty())) {
      if (waiting.isEmpty() && data.source.isSpare(unlinked)) {
        unlinked++;
        continue;
      }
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

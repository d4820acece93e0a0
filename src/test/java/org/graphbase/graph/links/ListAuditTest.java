package org.graphbase.graph.links;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.graphbase.graph.Field;
import org.graphbase.graph.Graph;
import org.graphbase.graph.GraphBuilder;

class ListAuditTest {
  @Property(seed = "2", tries = 1000)
  void anArcBelongsToTheFirstListThatHoldsIt(@ForAll long seed) {
    Random random = new Random(seed);
    int n = 1 + random.nextInt(200);
    GraphBuilder graph = GraphBuilder.withVertices(n);
    for (int edge = 0; edge < n; edge++) {
      graph.addEdge(random.nextInt(n), random.nextInt(n), 1);
    }
    for (int slips = random.nextInt(6); slips > 0; slips--) {
      graph.setPointer(Field.NEXT, random.nextInt(2 * n), random.nextInt(2 * n));
    }
    int counted = random.nextInt(n + 1);
    ListAudit audit = new ListAudit(graph, counted, Integer.MAX_VALUE);
    Map<Integer, Integer> owners = new HashMap<>();
    List<Integer> faulty = new ArrayList<>();
    for (int vertex = 0; vertex < n; vertex++) {
      int arc = graph.firstArc(vertex);
      while (arc != Graph.NONE && owners.putIfAbsent(arc, vertex) == null) {
        if (vertex < counted && graph.tip(arc) >= counted) {
          faulty.add(vertex);
        }
        arc = graph.next(arc);
      }
      if (arc != Graph.NONE) {
        faulty.add(vertex);
      }
    }
    for (int arc = 0; arc < 2 * n; arc++) {
      assertThat(audit.owner(arc)).isEqualTo(owners.getOrDefault(arc, Graph.NONE));
    }
    assertThat(audit.faults().stream().map(ListAudit.Fault::vertex).toList()).isEqualTo(faulty);
    assertThat(audit.listedArcs())
        .isEqualTo(owners.values().stream().filter(owner -> owner < counted).count());
  }

  @Property(seed = "1", tries = 5000)
  void theQuickTestPassesJustWhatAnAuditDoes(@ForAll long seed) {
    Random random = new Random(seed);
    int n = 1 + random.nextInt(6);
    GraphBuilder graph = GraphBuilder.withVertices(n);
    int edges = 1 + random.nextInt(45);
    for (int edge = 0; edge < edges; edge++) {
      graph.addEdge(random.nextInt(n), random.nextInt(n), 1);
    }
    for (int slips = random.nextInt(3); slips > 0; slips--) {
      int arc = random.nextInt(2 * edges + 2);
      int target = random.nextInt(4) == 0 ? Graph.NONE : Math.max(0, arc + random.nextInt(7) - 4);
      switch (random.nextInt(4)) {
        case 0 -> graph.setPointer(Field.ARCS, random.nextInt(n + 1), target);
        case 1 ->
            graph.setPointer(
                Field.TIP, arc, List.of(Graph.NONE, Graph.ONE, n).get(random.nextInt(3)));
        default -> graph.setPointer(Field.NEXT, arc, target);
      }
    }
    ListAudit audit = new ListAudit(graph, n, 0);
    for (long m : new long[] {2L * edges, audit.listedArcs()}) {
      assertThat(ListAudit.passes(graph, n, m))
          .isEqualTo(audit.faultCount() == 0 && audit.listedArcs() == m);
    }
  }
}

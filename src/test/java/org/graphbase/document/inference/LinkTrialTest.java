package org.graphbase.document.inference;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.graphbase.document.inference.LinkTrial.Link;
import org.graphbase.graph.Field;
import org.graphbase.graph.GraphBuilder;
import org.graphbase.graph.links.EdgeLayout;
import org.graphbase.graph.links.Links;
import org.graphbase.graph.links.ListAudit;

class LinkTrialTest {
  @Property(seed = "3", tries = 5000)
  void theGainIsWhatTwoAuditsOfTheWholeGraphShow(@ForAll long seed, @ForAll boolean undirected) {
    Random random = new Random(seed);
    int n = 1 + random.nextInt(12);
    int arcs = 2 + 2 * random.nextInt(25);
    GraphBuilder graph = GraphBuilder.withVertices(n);
    for (int arc = 0; arc < arcs; arc += 2) {
      graph.addEdge(random.nextInt(n), random.nextInt(n), 1);
    }
    for (int slips = random.nextInt(6); slips > 0; slips--) {
      Link slip = anyLink(random, n, arcs);
      graph.setPointer(slip.field(), slip.record(), anyTarget(random, arcs));
    }
    Link link = anyLink(random, n, arcs);
    int target = anyTarget(random, arcs);
    ListAudit audit = new ListAudit(graph, n, random.nextInt(8));
    long gain = new LinkTrial(graph, audit, undirected).gain(link, target);

    long before = faults(graph, undirected);
    graph.setPointer(link.field(), link.record(), target);
    assertThat(gain).isEqualTo(before - faults(graph, undirected));
  }

  private static Link anyLink(Random random, int n, int arcs) {
    return random.nextInt(3) == 0
        ? new Link(Field.ARCS, random.nextInt(n))
        : new Link(Field.NEXT, random.nextInt(arcs + 2));
  }

  private static int anyTarget(Random random, int arcs) {
    return random.nextInt(4) == 0 ? Links.NONE : random.nextInt(arcs + 2);
  }

  private static long faults(Links links, boolean undirected) {
    ListAudit audit = new ListAudit(links, 0, 0);
    long faults = audit.faultCount();
    for (int arc = 0; arc < links.arcRecords(); arc++) {
      int owner = audit.owner(arc);
      boolean misplaced =
          owner == Links.NONE || (undirected && owner != EdgeLayout.source(links, arc));
      faults += misplaced && links.tip(arc) != Links.NONE ? 1 : 0;
    }
    return faults;
  }
}

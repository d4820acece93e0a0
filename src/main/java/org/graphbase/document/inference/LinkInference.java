package org.graphbase.document.inference;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import org.graphbase.document.edit.AccidentFix;
import org.graphbase.document.index.ArcLists;
import org.graphbase.document.index.Entry;
import org.graphbase.document.index.FlatLinks;
import org.graphbase.document.index.ParsedText;
import org.graphbase.document.index.Records;
import org.graphbase.document.inference.LinkTrial.Link;
import org.graphbase.format.Format;
import org.graphbase.graph.Field;
import org.graphbase.graph.FieldType;
import org.graphbase.graph.links.Direction;
import org.graphbase.graph.links.EdgeLayout;
import org.graphbase.graph.links.Links;
import org.graphbase.support.internal.EditDistance;
import org.graphbase.text.Reference;

/**
 * Tells what a wrong tip, next or arcs field should hold, from the other links alone. Two facts
 * serve: each arc in use has exactly one link to it, so a wrong link leaves an arc with none; and
 * in an undirected graph an arc's tip is the vertex whose list holds its mate.
 */
public final class LinkInference {
  private static final int NONE = Links.NONE;

  /** The most values that are proposed for one field, or for one fault. */
  private static final int MAX_PROPOSALS = 3;

  /** The most unlinked arcs that are looked at. More than these do not come from a typing error. */
  private static final int MAX_HEADS = 64;

  /** The most changes of a link that are tried out. */
  private static final int MAX_TRIALS = 12;

  private record Trial(Link link, int target, long gain) {}

  private final ParsedText text;
  private final FlatLinks links;
  private final boolean undirected;

  /** For each arc, 1 + the arc that links to it, or -1 - the vertex that does; 0 if none does. */
  private final int[] referrers;

  private final BitSet linkedTwice = new BitSet();

  /** The arcs in use that nothing links to. */
  private final List<Integer> heads = new ArrayList<>();

  public LinkInference(ParsedText text) {
    this.text = text;
    links = text.records().flattened();
    undirected = seemsUndirected(text, links);
    referrers = new int[links.arcRecords()];
    for (int vertex = 0; vertex < links.vertexRecords(); vertex++) {
      note(links.firstArc(vertex), -1 - vertex);
    }
    for (int arc = 0; arc < referrers.length; arc++) {
      note(links.next(arc), 1 + arc);
    }
    for (int arc = 0; arc < referrers.length && heads.size() < MAX_HEADS; arc++) {
      if (referrers[arc] == 0 && links.tips()[arc] != NONE) {
        heads.add(arc);
      }
    }
  }

  /**
   * Like {@link #fixesFor(Field, int)}. A tip whose mate is plainly in one list takes no pass over
   * the graph.
   */
  public static List<AccidentFix> fixesFor(ParsedText text, Field field, int record) {
    Records records = text.records();
    if (field == Field.TIP
        && (record ^ 1) < records.arcRecords()
        && seemsUndirected(text, records)) {
      int tip = ArcLists.plainOwner(records, record ^ 1);
      if (text.isVertex(tip)) {
        return tip == records.tip(record)
            ? List.of()
            : List.of(accidentFix(text, field, record, Reference.vertex(tip).toString()));
      }
    }
    return new LinkInference(text).fixesFor(field, record);
  }

  /** The values for a field that is known to be wrong, the likeliest first. */
  public List<AccidentFix> fixesFor(Field field, int record) {
    if (field == Field.TIP) {
      int tip = undirected && (record ^ 1) < referrers.length ? owner(record ^ 1) : NONE;
      return !text.isVertex(tip) || tip == links.tip(record)
          ? List.of()
          : List.of(accidentFix(text, field, record, Reference.vertex(tip).toString()));
    } else if (field != Field.NEXT && field != Field.ARCS) {
      return List.of();
    }
    Link link = new Link(field, record);
    return targetsOf(link).stream().map(target -> accidentFix(link, target)).toList();
  }

  /**
   * The changes of one link that leave fewer faults in the lists, the best first.
   *
   * @param arc the arc at which the fault in question shows, or NONE
   */
  public List<AccidentFix> fixesForLists(int arc) {
    LinkTrial trying = new LinkTrial(links, text.audit(), undirected);
    List<Trial> trials = new ArrayList<>();
    for (Link link : suspects(arc)) {
      for (int target : targetsOf(link)) {
        if (target != targetOf(link) && trials.size() < MAX_TRIALS) {
          trials.add(new Trial(link, target, trying.gain(link, target)));
        }
      }
    }
    return trials.stream()
        .filter(trial -> trial.gain > 0)
        .sorted(
            Comparator.comparing((Trial trial) -> arc != NONE && targetOf(trial.link) != arc)
                .thenComparingLong(trial -> -trial.gain)
                .thenComparingInt(trial -> oddness(trial.link, trial.target)))
        .limit(MAX_PROPOSALS)
        .map(trial -> accidentFix(trial.link, trial.target))
        .toList();
  }

  /** The arcs in use that nothing links to, up to a limit. */
  List<Integer> heads() {
    return heads;
  }

  private static boolean seemsUndirected(ParsedText text, Links links) {
    return !Direction.isMarked(text.id()) && EdgeLayout.seemsIntended(links);
  }

  private void note(int target, int referrer) {
    if (target != NONE) {
      if (referrers[target] != 0) {
        linkedTwice.set(target);
      }
      referrers[target] = referrer;
    }
  }

  /** The arcs that a link may have led to; NONE alone if its list lacks no arc. */
  private List<Integer> targetsOf(Link link) {
    int source = sourceOf(link);
    List<Integer> targets =
        heads.stream()
            .filter(
                head ->
                    (!undirected || source < 0 || source(head) < 0 || source(head) == source)
                        && (link.field() == Field.ARCS || !leadsTo(head, link.record())))
            .toList();
    Comparator<Integer> likeliestFirst =
        (one, other) -> Integer.compare(oddness(link, one), oddness(link, other));
    return targets.isEmpty()
        ? List.of(NONE)
        : targets.stream().sorted(likeliestFirst).limit(MAX_PROPOSALS).toList();
  }

  /** The links that may be the wrong one, those to the given arc first. */
  private List<Link> suspects(int arc) {
    BitSet faulty = (BitSet) linkedTwice.clone();
    for (int each = 0; each < referrers.length; each++) {
      if (links.tip(each) == NONE) {
        faulty.set(each);
      }
    }
    List<Link> suspects = new ArrayList<>();
    for (Field field : List.of(Field.ARCS, Field.NEXT)) {
      int[] targets = column(field);
      for (int record = 0; record < targets.length; record++) {
        int target = targets[record];
        if (target != NONE
            && faulty.get(target)
            && (target == arc || suspects.size() < MAX_HEADS)) {
          suspects.add(target == arc ? 0 : suspects.size(), new Link(field, record));
        }
      }
    }
    for (int head : heads) {
      // An edge with neither arc in a list was taken out on purpose.
      if (undirected && source(head) >= 0 && owner(head ^ 1, false) != NONE) {
        int[] list = Links.arcsOf(links, source(head));
        suspects.add(
            list.length == 0
                ? new Link(Field.ARCS, source(head))
                : new Link(Field.NEXT, list[list.length - 1]));
      }
    }
    return suspects.stream().distinct().toList();
  }

  /**
   * A penalty for the reading that a link should lead to a target: the higher, the less likely that
   * accident. Links usually lead to lower numbers.
   */
  private int oddness(Link link, int target) {
    String written = Format.pointer(FieldType.ARC, targetOf(link));
    int accidents = EditDistance.between(written, Format.pointer(FieldType.ARC, target), 4);
    return accidents + (link.field() == Field.NEXT && target > link.record() + 1 ? 2 : 0);
  }

  private int sourceOf(Link link) {
    if (link.field() == Field.ARCS) {
      return link.record();
    }
    return source(link.record()) >= 0 ? source(link.record()) : owner(link.record());
  }

  private int owner(int arc) {
    return owner(arc, true);
  }

  /**
   * The vertex whose list holds an arc, found by going back along it.
   *
   * @param askMates whether, if the way back is broken, the mates of the arcs on it may tell
   */
  private int owner(int arc, boolean askMates) {
    int told = links.next(arc) == NONE ? NONE : source(links.next(arc));
    int at = arc;
    for (int steps = 0;
        steps < referrers.length && referrers[at] != 0 && !linkedTwice.get(at);
        steps++) {
      if (referrers[at] < 0) {
        return -1 - referrers[at];
      }
      at = referrers[at] - 1;
      told = told >= 0 ? told : source(at);
    }
    return askMates && told >= 0 ? told : NONE;
  }

  private boolean leadsTo(int head, int arc) {
    int at = head;
    for (int steps = 0; steps < referrers.length && at != NONE && at != arc; steps++) {
      at = links.next(at);
    }
    return at == arc;
  }

  private int source(int arc) {
    return EdgeLayout.source(links, arc);
  }

  private int targetOf(Link link) {
    return column(link.field())[link.record()];
  }

  private int[] column(Field field) {
    return field == Field.ARCS ? links.firstArcs() : links.nexts();
  }

  private AccidentFix accidentFix(Link link, int target) {
    return accidentFix(text, link.field(), link.record(), Format.pointer(FieldType.ARC, target));
  }

  private static AccidentFix accidentFix(
      ParsedText text, Field field, int record, String spelling) {
    Entry entry = text.records().owning(field, record);
    return AccidentFix.changing(text, entry, requireNonNull(entry.value(field)), spelling);
  }
}

package org.graphbase.document.inference;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.stream.Stream;
import org.graphbase.document.edit.AccidentFix;
import org.graphbase.document.index.Entry;
import org.graphbase.document.index.FlatLinks;
import org.graphbase.document.index.ParsedText;
import org.graphbase.format.Format;
import org.graphbase.graph.FieldType;
import org.graphbase.graph.RecordKind;
import org.graphbase.graph.links.Links;
import org.graphbase.text.Reference;
import org.jspecify.annotations.Nullable;

/**
 * Rebuilds the one arc record that an undirected graph has lost. The references still have the
 * original numbers, so the place of the loss is the one at which most links are consistent with
 * their mates (see {@link EdgeLayout}), and the mate there tells the rest.
 */
final class LostArc {
  /** The tip of the lost record, which agrees with anything. */
  private static final int UNKNOWN = Integer.MIN_VALUE;

  private static final int MAX_PLACES = 8;

  private final ParsedText text;
  private final int[] firstArcs;
  private final int[] nexts;
  private final int[] tips;

  /**
   * For each place where the arc may have been lost, how many more links agree with it than with
   * the place before.
   */
  private final int[] gains;

  private int linkCount;

  private LostArc(ParsedText text) {
    this.text = text;
    FlatLinks links = text.records().flattened();
    firstArcs = links.firstArcs();
    nexts = links.nexts();
    tips = links.tips();
    gains = new int[tips.length + 1];
  }

  /**
   * The fixes that insert the lost arc, one for each place that suits the links best. A directed
   * graph has none.
   */
  static List<AccidentFix> accidentFixes(ParsedText text) {
    LostArc search = new LostArc(text);
    return search.bestPlaces().stream()
        .flatMap(place -> Stream.ofNullable(search.rebuilt(place)))
        .toList();
  }

  private List<Integer> bestPlaces() {
    for (int vertex = 0; vertex < firstArcs.length; vertex++) {
      vote(-1 - vertex, firstArcs[vertex]);
    }
    for (int arc = 0; arc < nexts.length; arc++) {
      vote(arc, nexts[arc]);
    }
    List<Integer> places = new ArrayList<>();
    long best = (3L * linkCount + 3) / 4;
    long consistent = 0;
    for (int place = 0; place < gains.length; place++) {
      consistent += gains[place];
      if (consistent > best) {
        best = consistent;
        places.clear();
      }
      if (consistent == best && places.size() < MAX_PLACES) {
        places.add(place);
      }
    }
    return places;
  }

  /**
   * A link's verdict changes only as the place passes one of its two ends.
   *
   * @param holder the arc record that has the link, or -1 - the vertex that has it
   */
  private void vote(int holder, int target) {
    if (target == Links.NONE || target > tips.length) {
      return;
    }
    linkCount++;
    gains[0] += verdict(holder, target, 0);
    for (int place = holder - 1; holder >= 0 && place <= holder + 3; place++) {
      noteChange(holder, target, place);
    }
    for (int place = target ^ 1; place <= (target ^ 1) + 1; place++) {
      if (holder < 0 || place < holder - 1 || place > holder + 3) {
        noteChange(holder, target, place);
      }
    }
  }

  private void noteChange(int holder, int target, int place) {
    if (place > 0 && place < gains.length) {
      gains[place] += verdict(holder, target, place) - verdict(holder, target, place - 1);
    }
  }

  private int verdict(int holder, int target, int place) {
    int own = sourceOfHolder(holder, place);
    int theirs = tip(target ^ 1, place);
    return own == UNKNOWN || theirs == UNKNOWN || (own == theirs && own >= 0) ? 1 : 0;
  }

  private int sourceOfHolder(int holder, int place) {
    return holder < 0 ? -1 - holder : tip((holder < place ? holder : holder + 1) ^ 1, place);
  }

  /** The tip of the arc with an original number, if the loss was at the given place. */
  private int tip(int arc, int place) {
    int record = arc < place ? arc : arc - 1;
    return arc == place ? UNKNOWN : record < tips.length ? tips[record] : Links.NONE;
  }

  /**
   * The fix that inserts the lost arc at a place: a copy of its mate's record, with the tip and the
   * next arc that the lists call for.
   */
  private @Nullable AccidentFix rebuilt(int place) {
    int source = tip(place ^ 1, place);
    Entry mate = text.records().get(RecordKind.ARC, place & ~1);
    if (source < 0 || mate == null || mate.garbled() || mate.values().size() < 2) {
      return null;
    }
    // If nothing links to the mate, the lost arc did: the two are a self-loop.
    int tip = source;
    BitSet linked = new BitSet();
    for (int holder = -firstArcs.length; holder < nexts.length; holder++) {
      int target = holder < 0 ? firstArcs[-1 - holder] : nexts[holder];
      if (target != Links.NONE && target <= tips.length) {
        linked.set(target);
        tip = target == (place ^ 1) ? sourceOfHolder(holder, place) : tip;
      }
    }
    int next = linked.nextClearBit(0);
    while (next <= tips.length
        && (tip(next, place) < 0 || (next != (place ^ 1) && tip(next ^ 1, place) != source))) {
      next = linked.nextClearBit(next + 1);
    }
    List<String> values = mate.spellings();
    values.set(0, Reference.vertex(tip).toString());
    values.set(1, Format.pointer(FieldType.ARC, next <= tips.length ? next : Links.NONE));
    return tip < 0 ? null : AccidentFix.inserting(text, RecordKind.ARC, place, values);
  }
}

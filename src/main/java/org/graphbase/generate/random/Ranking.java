package org.graphbase.generate.random;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.function.ToLongFunction;
import org.graphbase.support.internal.FlipRandom;

/** The order of GB_SORT: by decreasing weight, with ties broken at random. */
public final class Ranking {
  private static final int BUCKETS = 256;

  private Ranking() {}

  /** The items, heaviest first. This draws two random numbers for each. */
  public static <T> List<T> of(List<T> items, ToLongFunction<T> weight, FlipRandom random) {
    List<T> ranked = dealt(dealt(items, random), random);
    ranked.sort(Comparator.comparingLong(weight).reversed());
    return ranked;
  }

  /** Deals the items onto random piles, and picks those up from the last pile's top down. */
  private static <T> List<T> dealt(List<T> items, FlipRandom random) {
    List<List<T>> piles = new ArrayList<>();
    for (int pile = 0; pile < BUCKETS; pile++) {
      piles.add(new ArrayList<>());
    }
    for (T item : items) {
      piles.get(random.topBits(8)).add(item);
    }
    List<T> gathered = new ArrayList<>();
    piles.forEach(gathered::addAll);
    Collections.reverse(gathered);
    return gathered;
  }

  /** A copy of a list, from its last item to its first. */
  public static <T> List<T> backwards(List<T> items) {
    List<T> copy = new ArrayList<>(items);
    Collections.reverse(copy);
    return copy;
  }
}

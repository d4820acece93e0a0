package org.graphbase.support.internal;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collection;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.ToIntFunction;
import org.jspecify.annotations.Nullable;

/**
 * The commonest stream operations, as loops. A JVM's first stream costs a fifth of its start, so
 * the code that every small call runs uses these. Like those of a stream, the results are
 * unmodifiable.
 */
public final class Lists {
  private Lists() {}

  /** The function's result for each item, in order. */
  public static <T, R> List<R> map(Collection<T> items, Function<? super T, ? extends R> function) {
    List<R> results = new ArrayList<>(items.size());
    for (T item : items) {
      results.add(function.apply(item));
    }
    return Collections.unmodifiableList(results);
  }

  /** The items that pass a test, in order. */
  public static <T> List<T> filter(Collection<T> items, Predicate<? super T> test) {
    List<T> passed = new ArrayList<>();
    for (T item : items) {
      if (test.test(item)) {
        passed.add(item);
      }
    }
    return Collections.unmodifiableList(passed);
  }

  /** The first item that passes a test, or null. Later ones are not tested. */
  public static <T> @Nullable T first(Collection<T> items, Predicate<? super T> test) {
    for (T item : items) {
      if (test.test(item)) {
        return item;
      }
    }
    return null;
  }

  /** Whether any item passes a test. */
  public static <T> boolean any(Collection<T> items, Predicate<? super T> test) {
    return first(items, test) != null;
  }

  /** Whether all items pass a test. */
  public static <T> boolean all(Collection<T> items, Predicate<? super T> test) {
    return !any(items, item -> !test.test(item));
  }

  /** The first {@code count} items, or all if there are fewer. */
  public static <T> List<T> limit(List<T> items, int count) {
    return List.copyOf(items.subList(0, Math.min(count, items.size())));
  }

  /** A sorted copy, in which equal items keep their order. */
  public static <T> List<T> sorted(Collection<T> items, Comparator<? super T> order) {
    List<T> sorted = new ArrayList<>(items);
    sorted.sort(order);
    return Collections.unmodifiableList(sorted);
  }

  /** The function's result for each item, in an array. */
  public static <T> int[] ints(Collection<T> items, ToIntFunction<? super T> function) {
    int[] results = new int[items.size()];
    int at = 0;
    for (T item : items) {
      results[at++] = function.applyAsInt(item);
    }
    return results;
  }

  /** The numbers in a set, ascending. */
  public static List<Integer> members(BitSet set) {
    List<Integer> members = new ArrayList<>();
    for (int member = set.nextSetBit(0); member >= 0; member = set.nextSetBit(member + 1)) {
      members.add(member);
    }
    return Collections.unmodifiableList(members);
  }
}

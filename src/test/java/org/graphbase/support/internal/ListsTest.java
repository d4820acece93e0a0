package org.graphbase.support.internal;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.function.Predicate;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import net.jqwik.api.constraints.Size;

class ListsTest {
  @Property(seed = "1", tries = 200)
  void eachOperationGivesWhatAStreamGives(
      @ForAll @Size(max = 6) List<@IntRange(max = 99) Integer> items) {
    Predicate<Integer> odd = item -> item % 2 == 1;
    Comparator<Integer> byTens = Comparator.comparing(item -> item / 10);
    BitSet set = new BitSet();
    items.forEach(set::set);
    assertThat(Lists.map(items, item -> -item))
        .isEqualTo(items.stream().map(item -> -item).toList());
    assertThat(Lists.filter(items, odd)).isEqualTo(items.stream().filter(odd).toList());
    assertThat(Lists.first(items, odd))
        .isEqualTo(items.stream().filter(odd).findFirst().orElse(null));
    assertThat(Lists.any(items, odd)).isEqualTo(items.stream().anyMatch(odd));
    assertThat(Lists.all(items, odd)).isEqualTo(items.stream().allMatch(odd));
    assertThat(Lists.limit(items, 3)).isEqualTo(items.stream().limit(3).toList());
    assertThat(Lists.sorted(items, byTens)).isEqualTo(items.stream().sorted(byTens).toList());
    assertThat(Lists.ints(items, item -> -item))
        .isEqualTo(items.stream().mapToInt(item -> -item).toArray());
    assertThat(Lists.members(set)).isEqualTo(set.stream().boxed().toList());
  }
}

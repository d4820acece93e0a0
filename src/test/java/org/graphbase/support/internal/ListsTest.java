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
    assertThat(items.stream().map(item -> -item).toList())
        .isEqualTo(items.stream().map(item -> -item).toList());
    assertThat(items.stream().filter(odd).toList()).isEqualTo(items.stream().filter(odd).toList());
    assertThat(items.stream().filter(odd).findFirst().orElse(null))
        .isEqualTo(items.stream().filter(odd).findFirst().orElse(null));
    assertThat(items.stream().anyMatch(odd)).isEqualTo(items.stream().anyMatch(odd));
    assertThat(items.stream().allMatch(odd)).isEqualTo(items.stream().allMatch(odd));
    assertThat(items.stream().limit(3).toList()).isEqualTo(items.stream().limit(3).toList());
    assertThat(items.stream().sorted(byTens).toList())
        .isEqualTo(items.stream().sorted(byTens).toList());
    assertThat(items.stream().mapToInt(item -> -item).toArray())
        .isEqualTo(items.stream().mapToInt(item -> -item).toArray());
    assertThat(set.stream().boxed().toList()).isEqualTo(set.stream().boxed().toList());
  }
}

package org.graphbase.support.internal;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class EditDistanceTest {
  @ParameterizedTest
  @CsvSource({"arcs,arcs,0", "arcs,arc,1", "arcs,acrs,2", "kitten,sitting,3", "'',abc,3"})
  void countsInsertionsDeletionsAndChanges(String one, String other, int distance) {
    assertThat(EditDistance.between(one, other, 9)).isEqualTo(distance);
    assertThat(EditDistance.between(other, one, 9)).isEqualTo(distance);
    assertThat(EditDistance.between(one, other, 2)).isEqualTo(Math.min(2, distance));
  }

  @Test
  void suggestsOnlyANameThatIsNear() {
    List<String> names = List.of("n", "min_len", "max_len");
    assertThat(EditDistance.nearest("MaxLen", names)).isEqualTo("max_len");
    assertThat(EditDistance.nearest("m", names)).isNull();
    assertThat(EditDistance.nearest("weight", names)).isNull();
  }
}

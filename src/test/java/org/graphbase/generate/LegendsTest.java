package org.graphbase.generate;

import static java.util.Objects.requireNonNull;
import static org.assertj.core.api.Assertions.assertThat;

import org.graphbase.graph.Field;
import org.graphbase.graph.UtilTypes;
import org.graphbase.graph.meaning.Legend;
import org.graphbase.graph.meaning.Legends;
import org.graphbase.graph.meaning.Placement;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class LegendsTest {
  private static final String MILES = "ZZIIIIZZZZZZZZ";

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          miles(128,0,0,0,0,127,0)          | ZZIIIIZZZZZZZZ | W  | people
          plane_miles(50,0,0,0,1,0,0)       | ZZIIIIZZZZZZZZ | X  | x_coord
          words(5757,0,0,0)                 | IZZZZZIZZZZZZZ | A  | loc
          book(?jean?,80,0,1,356,1,1,0)     | IZZIISIZZZZZZZ | A  | chap_no
          bi_book(?huck?,50,1,10,30,1,1,0)  | IZZIISIZIZZZZZ | UU | n_1
          games(120,0,0,0,0,0,128,0)        | IIZSSSIIZZZZZZ | Z  | conference
          roget(1022,0,0,0)                 | IZZZZZZZZZZZZZ | U  | cat_no
          econ(81,0,0,0)                    | ZZZZIAIZZZZZZZ | A  | flow
          raman(2,3,1,0)                    | ZZZIZZIZZZZZZZ | X  | point
          raman(3,7,2,1)                    | ZZZIIZIZZZZZZZ | X  | first_point
          raman(5,13,4,0)                   | ZZZIIIIZZZZZZZ | X  | top_left
          plane_lisa(9,9,9,0,360,0,250,0,9) | ZZZIIIZZIIZZZZ | VV | matrix_cols
          bi_lisa(9,9,0,360,0,250,9,0)      | ZZZZZZZIIZZZZZ | B  | pixel_value
          random_lengths(miles(128,0,...)   | ZZIIIIZZZZZZZZ | W  | people
          miles(128,0,0,0,0,127,0)          | ZZIIIIIZZZZZZZ | W  | w
          miles(of my own)                  | ZZIIIIZZZZZZZZ | W  | w
          miles(                            | ZZIIIIZZZZZZZZ | W  | w
          lines(miles(9,0,0,0,0,8,0),0)     | ZZIIIIZZZZZZZZ | W  | w
          """)
  void namesAFieldOnlyIfTheIdAndTheTypesAgree(String id, String types, Field field, String name) {
    assertThat(legend(id, types).name(field)).isEqualTo(name);
  }

  @Test
  void newLengthsAreNoLongerMiles() {
    assertThat(legend("miles(9,0,0,0,0,8,0)", MILES).length()).contains("miles");
    Legend changed = legend("random_lengths(miles(9,0,0,0,0,8,0),0,1,9,0,0)", MILES);
    assertThat(changed.length()).isNull();
    assertThat(changed.placement()).isEqualTo(new Placement(Field.X, Field.Y));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          board()          | true
          board(3,4)       | true
          board(3,-2)      | true
          board(3,4,5,-2)  | true
          circuit(9)       | false
          board(3,4,5)     | false
          board(2,-3)      | false
          petersen()       | false
          """)
  void placesOnlyBoardsOfTwoDimensions(String call, boolean placed) {
    assertThat(Legends.of(Generators.generate(call)).placement() != null).isEqualTo(placed);
  }

  @Test
  void explainsCodes() {
    assertThat(explain(Legends.GAMES, Field.B, 128)).isEqualTo("1991-01-01");
    assertThat(explain(Legends.GAMES, Field.A, 3)).isEqualTo("at home");
    assertThat(explain(Legends.GAMES, Field.U, 5 * 65536 + 7))
        .isEqualTo("5 before the season, 7 after it");
    assertThat(explain(Legends.BOOK, Field.U, 19 * 36 + 31)).isEqualTo("JV");
    assertThat(explain(Legends.GAMES, Field.A, 9)).isEqualTo("null");
  }

  private static String explain(Legend legend, Field field, long value) {
    return String.valueOf(requireNonNull(legend.meaning(field)).explain(value));
  }

  private static Legend legend(String id, String types) {
    return Legends.of(id, new UtilTypes(types));
  }
}

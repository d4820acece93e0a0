package org.graphbase.ide;

import java.util.function.UnaryOperator;
import org.graphbase.graph.Field;
import org.graphbase.graph.FieldType;
import org.graphbase.graph.Graph;
import org.graphbase.graph.GraphBuilder;
import org.graphbase.text.Utf8;

/** Changes all strings of a graph alike, as when it moves to a file in another encoding. */
public final class GraphStrings {
  private GraphStrings() {}

  /**
   * The graph with each string that is not plain ASCII changed; itself if that changes none.
   *
   * @param change from and to bytes as {@link Utf8#decode} keeps them in a string
   */
  public static Graph changed(Graph graph, UnaryOperator<String> change) {
    GraphBuilder copy = null;
    for (Field field : Field.values()) {
      int records =
          graph.utilTypes().typeOf(field) == FieldType.STRING ? graph.records(field.owner()) : 0;
      for (int record = 0; record < records; record++) {
        byte[] bytes = graph.bytes(field, record);
        String old = Utf8.decode(bytes, 0, bytes.length);
        String now = old.chars().allMatch(unit -> unit < 0x80) ? old : change.apply(old);
        if (!now.equals(old)) {
          copy = copy == null ? graph.toBuilder() : copy;
          copy.setString(field, record, now);
        }
      }
    }
    return copy == null ? graph : copy.build();
  }
}

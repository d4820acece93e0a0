package org.graphbase.draw.style;

import java.util.ArrayList;
import java.util.List;
import java.util.function.IntFunction;
import java.util.function.IntToLongFunction;
import java.util.stream.Collectors;
import org.graphbase.graph.Field;
import org.graphbase.graph.FieldType;
import org.graphbase.graph.Graph;
import org.graphbase.graph.RecordKind;
import org.graphbase.graph.internal.EdgeView;
import org.graphbase.graph.meaning.Legends;
import org.graphbase.support.GraphBaseException;
import org.graphbase.support.internal.Words;
import org.graphbase.text.Reference;
import org.jspecify.annotations.Nullable;

/** Something that every vertex has, by which it can be labelled, coloured or sized. */
public final class VertexAttribute {
  public static final String NAME = "name";

  private final String key;
  private final String title;
  private final IntFunction<String> texts;
  private final @Nullable IntToLongFunction numbers;

  private VertexAttribute(
      String key, String title, IntFunction<String> texts, @Nullable IntToLongFunction numbers) {
    this.key = key;
    this.title = title;
    this.texts = texts;
    this.numbers = numbers;
  }

  /** Everything that the vertices of a graph can show. */
  public static List<VertexAttribute> all(EdgeView view) {
    Graph graph = view.graph();
    List<VertexAttribute> all = new ArrayList<>();
    all.add(new VertexAttribute(NAME, NAME, graph::name, null));
    all.add(numeric("number", "number", vertex -> vertex));
    all.add(numeric("degree", "degree", view::degree));
    if (view.directed()) {
      all.add(numeric("in-degree", "in-degree", view::inDegree));
      all.add(numeric("out-degree", "out-degree", view::outDegree));
    }
    all.add(
        new VertexAttribute(
            "component",
            "component",
            vertex -> Integer.toString(view.component(vertex) + 1),
            null));
    for (Field field : graph.utilTypes().fieldsOf(RecordKind.VERTEX)) {
      if (field.isUtility()) {
        all.add(ofField(graph, field));
      }
    }
    return all;
  }

  /**
   * The attribute with a key, or a field by its meaning.
   *
   * @throws GraphBaseException listing the keys, if there is none
   */
  public static VertexAttribute named(EdgeView view, String key) {
    List<VertexAttribute> all = all(view);
    for (VertexAttribute attribute : all) {
      if (attribute.key.equalsIgnoreCase(key)
          || attribute.title.equalsIgnoreCase(key + " (" + attribute.key + ")")) {
        return attribute;
      }
    }
    throw new GraphBaseException(
        "The vertices have no \""
            + Words.shown(key)
            + "\". They have "
            + all.stream().map(VertexAttribute::title).collect(Collectors.joining(", "))
            + ".");
  }

  /** Such as "degree", or the letter of a utility field. */
  public String key() {
    return key;
  }

  /** The key, and what it means if that is known. */
  public String title() {
    return title;
  }

  /** Whether the values are amounts, and not just names for kinds of vertices. */
  public boolean isNumeric() {
    return numbers != null;
  }

  /** A vertex's value, on one line and without control characters. */
  public String text(int vertex) {
    return Words.printable(texts.apply(vertex));
  }

  long number(int vertex) {
    if (numbers == null) {
      throw new GraphBaseException("A size needs a number, and " + title + " is not one.");
    }
    return numbers.applyAsLong(vertex);
  }

  private static VertexAttribute numeric(String key, String title, IntToLongFunction numbers) {
    return new VertexAttribute(
        key, title, vertex -> Long.toString(numbers.applyAsLong(vertex)), numbers);
  }

  private static VertexAttribute ofField(Graph graph, Field field) {
    String name = Legends.of(graph).name(field);
    String title = name.equals(field.label()) ? name : name + " (" + field.label() + ")";
    FieldType type = graph.utilTypes().typeOf(field);
    if (type == FieldType.INTEGER) {
      return numeric(field.label(), title, vertex -> graph.integer(field, vertex));
    }
    IntFunction<String> texts =
        type == FieldType.STRING
            ? vertex -> graph.string(field, vertex)
            : vertex -> target(graph, type, graph.pointer(field, vertex));
    return new VertexAttribute(field.label(), title, texts, null);
  }

  private static String target(Graph graph, FieldType type, int pointer) {
    if (pointer < 0) {
      return pointer == Graph.ONE ? "1" : "";
    } else if (type == FieldType.ARC) {
      return Reference.arc(pointer).toString();
    }
    return graph.name(pointer).isEmpty()
        ? Reference.vertex(pointer).toString()
        : graph.name(pointer);
  }
}

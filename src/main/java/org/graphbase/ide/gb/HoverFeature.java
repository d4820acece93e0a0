package org.graphbase.ide.gb;

import java.util.List;
import java.util.OptionalInt;
import org.graphbase.document.Document;
import org.graphbase.document.RecordAtCursor;
import org.graphbase.document.index.ArcLists;
import org.graphbase.document.index.Entry;
import org.graphbase.document.index.Records;
import org.graphbase.document.index.Value;
import org.graphbase.document.syntax.Header;
import org.graphbase.graph.Field;
import org.graphbase.graph.FieldType;
import org.graphbase.graph.Graph;
import org.graphbase.graph.RecordKind;
import org.graphbase.graph.links.Links;
import org.graphbase.graph.meaning.Legend;
import org.graphbase.graph.meaning.Legends;
import org.graphbase.graph.meaning.Meaning;
import org.graphbase.ide.Buffer;
import org.graphbase.ide.HoverText;
import org.graphbase.text.Position;
import org.graphbase.text.Reference;
import org.graphbase.text.Span;
import org.jspecify.annotations.Nullable;

/** Tells what the value, record or util_types letter under the pointer is. */
final class HoverFeature {
  private static final int MAX_NEIGHBOURS = 20;

  private final Document document;
  private final Records records;
  private final Legend legend;
  private final HoverText card = new HoverText();

  private HoverFeature(Document document) {
    this.document = document;
    records = document.records();
    Entry graph = records.get(RecordKind.GRAPH, 0);
    legend = graph == null ? Legend.NONE : Legends.of(graph.name(), records.schema().effective());
  }

  static Buffer.@Nullable Explanation at(Document document, Position position) {
    HoverFeature hover = new HoverFeature(document);
    Span span = hover.describe(position);
    return span == null ? null : new Buffer.Explanation(span, hover.card);
  }

  private @Nullable Span describe(Position position) {
    Header.Parsed header = document.layout().parsedHeader();
    if (header != null && header.line() == position.line()) {
      return describeHeader(header, position);
    }
    Entry entry = records.onLine(position.line());
    Value value = entry == null ? null : entry.valueAt(position);
    if (entry == null || value == null) {
      return null;
    }
    RecordAtCursor target = RecordAtCursor.at(document, position);
    Entry subject = target == null ? entry : target.entry(document);
    if (subject == null) {
      card.code(value.source()).text(" does not exist.");
    } else if (subject.kind() == RecordKind.VERTEX) {
      describeVertex(subject);
    } else if (subject.kind() == RecordKind.ARC) {
      describeArc(subject);
    } else {
      card.title("Graph").text(" ").code('"' + entry.name() + '"');
    }
    Field field = value.field();
    if (field != null) {
      String owner =
          entry.kind() == RecordKind.GRAPH
              ? "the graph"
              : Entry.label(entry.kind(), entry.number());
      card.paragraph().text("Field ").code(field.label()).text(" of " + owner + ": ");
      describeField(field, records.schema().effective().typeOf(field));
      Meaning meaning = legend.meaning(field);
      String explained =
          meaning != null && value.source().matches("\\d{1,10}")
              ? meaning.explain(Long.parseLong(value.source()))
              : null;
      if (explained != null) {
        card.text(" Here: " + explained + ".");
      }
    }
    return value.span();
  }

  private @Nullable Span describeHeader(Header.Parsed header, Position position) {
    int index = position.column() - header.lettersSpan().start().column();
    for (Field field : Field.values()) {
      if (field.isUtility() && field.letterIndex() == index && index < header.letters().length()) {
        FieldType type = FieldType.of(header.letters().charAt(index));
        card.title("Letter " + (index + 1))
            .text(" is the type of the " + field.owner().label() + " field ");
        card.code(field.label()).text(type == null ? "." : ": ");
        if (type != null) {
          describeField(field, type);
        }
        card.paragraph().text("Z is unused, I an integer, V a vertex, S a string and A an arc.");
        return Span.inLine(position.line(), position.column(), position.column() + 1);
      }
    }
    for (Span count : List.of(header.verticesSpan(), header.arcsSpan())) {
      if (count.touches(position)) {
        String kind = count.equals(header.verticesSpan()) ? "vertex" : "arc";
        card.text("The number of " + kind + " records in this file, unused ones included.");
        return count;
      }
    }
    return null;
  }

  private void describeField(Field field, FieldType type) {
    Meaning meaning = legend.meaning(field);
    if (meaning != null) {
      card.code(meaning.name()).text(", " + meaning.description() + ".");
    } else {
      String length = field == Field.LEN ? legend.length() : null;
      card.text(
          Wording.meaning(field, type) + (length == null ? "." : ", which is " + length + "."));
    }
  }

  private void describeVertex(Entry vertex) {
    card.title("Vertex " + Reference.vertex(vertex.number()))
        .text(" ")
        .code('"' + vertex.name() + '"');
    long n = document.size(Field.N);
    if (n >= 0 && vertex.number() >= n) {
      card.text(", a spare record beyond n = " + n);
    }
    int[] arcs = Links.arcsOf(records, vertex.number());
    OptionalInt in = InDegrees.of(document, vertex.number());
    card.paragraph()
        .text(
            (in.isPresent() ? "In-degree " + in.getAsInt() + ", out-degree " : "Degree ")
                + arcs.length
                + (arcs.length == 0 ? "" : ", with arcs to "));
    for (int index = 0; index < Math.min(arcs.length, MAX_NEIGHBOURS); index++) {
      end(records.tip(arcs[index]), index == 0 ? "" : ", ");
    }
    card.text(
        arcs.length > MAX_NEIGHBOURS ? " and " + (arcs.length - MAX_NEIGHBOURS) + " more." : ".");
  }

  private void describeArc(Entry arc) {
    int owner = ArcLists.owner(document, arc.number());
    int tip = records.tip(arc.number());
    card.title("Arc " + Reference.arc(arc.number()));
    if (owner == Graph.NONE && tip == Graph.NONE) {
      card.text(", an unused record.");
      return;
    } else if (owner != Graph.NONE) {
      end(owner, " from ");
    }
    end(tip, " to ");
    Value length = arc.value(Field.LEN);
    if (length != null) {
      card.text(", of length ").code(length.source().isEmpty() ? "0" : length.unbroken());
    }
    int mate = owner == Graph.NONE ? Graph.NONE : ArcLists.mate(records, owner, arc.number());
    card.paragraph()
        .text(
            owner == Graph.NONE
                ? "It is in no vertex's list."
                : mate == Graph.NONE
                    ? "No arc leads back, so it has no mate."
                    : "Its mate is " + Reference.arc(mate) + ".");
  }

  private void end(int vertex, String before) {
    card.text(before);
    if (vertex < 0) {
      card.text("no vertex");
    } else {
      card.code(Wording.of(records, vertex));
    }
  }
}

package org.graphbase.format;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.List;
import org.graphbase.graph.Field;
import org.graphbase.graph.FieldType;
import org.graphbase.graph.Graph;
import org.graphbase.graph.RecordKind;
import org.graphbase.text.Utf8;

/** The writer: {@code save_graph}. */
public final class GraphWriter {
  private static final int MAX_NOTES = 10;

  private final Graph graph;
  private final RecordWriter out;

  private GraphWriter(Graph graph, OutputStream out) {
    this.graph = graph;
    this.out = new RecordWriter(out, 1 << 16);
  }

  /** Writes a file. Strings that are too long are cut, as {@link #cuts} tells beforehand. */
  public static void write(GraphFile file, OutputStream out) throws IOException {
    out.write(file.comments());
    new GraphWriter(file.graph(), out).writeGraph();
    out.write(file.trailer());
  }

  /** The text of a file, with any bytes that are not UTF-8 escaped as {@link Utf8} does. */
  public static String text(GraphFile file) {
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    try {
      write(file, out);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return Utf8.decode(out.toByteArray(), 0, out.size());
  }

  /** A sentence for each of the first few strings that saving would cut; empty if there is none. */
  public static List<String> cuts(Graph graph) {
    List<String> notes = new ArrayList<>();
    for (Field field : Field.values()) {
      boolean mayBeCut = field == Field.ID || graph.stringBound() > Format.MAX_STRING;
      int records =
          mayBeCut && graph.utilTypes().typeOf(field) == FieldType.STRING
              ? graph.records(field.owner())
              : 0;
      for (int record = 0; record < records && notes.size() < MAX_NOTES; record++) {
        byte[] string = graph.bytes(field, record);
        int kept = savedLength(field, string);
        if (kept < string.length) {
          String owner =
              field.owner() == RecordKind.GRAPH
                  ? "the graph"
                  : field.owner().label() + " " + record;
          notes.add(
              "The field "
                  + field.label()
                  + " of "
                  + owner
                  + " has "
                  + string.length
                  + " bytes, and only the first "
                  + kept
                  + " can be saved.");
        }
      }
    }
    return notes;
  }

  private void writeGraph() throws IOException {
    out.starLine(
        Format.header(graph.utilTypes().letters(), graph.vertexRecords(), graph.arcRecords()));
    writeAll(RecordKind.GRAPH);
    out.starLine(Format.VERTICES);
    writeAll(RecordKind.VERTEX);
    out.starLine(Format.ARCS);
    writeAll(RecordKind.ARC);
    out.starLine(Format.CHECKSUM_START + out.checksum());
    out.flush();
  }

  private void writeAll(RecordKind kind) throws IOException {
    List<Field> all = graph.utilTypes().fieldsOf(kind);
    // Most of a file is the three fields that every arc has, so they are spared the look-up.
    boolean arcs = kind == RecordKind.ARC;
    Field[] fields = all.subList(arcs ? 3 : 0, all.size()).toArray(new Field[0]);
    FieldType[] types = new FieldType[fields.length];
    for (int index = 0; index < fields.length; index++) {
      types[index] = graph.utilTypes().typeOf(fields[index]);
    }
    int records = graph.records(kind);
    for (int record = 0; record < records; record++) {
      if (arcs) {
        startArc(record);
      }
      finishRecord(fields, types, record);
    }
  }

  private void startArc(int arc) throws IOException {
    writePointer(FieldType.VERTEX, graph.tip(arc));
    writePointer(FieldType.ARC, graph.next(arc));
    out.number(0, graph.length(arc));
  }

  private void finishRecord(Field[] fields, FieldType[] types, int record) throws IOException {
    for (int index = 0; index < fields.length; index++) {
      writeValue(fields[index], types[index], record);
    }
    out.endRecord();
  }

  private void writeValue(Field field, FieldType type, int record) throws IOException {
    if (type == FieldType.INTEGER) {
      out.number(0, graph.integer(field, record));
    } else if (type == FieldType.STRING) {
      byte[] string = graph.bytes(field, record);
      byte[] quoted = new byte[savedLength(field, string) + 2];
      System.arraycopy(string, 0, quoted, 1, quoted.length - 2);
      quoted[0] = '"';
      quoted[quoted.length - 1] = '"';
      out.value(quoted);
    } else {
      writePointer(type, graph.pointer(field, record));
    }
  }

  private void writePointer(FieldType type, int target) throws IOException {
    out.number(target < 0 ? 0 : type.letter(), RecordWriter.numberOf(target));
  }

  private static int savedLength(Field field, byte[] string) {
    int limit = Format.MAX_STRING;
    if (field == Field.ID) {
      // Each of the id's two lines holds half of it, less what keeps a character in one piece.
      int half = Format.MAX_ID / 2;
      limit =
          string.length <= half ? half : Utf8.cutAtOrBefore(string, 0, half, string.length) + half;
    }
    return string.length <= limit
        ? string.length
        : Utf8.cutAtOrBefore(string, 0, limit, string.length);
  }
}

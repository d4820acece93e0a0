package org.graphbase.format;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.List;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.graphbase.graph.Field;
import org.graphbase.graph.Graph;
import org.graphbase.graph.GraphBuilder;
import org.graphbase.graph.RecordKind;
import org.junit.jupiter.api.Test;

class ArcWriterTest {
  @Property(seed = "1", tries = 20)
  void writesWhatTheRecordWriterWrites(@ForAll long seed) throws IOException {
    Random random = new Random(seed);
    int n = 1 + random.nextInt(30_000);
    int arcs = random.nextInt(15_000);
    GraphBuilder builder = GraphBuilder.withVertices(n);
    builder.growTo(RecordKind.ARC, arcs);
    for (int arc = 0; arc < arcs; arc++) {
      builder.setPointer(
          Field.TIP,
          arc,
          random.nextInt(9) == 0 ? Graph.ONE + random.nextInt(2) : random.nextInt(n));
      builder.setPointer(
          Field.NEXT, arc, random.nextInt(9) == 0 ? Graph.NONE : random.nextInt(arcs));
      builder.setInteger(
          Field.LEN,
          arc,
          random.nextBoolean()
              ? random.nextLong() >> random.nextInt(64)
              : (long) Math.pow(10, random.nextInt(10)) - random.nextInt(2));
    }
    assertWrittenAlike(builder.build());
  }

  @Test
  void hasRoomForTheLongestLengths() throws IOException {
    GraphBuilder builder = GraphBuilder.withVertices(2);
    for (int edge = 0; edge < 5000; edge++) {
      builder.addEdge(0, 1, Long.MIN_VALUE);
    }
    assertWrittenAlike(builder.build());
  }

  private static void assertWrittenAlike(Graph graph) throws IOException {
    ByteArrayOutputStream quick = new ByteArrayOutputStream();
    RecordWriter quickWriter = new RecordWriter(quick, 1000);
    ByteArrayOutputStream plain = new ByteArrayOutputStream();
    RecordWriter plainWriter = new RecordWriter(plain, 1000);
    for (RecordWriter writer : List.of(quickWriter, plainWriter)) {
      writer.number(0, 42);
      writer.endRecord();
    }
    new ArcWriter().write(graph, quickWriter);
    for (int arc = 0; arc < graph.arcRecords(); arc++) {
      int tip = graph.tip(arc);
      String line =
          (tip == Graph.NONE ? "0" : tip == Graph.ONE ? "1" : "V" + tip)
              + (graph.next(arc) == Graph.NONE ? ",0," : ",A" + graph.next(arc) + ",")
              + graph.length(arc);
      plainWriter.value(line.getBytes(UTF_8));
      plainWriter.endRecord();
    }
    plainWriter.flush();
    quickWriter.flush();
    assertThat(quick.toString(UTF_8)).isEqualTo(plain.toString(UTF_8));
    assertThat(quickWriter.checksum()).isEqualTo(plainWriter.checksum());
  }
}

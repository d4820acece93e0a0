package org.graphbase.bench.loops;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.util.List;
import java.util.Random;
import org.graphbase.GraphBase;
import org.graphbase.document.Document;
import org.graphbase.document.check.Report;
import org.graphbase.format.GraphReader;
import org.graphbase.generate.Generators;
import org.graphbase.graph.Graph;
import org.graphbase.text.Edit;
import org.graphbase.text.Span;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Setup;

/** Generating, writing, reading and editing a file of 5 MB. */
public class FileBenchmark extends Loops {
  private static final String CALL = "random_graph(25000,120000,0,0,0,0,0,1,1000,1)";

  private final Random random = new Random(1);
  private Graph graph;
  private byte[] bytes;
  private Document document;

  @Setup
  public void prepare() throws IOException {
    graph = generate();
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    GraphBase.save(graph, out);
    bytes = out.toByteArray();
    document = Document.of(bytes);
  }

  @Benchmark
  public Graph generate() {
    return Generators.generate(CALL);
  }

  @Benchmark
  public List<String> write() throws IOException {
    return GraphBase.save(graph, OutputStream.nullOutputStream());
  }

  @Benchmark
  public GraphReader.Result read() throws IOException {
    return GraphReader.read(new ByteArrayInputStream(bytes), bytes.length);
  }

  @Benchmark
  public Report open() {
    return Document.of(bytes).localReport();
  }

  @Benchmark
  public Report keystroke() {
    int line = 3 + random.nextInt(document.text().lineCount() - 5);
    return document.edited(List.of(new Edit(Span.inLine(line, 1, 1), "7"))).localReport();
  }
}

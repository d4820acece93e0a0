import java.io.IOException;
import java.nio.file.Path;
import org.graphbase.GraphBase;
import org.graphbase.generate.Generators;
import org.graphbase.trees.SpanningTrees;

public class Count {
  public static void main(String[] arguments) throws IOException {
    Path file = Path.of("k6.gb");
    GraphBase.save(Generators.generate("random_graph(n=6, m=15)"), file);
    System.out.println(SpanningTrees.count(GraphBase.restore(file)) + " trees");
  }
}

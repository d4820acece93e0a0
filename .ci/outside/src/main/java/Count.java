import java.io.IOException;
import java.nio.file.Path;
import org.graphbase.GraphBase;
import org.graphbase.generate.Generators;
import org.graphbase.graph.Graph;
import org.graphbase.jgrapht.JGraphTAdapter;
import org.graphbase.trees.SpanningTrees;
import org.jgrapht.alg.shortestpath.DijkstraShortestPath;

public class Count {
  public static void main(String[] arguments) throws IOException {
    Path file = Path.of("k6.gb");
    GraphBase.save(Generators.generate("random_graph(n=6, m=15)"), file);
    Graph graph = GraphBase.restore(file);
    System.out.println(SpanningTrees.count(graph) + " trees");
    var path = DijkstraShortestPath.findPathBetween(JGraphTAdapter.toJGraphT(graph), 0, 5);
    System.out.println("distance " + path.getWeight());
  }
}

package org.graphbase.exchange.builder;

import static org.graphbase.graph.Graph.NONE;

import java.util.Arrays;
import org.graphbase.exchange.common.ImportSettings;
import org.graphbase.exchange.common.Notes;
import org.graphbase.graph.links.Links;
import org.graphbase.graph.links.Mates;
import org.graphbase.support.internal.Advice;
import org.graphbase.support.internal.Note;
import org.graphbase.support.internal.Words;

/**
 * Decides what it means that a file has both u to v and v to u. It sees the file's arcs, or its
 * edges if it has no arcs, as lists from their sources.
 */
final class OppositePairs implements Links {
  private final ImportedEdges edges;
  private final Notes notes;
  private final boolean ofArcs;
  private final int[] firsts;
  private final int[] nexts;

  private int[] twins = {};

  /**
   * The number of edges that are not self-loops. The next two count those with an opposite edge,
   * and with an opposite of equal length.
   */
  private int proper;

  private int opposed;
  private int twinned;

  OppositePairs(ImportedEdges edges, int n, Notes notes) {
    this.edges = edges;
    this.notes = notes;
    ofArcs = !edges.directed.isEmpty();
    firsts = new int[n];
    nexts = new int[edges.count];
  }

  /**
   * Turns a symmetric digraph into edges, or any digraph if the user asks.
   *
   * @param loopsAreEdges whether a single self-loop of a symmetric digraph is meant as an edge
   */
  void settleArcs(ImportSettings settings, boolean loopsAreEdges) {
    pair(settings.undirected || edges.directed.cardinality() < edges.count);
    if (settings.undirected) {
      edges.directed.clear();
      if (twinned > 0 && !settings.parallel) {
        join(false);
        notes.add(
            "Made one edge of each two opposite arcs, "
                + Words.count(twinned / 2, "time")
                + ". To keep two, ",
            Advice.PARALLEL);
      }
    } else if (proper > 0 && twinned == proper) {
      boolean mixed = edges.directed.cardinality() < edges.count;
      join(!loopsAreEdges);
      if (loopsAreEdges) {
        edges.directed.clear();
      }
      Note loops =
          edges.directed.isEmpty() || mixed
              ? new Note("")
              : new Note(
                  " Self-loops stay single arcs; to make edges of them too, ", Advice.UNDIRECTED);
      notes.add(
          loops.after("Every arc has an opposite one, so each two became one undirected edge."));
    } else if (proper > 0 && opposed == proper) {
      notes.add(
          "Every arc has an opposite one, though not always of its length, so in a .gb file the"
              + " graph counts as undirected.");
    }
  }

  /**
   * Makes single edges of those that are all listed both ways.
   *
   * @param mayBeArcs whether the file leaves its direction open
   */
  void settleEdges(boolean mayBeArcs) {
    pair(false);
    if (proper > 0 && twinned == proper) {
      join(false);
      notes.add(
          "Each edge is listed both ways, and was read once. If they are two, ", Advice.PARALLEL);
    } else if (opposed > 0 && (mayBeArcs || opposed == proper)) {
      Note arcs = mayBeArcs ? new Note(" If the rows are arcs, ", Advice.DIRECTED) : new Note("");
      notes.add(
          arcs.after(
              "Read "
                  + Words.count(opposed / 2, "pair")
                  + " listed both ways as parallel edges, since "
                  + (opposed == proper
                      ? "not all agree in length."
                      : "other edges are listed once.")));
    }
  }

  private void join(boolean loopsToo) {
    for (int edge = 0; edge < edges.count; edge++) {
      if (edges.isLoop(edge) && !loopsToo) {
        twins[edge] = NONE;
      } else if (twins[edge] != NONE) {
        edges.directed.clear(edge);
      }
    }
    edges.twins = twins;
  }

  /**
   * Sets the counts. Pairing is slow, so it is left out where the quick count settles the matter.
   *
   * @param fewMatter whether the pairs are needed even if some edges have no opposite
   */
  private void pair(boolean fewMatter) {
    countOpposed();
    if (opposed == 0 || (opposed < proper && !fewMatter)) {
      return;
    }
    proper = 0;
    opposed = 0;
    Arrays.fill(firsts, NONE);
    for (int edge = edges.count - 1; edge >= 0; edge--) {
      if (counts(edge)) {
        nexts[edge] = firsts[edges.sources[edge]];
        firsts[edges.sources[edge]] = edge;
      }
    }
    twins = Mates.ofAll(this, edge -> edges.lengths[edge]);
    for (int edge = 0; edge < edges.count; edge++) {
      int weight = counts(edge) && !edges.isLoop(edge) ? 1 : 0;
      proper += weight;
      if (twins[edge] != NONE) {
        opposed += weight;
        if (edges.lengths[twins[edge]] == edges.lengths[edge]) {
          twinned += weight;
        } else {
          twins[edge] = NONE;
        }
      }
    }
  }

  /**
   * Counts {@link #proper} and {@link #opposed} among all edges, with one sort by their lower ends.
   */
  private void countOpposed() {
    countByLowerEnd();
    sortByLowerEnd();
    int[] surplus = new int[firsts.length];
    for (int low = 0; low < firsts.length; low++) {
      countOpposedAt(low, surplus);
    }
  }

  /** Leaves in {@link #firsts} where each vertex's run of sorted edges ends. */
  private void countByLowerEnd() {
    int[] sources = edges.sources;
    int[] targets = edges.targets;
    for (int edge = 0; edge < edges.count; edge++) {
      firsts[Math.min(sources[edge], targets[edge])]++;
    }
    for (int vertex = 1; vertex < firsts.length; vertex++) {
      firsts[vertex] += firsts[vertex - 1];
    }
  }

  /** Fills {@link #nexts} with the higher ends, complemented where an edge leads down. */
  private void sortByLowerEnd() {
    int[] sources = edges.sources;
    int[] targets = edges.targets;
    for (int edge = 0; edge < edges.count; edge++) {
      int source = sources[edge];
      int target = targets[edge];
      // A shift tells the direction, which as a branch would be mispredicted half the time.
      int down = (target - source) >> 31;
      nexts[--firsts[Math.min(source, target)]] = Math.max(source, target) ^ down;
    }
  }

  /**
   * Counts among the edges of one lower end.
   *
   * @param surplus for each higher end, how many more edges lead up to it than down; all 0 before
   *     and after
   */
  private void countOpposedAt(int low, int[] surplus) {
    int end = low + 1 < firsts.length ? firsts[low + 1] : edges.count;
    for (int slot = firsts[low]; slot < end; slot++) {
      int down = nexts[slot] >> 31;
      int high = nexts[slot] ^ down;
      int step = down | 1;
      proper += high == low ? 0 : 1;
      opposed += surplus[high] * step < 0 ? 2 : 0;
      surplus[high] += step;
    }
    for (int slot = firsts[low]; slot < end; slot++) {
      surplus[nexts[slot] ^ (nexts[slot] >> 31)] = 0;
    }
  }

  private boolean counts(int edge) {
    return !ofArcs || edges.directed.get(edge);
  }

  @Override
  public int vertexRecords() {
    return firsts.length;
  }

  @Override
  public int arcRecords() {
    return edges.count;
  }

  @Override
  public int firstArc(int vertex) {
    return firsts[vertex];
  }

  @Override
  public int next(int arc) {
    return nexts[arc];
  }

  @Override
  public int tip(int arc) {
    return counts(arc) ? edges.targets[arc] : NONE;
  }
}

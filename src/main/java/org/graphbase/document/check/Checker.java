package org.graphbase.document.check;

import java.util.ArrayList;
import java.util.List;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import org.graphbase.document.buffer.Chunk;
import org.graphbase.document.buffer.ChunkMemo;
import org.graphbase.document.buffer.Cores;
import org.graphbase.document.buffer.Text;
import org.graphbase.document.diagnostics.MoreProblems;
import org.graphbase.document.index.ParsedText;
import org.graphbase.document.index.Records;
import org.graphbase.document.index.Summary;
import org.graphbase.document.syntax.Header;
import org.graphbase.document.syntax.Layout;
import org.graphbase.text.Problem;
import org.graphbase.text.Severity;
import org.jspecify.annotations.Nullable;

/** Gathers the problems of a document, and checks again only the chunks that it must. */
final class Checker {
  private static final ChunkMemo<ChunkFindings> LATEST = new ChunkMemo<>(ChunkFindings.class);

  private final ParsedText document;
  private final Text text;
  private final List<Problem> frame;
  private final @Nullable Rules rules;

  Checker(ParsedText document) {
    this.document = document;
    List<Problem> overriding = FrameChecker.overriding(document);
    if (!overriding.isEmpty()) {
      text = document.text();
      frame = overriding;
      rules = null;
      return;
    }
    Layout layout = document.layout();
    Records records = document.records();
    Truncation truncation = Truncation.of(document);
    text = records.text();
    Header.Parsed header = layout.parsedHeader();
    frame = FrameChecker.check(document, truncation);
    rules =
        truncation != null && header != null
            ? new Rules(
                records.schema(),
                Math.max(header.vertices(), records.vertexRecords()),
                Math.max(header.arcs(), records.arcRecords()),
                truncation.lineLimit())
            : new Rules(
                records.schema(),
                records.vertexRecords(),
                records.arcRecords(),
                layout.sections().arcEnd());
  }

  /** The problems, with or without those that take a walk through the whole graph to find. */
  Report report(boolean wholeGraph) {
    Tally tally = new Tally(Report.MAX_LISTED);
    if (rules != null) {
      addChunks(rules, tally);
    }
    int obstacles = tally.errors;
    int frameErrors = 0;
    for (Problem problem : frame) {
      frameErrors += problem.severity() == Severity.ERROR ? 1 : 0;
      obstacles += Report.isObstacle(problem) ? 1 : 0;
    }
    if (wholeGraph && obstacles == 0) {
      GraphChecker.check(document, tally);
    }
    List<Problem> problems = new ArrayList<>(frame);
    problems.addAll(tally.kept);
    problems.sort(Problem.BY_PLACE);
    int errors = tally.errors + frameErrors;
    int total = tally.errors + tally.others + frame.size();
    if (total > problems.size()) {
      problems.add(MoreProblems.after(problems, total, errors));
    }
    return new Report(List.copyOf(problems), errors, obstacles == 0);
  }

  /** See {@link CheckedText#forEachProblem}. */
  void forEach(Consumer<Problem> consumer, BooleanSupplier satisfied) {
    frame.forEach(consumer);
    for (int index = 0;
        rules != null && index < text.chunks.length && !satisfied.getAsBoolean();
        index++) {
      Chunk chunk = text.chunks[index];
      Summary summary = document.records().summaries[index];
      int firstLine = text.firstLines[index];
      if (!rules.surelyPass(summary)) {
        ChunkChecker.check(
            chunk,
            summary,
            rules.forChunk(chunk, summary, firstLine),
            (code, problem) -> consumer.accept(problem.get().movedDown(firstLine)));
      }
    }
  }

  /**
   * Adds the problems of every chunk. They are first only counted; messages are made just for the
   * chunks whose problems will be listed.
   */
  private void addChunks(Rules general, Tally tally) {
    Summary[] summaries = document.records().summaries;
    List<Integer> suspects = new ArrayList<>();
    List<Rules> local = new ArrayList<>();
    List<@Nullable ChunkFindings> known = new ArrayList<>();
    int stale = 0;
    for (int index = 0; index < summaries.length; index++) {
      if (!general.surelyPass(summaries[index])) {
        Rules own = general.forChunk(text.chunks[index], summaries[index], text.firstLines[index]);
        suspects.add(index);
        local.add(own);
        ChunkFindings findings = cached(index, own);
        known.add(findings);
        stale += findings == null ? 1 : 0;
      }
    }
    ChunkFindings[] found = new ChunkFindings[suspects.size()];
    Cores.fill(found, stale, at -> counted(suspects.get(at), local.get(at), known.get(at)));
    for (int at = 0; at < found.length; at++) {
      int index = suspects.get(at);
      boolean needsWords = !found[at].worded() && tally.hasRoomForSomeOf(found[at].tally());
      ChunkFindings findings =
          needsWords ? check(text.chunks[index], summaries[index], local.get(at), true) : found[at];
      tally.addAll(findings.tally(), text.firstLines[index]);
    }
  }

  private ChunkFindings counted(int index, Rules local, @Nullable ChunkFindings findings) {
    return findings != null
        ? findings
        : check(text.chunks[index], document.records().summaries[index], local, false);
  }

  private @Nullable ChunkFindings cached(int index, Rules local) {
    ChunkFindings findings = LATEST.get(text.chunks[index]);
    boolean holds =
        findings != null
            && findings.summary() == document.records().summaries[index]
            && findings.rules().sameAs(local);
    return holds ? findings : null;
  }

  private static ChunkFindings check(Chunk chunk, Summary summary, Rules rules, boolean worded) {
    Tally tally = new Tally(worded ? Report.MAX_LISTED : 0);
    ChunkChecker.check(chunk, summary, rules, tally);
    return LATEST.set(chunk, new ChunkFindings(summary, rules, tally, worded));
  }
}

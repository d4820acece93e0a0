package org.graphbase.document.diagnostics;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import org.graphbase.document.Document;
import org.graphbase.document.buffer.Chunk;
import org.graphbase.document.buffer.Cores;
import org.graphbase.document.buffer.Text;
import org.graphbase.document.index.Records;
import org.graphbase.document.index.Summary;
import org.graphbase.document.syntax.Header;
import org.graphbase.document.syntax.Layout;
import org.graphbase.support.Words;
import org.graphbase.text.Problem;
import org.graphbase.text.Severity;
import org.jspecify.annotations.Nullable;

/** Gathers the problems of a document, and checks again only the chunks that it must. */
public final class Checker {
  private final Document document;
  private final Text text;
  private final List<Problem> frame;
  private final @Nullable Rules rules;

  public Checker(Document document) {
    this.document = document;
    text = document.text();
    Problem sole = soleProblem();
    if (sole != null) {
      frame = List.of(sole);
      rules = null;
      return;
    }
    Layout layout = document.layout();
    Records records = document.records();
    Truncation truncation = Truncation.of(text, layout, records);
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
  public Report report(boolean wholeGraph) {
    Tally tally = new Tally(Report.MAX_LISTED);
    if (rules != null) {
      addChunks(rules, tally);
    }
    int obstacles = tally.errors;
    int frameErrors = 0;
    for (Problem problem : frame) {
      frameErrors += problem.severity() == Severity.ERROR ? 1 : 0;
      obstacles += problem.severity() == Severity.ERROR && problem.kind() != Code.CHECKSUM ? 1 : 0;
    }
    if (wholeGraph && obstacles == 0) {
      GraphChecker.check(document, tally);
    }
    List<Problem> problems = new ArrayList<>(frame);
    problems.addAll(tally.kept);
    problems.sort(Comparator.comparing(problem -> problem.span().start()));
    int errors = tally.errors + frameErrors;
    int total = tally.errors + tally.others + frame.size();
    if (total > problems.size()) {
      problems.add(more(problems, total, errors));
    }
    return new Report(List.copyOf(problems), errors, obstacles == 0);
  }

  /** See {@link Document#forEachProblem}. */
  public void forEach(Consumer<Problem> consumer, BooleanSupplier satisfied) {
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

  private @Nullable Problem soleProblem() {
    Layout layout = document.layout();
    if (!layout.isGraphBase()) {
      return ForeignFile.problem(text);
    }
    if (layout.header() instanceof Header.Broken header
        && text.firstLine(header.line() + 1, text.lineCount(), line -> !line.isBlank()) < 0) {
      return HeaderChecker.broken(layout, header);
    }
    return null;
  }

  /**
   * Problems are first only counted. Those of the first few chunks are then found again, and
   * worded.
   */
  private void addChunks(Rules general, Tally tally) {
    Summary[] summaries = document.records().summaries;
    List<Integer> suspects = new ArrayList<>();
    List<Rules> local = new ArrayList<>();
    int stale = 0;
    for (int index = 0; index < summaries.length; index++) {
      if (!general.surelyPass(summaries[index])) {
        Rules own = general.forChunk(text.chunks[index], summaries[index], text.firstLines[index]);
        suspects.add(index);
        local.add(own);
        stale += cached(index, own) == null ? 1 : 0;
      }
    }
    ChunkFindings[] found = new ChunkFindings[suspects.size()];
    Cores.fill(found, stale, at -> counted(suspects.get(at), local.get(at)));
    for (int at = 0; at < found.length; at++) {
      int index = suspects.get(at);
      boolean needsWords = !found[at].worded() && tally.hasRoomForSomeOf(found[at].tally());
      ChunkFindings findings =
          needsWords ? check(text.chunks[index], summaries[index], local.get(at), true) : found[at];
      tally.addAll(findings.tally(), text.firstLines[index]);
    }
  }

  private ChunkFindings counted(int index, Rules local) {
    ChunkFindings findings = cached(index, local);
    return findings != null
        ? findings
        : check(text.chunks[index], document.records().summaries[index], local, false);
  }

  private @Nullable ChunkFindings cached(int index, Rules local) {
    ChunkFindings findings = text.chunks[index].findings;
    boolean holds =
        findings != null
            && findings.summary() == document.records().summaries[index]
            && findings.rules().sameAs(local);
    return holds ? findings : null;
  }

  private static ChunkFindings check(Chunk chunk, Summary summary, Rules rules, boolean worded) {
    Tally tally = new Tally(worded ? Report.MAX_LISTED : 0);
    ChunkChecker.check(chunk, summary, rules, tally);
    ChunkFindings findings = new ChunkFindings(summary, rules, tally, worded);
    chunk.findings = findings;
    return findings;
  }

  private static Problem more(List<Problem> listed, int total, int errors) {
    return new Problem(
        Code.MORE_PROBLEMS,
        listed.get(listed.size() - 1).span(),
        "Only "
            + Words.grouped(listed.size())
            + " problems are listed: this file has "
            + Words.grouped(total)
            + ", with "
            + Words.count(errors, "error")
            + " among them");
  }
}

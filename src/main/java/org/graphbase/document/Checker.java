package org.graphbase.document;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.Consumer;
import org.graphbase.support.Words;
import org.graphbase.text.Severity;
import org.jspecify.annotations.Nullable;

/** Gathers the problems of a document, and checks again only the chunks that it must. */
final class Checker {
  private final Document document;
  private final Text text;
  private final List<Problem> frame;
  private final @Nullable Rules rules;

  Checker(Document document) {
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
  Report report(boolean wholeGraph) {
    Tally tally = new Tally(Report.MAX_LISTED);
    for (int index = 0; rules != null && index < text.chunks.length; index++) {
      addChunk(index, rules, tally);
    }
    int obstacles = tally.errors;
    int frameErrors = 0;
    for (Problem problem : frame) {
      frameErrors += problem.severity() == Severity.ERROR ? 1 : 0;
      obstacles += problem.severity() == Severity.ERROR && problem.code() != Code.CHECKSUM ? 1 : 0;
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

  /** Hands over every problem but those of the whole graph, in no set order and with no limit. */
  void forEach(Consumer<Problem> consumer) {
    frame.forEach(consumer);
    for (int index = 0; rules != null && index < text.chunks.length; index++) {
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

  private void addChunk(int index, Rules general, Tally tally) {
    Summary summary = document.records().summaries[index];
    if (general.surelyPass(summary)) {
      return;
    }
    Chunk chunk = text.chunks[index];
    Rules local = general.forChunk(chunk, summary, text.firstLines[index]);
    ChunkFindings findings = chunk.findings;
    if (findings == null || findings.summary() != summary || !findings.rules().sameAs(local)) {
      findings = check(chunk, summary, local, false);
    }
    if (!findings.worded() && tally.hasRoomForSomeOf(findings.tally())) {
      findings = check(chunk, summary, local, true);
    }
    tally.addAll(findings.tally(), text.firstLines[index]);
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

package org.graphbase.ide.ambit;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import org.graphbase.ambit.Program;
import org.graphbase.ambit.edit.Renamer;
import org.graphbase.ambit.edit.StartingLinks;
import org.graphbase.ambit.model.Mention;
import org.graphbase.ambit.model.Model;
import org.graphbase.ambit.syntax.ProgramCode;
import org.graphbase.ambit.syntax.Tree;
import org.graphbase.ide.Buffer;
import org.graphbase.ide.OutlineItem;
import org.graphbase.ide.QuickFix;
import org.graphbase.ide.Suggestion;
import org.graphbase.support.internal.Lazy;
import org.graphbase.text.Edit;
import org.graphbase.text.Position;
import org.graphbase.text.Problem;
import org.graphbase.text.Span;
import org.jspecify.annotations.Nullable;

/** One version of an open program. Programs are short, so each version is read afresh. */
public final class AmbitBuffer implements Buffer {
  /** The length in characters above which an outdated version gets no diagnostics. */
  private static final int LARGE = 20_000;

  private final String text;
  private final Lazy<Program> program;

  public AmbitBuffer(String text) {
    this.text = text;
    program = new Lazy<>(() -> Program.parse(text));
  }

  /**
   * The program. It is parsed when first needed, and so never on the thread that takes in
   * keystrokes.
   */
  public Program program() {
    return program.get();
  }

  /** The name of the first rule, above which a run is offered. */
  public Optional<Span> firstRule() {
    return model().rules().stream().findFirst().map(rule -> rule.block().name().span());
  }

  @Override
  public Buffer changed(@Nullable Span span, String inserted) {
    return new AmbitBuffer(
        span == null
            ? inserted
            : text.substring(0, offset(span.start()))
                + inserted
                + text.substring(offset(span.end())));
  }

  @Override
  public boolean isLarge() {
    return text.length() > LARGE;
  }

  @Override
  public List<Problem> problems() {
    return model().problems();
  }

  @Override
  public List<QuickFix> quickFixes(Span span, List<Marked> named) {
    List<Problem> here =
        problems().stream()
            .filter(any -> any.line() >= span.start().line() && any.line() <= span.end().line())
            .toList();
    List<QuickFix> fixes = new ArrayList<>();
    for (Problem problem : here) {
      Problem.ReadyFix readyFix = problem.readyFix();
      if (readyFix != null) {
        fixes.add(
            new QuickFix(
                readyFix.title(), List.of(problem), readyFix.safe(), List.of(readyFix.edit())));
      }
    }
    List<Problem> constants =
        here.stream().filter(any -> any.kind() == ProgramCode.CONSTANT_LINK).toList();
    if (!constants.isEmpty()) {
      fixes.add(
          new QuickFix(
              "Move the starting links to a new first rule",
              constants,
              false,
              StartingLinks.move(program())));
    }
    return fixes;
  }

  @Override
  public @Nullable Explanation explain(Position position) {
    List<Mention> here = mentionsAt(position);
    return here.isEmpty() ? null : new Explanation(here.get(0).span(), Hovers.of(model(), here));
  }

  @Override
  public List<Span> definition(Position position) {
    return occurrences(position, false).stream()
        .filter(Occurrence::declares)
        .map(Occurrence::span)
        .toList();
  }

  @Override
  public List<Occurrence> occurrences(Position position, boolean nearby) {
    List<Mention.Symbol> symbols = mentionsAt(position).stream().map(Mention::symbol).toList();
    Map<Span, Boolean> declares = new TreeMap<>(Span::compareStarts);
    model().mentions().stream()
        .filter(mention -> symbols.contains(mention.symbol()))
        .forEach(mention -> declares.merge(mention.span(), mention.declares(), Boolean::logicalOr));
    return declares.entrySet().stream()
        .map(entry -> new Occurrence(entry.getKey(), entry.getValue()))
        .toList();
  }

  @Override
  public List<Suggestion> completions(Position position) {
    String before = text.substring(offset(new Position(position.line(), 0)), offset(position));
    return Completions.items(model(), position.line(), before);
  }

  @Override
  public List<OutlineItem> outline() {
    return Symbols.of(model().tree());
  }

  @Override
  public List<Span> folds() {
    return model().tree().blocks().stream()
        .map(Tree.Block::span)
        .filter(span -> span.start().line() < span.end().line())
        .toList();
  }

  @Override
  public Renamable renamable(Position position) {
    Renamer renamer = new Renamer(program(), position);
    return new Renamable(renamer.span(), renamer.name());
  }

  @Override
  public List<Edit> rename(Position position, String name) {
    return new Renamer(program(), position).to(name);
  }

  private Model model() {
    return program().model();
  }

  private List<Mention> mentionsAt(Position position) {
    return model().mentions().stream().filter(mention -> mention.span().touches(position)).toList();
  }

  /** A position past the end of its line or of the text counts as that end, as LSP says. */
  private int offset(Position position) {
    int start = 0;
    for (int line = 0; line < position.line() && start < text.length(); line++) {
      start = lineEnd(start);
      start = Math.min(text.length(), start + (text.startsWith("\r\n", start) ? 2 : 1));
    }
    return start + Math.min(position.column(), lineEnd(start) - start);
  }

  private int lineEnd(int start) {
    int end = start;
    while (end < text.length() && text.charAt(end) != '\n' && text.charAt(end) != '\r') {
      end++;
    }
    return end;
  }
}
